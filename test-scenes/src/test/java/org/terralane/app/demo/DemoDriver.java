package org.terralane.app.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.jme3.math.Vector3f;
import com.jme3.system.lwjgl.LwjglWindow;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.Slider;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWCursorPosCallback;
import org.lwjgl.glfw.GLFWKeyCallback;
import org.lwjgl.glfw.GLFWMouseButtonCallback;
import org.terralane.scenes.AppDriver;
import org.terralane.world.World;
import org.terralane.world.WorldSpec;

/** Simulates keyboard and mouse input to the demo in a real window, through GLFW's callbacks. */
final class DemoDriver implements AutoCloseable {
  final DemoWindow window;
  final AppDriver demo;
  private final CompletableFuture<Boolean> closed;

  DemoDriver(WorldSpec spec, Path folder) throws Exception {
    window = new DemoWindow(spec, "start", folder);
    closed = CompletableFuture.supplyAsync(window::runUntilClosed);
    demo = new AppDriver(window, closed.thenRun(() -> fail("the window closed")));
    awaitWorld();
  }

  DemoContext context() {
    return window.demoContext();
  }

  World awaitWorld() throws Exception {
    demo.frames(2);
    demo.until(
        () ->
            context().editor().state().isReady()
                && context().editor().history().current().orElseThrow().thumbnail != null);
    return demo.call(() -> context().editor().state().getWorld().orElseThrow());
  }

  private long handle() {
    return ((LwjglWindow) window.getContext()).getWindowHandle();
  }

  void key(int key, boolean down) throws Exception {
    demo.run(
        () -> {
          GLFWKeyCallback callback = GLFW.glfwSetKeyCallback(handle(), null);
          GLFW.glfwSetKeyCallback(handle(), callback);
          callback.invoke(handle(), key, 0, down ? GLFW.GLFW_PRESS : GLFW.GLFW_RELEASE, 0);
        });
  }

  void tap(int key) throws Exception {
    key(key, true);
    key(key, false);
    demo.frames(1);
  }

  void mouseButton(boolean down) throws Exception {
    mouseButton(GLFW.GLFW_MOUSE_BUTTON_LEFT, down);
  }

  void mouseButton(int button, boolean down) throws Exception {
    demo.run(
        () -> {
          GLFWMouseButtonCallback callback = GLFW.glfwSetMouseButtonCallback(handle(), null);
          GLFW.glfwSetMouseButtonCallback(handle(), callback);
          callback.invoke(handle(), button, down ? GLFW.GLFW_PRESS : GLFW.GLFW_RELEASE, 0);
        });
    demo.frames(1);
  }

  /** Moves the cursor over a widget, in fractions of its size from its upper left. */
  private void moveCursor(Panel widget, double across, double down) throws Exception {
    Vector3f corner = demo.call(() -> widget.getWorldTranslation().clone());
    moveCursor(
        corner.x + across * widget.getSize().x,
        window.getCamera().getHeight() - corner.y + down * widget.getSize().y);
  }

  /** Moves the cursor to a pixel, from the window's upper left. */
  void moveCursor(double x, double y) throws Exception {
    demo.run(
        () -> {
          GLFWCursorPosCallback callback = GLFW.glfwSetCursorPosCallback(handle(), null);
          GLFW.glfwSetCursorPosCallback(handle(), callback);
          callback.invoke(handle(), x, y);
        });
    demo.frames(1);
  }

  /** Presses the left button at the first pixel, moves through the rest, and lets go. */
  void stroke(double... pixels) throws Exception {
    moveCursor(pixels[0], pixels[1]);
    mouseButton(true);
    for (int i = 2; i < pixels.length; i += 2) {
      moveCursor(pixels[i], pixels[i + 1]);
    }
    mouseButton(false);
  }

  Panel find(String name) throws Exception {
    return demo.call(
        () -> (Panel) Objects.requireNonNull(window.getGuiNode().getChild(name), name));
  }

  void click(String name) throws Exception {
    drag(find(name), 0.5, 0.5);
  }

  /** Presses at the first place, moves through the rest, and lets go. */
  void drag(Panel widget, double... places) throws Exception {
    moveCursor(widget, places[0], places[1]);
    mouseButton(true);
    for (int i = 2; i < places.length; i += 2) {
      moveCursor(widget, places[i], places[i + 1]);
    }
    mouseButton(false);
  }

  /** Drags a slider's thumb by some of its own widths. */
  void slide(String name, double widths) throws Exception {
    drag(((Slider) find(name)).getThumbButton(), 0.5, 0.5, 0.5 + widths, 0.5);
  }

  @Override
  public void close() {
    if (!closed.isDone()) {
      window.enqueue(
          () -> {
            GLFWKeyCallback callback = GLFW.glfwSetKeyCallback(handle(), null);
            GLFW.glfwSetKeyCallback(handle(), callback);
            callback.invoke(handle(), GLFW.GLFW_KEY_ESCAPE, 0, GLFW.GLFW_PRESS, 0);
          });
    }
    demo.release();
    assertThat(closed).succeedsWithin(Duration.ofMinutes(1)).isEqualTo(true);
  }
}
