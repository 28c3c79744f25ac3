package org.terralane.bench;

import com.jme3.app.Application;
import com.jme3.app.SimpleApplication;
import com.jme3.app.state.BaseAppState;
import com.jme3.math.Transform;
import com.jme3.renderer.RenderManager;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import org.terralane.TerralaneState;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.drive.EgoPath;

/**
 * Times the render thread from the start of a game's update to the start of its drawing, while a
 * camera drives at 60 frames a second. The game has no renderer, so nothing is uploaded.
 */
final class UpdateBenchmark extends BaseAppState {
  private static final double SPEED = 30;
  private static final int RATE = 60;
  private static final int DRIVE_FRAMES = 30 * RATE;

  /** The changes of the scene. The first rounds of them warm up. */
  private static final List<String> CHANGES =
      List.of("seed=", "road.wear=0.", "sky.sunElevation=2");

  private static final int ROUNDS = 5;
  private static final int WARM_ROUNDS = 2;

  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  private final TerralaneState state = new TerralaneState(WorldSpec.preset("satory"));
  private final Times rebuilding = new Times();
  private final Times driving = new Times();
  private final CompletableFuture<Boolean> done = new CompletableFuture<>();
  private final List<String> overrides = new ArrayList<>();
  private int frame;
  private int drivenFrames;
  private long cpuStart;
  private long wallStart;

  private record Times(DoubleStream.Builder cpu, DoubleStream.Builder wall) {
    Times() {
      this(DoubleStream.builder(), DoubleStream.builder());
    }

    void print(String name) {
      double[] cpuTimes = cpu.build().sorted().toArray();
      Report.compare(name, cpuTimes[cpuTimes.length - 1], "the aim", 4, 1);
      Report.line(
          "  in the thread's own time; median %.2f ms, 99th percentile %.1f ms; by the clock at most %.1f ms",
          Report.median(cpuTimes),
          cpuTimes[cpuTimes.length * 99 / 100],
          wall.build().max().orElseThrow());
    }
  }

  static void run() {
    UpdateBenchmark benchmark = new UpdateBenchmark();
    SimpleApplication game =
        new SimpleApplication(benchmark, benchmark.state) {
          @Override
          public void simpleInitApp() {
            cam.resize(JmeBaseline.WIDTH, JmeBaseline.HEIGHT, true);
          }

          @Override
          public void handleError(String message, Throwable cause) {
            benchmark.done.completeExceptionally(cause);
          }
        };
    AppSettings settings = new AppSettings(true);
    settings.setFrameRate(RATE);
    game.setSettings(settings);
    game.start(JmeContext.Type.Headless);
    try {
      benchmark.done.join();
    } finally {
      game.stop(true);
    }
    benchmark.rebuilding.print("Longest update while satory is rebuilt");
    benchmark.driving.print("Longest update while driving");
  }

  @Override
  public void update(float tpf) {
    state.getFailure().ifPresent(done::completeExceptionally);
    state
        .getWorld()
        .ifPresent(
            world ->
                Vectors.place(
                    getApplication().getCamera(),
                    new EgoPath(world).poseAt(SPEED * frame++ / RATE),
                    Transform.IDENTITY));
    if (state.isReady() && overrides.size() < ROUNDS * CHANGES.size()) {
      overrides.add(
          CHANGES.get(overrides.size() % CHANGES.size()) + (1 + overrides.size() / CHANGES.size()));
      state.setSpec(WorldSpec.preset("satory", overrides.toArray(String[]::new)));
    } else if (state.isReady() && ++drivenFrames == DRIVE_FRAMES) {
      done.complete(true);
    }
    wallStart = System.nanoTime();
    cpuStart = threads.getCurrentThreadCpuTime();
  }

  @Override
  public void render(RenderManager renderManager) {
    if (overrides.size() > WARM_ROUNDS * CHANGES.size() && !done.isDone()) {
      Times times = drivenFrames > 1 ? driving : rebuilding;
      times.cpu().add((threads.getCurrentThreadCpuTime() - cpuStart) / 1e6);
      times.wall().add(Report.millisecondsSince(wallStart));
    }
  }

  @Override
  protected void initialize(Application app) {}

  @Override
  protected void cleanup(Application app) {}

  @Override
  protected void onEnable() {}

  @Override
  protected void onDisable() {}
}
