package org.terralane.app.demo;

import com.jme3.input.MouseInput;
import com.jme3.input.event.InputEvent;
import com.jme3.input.event.MouseButtonEvent;
import com.jme3.input.event.MouseMotionEvent;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Panel;
import java.util.List;

/**
 * Gives what the mouse does outside the panels to the brush or to the camera. The left button is
 * the brush's while that is active, and every other drag turns the view.
 */
final class MouseControl {
  /** Radians that the view turns for each pixel. */
  private static final double TURN_RATE = 0.004;

  /** Pixels of a drag after which the brush hears of it within a frame. */
  private static final float SAMPLE_PIXELS = 16;

  private static final int NO_BUTTON = -1;

  private final MouseQueue queue;
  private final CameraRig cameraRig;
  private final BrushControl brushes;
  private Vector2f position = new Vector2f(-1, -1);
  private Vector2f sampled = position;
  private int turningButton = NO_BUTTON;

  MouseControl(MouseQueue queue, CameraRig cameraRig, BrushControl brushes) {
    this.queue = queue;
    this.cameraRig = cameraRig;
    this.brushes = brushes;
  }

  /** Passes on a frame's events. {@code panels} are the nodes whose children cover the picture. */
  void update(List<Node> panels) {
    for (InputEvent event : queue.take()) {
      if (event instanceof MouseButtonEvent button) {
        position = new Vector2f(button.getX(), button.getY());
        onButton(button, isCovered(panels));
      } else if (event instanceof MouseMotionEvent motion) {
        position = new Vector2f(motion.getX(), motion.getY());
        onMotion(motion, isCovered(panels));
      }
    }
    brushes.hover(position.x < 0 || isCovered(panels) ? null : position);
  }

  private void onButton(MouseButtonEvent event, boolean covered) {
    boolean left = event.getButtonIndex() == MouseInput.BUTTON_LEFT;
    if (event.isReleased()) {
      turningButton = turningButton == event.getButtonIndex() ? NO_BUTTON : turningButton;
      if (left) {
        if (!covered) {
          brushes.drag(position);
        }
        brushes.release();
      }
    } else if (!covered && left && brushes.isActive()) {
      sampled = position;
      brushes.press(position);
    } else if (!covered) {
      turningButton = event.getButtonIndex();
    }
  }

  private void onMotion(MouseMotionEvent event, boolean covered) {
    if (turningButton != NO_BUTTON && (event.getDX() != 0 || event.getDY() != 0)) {
      cameraRig.turn(TURN_RATE * event.getDX(), TURN_RATE * event.getDY());
    }
    if (!covered && event.getDeltaWheel() != 0) {
      cameraRig.zoomIn(Integer.signum(event.getDeltaWheel()));
    }
    if (!covered && position.distance(sampled) > SAMPLE_PIXELS) {
      sampled = position;
      brushes.drag(position);
    }
  }

  private boolean isCovered(List<Node> panels) {
    return panels.stream()
        .flatMap(node -> node.getChildren().stream())
        .anyMatch(child -> child instanceof Panel panel && covers(panel));
  }

  private boolean covers(Panel panel) {
    Vector3f corner = panel.getLocalTranslation();
    return panel.getCullHint() != Spatial.CullHint.Always
        && position.x >= corner.x
        && position.x <= corner.x + panel.getSize().x
        && position.y <= corner.y
        && position.y >= corner.y - panel.getSize().y;
  }
}
