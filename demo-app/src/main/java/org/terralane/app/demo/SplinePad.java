package org.terralane.app.demo;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.terralane.format.internal.text.Json;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.height.Spline;
import org.terralane.sensor.internal.GroundTruthColors;

/**
 * The blend's spline. A point is dragged, added by a press beside the others, and removed by the
 * other mouse button.
 */
final class SplinePad extends DrawingPad {
  /** Shares of the pad within which a press takes a point, and that two points stay apart. */
  private static final double GRASP = 0.07;

  private static final double APART = 0.01;

  private final SceneEditor editing;
  private final List<Spline.Point> points;
  private String topic = "";
  private int held;

  SplinePad(Form form, SceneEditor editing, Spline spline) {
    super(form, "Spline", Form.WIDTH - 8, 116);
    this.editing = editing;
    points = new ArrayList<>(spline.points());
    open();
  }

  @Override
  void press(Spline.Point at, boolean mainButton) {
    topic = editing.newTopic();
    IntToDoubleFunction distance = i -> Math.abs(points.get(i).x() - at.x());
    held =
        IntStream.range(0, points.size())
            .boxed()
            .min(Comparator.comparingDouble(distance::applyAsDouble))
            .orElseThrow();
    boolean grasped = distance.applyAsDouble(held) < GRASP;
    if (mainButton && !grasped) {
      held = (int) points.stream().filter(point -> point.x() < at.x()).count();
      points.add(held, at);
      apply();
    } else if (!mainButton && grasped && points.size() > 1) {
      points.remove(held);
      apply();
    }
  }

  @Override
  void drag(Spline.Point to) {
    double least = held == 0 ? 0 : points.get(held - 1).x() + APART;
    double most = held + 1 == points.size() ? 1 : points.get(held + 1).x() - APART;
    Spline.Point moved =
        new Spline.Point(
            least <= most ? ScalarMath.clamp(to.x(), least, most) : points.get(held).x(), to.y());
    if (!moved.equals(points.set(held, moved))) {
      apply();
    }
  }

  @Override
  void release() {}

  private void apply() {
    editing.drag(
        topic,
        "Spline",
        "terrain.source.spline="
            + Json.line(points.stream().map(point -> List.of(point.x(), point.y())).toList()));
  }

  @Override
  BufferedImage draw(int width, int height) {
    BufferedImage image =
        DynamicTexture.sketch(
            GroundTruthColors.picture(
                width,
                height,
                i ->
                    i % width % (width / 4 + 1) == 0 || i / width % (height / 4 + 1) == 0
                        ? 0x262C36
                        : Theme.WELL));
    DoubleUnaryOperator curve = new Spline(points).curve();
    DynamicTexture.pen(image, Theme.ACCENT, height / 55f)
        .draw(
            path(
                IntStream.rangeClosed(0, 120)
                    .mapToObj(i -> new Spline.Point(i / 120.0, curve.applyAsDouble(i / 120.0)))
                    .toList(),
                width,
                height));
    points.forEach(
        point ->
            DynamicTexture.pen(image, Theme.TEXT, height / 10f)
                .draw(path(List.of(point), width, height)));
    return image;
  }
}
