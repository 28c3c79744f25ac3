package org.terralane.bench;

import com.jme3.app.Application;
import com.jme3.app.SimpleApplication;
import com.jme3.app.state.BaseAppState;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.terralane.TerralaneState;

/**
 * A game with no renderer at 1280 by 720 and 60 frames a second, which runs a script and times its
 * own frames.
 */
final class HeadlessGame extends BaseAppState {
  static final int RATE = 60;

  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  private final CompletableFuture<Boolean> done = new CompletableFuture<>();
  private final TerralaneState state;
  private final Script script;
  private @Nullable UpdateTimes times;
  private long cpuStart;
  private long wallStart;
  private long wallEnd;

  /** What happens at the start of each frame. */
  interface Script {
    /** Returns whether to go on. */
    boolean step(HeadlessGame game);
  }

  /** The times from the start of updates to the start of their drawing. */
  record UpdateTimes(DoubleStream.Builder cpu, DoubleStream.Builder wall) {
    UpdateTimes() {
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

  private HeadlessGame(TerralaneState state, Script script) {
    this.state = state;
    this.script = script;
  }

  /** Runs a script to its end. */
  static void run(TerralaneState state, Script script) {
    HeadlessGame self = new HeadlessGame(state, script);
    SimpleApplication game =
        new SimpleApplication(self, state) {
          @Override
          public void simpleInitApp() {
            cam.resize(JmeBaseline.WIDTH, JmeBaseline.HEIGHT, true);
          }

          @Override
          public void handleError(String message, Throwable cause) {
            self.done.completeExceptionally(cause);
          }
        };
    AppSettings settings = new AppSettings(true);
    settings.setFrameRate(RATE);
    game.setSettings(settings);
    game.start(JmeContext.Type.Headless);
    try {
      self.done.join();
    } finally {
      game.stop(true);
    }
  }

  /** Adds this frame and the following to some times, or to none. */
  void record(@Nullable UpdateTimes into) {
    times = into;
  }

  /** Returns the clock's nanoseconds when the last frame was ready to draw. */
  long lastUpdateEnd() {
    return wallEnd;
  }

  Camera camera() {
    return getApplication().getCamera();
  }

  @Override
  public void update(float tpf) {
    state.getFailure().ifPresent(done::completeExceptionally);
    if (!done.isDone() && !script.step(this)) {
      done.complete(true);
    }
    wallStart = System.nanoTime();
    cpuStart = threads.getCurrentThreadCpuTime();
  }

  @Override
  public void render(RenderManager renderManager) {
    wallEnd = System.nanoTime();
    if (times != null && !done.isDone()) {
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
