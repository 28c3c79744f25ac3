package org.terralane.vegetation;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Require;
import org.terralane.check.internal.Spelling;
import org.terralane.cover.Habitat;
import org.terralane.grid.Range;
import org.terralane.road.internal.geometry.CrossSection;

/**
 * One kind of thing that is scattered over the land.
 *
 * @param model the name of a built-in {@link Species}, or the asset path of a game's own model, in
 *     metres and with its foot on the origin
 * @param density how many on a hectare that suits them, 0..50000; a building takes one to a cell,
 *     with this chance in percent
 * @param scale what the model's size is multiplied by, from the smallest to the largest, within
 *     0.05..20
 * @param materials the ground that it stands on, or none for any
 * @param state the automaton state that it keeps to, if any
 * @param roadside the metres from the pavement's edge that it keeps to, within 2..100; or null.
 *     Bushes and trees then come in stretches.
 */
public record Stand(
    String model,
    double density,
    Range scale,
    List<String> materials,
    OptionalInt state,
    Habitat habitat,
    @Nullable Range roadside) {

  /** Checks the ranges, and copies the list. */
  public Stand {
    if (Species.named(model).isEmpty() && !model.contains(".")) {
      throw new BadSettingException(
          "model",
          "must be an asset path or one of "
              + Stream.of(Species.values()).map(Species::word).collect(Collectors.joining(", "))
              + ", not "
              + Spelling.quote(model));
    }
    Require.range("density", density, 0, 50_000);
    Require.range("scale", scale.low(), 0.05, 20);
    Require.range("scale", scale.high(), scale.low(), 20);
    materials = List.copyOf(materials);
    state.ifPresent(value -> Require.range("state", value, 0, 1));
    Objects.requireNonNull(habitat, "habitat");
    if (roadside != null) {
      Require.range("roadside", roadside.low(), CrossSection.VERGE, 100);
      Require.range("roadside", roadside.high(), roadside.low(), 100);
    }
  }

  /** Makes a stand of varied sizes on some materials, or on any. */
  public Stand(String model, double density, String... materials) {
    this(
        model,
        density,
        new Range(0.7, 1.25),
        List.of(materials),
        OptionalInt.empty(),
        Habitat.ANYWHERE,
        null);
  }

  /** Returns a copy that keeps to a habitat. */
  public Stand in(Habitat place) {
    return new Stand(model, density, scale, materials, state, place, roadside);
  }

  /** Returns a copy of other sizes. */
  public Stand scaled(double smallest, double largest) {
    return new Stand(
        model, density, new Range(smallest, largest), materials, state, habitat, roadside);
  }

  /** Returns a copy that keeps to a band beside the road, in metres from the pavement's edge. */
  public Stand beside(double nearest, double farthest) {
    return new Stand(
        model, density, scale, materials, state, habitat, new Range(nearest, farthest));
  }
}
