package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.app.SimpleApplication;
import com.jme3.math.Vector3f;
import com.jme3.system.AppSettings;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL15;
import org.lwjgl.opengl.GL20;
import org.terralane.TerralaneState;
import org.terralane.physics.internal.collision.BulletLibrary;
import org.terralane.world.WorldSpec;

/** A default SimpleApplication in a real window, which logs no warning while a test uses it. */
@Tag("window")
abstract class GameTestBase {
  static final WorldSpec HILLS = WorldSpec.load(Cli.HILLS);
  static final List<LogRecord> WARNINGS = new CopyOnWriteArrayList<>();

  static SimpleApplication app;
  static AppDriver game;
  TerralaneState state;

  @BeforeAll
  static void start() throws Exception {
    assertThat(System.getenv("DISPLAY") != null || !System.getProperty("os.name").equals("Linux"))
        .as("there is a display; run under xvfb-run")
        .isTrue();
    CompletableFuture<Void> crash = new CompletableFuture<>();
    app =
        new SimpleApplication() {
          @Override
          public void simpleInitApp() {
            setDisplayStatView(false);
            setDisplayFps(false);
            flyCam.setDragToRotate(true);
          }

          @Override
          public void handleError(String message, Throwable cause) {
            crash.completeExceptionally(cause);
            super.handleError(message, cause);
          }
        };
    AppSettings settings = new AppSettings(true);
    settings.setResolution(480, 270);
    settings.setAudioRenderer(null);
    app.setSettings(settings);
    app.setShowSettings(false);
    app.setPauseOnLostFocus(false);

    BulletLibrary.load();
    game = new AppDriver(app, crash);
    app.start();
    game.screenshot();
    Logger.getLogger("")
        .addHandler(
            new StreamHandler() {
              @Override
              public synchronized void publish(LogRecord record) {
                WARNINGS.add(record);
              }
            });
  }

  @AfterAll
  static void stop() {
    game.release();
    app.stop(true);
  }

  @AfterEach
  void reset() throws Exception {
    detach();
    game.run(() -> app.getCamera().setLocation(new Vector3f(0, 0, 10)));
    List<String> logged = WARNINGS.stream().map(LogRecord::getMessage).toList();
    WARNINGS.clear();
    assertThat(logged).isEmpty();
  }

  void attach(WorldSpec spec) throws Exception {
    state = new TerralaneState(spec);
    game.run(() -> app.getStateManager().attach(state));
    game.until(() -> state.isReady() || state.getFailure().isPresent());
    assertThat(state.getFailure()).isEmpty();
  }

  void detach() throws Exception {
    if (state != null) {
      game.run(() -> app.getStateManager().detach(state));
      game.until(() -> !state.isInitialized());
    }
    // The engine deletes 100 objects a frame.
    long[] last = {-1};
    do {
      last[0] = game.call(GameTestBase::gpuObjects);
      game.frames(1);
    } while (game.call(GameTestBase::gpuObjects) != last[0]);
  }

  static long workerThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().toLowerCase(Locale.ROOT).contains("terra"))
        .count();
  }

  /** Asks OpenGL itself. A program that is still current counts as deleted once it is flagged. */
  static long gpuObjects() {
    return IntStream.range(1, 20_000)
        .mapToLong(
            id ->
                Stream.of(
                        GL11.glIsTexture(id),
                        GL15.glIsBuffer(id),
                        GL20.glIsProgram(id) && GL20.glGetProgrami(id, GL20.GL_DELETE_STATUS) == 0)
                    .filter(live -> live)
                    .count())
        .sum();
  }
}
