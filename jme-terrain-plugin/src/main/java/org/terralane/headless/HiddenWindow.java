package org.terralane.headless;

import com.jme3.system.JmeSystem;
import com.jme3.system.Platform;
import java.util.Optional;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.MemoryUtil;

/** A context from a window that is never shown, for macOS, Windows and desktops without EGL. */
record HiddenWindow(long window) implements GlContext {
  /** Returns a current context, or nothing if no window can be made. */
  static Optional<GlContext> open() {
    boolean noDisplay =
        JmeSystem.getPlatform().getOs() == Platform.Os.Linux
            && System.getenv("DISPLAY") == null
            && System.getenv("WAYLAND_DISPLAY") == null;
    if (noDisplay || !GLFW.glfwInit()) {
      return Optional.empty();
    }
    GLFW.glfwDefaultWindowHints();
    GLFW.glfwWindowHint(GLFW.GLFW_VISIBLE, GLFW.GLFW_FALSE);
    GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 3);
    GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, 3);
    GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
    GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_FORWARD_COMPAT, GLFW.GLFW_TRUE);
    long window = GLFW.glfwCreateWindow(1, 1, "Terralane", MemoryUtil.NULL, MemoryUtil.NULL);
    if (window == MemoryUtil.NULL) {
      return Optional.empty();
    }
    GLFW.glfwMakeContextCurrent(window);
    if (GL.getFunctionProvider() == null) {
      GL.create();
    }
    return Optional.of(new HiddenWindow(window));
  }

  @Override
  public void close() {
    GLFW.glfwDestroyWindow(window);
  }
}
