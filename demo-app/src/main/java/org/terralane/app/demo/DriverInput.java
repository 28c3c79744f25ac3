package org.terralane.app.demo;

import com.jme3.input.KeyInput;
import com.jme3.input.event.KeyInputEvent;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.TextField;
import com.simsilica.lemur.event.KeyListener;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWGamepadState;

/** Maps the keyboard and a gamepad to the axes of driving, walking and flying, and to actions. */
final class DriverInput implements KeyListener {
  /** The fraction of a stick's or a trigger's travel that counts as rest. */
  private static final float DEAD_ZONE = 0.12f;

  private final Consumer<InputAction> actions;
  private final Set<Integer> heldKeys = new HashSet<>();
  private final Set<InputAction> heldButtons = EnumSet.noneOf(InputAction.class);
  private final GLFWGamepadState gamepad = GLFWGamepadState.create();
  private Axes gamepadAxes = Axes.NONE;

  /**
   * The driver's input axes.
   *
   * @param turn from -1 for left to 1 for right
   * @param forward 0..1
   * @param back 0..1; it brakes, and then reverses
   */
  record Axes(double turn, double forward, double back) {
    static final Axes NONE = new Axes(0, 0, 0);

    boolean isNone() {
      return turn == 0 && forward == 0 && back == 0;
    }
  }

  DriverInput(Consumer<InputAction> actions) {
    this.actions = actions;
  }

  @Override
  public void onKeyEvent(KeyInputEvent event) {
    if (event.isReleased()) {
      heldKeys.remove(event.getKeyCode());
    } else if (GuiGlobals.getInstance().getCurrentFocus() instanceof TextField) {
      if (event.getKeyCode() == KeyInput.KEY_ESCAPE) {
        GuiGlobals.getInstance().requestFocus(null);
      }
    } else if (heldKeys.add(event.getKeyCode())) {
      Stream.of(InputAction.values())
          .filter(action -> action.key == event.getKeyCode())
          .forEach(actions);
    }
  }

  /**
   * Reads the first gamepad. GLFW maps every make of them to one layout, which the engine's
   * joysticks lack.
   */
  void poll() {
    gamepadAxes = Axes.NONE;
    for (int id = GLFW.GLFW_JOYSTICK_1; id <= GLFW.GLFW_JOYSTICK_LAST; id++) {
      if (GLFW.glfwJoystickIsGamepad(id) && GLFW.glfwGetGamepadState(id, gamepad)) {
        applyGamepad(gamepad::axes, button -> gamepad.buttons(button) == GLFW.GLFW_PRESS);
        return;
      }
    }
  }

  /** Takes a gamepad's axes and buttons, as GLFW numbers them. */
  void applyGamepad(IntToDoubleFunction axes, IntPredicate buttons) {
    gamepadAxes =
        new Axes(
            applyDeadZone(axes.applyAsDouble(GLFW.GLFW_GAMEPAD_AXIS_LEFT_X)),
            applyDeadZone((axes.applyAsDouble(GLFW.GLFW_GAMEPAD_AXIS_RIGHT_TRIGGER) + 1) / 2),
            applyDeadZone((axes.applyAsDouble(GLFW.GLFW_GAMEPAD_AXIS_LEFT_TRIGGER) + 1) / 2));
    for (InputAction action : InputAction.values()) {
      if (action.button < 0 || !buttons.test(action.button)) {
        heldButtons.remove(action);
      } else if (heldButtons.add(action)) {
        actions.accept(action);
      }
    }
  }

  private static double applyDeadZone(double value) {
    return Math.signum(value) * Math.max(0, Math.abs(value) - DEAD_ZONE) / (1 - DEAD_ZONE);
  }

  Axes axes() {
    Axes keys =
        new Axes(
            keyAxis(KeyInput.KEY_D, KeyInput.KEY_RIGHT)
                - keyAxis(KeyInput.KEY_A, KeyInput.KEY_LEFT),
            keyAxis(KeyInput.KEY_W, KeyInput.KEY_UP),
            keyAxis(KeyInput.KEY_S, KeyInput.KEY_DOWN));
    return keys.isNone() ? gamepadAxes : keys;
  }

  FreeCamera.Motion motion() {
    Axes axes = axes();
    return new FreeCamera.Motion(
        axes.turn(),
        axes.forward() - axes.back(),
        keyAxis(KeyInput.KEY_SPACE, KeyInput.KEY_PGUP) - keyAxis(KeyInput.KEY_Q, KeyInput.KEY_PGDN),
        keyAxis(KeyInput.KEY_LSHIFT, KeyInput.KEY_RSHIFT) > 0);
  }

  boolean isControlHeld() {
    return keyAxis(KeyInput.KEY_LCONTROL, KeyInput.KEY_RCONTROL) > 0;
  }

  private int keyAxis(int key, int other) {
    return heldKeys.contains(key) || heldKeys.contains(other) ? 1 : 0;
  }
}
