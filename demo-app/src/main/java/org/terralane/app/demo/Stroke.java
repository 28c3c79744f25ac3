package org.terralane.app.demo;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import org.terralane.edit.Edit;
import org.terralane.grid.Vec3;

/**
 * One drag of the circle brush. Its line is simplified as it comes, by the opening window
 * algorithm, and becomes one edit. Raising and lowering add a circle where the brush is held still.
 */
final class Stroke {
  /** How far the line may stray from the brush's way, as a share of the radius. */
  private static final double TOLERANCE = 0.02;

  /** Seconds after which a brush that is held still acts again, by its strength each second. */
  private static final double DWELL_DELAY = 0.6;

  private final Brush brush;
  private final boolean inverted;
  private final List<Vec3> corners = new ArrayList<>();

  /** The points since the last corner. */
  private final List<Vec3> window = new ArrayList<>();

  private final List<Edit> dwells = new ArrayList<>();
  private Vec3 last;
  private double stillSeconds;

  Stroke(Brush brush, Vec3 start, boolean inverted) {
    this.brush = brush;
    this.inverted = inverted;
    corners.add(start);
    last = start;
  }

  /** Takes the brush's place, and the seconds since it was last given. */
  void moveTo(Vec3 point, double seconds) {
    double tolerance = TOLERANCE * (brush.tool == BrushTool.PLACE ? brush.spacing : brush.radius);
    if (Math.hypot(point.x() - last.x(), point.z() - last.z()) < tolerance / 3) {
      stillSeconds += seconds;
      return;
    }
    addDwell(dwells);
    stillSeconds = 0;
    Vec3 from = corners.get(corners.size() - 1);
    Line2D chord = new Line2D.Double(from.x(), from.z(), point.x(), point.z());
    if (window.stream().anyMatch(passed -> chord.ptSegDist(passed.x(), passed.z()) > tolerance)) {
      corners.add(last);
      window.clear();
    }
    window.add(point);
    last = point;
  }

  List<Edit> edits() {
    List<Vec3> line = new ArrayList<>(corners);
    if (!window.isEmpty()) {
      line.add(last);
    }
    List<Edit> edits = new ArrayList<>(brush.edits(line, inverted));
    edits.addAll(dwells);
    addDwell(edits);
    return edits;
  }

  String title() {
    return brush.title(inverted);
  }

  private void addDwell(List<Edit> edits) {
    if (stillSeconds > DWELL_DELAY
        && (brush.tool == BrushTool.RAISE || brush.tool == BrushTool.LOWER)) {
      edits.add(brush.shift(List.of(last), brush.metres * (stillSeconds - DWELL_DELAY), inverted));
    }
  }
}
