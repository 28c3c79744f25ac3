package org.terralane.road.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
    HorizontalAlignment plan = section.plan();
    int[] other = overlaps(section, (a, b) -> true);
    List<SelfCrossing> crossings = new ArrayList<>();
    // On a lap, start outside any overlap, so that none is cut in two.
    int start =
        plan.closed()
            ? IntStream.range(0, other.length).filter(i -> other[i] < 0).findFirst().orElse(0)
            : 0;
    int end = start + other.length;
    for (int from = start; from < end; from++) {
      if (other[plan.index(from)] < 0) {
        continue;
      }
      int to = from;
      int travel = 0;
      while (to + 1 < end
          && other[plan.index(to + 1)] >= 0
          && isOneStretch(section, other[plan.index(to)], other[plan.index(to + 1)])) {
        travel += plan.stepsBetween(other[plan.index(to)], other[plan.index(to + 1)]);
        to++;
      }
      int partner = other[plan.index(from)];
      if (side(plan, partner, from) == side(plan, other[plan.index(to)], to)) {
        throw new AlignmentException(
            plan.index(from) * plan.step(),
            "the road touches itself here without crossing; its stretches must keep "
                + Require.plain(2 * CrossSection.BERM)
                + " m between their pavements");
      }
      // Each crossing is met twice. The other pass is as long as this one.
      double middle = (partner + travel / 2.0) * plan.step();
      double half = (to - from + 1) * plan.step() / 2;
      if (plan.index((from + to) / 2) < plan.index(partner + travel / 2)) {
        crossings.add(
            new SelfCrossing(
                new Range(from * plan.step(), to * plan.step()),
                new Range(middle - half, middle + half)));
      }
      from = to;
    }
    return List.copyOf(crossings);
  }

  /** Returns for each sample the nearest one of another stretch that overlaps it, or -1. */
  public static int[] overlaps(CrossSection section, BiPredicate<Integer, Integer> counts) {
    HorizontalAlignment plan = section.plan();
    AlignmentIndex index = new AlignmentIndex(plan, 2 * section.reach());
    return IntStream.range(0, plan.count())
        .map(
            i ->
                index.nearest(
                    plan.x()[i],
                    plan.z()[i],
                    j ->
                        !isOneStretch(section, i, j)
                            && plan.point(i).minus(plan.point(j)).length()
                                < toward(section, i, j) + toward(section, j, i)
                            && counts.test(i, j)))
        .toArray();
  }

  private static void requireBends(CrossSection section) {
    HorizontalAlignment plan = section.plan();
    for (int i = 0; i < plan.count(); i++) {
      int inside = plan.curvature(i) < 0 ? -1 : 1;
      double leastRadius = inside * section.edge(i * plan.step(), inside) + CrossSection.VERGE;
      if (Math.abs(plan.curvature(i)) * leastRadius > 1) {
        throw new AlignmentException(
            i * plan.step(),
            String.format(
                Locale.ROOT,
                "the road bends too tightly here; its radius must stay above %.1f m",
                leastRadius));
      }
    }
  }

  /** Samples that are less than the tightest half turn apart belong to one stretch. */
  private static boolean isOneStretch(CrossSection section, int a, int b) {
    HorizontalAlignment plan = section.plan();
    return Math.abs(plan.stepsBetween(a, b)) * plan.step() <= Math.PI * section.reach();
  }

  /** Returns the metres from a sample to its berm's edge, on the side of another sample. */
  private static double toward(CrossSection section, int sample, int other) {
    int side = side(section.plan(), sample, other);
    return side * section.edge(sample * section.plan().step(), side) + CrossSection.BERM;
  }

  private static int side(HorizontalAlignment plan, int sample, int other) {
    Vec3 right = plan.point(sample + 1).minus(plan.point(sample - 1)).cross(Vec3.UP);
    return plan.point(other).minus(plan.point(sample)).dot(right) < 0 ? -1 : 1;
  }
}
