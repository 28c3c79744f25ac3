package org.terralane.contour.internal;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.locationtech.jts.geom.Envelope;
import org.terralane.contour.Ring;
import org.terralane.work.Job;

/** The segments of a map's lines within a square, as shares of its side east and south. */
final class IsolineSegments {
  /**
   * A straight piece of a line.
   *
   * @param line the index of that line
   */
  record Segment(double x, double y, double dx, double dy, double elevation, int line) {
    double length() {
      return Math.sqrt(dx * dx + dy * dy);
    }

    /** Returns how far a point lies to one side, or with a negative sign to the other. */
    double offset(double pointX, double pointY) {
      return ((pointX - x) * dy - (pointY - y) * dx) / length();
    }
  }

  /** Shorter segments have no reliable direction, and closer ends are one point. */
  private static final double TOLERANCE = 1e-9;

  private final List<Segment> segments = new ArrayList<>();

  /** The index of each line's first segment, and then the count of all. */
  private final int[] starts;

  /** Clips lines to a square of some side in metres, which is centered on the origin. */
  IsolineSegments(List<Isoline> lines, double side) {
    starts = new int[lines.size() + 1];
    for (int line = 0; line < lines.size(); line++) {
      List<Ring.Point> points = lines.get(line).points();
      for (int i = 1; i < points.size(); i++) {
        Ring.Point from = points.get(i - 1);
        addClipped(
            new Segment(
                0.5 + from.x() / side,
                0.5 - from.y() / side,
                (points.get(i).x() - from.x()) / side,
                (from.y() - points.get(i).y()) / side,
                lines.get(line).elevation(),
                line));
      }
      starts[line + 1] = segments.size();
    }
  }

  /** Liang-Barsky clipping. */
  private void addClipped(Segment whole) {
    double enter = 0;
    double leave = 1;
    for (int axis = 0; axis < 2; axis++) {
      double start = axis == 0 ? whole.x() : whole.y();
      double step = axis == 0 ? whole.dx() : whole.dy();
      if (step != 0) {
        enter = Math.max(enter, Math.min(-start / step, (1 - start) / step));
        leave = Math.min(leave, Math.max(-start / step, (1 - start) / step));
      } else if (start < 0 || start > 1) {
        return;
      }
    }
    if ((leave - enter) * whole.length() > TOLERANCE) {
      segments.add(
          new Segment(
              whole.x() + enter * whole.dx(),
              whole.y() + enter * whole.dy(),
              (leave - enter) * whole.dx(),
              (leave - enter) * whole.dy(),
              whole.elevation(),
              whole.line()));
    }
  }

  List<Segment> all() {
    return segments;
  }

  int lineCount() {
    return starts.length - 1;
  }

  /** Returns the mean distance between lines: the area of their bounding box over their length. */
  double meanSpacing() {
    Envelope box = new Envelope();
    double length = 0;
    for (Segment segment : segments) {
      box.expandToInclude(segment.x(), segment.y());
      box.expandToInclude(segment.x() + segment.dx(), segment.y() + segment.dy());
      length += segment.length();
    }
    return length > 0 ? box.getArea() / length : 0;
  }

  /**
   * Returns how much longer lines are than their chords, over stretches of some length; 1 if there
   * are none.
   */
  double sinuosity(double stretch) {
    double arcs = 0;
    double chords = 0;
    for (int line = 0; line < lineCount(); line++) {
      double arc = 0;
      double dx = 0;
      double dy = 0;
      for (Segment segment : segments.subList(starts[line], starts[line + 1])) {
        arc += segment.length();
        dx += segment.dx();
        dy += segment.dy();
        if (arc >= stretch) {
          arcs += arc;
          chords += Math.sqrt(dx * dx + dy * dy);
          arc = 0;
          dx = 0;
          dy = 0;
        }
      }
    }
    return chords > 0 ? arcs / chords : 1;
  }

  /**
   * Returns the distances from the samples of a grid over the square to the segments of some
   * elevations.
   */
  DistanceField distances(DoublePredicate wanted, int size, Job job) {
    FloatBuffer ends = FloatBuffer.allocate(4 * segments.size());
    for (Segment segment : segments) {
      for (int end = 0; end < 2 && wanted.test(segment.elevation()); end++) {
        ends.put((float) ((segment.x() + end * segment.dx()) * (size - 1)))
            .put((float) ((segment.y() + end * segment.dy()) * (size - 1)));
      }
    }
    return DistanceField.of(Arrays.copyOf(ends.array(), ends.position()), size, job);
  }

  /**
   * Returns the distance of a point from its nearest segment, with the sign of {@link
   * Segment#offset}; NaN beyond a line's end, where it has no sides.
   */
  double signedDistance(int index, double x, double y) {
    Segment segment = segments.get(index);
    double along =
        ((x - segment.x()) * segment.dx() + (y - segment.y()) * segment.dy())
            / (segment.dx() * segment.dx() + segment.dy() * segment.dy());
    if (along >= 0 && along <= 1) {
      return segment.offset(x, y);
    }
    int first = starts[segment.line()];
    int count = starts[segment.line() + 1] - first;
    Segment other =
        segments.get(first + Math.floorMod(index - first + (along < 0 ? -1 : 1), count));
    Segment before = along < 0 ? other : segment;
    Segment after = along < 0 ? segment : other;
    if (Math.abs(before.x() + before.dx() - after.x())
            + Math.abs(before.y() + before.dy() - after.y())
        > 4 * TOLERANCE) {
      return Double.NaN;
    }
    // At a corner, only the sum of the two normals tells the side.
    return Math.copySign(
        Math.sqrt((x - after.x()) * (x - after.x()) + (y - after.y()) * (y - after.y())),
        before.offset(x, y) + after.offset(x, y));
  }
}
