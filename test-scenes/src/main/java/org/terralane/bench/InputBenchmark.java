package org.terralane.bench;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.automaton.Rule;
import org.terralane.format.Elevation;
import org.terralane.format.HeightFiles;
import org.terralane.format.PatternFiles;
import org.terralane.format.RawLayout;
import org.terralane.grid.HeightField;
import org.terralane.work.Job;
import org.terralane.world.CenterLine;
import org.terralane.world.ContourSource;
import org.terralane.world.FileSource;
import org.terralane.world.Project;
import org.terralane.world.RoadSpec;
import org.terralane.world.Seeds;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

/** Shows how time and memory grow from an input of the usual size to one ten times as large. */
final class InputBenchmark {
  private static final int SCALE_FACTOR = 10;

  /** Writes an input of some size, and returns the work that reads it. */
  private interface Input {
    Runnable of(int size) throws IOException;
  }

  private InputBenchmark() {}

  static void run(Path scratch) throws IOException {
    for (String format : List.of("png", "tif", "asc", "r16")) {
      measureScaling(
          "Heights, ." + format + ", samples",
          1_000_000,
          size -> heights(scratch.resolve("a." + format), size));
    }
    measureScaling(
        "Pattern, .rle, cells",
        1_000_000,
        size -> {
          Path file = scratch.resolve("a.rle");
          PatternFiles.write(
              file, Cells.random(size / 1000, 1000, 0.3, 1), new Automaton(Rule.LIFE));
          return () -> PatternFiles.read(file);
        });
    Path csv = scratch.resolve("a.csv");
    measureScaling(
        "Road of 5 km, .csv, points",
        5000,
        size -> road(csv, ring(size, 800, "%f,%f", "\n"), 2048));
    measureScaling(
        "Road, .csv, metres",
        5000,
        size -> road(csv, ring(size / 5, size / (2 * Math.PI), "%f,%f", "\n"), size / 2.5));
    measureScaling(
        "Road of 5 km, .gpx, points",
        5000,
        size ->
            road(
                scratch.resolve("a.gpx"),
                "<gpx><trk>"
                    + ring(size, 0.007, "<trkpt lon='%.9f' lat='%.9f'/>", "\n")
                    + "</trk></gpx>",
                2048));
    measureScaling(
        "Mountain, .geojson, points",
        5000,
        size ->
            mountain(
                scratch.resolve("a.geojson"),
                "{\"type\": \"Polygon\", \"coordinates\": [["
                    + ring(size, 400, "[%f,%f]", ",")
                    + "]]}"));
    measureScaling(
        "Mountain, .svg, points",
        5000,
        size ->
            mountain(
                scratch.resolve("a.svg"),
                "<svg><path d='M" + ring(size, 400, "%f,%f", " ") + "'/></svg>"));
    measureScaling(
        "Project, .zip, samples",
        1_000_000,
        size -> {
          heights(scratch.resolve("a.r16"), size);
          Project.save(
              WorldSpec.builder().source(new FileSource(scratch.resolve("a.r16"))).build(),
              scratch.resolve("a.zip"));
          return () -> WorldSpec.load(scratch.resolve("a.zip"));
        });
  }

  private static void measureScaling(String name, int size, Input input) throws IOException {
    double[] large = cost(input.of(SCALE_FACTOR * size));
    double[] usual = cost(input.of(size));
    Report.line(
        "%-28s %7d in %5.0f ms; ten times as many take %4.1f times the time, and allocate %4.1f times the bytes",
        name, size, usual[0], large[0] / usual[0], large[1] / usual[1]);
  }

  private static double[] cost(Runnable work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    double bytes = (double) (threads.getCurrentThreadAllocatedBytes() - before);
    return new double[] {Report.time(3, work), bytes};
  }

  private static Runnable heights(Path file, int samples) {
    int side = (int) Math.sqrt(samples);
    HeightFiles.write(
        file,
        new Elevation(
            HeightField.of(
                side, side, Job.inline(), (x, y) -> 900 * Math.sin(x / 90.0) * Math.cos(y / 70.0)),
            0,
            null),
        0);
    return () -> HeightFiles.read(file, RawLayout.DEFAULT);
  }

  private static Runnable road(Path file, String text, double extent) throws IOException {
    return buildTask(
        WorldSpec.builder()
            .size(257)
            .extent(extent)
            .road(RoadSpec.DEFAULT.withCenterline(CenterLine.of(Files.writeString(file, text)))));
  }

  private static Runnable mountain(Path file, String text) throws IOException {
    return buildTask(
        WorldSpec.builder()
            .size(257)
            .source(new ContourSource(Seeds.of(Files.writeString(file, text)))));
  }

  private static Runnable buildTask(WorldSpec.Builder spec) {
    return () -> new WorldBuilder().landform(spec.build(), Job.inline());
  }

  /** Returns the points of a loop with three lobes. */
  private static String ring(int points, double radius, String format, String separator) {
    return IntStream.range(0, points)
        .mapToDouble(i -> 2 * Math.PI * i / points)
        .mapToObj(
            angle -> {
              double distance = radius * (1 + 0.1 * Math.sin(3 * angle));
              return String.format(
                  Locale.ROOT, format, distance * Math.cos(angle), distance * Math.sin(angle));
            })
        .collect(Collectors.joining(separator));
  }
}
