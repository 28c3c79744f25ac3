package org.terralane.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.LogManager;
import java.util.stream.Stream;

/** Runs the groups of benchmarks that its arguments name, or all of them. */
public final class Benchmarks {
  private interface Group {
    void run(Path scratch) throws Exception;
  }

  private Benchmarks() {}

  /** Runs them, and exits with status 2 if an argument names no group. */
  public static void main(String[] args) throws Exception {
    Map<String, Group> groups = new LinkedHashMap<>();
    groups.put("capture", CaptureBenchmark::run);
    groups.put("kernels", KernelBenchmark::run);
    groups.put("ground", scratch -> GroundBenchmark.run());
    groups.put("decals", RoadBenchmark::run);
    groups.put("start", StartBenchmark::run);
    groups.put("update", scratch -> UpdateBenchmark.run());
    groups.put("tiles", TileBenchmark::run);
    groups.put("edits", scratch -> EditBenchmark.run());
    groups.put("growth", GrowthBenchmark::run);
    groups.put("inputs", InputBenchmark::run);
    List<String> wanted = args.length == 0 ? List.copyOf(groups.keySet()) : List.of(args);
    if (!groups.keySet().containsAll(wanted)) {
      System.out.printf(
          "Usage: terralane bench [GROUP...]%nTimes Terralane beside its baselines. The groups are %s.%nExample: terralane bench capture kernels%n",
          String.join(", ", groups.keySet()));
      System.exit(wanted.contains("--help") || wanted.contains("-h") ? 0 : 2);
    }
    LogManager.getLogManager().reset();
    Report.line(
        "%d cores, Java %d",
        Runtime.getRuntime().availableProcessors(), Runtime.version().feature());
    Path scratch = Files.createTempDirectory("terralane-bench");
    try {
      for (String name : wanted) {
        Objects.requireNonNull(groups.get(name)).run(Files.createTempDirectory(scratch, name));
      }
    } finally {
      delete(scratch);
    }
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  /** Returns the command that starts another JVM with this class path. */
  static ProcessBuilder java(String... args) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")));
    command.addAll(List.of(args));
    return new ProcessBuilder(command);
  }
}
