package org.terralane.app.demo;

import com.jme3.input.KeyInput;
import org.lwjgl.glfw.GLFW;

/** What a key, a gamepad's button or a button on the screen does. */
enum InputAction {
  AUTOPILOT(KeyInput.KEY_P, GLFW.GLFW_GAMEPAD_BUTTON_A),
  RESET(KeyInput.KEY_R, GLFW.GLFW_GAMEPAD_BUTTON_B),
  VIEW(KeyInput.KEY_C, GLFW.GLFW_GAMEPAD_BUTTON_Y),
  TRUTH(KeyInput.KEY_T, GLFW.GLFW_GAMEPAD_BUTTON_X),
  SPLIT(KeyInput.KEY_V, -1),
  TRAFFIC(KeyInput.KEY_O, -1),
  SNAPSHOT(KeyInput.KEY_F, GLFW.GLFW_GAMEPAD_BUTTON_LEFT_BUMPER),
  RECORD(KeyInput.KEY_G, GLFW.GLFW_GAMEPAD_BUTTON_RIGHT_BUMPER),
  EDITOR(KeyInput.KEY_E, -1),
  WALK(KeyInput.KEY_K, -1),
  FLY(KeyInput.KEY_L, -1),
  BRUSH(KeyInput.KEY_B, -1),
  SMALLER(KeyInput.KEY_LBRACKET, -1),
  LARGER(KeyInput.KEY_RBRACKET, -1),
  APPLY(KeyInput.KEY_RETURN, -1),
  REMOVE_POINT(KeyInput.KEY_BACK, -1),
  UNDO(KeyInput.KEY_Z, -1),
  REDO(KeyInput.KEY_Y, -1),
  QUIT(KeyInput.KEY_ESCAPE, -1);

  final int key;

  /** The gamepad's button, or -1. */
  final int button;

  InputAction(int key, int button) {
    this.key = key;
    this.button = button;
  }
}
