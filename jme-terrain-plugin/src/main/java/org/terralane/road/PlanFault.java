package org.terralane.road;

import java.util.Locale;
import java.util.Optional;
import org.terralane.grid.Vec3;

/**
 * A place where a course cannot be paved.
 *
 * @param where the place, in the course's coordinates
 * @param cause what is wrong there, for people to read
 */
public record PlanFault(Vec3 where, String cause) {
  /** Returns the first bend so tight that the road folds, or else the first overlap. */
  public static Optional<PlanFault> find(Plan plan, CrossSection section) {
    double leastRadius = section.outerEdge();
    for (int i = 0; i < plan.count(); i++) {
      if (Math.abs(plan.curvature(i)) * leastRadius > 1) {
        String cause =
            String.format(
                Locale.ROOT,
                "the road bends too tightly here; its radius must stay above %.1f m",
                leastRadius);
        return Optional.of(new PlanFault(plan.point(i), cause));
      }
    }
    double clearance = 2 * (section.pavedEdge() + CrossSection.SHOULDER);
    PlanIndex index = new PlanIndex(plan, clearance);
    int sameStretch = (int) (Math.PI * leastRadius / plan.step());
    for (int i = 0; i < plan.count(); i++) {
      int here = i;
      if (index.nearest(plan.x()[i], plan.z()[i], j -> apart(plan, here, j) > sameStretch) >= 0) {
        String cause =
            String.format(
                Locale.ROOT,
                "the road crosses or touches itself here; its stretches must stay %.1f m apart",
                clearance);
        return Optional.of(new PlanFault(plan.point(i), cause));
      }
    }
    return Optional.empty();
  }

  private static int apart(Plan plan, int a, int b) {
    int direct = Math.abs(a - b);
    return plan.closed() ? Math.min(direct, plan.count() - direct) : direct;
  }
}
