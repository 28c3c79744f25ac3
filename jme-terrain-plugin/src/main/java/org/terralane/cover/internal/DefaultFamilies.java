package org.terralane.cover.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.terralane.cover.Choice;
import org.terralane.cover.Habitat;
import org.terralane.grid.Range;

/**
 * The material families of a scene that names none: pasture and woods, scree and snow with height,
 * and sand by the water.
 *
 * @param band the metres of height over which cover changes
 */
public record DefaultFamilies(double snow, double rock, double band, OptionalDouble water) {
  /** Outweighs the other choices wherever it holds. */
  private static final double DOMINANT_WEIGHT = 1000;

  private static final double BEACH = 1.6;

  private static final double LOWEST = -12_000;
  private static final double HIGHEST = 12_000;

  /** Returns how the land is farmed: above the beach, and well below the tree line. */
  public Landscape.Farming farming(double share, double hedges) {
    double lowest = water.isPresent() ? water.getAsDouble() + 2 * BEACH : LOWEST;
    return new Landscape.Farming(
        share, hedges, new Range(lowest, Math.max(lowest, snow - 4 * band)), 0.7 * rock);
  }

  /** Returns the families of states 0 and 1. */
  public List<List<Choice>> families() {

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
                new Choice(
                    "snow",
                    DOMINANT_WEIGHT,
                    anywhere.between(snow, HIGHEST).sloping(0, rock + 5))));
    water.ifPresent(
        level ->
            open.add(
                new Choice(
                    "sand",
                    DOMINANT_WEIGHT * DOMINANT_WEIGHT,
                    anywhere.between(LOWEST, level + BEACH))));
    List<Choice> wooded = new ArrayList<>(open);
    wooded.add(
        new Choice(
            "forest",
            DOMINANT_WEIGHT,
            anywhere.between(LOWEST, snow - 1.4 * band).sloping(0, rock - 1)));
    return List.of(open, wooded);
  }
}
