package org.terralane.app;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.font.BitmapText;
import com.jme3.math.Transform;
import com.jme3.system.AppSettings;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.terralane.BuildListener;
import org.terralane.TerralaneState;
import org.terralane.render.Vectors;
import org.terralane.work.Progress;
import org.terralane.work.Workers;
import org.terralane.world.Drive;
import org.terralane.world.World;
import org.terralane.world.WorldSpec;

/** A window whose camera follows the road. Escape closes it. */
final class DemoWindow extends SimpleApplication implements BuildListener {
  private static final int WIDTH = 1280;
  private static final int HEIGHT = 720;
  private static final float NEAR = 0.3f;
  private static final float MARGIN = 16;

  private final TerralaneState state;
  private final CompletableFuture<Thread> ending = new CompletableFuture<>();
  private @Nullable Throwable failure;
  private @Nullable BitmapText caption;
  private @Nullable Drive drive;
  private double station;

  DemoWindow(WorldSpec spec) {
    super(new AppState[0]);
    state = new TerralaneState(spec);
    AppSettings window = new AppSettings(true);
    window.setTitle("Terralane");
    window.setResolution(WIDTH, HEIGHT);
    window.setResizable(true);
    window.setRenderer(AppSettings.LWJGL_OPENGL33);
    window.setAudioRenderer(null);
    setSettings(window);
    setShowSettings(false);
    setPauseOnLostFocus(false);
  }

  /**
   * Returns when the window is closed, and throws what went wrong in it.
   *
   * @return false if no window could be opened
   */
  boolean runUntilClosed() {
    start();
    // The process must not exit while the render thread is still in the driver.
    Thread renderThread = ending.join();
    try {
      if (!renderThread.equals(Thread.currentThread())) {
        renderThread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    boolean opened = caption != null;
    if (opened && failure != null) {
      Workers.await(CompletableFuture.failedFuture(failure));
    }
    return opened;
  }

  @Override
  public void simpleInitApp() {
    caption = new BitmapText(guiFont);
    guiNode.attachChild(caption);
    state.addListener(this);
    stateManager.attach(state);
  }

  @Override
  public void built(World world) {
    drive = new Drive(world);
    world.notes().forEach(Main::note);
  }

  @Override
  public void failed(Throwable cause) {
    failure = failure == null ? cause : failure;
    ending.complete(Thread.currentThread());
    stop();
  }

  @Override
  public void simpleUpdate(float tpf) {
    if (drive == null) {
      Progress progress = state.getProgress();
      show("Building: " + progress.stage() + ", " + (int) (100 * progress.fraction()) + " %");
      return;
    }
    WorldSpec spec = state.getSpec();
    station = (station + tpf * spec.drive().speed()) % drive.length();
    Vectors.place(cam, drive.poseAt(station), Transform.IDENTITY);
    float right = NEAR * (float) Math.tan(Math.toRadians(spec.camera().fov()) / 2);
    float top = right * cam.getHeight() / Math.max(1, cam.getWidth());
    cam.setFrustum(NEAR, cam.getFrustumFar(), -right, right, top, -top);
    show(
        String.format(
            Locale.ROOT, "%.2f of %.2f km    Esc quits", station / 1000, drive.length() / 1000));
  }

  /** Replaces the engine's dialog and stack trace. */
  @Override
  public void handleError(String message, @Nullable Throwable cause) {
    failed(cause == null ? new IllegalStateException(message) : cause);
  }

  @Override
  public void destroy() {
    ending.complete(Thread.currentThread());
    super.destroy();
  }

  private void show(String text) {
    if (caption != null) {
      caption.setText(text);
      caption.setLocalTranslation(MARGIN, MARGIN + caption.getLineHeight(), 0);
    }
  }
}
