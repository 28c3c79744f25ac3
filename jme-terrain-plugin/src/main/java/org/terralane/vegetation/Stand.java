package org.terralane.vegetation;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.terralane.check.Internal;
import org.terralane.check.internal.Require;
import org.terralane.cover.Habitat;
import org.terralane.grid.Range;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.spec.internal.Inline;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** A scatter layer: one model that is instanced over the land. */
public record Stand(
    @Key(
            value =
                "A built-in model, or the asset path of a game's own, in metres and with its foot on the origin.",
            shorthand = true,
            required = "it is an asset path, or a built-in model")
        String model,
    @Key(
            value =
                "Instances on land that suits them; 3 million may be in sight. A building takes one to a cell (to several, if they are small), with this chance in percent.",
            unit = "per ha",
            min = 0,
            max = 50_000)
        double density,
    @Key(value = "The smallest and the largest scale factor.", min = 0.05, max = 20) Range scale,
    @Key("The ground materials that it stands on; with none, any.") List<String> materials,
    @Key(value = "The automaton's state that it keeps to.", none = "any") OptionalInt state,
    @Inline Habitat habitat,
    @Key(
            value =
                "The band beside the pavement's edge that it keeps to. Bushes and trees then come in stretches.",
            unit = "m",
            min = CrossSection.VERGE,
            max = 100,
            none = "any",
            after = "materials",
            examples = {"5", "20"})
        @Nullable Range roadside,
    @Key(
            value =
                "The part of the natural landscape that it keeps to. In `hedge` it is one row along the fields' hedges, spaced as on open ground at its density; in `fringe` it thins out from the edges of woods.",
            omitDefault = true)
        @Internal
        Zone zone) {
  /** Makes a stand that keeps to no zone. */
  public Stand(
      String model,
      double density,
      Range scale,
      List<String> materials,
      OptionalInt state,
      Habitat habitat,
      @Nullable Range roadside) {
    this(model, density, scale, materials, state, habitat, roadside, Zone.ANY);
  }

  /** Checks the ranges, and copies the list. */
  @Internal
  public Stand {
    Specs.check(Stand.class, model, density, scale, materials, state, habitat, roadside, zone);
    Species.requireModel("model", model);
    materials = List.copyOf(materials);
    state.ifPresent(value -> Require.range("state", value, 0, 1));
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
    return Specs.with(this, "habitat", place);
  }

  /** Returns a copy that keeps to a zone. */
  @Internal
  public Stand along(Zone part) {
    return Specs.with(this, "zone", part);
  }

  /** Returns a copy of other sizes. */
  public Stand scaled(double smallest, double largest) {
    return Specs.with(this, "scale", new Range(smallest, largest));
  }

  /** Returns a copy that keeps to a band beside the road, in metres from the pavement's edge. */
  public Stand beside(double nearest, double farthest) {
    return Specs.with(this, "roadside", new Range(nearest, farthest));
  }
}
