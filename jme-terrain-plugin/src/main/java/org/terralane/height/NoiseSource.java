package org.terralane.height;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terralane.check.Internal;
import org.terralane.grid.HeightField;
import org.terralane.grid.Range;
import org.terralane.grid.internal.Lattice;
import org.terralane.height.internal.SourceSampler;
import org.terralane.spec.internal.EditorRow;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;
import org.terralane.work.Job;

/**
 * Heights from fBm noise synthesis, by equation 3-1 of Marques (2016): the mean of
 * noise(p·lacunarity^i + base) over the octaves i, weighted by persistence^i.
 */
public record NoiseSource(
    @Key(
            value = "Between lattice points of the first octave; the thesis calls it frequency.",
            unit = "m",
            min = 1,
            max = 100_000)
        @EditorRow(
            value = "Wavelength, m",
            ends = {50, 8000},
            step = 0)
        double wavelength,
    @Key(value = "Layers of noise.", min = 1, max = 16)
        @EditorRow(
            value = "Octaves",
            ends = {1, 12})
        int octaves,
    @Key(value = "Each octave's amplitude over that of the one before.", min = 0.01, max = 10)
        @EditorRow(
            value = "Persistence",
            ends = {0.1, 0.8},
            step = 0.01)
        double persistence,
    @Key(value = "Each octave's frequency over that of the one before.", min = 0.01, max = 10)
        @EditorRow(
            value = "Lacunarity",
            ends = {1.5, 3},
            step = 0.05)
        double lacunarity,
    @Key(
            value = "Added to the noise's arguments; a fraction keeps the octaves' lattices apart.",
            min = 0,
            max = 20)
        double base,
    @Key("The noise function. Unwarped Perlin is much the fastest.") @EditorRow("Basis")
        Basis basis,
    @Key("Rounded hills, or the crests of a ridged multifractal.") @EditorRow("Form") Form form,
    @Key(
            value = "The strength of domain warping by a second noise.",
            unit = "wavelengths",
            min = 0,
            max = 4)
        @EditorRow(
            value = "Warp",
            ends = {0, 1},
            step = 0.02)
        double warp,
    @Key(
            "Which square of the endless land this is, as `[east, south]`. Without it the terrain stands alone.")
        @Nullable Tile tile)
    implements HeightSource {
  /** Rolling hills. */
  public static final NoiseSource DEFAULT =
      new NoiseSource(800, 8, 0.45, 2, 0.37, Basis.PERLIN, Form.PLAIN, 0, null);

  /** The noise function. */
  public enum Basis {
    /** On a square lattice; much the faster, unless warped. */
    PERLIN,
    /** On a triangular lattice. */
    SIMPLEX
  }

  /** How the octaves are summed. */
  public enum Form {
    /** As they are, which gives rounded hills within -1..1. */
    PLAIN,
    /** Folded into crests, which gives mountains within 0..1. */
    RIDGED
  }

  /**
   * A terrain's place among its neighbours, counted in terrains: x to the east and z to the south.
   */
  public record Tile(int x, int z) {}

  /** Checks the ranges. */
  public NoiseSource {
    Specs.check(
        NoiseSource.class,
        wavelength,
        octaves,
        persistence,
        lacunarity,
        base,
        basis,
        form,
        warp,
        tile);
  }

  /** Returns a copy with another wavelength. */
  public NoiseSource withWavelength(double metres) {
    return Specs.with(this, "wavelength", metres);
  }

  /** Returns a copy with other octaves. */
  public NoiseSource withOctaves(int count, double newPersistence, double newLacunarity) {
    return Specs.with(
        this, "octaves", count, "persistence", newPersistence, "lacunarity", newLacunarity);
  }

  /** Returns a copy with another noise function and base. */
  public NoiseSource withBasis(Basis newBasis, double newBase) {
    return Specs.with(this, "base", newBase, "basis", newBasis);
  }

  /** Returns a copy with another form. */
  public NoiseSource withForm(Form newForm) {
    return Specs.with(this, "form", newForm);
  }

  /** Returns a copy with another warp. */
  public NoiseSource withWarp(double wavelengths) {
    return Specs.with(this, "warp", wavelengths);
  }

  /**
   * Returns a copy that is one tile of the endless land. Neighbouring tiles share their edge to the
   * bit.
   */
  public NoiseSource withTile(int x, int z) {
    return Specs.with(this, "tile", new Tile(x, z));
  }

  @Override
  public HeightField generate(Domain domain, Job job) {
    return new NoiseSynthesis(this, domain).field(job);
  }

  @Internal
  @Override
  public Optional<SourceSampler> sampler(Domain domain, Lattice lattice, Job job) {
    return Optional.of(
        window -> {
          boolean whole =
              window.spacing() == domain.spacing() || window.spacing() == lattice.spacing(0);
          return new NoiseSynthesis(this, domain, window, whole).samples();
        });
  }

  /** Tiles must not each be stretched over their own range. */
  @Override
  public Range range(HeightField generated) {
    if (tile == null) {
      return generated.range();
    }
    return form == Form.RIDGED ? Range.UNIT : new Range(-1, 1);
  }
}
