package org.terralane.height;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.terralane.grid.HeightField;
import org.terralane.noise.internal.Hash;
import org.terralane.noise.internal.Perlin;
import org.terralane.noise.internal.PerlinRows;
import org.terralane.noise.internal.Simplex;
import org.terralane.work.Job;

/** Sums the octaves of a {@link NoiseSource}, a row at a time. */
final class NoiseSynthesis {
  /**
   * Wavelengths from the noise's origin to the terrain's, in x and z. At the origin all octaves
   * have the same slope, which would show.
   */
  static final double ORIGIN = 1000.5;

  /** Rows that one worker takes at once; each band sets its lattice up anew. */
  private static final int BAND = 128;

  /** Keeps a ridge's crest from being a knife edge, which a grid would draw as saw teeth. */
  private static final float CREST_ROUNDING = 0.03f;

  /** How soon below a crest the finer octaves die away. */
  private static final float RIDGE_GAIN = 1.6f;

  private final NoiseSource source;
  private final Domain domain;
  private final double[] xs;
  private final double[] zs;
  private final double[] frequencies;
  private final double[] weights;

  /** Writes one octave along one row. */
  private interface Octaves {
    void write(int octave, float[] out);
  }

  NoiseSynthesis(NoiseSource source, Domain domain) {
    this.source = source;
    this.domain = domain;
    NoiseSource.Tile tile = Objects.requireNonNullElse(source.tile(), new NoiseSource.Tile(0, 0));
    xs = axis(tile.x());
    zs = axis(tile.z());
    frequencies = powers(source.lacunarity());
    double[] amplitudes = powers(source.persistence());
    double total = Arrays.stream(amplitudes).sum();
    weights = Arrays.stream(amplitudes).map(amplitude -> amplitude / total).toArray();
  }

  HeightField field(Job job) {
    int size = domain.size();
    float[] samples = new float[size * size];
    job.forEach(
        (size + BAND - 1) / BAND,
        band -> {
          IntFunction<Octaves> rows =
              source.warp() == 0 && source.basis() == NoiseSource.Basis.PERLIN
                  ? byRows()
                  : bySamples();
          float[] sum = new float[size];
          for (int row = band * BAND; row < Math.min(size, (band + 1) * BAND); row++) {
            job.checkCancelled();
            sum(rows.apply(row), sum);
            System.arraycopy(sum, 0, samples, row * size, size);
          }
        });
    return new HeightField(size, size, samples);
  }

  /** Samples are numbered across all tiles, so a shared edge has the very same coordinates. */
  private double[] axis(int tile) {
    long first = (long) tile * (domain.size() - 1);
    return IntStream.range(0, domain.size())
        .mapToDouble(i -> domain.toMetres(first + i) / source.wavelength() + ORIGIN)
        .toArray();
  }

  private double[] powers(double factor) {
    return IntStream.range(0, source.octaves())
        .mapToDouble(i -> StrictMath.pow(factor, i))
        .toArray();
  }

  private IntFunction<Octaves> byRows() {
    PerlinRows[] lattices = new PerlinRows[frequencies.length];
    for (int i = 0; i < lattices.length; i++) {
      double frequency = frequencies[i];
      double[] scaled = new double[xs.length];
      Arrays.setAll(scaled, k -> xs[k] * frequency + source.base());
      lattices[i] = new PerlinRows(domain.seed(), scaled);
    }
    return row ->
        (octave, out) -> lattices[octave].row(zs[row] * frequencies[octave] + source.base(), out);
  }

  private IntFunction<Octaves> bySamples() {
    IntFunction<float[]> warpX = warpRows("warp x");
    IntFunction<float[]> warpZ = warpRows("warp z");
    boolean perlin = source.basis() == NoiseSource.Basis.PERLIN;
    return row -> {
      float[] east = warpX.apply(row);
      float[] south = warpZ.apply(row);
      return (octave, out) -> {
        for (int i = 0; i < out.length; i++) {
          double x = (xs[i] + source.warp() * east[i]) * frequencies[octave] + source.base();
          double z = (zs[row] + source.warp() * south[i]) * frequencies[octave] + source.base();
          out[i] =
              (float) (perlin ? Perlin.at(domain.seed(), x, z) : Simplex.at(domain.seed(), x, z));
        }
      };
    };
  }

  /** Returns the rows of the smooth noise that domain-warps one axis. */
  private IntFunction<float[]> warpRows(String axis) {
    NoiseSource smooth = source.withOctaves(3, 0.5, 2).withForm(NoiseSource.Form.PLAIN);
    NoiseSynthesis noise =
        new NoiseSynthesis(smooth, domain.part(axis, Hash.of(domain.seed(), axis)));
    IntFunction<Octaves> rows = noise.byRows();
    float[] sum = new float[xs.length];
    return row -> {
      noise.sum(rows.apply(row), sum);
      return sum;
    };
  }

  private void sum(Octaves octaves, float[] sum) {
    float[] octave = new float[sum.length];
    float[] strength = source.form() == NoiseSource.Form.RIDGED ? new float[sum.length] : null;
    Arrays.fill(sum, 0);
    if (strength != null) {
      Arrays.fill(strength, 1);
    }
    for (int i = 0; i < weights.length; i++) {
      octaves.write(i, octave);
      if (strength != null) {
        ridge(octave, strength);
      }
      PerlinRows.add(octave, (float) weights[i], sum);
    }
  }

  /**
   * Musgrave's ridged multifractal: an octave is folded into crests, and is strong only where the
   * one before is high, so summits are rough and valley floors smooth.
   */
  private static void ridge(float[] octave, float[] strength) {
    for (int i = 0; i < octave.length; i++) {
      float crest = 1 - (float) Math.sqrt(octave[i] * octave[i] + CREST_ROUNDING * CREST_ROUNDING);
      octave[i] = crest * crest * strength[i];
      strength[i] = Math.min(1, octave[i] * RIDGE_GAIN);
    }
  }
}
