package org.terralane.vegetation.internal;

import java.util.List;
import org.terralane.cover.Habitat;
import org.terralane.vegetation.Stand;
import org.terralane.vegetation.Zone;

/** The vegetation of a scene that names none. */
public final class DefaultStands {
  private static final double LOWEST = -12_000;
  private static final double HIGHEST = 12_000;

  private DefaultStands() {}

  /** Returns what grows and stands along a country road. */
  public static List<Stand> roadside() {
    return List.of(
        new Stand("tuft", 22_000, "grass", "buttercups", "forest").scaled(0.5, 1.5).beside(2, 8),
        new Stand("bush", 900, "grass", "buttercups").scaled(0.6, 1.3).beside(7.5, 9.5),
        new Stand("broadleaf", 330, "grass", "buttercups", "forest").scaled(0.8, 1.45).beside(6, 9),
        new Stand("broadleaf", 150, "grass", "buttercups", "forest")
            .scaled(0.6, 1.5)
            .beside(12, 45),
        new Stand("cottage", 9, "grass")
            .in(Habitat.ANYWHERE.sloping(0, 7))
            .scaled(1, 1.25)
            .beside(16, 42),
        new Stand("barn", 4, "grass")
            .in(Habitat.ANYWHERE.sloping(0, 7))
            .scaled(1, 1.2)
            .beside(20, 70));
  }

  /** Returns the strays around the woods of a landscape, and the hedges of its fields. */
  public static List<Stand> landscape(double snow, double rockSlope, double band) {
    Habitat gentle = Habitat.ANYWHERE.sloping(0, rockSlope - 4);
    String[] open = {"grass", "buttercups", "soil"};
    String[] margins = {"grass", "buttercups", "soil", "hay", "shoots", "stubble", "ploughed"};
    return List.of(
        new Stand("broadleaf", 26, open)
            .in(gentle.between(LOWEST, snow - 6 * band))
            .scaled(0.5, 1.2)
            .along(Zone.FRINGE),
        new Stand("conifer", 32, open)
            .in(gentle.between(snow - 6 * band, snow - band))
            .scaled(0.45, 1.1)
            .along(Zone.FRINGE),
        new Stand("bush", 70, open)
            .in(gentle.between(LOWEST, snow - band))
            .scaled(0.6, 1.6)
            .along(Zone.FRINGE),
        new Stand("bush", 2500, margins).scaled(0.95, 1.65).along(Zone.HEDGE),
        new Stand("broadleaf", 22, margins).scaled(0.45, 1.2).along(Zone.HEDGE));
  }

  /**
   * Returns woods, bushes, grass and rocks, with conifers toward the snow line.
   *
   * @param band the metres of height over which cover changes
   */
  public static List<Stand> natural(double snow, double rockSlope, double band) {

    Habitat gentle = Habitat.ANYWHERE.sloping(0, rockSlope - 4);
    return List.of(
        new Stand("broadleaf", 120, "forest").in(gentle.between(LOWEST, snow - 6 * band)),
        new Stand("conifer", 22, "forest"),
        new Stand("conifer", 170, "forest").in(gentle.between(snow - 6.5 * band, HIGHEST)),
        new Stand("broadleaf", 0.5, "grass").in(gentle.between(LOWEST, snow - 5 * band)),
        new Stand("tuft", 9000, "grass", "buttercups").in(gentle).scaled(0.45, 1.2),
        new Stand("buttercup", 5000, "buttercups"),
        new Stand("bush", 50, "forest"),
        new Stand("bush", 5, "grass", "soil").in(gentle).scaled(0.4, 1.3),
        new Stand("rock", 40, "scree", "rock").in(gentle).scaled(0.3, 1.6),
        new Stand("rock", 1.5, "grass", "soil", "forest").in(gentle).scaled(0.25, 0.9));
  }
}
