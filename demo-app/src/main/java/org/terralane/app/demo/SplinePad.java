package org.terralane.app.demo;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.terralane.format.internal.text.Json;
import org.terralane.height.Spline;

/**
 * The blend's spline. A point is dragged, added by a press beside the others, and removed by the
 * other mouse button.
 */
final class SplinePad extends DrawingPad {
  /**
   * Fractions of the pad's width: within which a press picks a point, and that points stay apart.
   */
  private static final double PICK_RADIUS = 0.07;

  private static final double MIN_SPACING = 0.01;

  private static final int GRID = 0x262C36;

  private final SceneEditor editor;
  private final List<Spline.Point> points;
  private String mergeKey = "";
  private int selected;

  SplinePad(Form form, SceneEditor editor, Spline spline) {
    super(form, "Spline", Form.WIDTH - 8, 116);
    this.editor = editor;
    points = new ArrayList<>(spline.points());
    startListening();
  }

  @Override
  void press(Spline.Point at, boolean mainButton) {
    mergeKey = editor.newMergeKey();
    IntToDoubleFunction distance = i -> Math.abs(points.get(i).x() - at.x());
    selected =
        IntStream.range(0, points.size())
            .boxed()
            .min(Comparator.comparingDouble(distance::applyAsDouble))
            .orElseThrow();
    boolean picked = distance.applyAsDouble(selected) < PICK_RADIUS;
    if (mainButton && !picked) {
      selected = (int) points.stream().filter(point -> point.x() < at.x()).count();
      points.add(selected, at);
      apply();
    } else if (!mainButton && picked && points.size() > 1) {
      points.remove(selected);
      apply();
    }
  }

  @Override
  void drag(Spline.Point to) {
    double minX = selected == 0 ? 0 : points.get(selected - 1).x() + MIN_SPACING;
    double maxX = selected + 1 == points.size() ? 1 : points.get(selected + 1).x() - MIN_SPACING;
    Spline.Point moved =
        new Spline.Point(
            minX <= maxX ? Math.max(minX, Math.min(maxX, to.x())) : points.get(selected).x(),
            to.y());
    if (!moved.equals(points.set(selected, moved))) {
      apply();
    }
  }

  @Override
  void release() {}

  private void apply() {
    editor.drag(
        mergeKey,
        "Spline",
        "terrain.source.spline="
            + Json.line(points.stream().map(point -> List.of(point.x(), point.y())).toList()));
  }

  @Override
  BufferedImage draw(int width, int height) {
    BufferedImage image = blank(width, height);
    Graphics2D grid = DynamicTexture.pen(image, GRID, 1);
    for (int line = 0; line < 4; line++) {
      grid.fillRect(line * (width / 4 + 1), 0, 1, height);
      grid.fillRect(0, line * (height / 4 + 1), width, 1);
    }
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
