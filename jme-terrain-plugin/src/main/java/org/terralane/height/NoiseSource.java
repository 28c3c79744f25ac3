package org.terralane.height;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.Require;
import org.terralane.grid.HeightField;
import org.terralane.grid.Range;
import org.terralane.work.Job;

/**
 * Heights from fBm noise synthesis, by equation 3-1 of Marques (2016): the mean of
 * noise(p·lacunarity^i + base) over the octaves i, weighted by persistence^i.
 *
 * @param wavelength metres between lattice points of the first octave, 1..100000; the thesis's
 *     frequency
 * @param octaves layers of noise, 1..16
 * @param persistence each octave's weight over that of the one before, 0.01..10
 * @param lacunarity each octave's frequency over that of the one before, 0.01..10
 * @param base what is added to each octave's arguments, 0..20; a fraction keeps their lattices
 *     apart
 * @param basis the noise function
 * @param form how the octaves are summed
 * @param warp how far a second noise pushes the land about, in wavelengths, 0..4
 * @param tile which square of the endless land this is, or null for a terrain that stands alone
 */
public record NoiseSource(
    double wavelength,
    int octaves,
    double persistence,
    double lacunarity,
    double base,
    Basis basis,
    Form form,
    double warp,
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
    Require.range("wavelength", wavelength, 1, 100_000);
    Require.range("octaves", octaves, 1, 16);
    Require.range("persistence", persistence, 0.01, 10);
    Require.range("lacunarity", lacunarity, 0.01, 10);
    Require.range("base", base, 0, 20);
    Require.range("warp", warp, 0, 4);
    Objects.requireNonNull(basis, "basis");
    Objects.requireNonNull(form, "form");
  }

  /** Returns a copy with another wavelength. */
  public NoiseSource withWavelength(double metres) {
    return new NoiseSource(metres, octaves, persistence, lacunarity, base, basis, form, warp, tile);
  }

  /** Returns a copy with other octaves. */
  public NoiseSource withOctaves(int count, double newPersistence, double newLacunarity) {
    return new NoiseSource(
        wavelength, count, newPersistence, newLacunarity, base, basis, form, warp, tile);
  }

  /** Returns a copy with another noise function and base. */
  public NoiseSource withBasis(Basis newBasis, double newBase) {
    return new NoiseSource(
        wavelength, octaves, persistence, lacunarity, newBase, newBasis, form, warp, tile);
  }

  /** Returns a copy with another form. */
  public NoiseSource withForm(Form newForm) {
    return new NoiseSource(
        wavelength, octaves, persistence, lacunarity, base, basis, newForm, warp, tile);
  }

  /** Returns a copy with another warp. */
  public NoiseSource withWarp(double wavelengths) {
    return new NoiseSource(
        wavelength, octaves, persistence, lacunarity, base, basis, form, wavelengths, tile);
  }

  /**
   * Returns a copy that is one tile of the endless land. Neighbouring tiles share their edge to the
   * bit.
   */
  public NoiseSource withTile(int x, int z) {
    return new NoiseSource(
        wavelength, octaves, persistence, lacunarity, base, basis, form, warp, new Tile(x, z));
  }

  @Override
  public HeightField generate(Domain domain, Job job) {
    return new NoiseSynthesis(this, domain).field(job);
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
