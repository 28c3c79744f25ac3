package org.terralane.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terralane.headless.HeadlessRenderer;
import org.terralane.marking.internal.Markings;
import org.terralane.render.internal.WorldView;
import org.terralane.sensor.internal.WorldCamera;
import org.terralane.work.Workers;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.build.BuiltRoad;
import org.terralane.world.internal.drive.EgoPath;

/**
 * Times the making of decals on one core, and measures the decal cache's peak memory on two roads.
 */
final class RoadBenchmark {
  private static final int SEGMENTS = 40;

  /** Metres a second that decals must keep up with. */
  private static final double TARGET_SPEED = 300;

  private RoadBenchmark() {}

  static void run(Path scratch) throws IOException {
    try (Workers workers = new Workers()) {
      speed(workers);
      memory(scratch.resolve("ring.csv"), workers);
    }
  }

  private static void speed(Workers workers) {
    for (String lines : List.of("none", "[{pattern: solid}]")) {
      Markings markings = road(build(workers, "road.wear=heavy", "road.lines=" + lines)).markings();
      double metres = SEGMENTS * markings.segments().length();
      double time = Report.time(3, () -> IntStream.range(0, SEGMENTS).forEach(markings::decal));
      Report.compare(
          String.format(
              Locale.ROOT,
              "Decals, %s, %.0f m/s",
              lines.equals("none") ? "satory" : "3 solid lines",
              1000 * metres / time),
          time,
          "the same road at 300 m/s",
          1000 * metres / TARGET_SPEED,
          1);
    }
  }

  private static void memory(Path track, Workers workers) throws IOException {
    try (HeadlessRenderer renderer = HeadlessRenderer.open()) {
      for (int kilometres : new int[] {3, 50}) {
        double radius = 500 * kilometres / Math.PI;
        Files.write(
            track,
            IntStream.range(0, 720)
                .mapToObj(
                    i ->
                        radius * Math.cos(Math.PI * i / 360)
                            + ","
                            + radius * Math.sin(Math.PI * i / 360))
                .toList());
        World world =
            build(workers, "road.centerline=" + track, "terrain.extent=17000", "road.sight=0");
        Report.line(
            "Most decals held, on a %d km ring: %.1f MB",
            kilometres, peakDecalBytes(world, renderer, workers) / 1e6);
      }
    }
  }

  private static long peakDecalBytes(World world, HeadlessRenderer renderer, Workers workers) {
    WorldView view = new WorldView(world, renderer.assets(), workers.newJob());
    EgoPath path = new EgoPath(world);
    long peak = 0;
    try (WorldCamera camera =
        new WorldCamera(view, renderer.renderManager(), renderer.assets(), workers)) {
      for (int frame = 0; frame < 12; frame++) {
        camera.capture(path.poseAt(path.length() * frame / 12 + frame));
        peak = Math.max(peak, view.decalBytes());
      }
    }
    return peak;
  }

  private static World build(Workers workers, String... overrides) {
    String[] all =
        Stream.concat(Stream.of("vegetation=none", "camera.quality=fast"), Stream.of(overrides))
            .toArray(String[]::new);
    return new WorldBuilder().build(WorldSpec.preset("satory", all), workers.newJob());
  }

  private static BuiltRoad road(World world) {
    return Objects.requireNonNull(world.builtRoad());
  }
}
