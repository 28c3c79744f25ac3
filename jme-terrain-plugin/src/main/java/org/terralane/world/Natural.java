package org.terralane.world;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.terralane.cover.Choice;
import org.terralane.cover.Habitat;
import org.terralane.vegetation.Stand;

/**
 * The families and the vegetation of a scene that names none: pasture and woods, then conifers,
 * scree and snow with height, and sand by the water.
 *
 * @param band the metres over which cover changes with height
 */
record Natural(CoverSpec cover, double band, OptionalDouble water) {
  /** Outweighs the other choices wherever it holds. */
  private static final double SURE = 1000;

  private static final double BEACH = 1.6;
  private static final double LOWEST = -12_000;
  private static final double HIGHEST = 12_000;

  List<List<Choice>> families() {
    double snow = cover.snowLine();
    double rock = cover.rockSlope();
    Habitat anywhere = Habitat.ANYWHERE;
    Habitat pasture = anywhere.between(LOWEST, snow - 2 * band).sloping(0, 16);
    List<Choice> open =
        new ArrayList<>(
            List.of(
                new Choice("buttercups", 0.9, pasture),
                new Choice(
                    "grass", 8, anywhere.between(LOWEST, snow - 0.4 * band).sloping(0, rock)),
                new Choice("soil", 0.4, anywhere.between(LOWEST, snow).sloping(rock - 16, rock)),
                new Choice("scree", 5, anywhere.sloping(rock - 5, 90)),
                new Choice("scree", 7, anywhere.between(snow - 1.2 * band, HIGHEST)),
                new Choice("scree", 8, anywhere.sloping(16, 90).flowing(0.8, 1)),
                new Choice("rock", 3, anywhere.between(snow - 0.8 * band, HIGHEST)),
                new Choice("snow", SURE, anywhere.between(snow, HIGHEST).sloping(0, rock + 5))));
    water.ifPresent(
        level ->
            open.add(new Choice("sand", SURE * SURE, anywhere.between(LOWEST, level + BEACH))));
    List<Choice> wooded = new ArrayList<>(open);
    wooded.add(
        new Choice(
            "forest", SURE, anywhere.between(LOWEST, snow - 1.4 * band).sloping(0, rock - 1)));
    return List.of(open, wooded);
  }

  /** Returns what grows and stands along a country road. */
  List<Stand> roadside() {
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

  List<Stand> stands() {
    double snow = cover.snowLine();
    Habitat gentle = Habitat.ANYWHERE.sloping(0, cover.rockSlope() - 4);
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
