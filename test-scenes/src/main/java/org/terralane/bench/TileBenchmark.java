package org.terralane.bench;

import com.jme3.math.Transform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.LogManager;
import java.util.stream.DoubleStream;
import org.terralane.TerralaneState;
import org.terralane.grid.Vec3;
import org.terralane.headless.HeadlessRenderer;
import org.terralane.render.internal.WorldView;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.sensor.internal.WorldCamera;
import org.terralane.work.Workers;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

/** Flies over a world of 64 km in tiles of a metre, in JVMs of their own with a heap of 1 GB. */
public final class TileBenchmark {
  private static final double SPEED = 60;
  private static final double ALTITUDE = 30;
  private static final int WARM_SECONDS = 20;
  private static final int SECONDS = 60;

  /** The metres of the long flight, between its frames, and between its reports. */
  private static final int LONG_FLIGHT = 100_000;

  private static final int STEP = 250;
  private static final int REPORT = 25_000;

  private TileBenchmark() {}

  static void run(Path scratch) throws IOException, InterruptedException {
    StartBenchmark.compare(scratch, "highlands");
    for (String flight : List.of("game", "frames")) {
      if (Benchmarks.java("-Xmx1g", TileBenchmark.class.getName(), flight)
              .inheritIO()
              .start()
              .waitFor()
          != 0) {
        throw new IOException("the benchmark of tiles failed");
      }
    }
  }

  /** Runs the flight that is named. */
  public static void main(String[] args) {
    LogManager.getLogManager().reset();
    if (args[0].equals("game")) {
      keepAhead();
    } else {
      longFlight();
    }
  }

  /**
   * A finer tile starts to show at 92 % of the distance at which it is selected, so the rest is the
   * most that tiles may lag.
   */
  private static void keepAhead() {
    TerralaneState state = new TerralaneState(WorldSpec.preset("highlands"));
    HeadlessGame.UpdateTimes updates = new HeadlessGame.UpdateTimes();
    DoubleStream.Builder lags = DoubleStream.builder();
    long[] start = {0};
    HeadlessGame.run(
        state,
        game -> {
          if (!state.isReady()) {
            return true;
          }
          start[0] = start[0] == 0 ? System.nanoTime() : start[0];
          double seconds = Report.millisecondsSince(start[0]) / 1000;
          if (seconds > WARM_SECONDS) {
            game.record(updates);
            lags.add(WorldView.in(state.getNode()).get(0).tileLag());
          }
          Vectors.place(
              game.camera(),
              pose(state.getWorld().orElseThrow(), SPEED * seconds),
              Transform.IDENTITY);
          if (seconds > WARM_SECONDS + SECONDS) {
            Report.line(
                "A game in flight has %d tiles, and %s",
                WorldView.in(state.getNode()).get(0).tileCount(), GrowthBenchmark.memory());
          }
          return seconds <= WARM_SECONDS + SECONDS;
        });
    double[] sorted = lags.build().sorted().toArray();
    Report.line(
        "At 60 m/s tiles lag by %.0f m, and at most by %.0f m",
        Report.median(sorted), sorted[sorted.length - 1]);
    updates.print("Longest update in that flight");
  }

  private static void longFlight() {
    try (Workers workers = new Workers();
        HeadlessRenderer renderer = HeadlessRenderer.open()) {
      World world =
          new WorldBuilder()
              .build(
                  WorldSpec.preset("highlands", "camera={width: 320, height: 180, quality: fast}"),
                  workers.newJob());
      WorldView view = new WorldView(world, renderer.assets(), workers.newJob());
      try (WorldCamera camera =
          new WorldCamera(view, renderer.renderManager(), renderer.assets(), workers)) {
        for (int metres = STEP; metres <= LONG_FLIGHT; metres += STEP) {
          camera.capture(pose(world, metres - LONG_FLIGHT / 2.0));
          if (metres % REPORT == 0) {
            Report.line(
                "After %3d km of frames at 320x180: %d tiles, %s",
                metres / 1000, view.tileCount(), GrowthBenchmark.memory());
          }
        }
      }
    }
  }

  private static Pose pose(World world, double metres) {
    Vec3 forward = new Vec3(0.8, 0, 0.6);
    Vec3 place = forward.times(metres);
    return Pose.looking(
        place.plus(Vec3.UP.times(world.heightAt(place.x(), place.z()) + ALTITUDE)),
        forward,
        Vec3.UP);
  }
}
