package org.terralane.headless;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.lwjgl.LwjglGL;
import com.jme3.renderer.lwjgl.LwjglGLExt;
import com.jme3.renderer.lwjgl.LwjglGLFboGL3;
import com.jme3.renderer.opengl.GLRenderer;
import com.jme3.system.NanoTimer;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.system.Configuration;

/**
 * An offscreen jME renderer, which draws into frame buffers alone. Use and close it on the thread
 * that opened it.
 */
public final class HeadlessRenderer implements AutoCloseable {
  private static final String ADVICE =
      "OpenGL 3.3 is not available; on Debian and Ubuntu install libegl1, libgl1 and libgl1-mesa-dri";

  private final GlContext context;
  private final GLRenderer renderer;
  private final RenderManager renderManager;
  private final AssetManager assets = new DesktopAssetManager(true);

  private HeadlessRenderer(GlContext context) {
    this.context = context;
    GL.createCapabilities();
    renderer = new GLRenderer(new LwjglGL(), new LwjglGLExt(), new LwjglGLFboGL3());
    renderer.initialize();
    renderManager = new RenderManager(renderer);
    renderManager.setTimer(new NanoTimer());
  }

  /**
   * Opens a context through EGL, or else through a hidden window.
   *
   * @throws NoOpenGlException if there is neither
   * @throws IllegalStateException if this thread renders already, as a game's does
   */
  public static HeadlessRenderer open() {
    try {
      // Which library LWJGL binds is not known yet.
      Configuration.OPENGL_EXPLICIT_INIT.set(true);
      if (hasContext()) {
        throw new IllegalStateException(
            "this thread has an OpenGL context already; capture on another thread, or use a Sensor");
      }
      return new HeadlessRenderer(
          EglContext.open()
              .or(HiddenWindow::open)
              .orElseThrow(() -> new NoOpenGlException(ADVICE, null)));
    } catch (LinkageError e) {
      throw new NoOpenGlException(ADVICE + " (" + e.getMessage() + ")", e);
    }
  }

  private static boolean hasContext() {
    try {
      return GL.getCapabilities() != null;
    } catch (IllegalStateException none) {
      return false;
    }
  }

  /** Returns the engine's renderer. */
  public RenderManager renderManager() {
    return renderManager;
  }

  /** Returns an asset manager that reads the class path. */
  public AssetManager assets() {
    return assets;
  }

  /** Returns the name of the device and its driver. Equal names draw equal bytes. */
  public String name() {
    return GL11.glGetString(GL11.GL_RENDERER) + ", OpenGL " + GL11.glGetString(GL11.GL_VERSION);
  }

  @Override
  public void close() {
    renderer.cleanup();
    GL.setCapabilities(null);
    context.close();
  }
}
