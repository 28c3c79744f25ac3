package org.terralane.app.demo;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.system.AppSettings;
import com.jme3.system.NanoTimer;
import com.simsilica.lemur.GuiGlobals;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL11;
import org.terralane.BuildListener;
import org.terralane.physics.internal.collision.BulletLibrary;
import org.terralane.work.internal.Futures;
import org.terralane.world.DriveSpec;
import org.terralane.world.World;
import org.terralane.world.WorldSpec;

/** The demo's window. */
public final class DemoWindow extends SimpleApplication {
  private static final int WIDTH = 1280;
  private static final int HEIGHT = 720;
  private static final Duration LOADING_FRAME_TIME = Duration.ofMillis(80);

  /** Matches the names of software renderers. */
  private static final Pattern SOFTWARE_RENDERER =
      Pattern.compile("(?i)llvmpipe|softpipe|swiftshader|software|basic render");

  private final StatusLine statusLine = new StatusLine();
  private final SceneEditor editor;
  private final Path folder;
  private final CompletableFuture<Thread> endingThread = new CompletableFuture<>();
  private @Nullable Throwable failure;
  private @Nullable DemoLoop loop;
  private boolean opened;

  /**
   * Makes a window on a scene.
   *
   * @param name what the history calls the scene
   * @param folder where files are looked for, and below which recordings go
   */
  public DemoWindow(WorldSpec spec, String name, Path folder) {
    super(new AppState[0]);
    this.folder = folder;
    editor = new SceneEditor(spec, name, statusLine);
    AppSettings window = new AppSettings(true);
    window.setTitle("Terralane");
    window.setResolution(WIDTH, HEIGHT);
    window.setResizable(true);
    window.setRenderer(AppSettings.LWJGL_OPENGL33);
    window.setAudioRenderer(null);
    // The picture is sRGB-encoded already, and is all that the window draws besides its panels.
    window.setGammaCorrection(false);
    setSettings(window);
    setShowSettings(false);
    setPauseOnLostFocus(false);
  }

  /**
   * Returns when the window is closed, and throws what went wrong in it.
   *
   * @return false if no window could be opened
   */
  public boolean runUntilClosed() {
    BulletLibrary.load();
    start();
    // The process must not exit while the render thread is still in the driver.
    Thread renderThread = endingThread.join();
    try {
      if (!renderThread.equals(Thread.currentThread())) {
        renderThread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (opened && failure != null) {
      Futures.await(CompletableFuture.failedFuture(failure));
    }
    return opened;
  }

  DemoContext demoContext() {
    return Objects.requireNonNull(loop).context();
  }

  @Override
  public void simpleInitApp() {
    opened = true;
    viewPort.clearScenes();
    viewPort.setBackgroundColor(Theme.color(Theme.BACKGROUND, 1));
    inputManager.deleteMapping(INPUT_MAPPING_EXIT);
    MouseQueue mouse = new MouseQueue();
    inputManager.addRawInputListener(mouse);
    GuiGlobals.initialize(this);
    // The arrow keys drive.
    GuiGlobals.getInstance().getFocusNavigationState().setEnabled(false);
    editor.setFastMode(
        SOFTWARE_RENDERER.matcher(String.valueOf(GL11.glGetString(GL11.GL_RENDERER))).find());
    editor
        .state()
        .addListener(
            new BuildListener() {
              @Override
              public void built(World world) {}

              /** With no world at all there is nothing to stay open for. */
              @Override
              public void failed(Throwable cause) {
                if (editor.state().getWorld().isEmpty()) {
                  fail(cause);
                }
              }
            });
    loop = new DemoLoop(this, editor, statusLine, mouse, folder);
    stateManager.attachAll(editor.state(), loop);
    setTimer(
        new NanoTimer() {
          /** A recording runs at a fixed time step, however long each frame takes. */
          @Override
          public float getTimePerFrame() {
            DriveSpec drive = editor.spec().drive();
            return demoContext().recording().isRecording()
                ? (float) Math.min(0.5, drive.spacing() / drive.speed())
                : super.getTimePerFrame();
          }
        });
  }

  /** Until there is a world, the cores are better spent on building it than on drawing a bar. */
  @Override
  public void simpleUpdate(float tpf) {
    if (editor.state().getWorld().isEmpty()) {
      LockSupport.parkNanos(LOADING_FRAME_TIME.toNanos());
    }
  }

  /** Replaces the engine's dialog and stack trace. */
  @Override
  public void handleError(String message, @Nullable Throwable cause) {
    fail(cause == null ? new IllegalStateException(message) : cause);
  }

  private void fail(Throwable cause) {
    failure = failure == null ? cause : failure;
    endingThread.complete(Thread.currentThread());
    stop();
  }

  @Override
  public void destroy() {
    endingThread.complete(Thread.currentThread());
    super.destroy();
  }
}
