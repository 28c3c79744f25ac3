package org.terralane.marking.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terralane.marking.Glyph;

/** The outlines of symbols. */
public final class GlyphShapes {

  private static final double SHAFT = 0.075;
  private static final double BAR = 0.5;

  /** Metres along the road that a crossing covers. */
  public static final double CROSSING_LENGTH = 3;

  private GlyphShapes() {}

  /** Returns the metres across a stroke. */
  static double strokeWidth(Glyph glyph) {
    return glyph.compareTo(Glyph.STOP_LINE) < 0 ? 2 * SHAFT : BAR;
  }

  /**
   * Returns trapezoids as the driver meets them: where each starts and ends ahead, and its left and
   * right sides at the start and at the end, from the middle of a space of some width.
   */
  static List<double[]> trapezoids(Glyph glyph, double width) {
    List<double[]> ahead =
        List.of(
            new double[] {0, 2.2, -SHAFT, SHAFT, -SHAFT, SHAFT},
            new double[] {2.2, 4, -0.35, 0.35, 0, 0});
    return switch (glyph) {
      case ARROW -> ahead;
      case ARROW_LEFT -> mirrored(trapezoids(Glyph.ARROW_RIGHT, width));
      case ARROW_AHEAD_LEFT -> mirrored(trapezoids(Glyph.ARROW_AHEAD_RIGHT, width));
      case ARROW_RIGHT ->
          Stream.concat(
                  Stream.of(new double[] {0, 2.55, -0.45, -0.3, -0.45, -0.3}),
                  branch(-0.45, 2.1).stream())
              .toList();
      case ARROW_AHEAD_RIGHT ->
          Stream.concat(ahead.stream(), branch(-SHAFT, 0.05).stream()).toList();
      case STOP_LINE -> List.of(bar(BAR, -width / 2, width / 2));
      case GIVE_WAY -> bars(BAR, width);
      case CROSSING -> bars(CROSSING_LENGTH, width);
    };
  }

  /**
   * Returns a slanting arm with a head that points right, long as the driver sees it foreshortened.
   */
  private static List<double[]> branch(double left, double from) {
    double neck = left + 0.5;
    double tip = neck + 0.4;
    return List.of(
        new double[] {from, from + 0.45, left, left, left, left + 0.3},
        new double[] {from + 0.45, from + 0.75, left, left + 0.3, left + 0.2, neck},
        new double[] {from + 0.75, from + 1.2, left + 0.2, neck, neck, neck},
        new double[] {from + 0.1, from + 1, neck, neck, neck, tip},
        new double[] {from + 1, from + 1.9, neck, tip, neck, neck});
  }

  private static List<double[]> bars(double length, double width) {
    int count = Math.max(1, (int) ((width + BAR) / (2 * BAR) + 1e-6));
    return IntStream.range(0, count)
        .mapToObj(i -> bar(length, (2 * i - count + 0.5) * BAR, (2 * i - count + 1.5) * BAR))
        .toList();
  }

  private static double[] bar(double length, double left, double right) {
    return new double[] {0, length, left, right, left, right};
  }

  private static List<double[]> mirrored(List<double[]> parts) {
    return parts.stream().map(p -> new double[] {p[0], p[1], -p[3], -p[2], -p[5], -p[4]}).toList();
  }
}
