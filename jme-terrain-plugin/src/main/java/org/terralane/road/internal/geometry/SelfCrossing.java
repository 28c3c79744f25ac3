package org.terralane.road.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.terralane.check.internal.Require;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;

/**
 * A place where a road crosses itself.
 *
 * @param first the stations of the earlier pass that lie over or under the other
 * @param second those of the later pass
 */
public record SelfCrossing(Range first, Range second) {
  /**
   * Returns a road's crossings.
   *
   * @throws AlignmentException at a bend so tight that the road folds, or where two stretches
   *     overlap without crossing
   */
  public static List<SelfCrossing> find(CrossSection section) {
    requireBends(section);
    HorizontalAlignment alignment = section.alignment();
    int[] other = overlaps(section, (a, b) -> true);
    List<SelfCrossing> crossings = new ArrayList<>();
    forEachOverlap(
        alignment,
        other,
        Math.PI * section.reach(),
        (from, to) -> {
          int partner = other[alignment.index(from)];
          if (side(alignment, partner, from) == side(alignment, other[alignment.index(to)], to)) {
            throw new AlignmentException(
                alignment.index(from) * alignment.step(),
                "the road touches itself here without crossing; its stretches must keep "
                    + Require.plain(2 * CrossSection.BERM)
                    + " m between their pavements");
          }
          int travel =
              IntStream.range(from, to)
                  .map(
                      i ->
                          alignment.stepsBetween(
                              other[alignment.index(i)], other[alignment.index(i + 1)]))
                  .sum();
          // Each crossing is met twice. The other pass is as long as this one.
          double middle = (partner + travel / 2.0) * alignment.step();
          double half = (to - from + 1) * alignment.step() / 2;
          if (alignment.index((from + to) / 2) < alignment.index(partner + travel / 2)) {
            crossings.add(
                new SelfCrossing(
                    new Range(from * alignment.step(), to * alignment.step()),
                    new Range(middle - half, middle + half)));
          }
        });
    return List.copyOf(crossings);
  }

  /**
   * Visits the first and last sample of each run that overlaps one other stretch. On a loop they
   * may lie past its end.
   *
   * @param other for each sample the one that it overlaps, or -1
   * @param halfTurn the metres along the road within which samples belong to one stretch
   */
  static void forEachOverlap(
      HorizontalAlignment alignment,
      int[] other,
      double halfTurn,
      BiConsumer<Integer, Integer> visitor) {
    // On a lap, start outside any overlap, so that none is cut in two.
    int start =
        alignment.closed()
            ? IntStream.range(0, other.length).filter(i -> other[i] < 0).findFirst().orElse(0)
            : 0;
    int end = start + other.length;
    for (int from = start; from < end; from++) {
      if (other[alignment.index(from)] < 0) {
        continue;
      }
      int to = from;
      while (to + 1 < end
          && other[alignment.index(to + 1)] >= 0
          && Math.abs(
                      alignment.stepsBetween(
                          other[alignment.index(to)], other[alignment.index(to + 1)]))
                  * alignment.step()
              <= halfTurn) {
        to++;
      }
      visitor.accept(from, to);
      from = to;
    }
  }

  /** Returns for each sample the nearest one of another stretch that overlaps it, or -1. */
  public static int[] overlaps(CrossSection section, BiPredicate<Integer, Integer> counts) {
    HorizontalAlignment alignment = section.alignment();
    AlignmentIndex index = new AlignmentIndex(alignment, 2 * section.reach());
    return IntStream.range(0, alignment.count())
        .map(
            i ->
                index.nearest(
                    alignment.x()[i],
                    alignment.z()[i],
                    j ->
                        !isOneStretch(section, i, j)
                            && alignment.point(i).minus(alignment.point(j)).length()
                                < toward(section, i, j) + toward(section, j, i)
                            && counts.test(i, j)))
        .toArray();
  }

  private static void requireBends(CrossSection section) {
    HorizontalAlignment alignment = section.alignment();
    for (int i = 0; i < alignment.count(); i++) {
      int inside = alignment.curvature(i) < 0 ? -1 : 1;
      double leastRadius = inside * section.edge(i * alignment.step(), inside) + CrossSection.VERGE;
      if (Math.abs(alignment.curvature(i)) * leastRadius > 1) {
        throw new AlignmentException(
            i * alignment.step(),
            String.format(
                Locale.ROOT,
                "the road bends too tightly here; its radius must stay above %.1f m",
                leastRadius));
      }
    }
  }

  /** Samples that are less than the tightest half turn apart belong to one stretch. */
  private static boolean isOneStretch(CrossSection section, int a, int b) {
    HorizontalAlignment alignment = section.alignment();
    return Math.abs(alignment.stepsBetween(a, b)) * alignment.step() <= Math.PI * section.reach();
  }

  /** Returns the metres from a sample to its berm's edge, on the side of another sample. */
  private static double toward(CrossSection section, int sample, int other) {
    int side = side(section.alignment(), sample, other);
    return side * section.edge(sample * section.alignment().step(), side) + CrossSection.BERM;
  }

  /** Returns whether another sample lies on the left (-1) or the right (+1) of one. */
  static int side(HorizontalAlignment alignment, int sample, int other) {
    Vec3 right = alignment.tangent(sample).cross(Vec3.UP);
    return alignment.point(other).minus(alignment.point(sample)).dot(right) < 0 ? -1 : 1;
  }
}
