package org.terralane.sensor;

import java.util.List;
import org.terralane.grid.Vec3;
import org.terralane.marking.LinePattern;
import org.terralane.marking.PaintColor;
import org.terralane.world.Lens;

/**
 * A lane line: the center polyline of one painted line ahead of the camera, continued through its
 * gaps.
 *
 * @param line its index among the road's lines, which is the same in every frame
 * @param label its value in the paint and shape masks
 * @param reversed whether it is followed against the road's own direction
 * @param segments its patterns, from near to far
 */
public record Lane(
    int line, int label, boolean reversed, List<Segment> segments, List<Point> points) {

  /**
   * One point of a lane line.
   *
   * @param x the pixel, which may lie outside the image; -1 for a point that the lens cannot {@link
   *     Lens#project project}
   * @param visible false outside the image, where it is occluded, or where the road is so edge-on
   *     that no pixel around the point shows it
   */
  public record Point(Vec3 world, double x, double y, boolean visible) {}

  /**
   * A pattern and a color, which hold up to the next segment.
   *
   * @param first the index of the point at which they start
   * @param pattern the {@link LinePattern#name name}, which is {@code none} where a line is left
   *     out
   */
  public record Segment(int first, String pattern, PaintColor color) {}

  /** Returns the first segment that has paint. */
  public Segment nearest() {
    return segments.stream()
        .filter(part -> !part.pattern().equals(LinePattern.NONE.name()))
        .findFirst()
        .orElseThrow();
  }
}
