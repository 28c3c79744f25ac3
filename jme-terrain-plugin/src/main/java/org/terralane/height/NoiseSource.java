package org.terralane.height;

import java.util.Objects;
import org.terralane.check.Require;
import org.terralane.grid.HeightField;
import org.terralane.noise.Fbm;
import org.terralane.noise.Hash;
import org.terralane.work.Job;

/**
 * Heights from seeded fBm noise.
 *
 * @param wavelength metres between lattice points of the first octave, 1..100000
 * @param octaves layers of noise, 1..16
 * @param persistence each octave's weight over that of the one before, 0.01..10
 * @param lacunarity each octave's frequency over that of the one before, 0.01..10
 * @param form how the octaves are summed
 * @param warp how far a second noise pushes the land about, in wavelengths, 0..4
 */
public record NoiseSource(
    double wavelength, int octaves, double persistence, double lacunarity, Form form, double warp)
    implements HeightSource {
  /** Rolling hills. */
  public static final NoiseSource DEFAULT = new NoiseSource(800, 8, 0.45, 2, Form.PLAIN, 0);

  private static final int WARP_OCTAVES = 3;

  /** How the octaves are summed. */
  public enum Form {
    /** As they are, which gives rounded hills. */
    PLAIN,
    /** Folded into crests, which gives mountains. */
    RIDGED
  }

  /** Checks the ranges. */
  public NoiseSource {
    Require.range("wavelength", wavelength, 1, 100_000);
    Require.range("octaves", octaves, 1, 16);
    Require.range("persistence", persistence, 0.01, 10);
    Require.range("lacunarity", lacunarity, 0.01, 10);
    Require.range("warp", warp, 0, 4);
    Objects.requireNonNull(form, "form");
  }

  /** Returns a copy with another wavelength. */
  public NoiseSource withWavelength(double metres) {
    return new NoiseSource(metres, octaves, persistence, lacunarity, form, warp);
  }

  /** Returns a copy with other octaves. */
  public NoiseSource withOctaves(int count, double newPersistence, double newLacunarity) {
    return new NoiseSource(wavelength, count, newPersistence, newLacunarity, form, warp);
  }

  /** Returns a copy with another form. */
  public NoiseSource withForm(Form newForm) {
    return new NoiseSource(wavelength, octaves, persistence, lacunarity, newForm, warp);
  }

  /** Returns a copy with another warp. */
  public NoiseSource withWarp(double wavelengths) {
    return new NoiseSource(wavelength, octaves, persistence, lacunarity, form, wavelengths);
  }

  @Override
  public HeightField generate(Domain domain, Job job) {
    Fbm noise = new Fbm(domain.seed(), octaves, persistence, lacunarity);
    Fbm warpX = new Fbm(Hash.of(domain.seed(), "warp x"), WARP_OCTAVES, 0.5, 2);
    Fbm warpZ = new Fbm(Hash.of(domain.seed(), "warp z"), WARP_OCTAVES, 0.5, 2);
    return HeightField.of(
        domain.size(),
        domain.size(),
        job,
        (column, row) -> {
          double x = domain.toMetres(column) / wavelength;
          double z = domain.toMetres(row) / wavelength;
          double u = warp == 0 ? x : x + warp * warpX.at(x, z);
          double v = warp == 0 ? z : z + warp * warpZ.at(x, z);
          return form == Form.RIDGED ? noise.ridged(u, v) : noise.at(u, v);
        });
  }
}
