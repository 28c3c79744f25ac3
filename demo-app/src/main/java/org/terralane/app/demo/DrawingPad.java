package org.terralane.app.demo;

import com.jme3.input.MouseInput;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.event.AbstractCursorEvent;
import com.simsilica.lemur.event.CursorButtonEvent;
import com.simsilica.lemur.event.CursorEventControl;
import com.simsilica.lemur.event.CursorMotionEvent;
import com.simsilica.lemur.event.DefaultCursorListener;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.terralane.height.Spline;

/**
 * A picture in a form that the user draws on. Its coordinates are normalized to 0..1, from its
 * lower left.
 */
abstract class DrawingPad extends DefaultCursorListener {
  private final DynamicTexture texture = new DynamicTexture();
  private final Panel panel;
  private boolean dragging;

  DrawingPad(Form form, String name, double width, double height) {
    panel = form.theme().picture(texture, width, height);
    panel.setName(name);
    Container centered = form.add(form.theme().row(panel));
    float side = form.theme().px((Form.WIDTH - width) / 2);
    centered.setInsets(new Insets3f(form.theme().px(3), side, form.theme().px(3), side));
  }

  /** Starts to listen, once a subclass is ready. */
  final void startListening() {
    CursorEventControl.addListenersToSpatial(panel, this);
    redraw();
  }

  abstract void press(Spline.Point at, boolean mainButton);

  abstract void drag(Spline.Point to);

  abstract void release();

  abstract BufferedImage draw(int width, int height);

  final void redraw() {
    texture.upload(
        DynamicTexture.toPixels(
            draw(Math.round(panel.getPreferredSize().x), Math.round(panel.getPreferredSize().y))));
  }

  @Override
  public void cursorButtonEvent(
      CursorButtonEvent event, Spatial target, @Nullable Spatial capture) {
    event.setConsumed();
    if (event.isPressed()) {
      dragging = event.getButtonIndex() == MouseInput.BUTTON_LEFT;
      press(positionOf(event), dragging);
    } else if (dragging) {
      dragging = false;
      release();
    }
    redraw();
  }

  @Override
  public void cursorMoved(CursorMotionEvent event, Spatial target, @Nullable Spatial capture) {
    if (dragging) {
      event.setConsumed();
      drag(positionOf(event));
      redraw();
    }
  }

  private Spline.Point positionOf(AbstractCursorEvent event) {
    Vector3f local = panel.worldToLocal(new Vector3f(event.getX(), event.getY(), 0), null);
    return new Spline.Point(
        Math.rint(1000.0 * FastMath.saturate(local.x / panel.getSize().x)) / 1000,
        Math.rint(1000.0 * FastMath.saturate(1 + local.y / panel.getSize().y)) / 1000);
  }

  /** Returns an image of the background color. */
  static BufferedImage blank(int width, int height) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    DynamicTexture.pen(image, Theme.BACKGROUND, 1).fillRect(0, 0, width, height);
    return image;
  }

  /** Returns a polyline in pixels through normalized points. */
  static Path2D path(List<Spline.Point> points, int width, int height) {
    Path2D path = new Path2D.Double();
    points.stream()
        .limit(1)
        .forEach(point -> path.moveTo(width * point.x(), height * (1 - point.y())));
    points.forEach(point -> path.lineTo(width * point.x(), height * (1 - point.y())));
    return path;
  }
}
