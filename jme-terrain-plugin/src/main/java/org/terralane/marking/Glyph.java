package org.terralane.marking;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terralane.check.Internal;

/** The shape of a symbol. The proportions are our own, near those of French roads. */
public enum Glyph {
  /** An arrow straight on, 4 m long. */
  ARROW,
  /** An arrow that turns left. */
  ARROW_LEFT,
  /** An arrow that turns right. */
  ARROW_RIGHT,
  /** An arrow straight on, with a branch to the left. */
  ARROW_AHEAD_LEFT,
  /** An arrow straight on, with a branch to the right. */
  ARROW_AHEAD_RIGHT,
  /** A bar across a lane, 0.5 m thick. */
  STOP_LINE,
  /** A row of 0.5 m squares across a lane. */
  GIVE_WAY,
  /** A zebra crossing of 0.5 m bars, 3 m long. */
  CROSSING;

  private static final double SHAFT = 0.075;
  private static final double BAR = 0.5;
  @Internal public static final double CROSSING_LENGTH = 3;

  /** Returns the metres across a stroke. */
  @Internal
  public double stroke() {
    return compareTo(STOP_LINE) < 0 ? 2 * SHAFT : BAR;
  }

  /**
   * Returns trapezoids as the driver meets them: where each starts and ends ahead, and its left and
   * right sides at the start and at the end, from the middle of a space of some width.
   */
  @Internal
  public List<double[]> parts(double width) {
    List<double[]> ahead =
        List.of(
            new double[] {0, 2.2, -SHAFT, SHAFT, -SHAFT, SHAFT},
            new double[] {2.2, 4, -0.35, 0.35, 0, 0});
    return switch (this) {
      case ARROW -> ahead;
      case ARROW_LEFT -> mirrored(ARROW_RIGHT.parts(width));
      case ARROW_AHEAD_LEFT -> mirrored(ARROW_AHEAD_RIGHT.parts(width));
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
