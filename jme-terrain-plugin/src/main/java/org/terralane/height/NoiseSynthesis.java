package org.terralane.height;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.terralane.grid.HeightField;
import org.terralane.grid.internal.Window;
import org.terralane.noise.internal.Hash;
import org.terralane.noise.internal.PerlinPath;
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

  /** The shortest wavelength that a window gets, in samples. */
  private static final double FINEST_WAVELENGTH = 1.5;

  /** The noise whose crest is as high as those of all its values are on average. */
  private static final float MEAN_FOLD = 0.23f;

  private final NoiseSource source;
  private final Domain domain;
  private final double[] xs;
  private final double[] zs;
  private final double[] frequencies;
  private final double[] weights;

  /** Metres of wavelength below which an octave is replaced by its mean. */
  private final double finest;

  /** Writes one octave along one row. */
  private interface Octaves {
    void write(int octave, float[] out);
  }

  /** Sets up for the base grid. */
  NoiseSynthesis(NoiseSource source, Domain domain) {
    this(
        source,
        domain,
        axis(source, domain, tileOf(source).x()),
        axis(source, domain, tileOf(source).z()),
        0);
  }

  /**
   * Sets up for any window.
   *
   * @param whole whether it gets all octaves, as a base grid does, or only those that it resolves
   */
  NoiseSynthesis(NoiseSource source, Domain domain, Window window, boolean whole) {
    this(
        source,
        domain,
        axis(source, window.width(), i -> window.x(i) + tileOf(source).x() * domain.extent()),
        axis(source, window.height(), i -> window.z(i) + tileOf(source).z() * domain.extent()),
        whole ? 0 : FINEST_WAVELENGTH * window.spacing());
  }

  private NoiseSynthesis(
      NoiseSource source, Domain domain, double[] xs, double[] zs, double finest) {
    this.source = source;
    this.domain = domain;
    this.xs = xs;
    this.zs = zs;
    this.finest = finest;
    frequencies = powers(source.lacunarity());
    double[] amplitudes = powers(source.persistence());
    double total = Arrays.stream(amplitudes).sum();
    weights = Arrays.stream(amplitudes).map(amplitude -> amplitude / total).toArray();
  }

  private static NoiseSource.Tile tileOf(NoiseSource source) {
    return Objects.requireNonNullElse(source.tile(), new NoiseSource.Tile(0, 0));
  }

  HeightField field(Job job) {
    float[] samples = new float[xs.length * zs.length];
    job.forEach(
        (zs.length + BAND - 1) / BAND,
        band -> fill(band * BAND, Math.min(zs.length, (band + 1) * BAND), samples, job));
    return new HeightField(xs.length, zs.length, samples);
  }

  float[] samples() {
    float[] samples = new float[xs.length * zs.length];
    fill(0, zs.length, samples, Job.inline());
    return samples;
  }

  private void fill(int first, int end, float[] samples, Job job) {
    IntFunction<Octaves> rows =
        source.warp() == 0 && source.basis() == NoiseSource.Basis.PERLIN ? byRows() : bySamples();
    float[] sum = new float[xs.length];
    for (int row = first; row < end; row++) {
      job.checkCancelled();
      sum(rows.apply(row), sum);
      System.arraycopy(sum, 0, samples, row * xs.length, xs.length);
    }
  }

  /** Samples are numbered across all tiles, so a shared edge has the very same coordinates. */
  private static double[] axis(NoiseSource source, Domain domain, int tile) {
    long first = (long) tile * (domain.size() - 1);
    return axis(source, domain.size(), i -> domain.toMetres(first + i));
  }

  private static double[] axis(NoiseSource source, int samples, IntToDoubleFunction metres) {
    return IntStream.range(0, samples)
        .mapToDouble(i -> metres.applyAsDouble(i) / source.wavelength() + ORIGIN)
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
    double[] across = new double[xs.length];
    double[] down = new double[xs.length];
    return row -> {
      float[] east = warpX.apply(row);
      float[] south = warpZ.apply(row);
      for (int i = 0; i < across.length; i++) {
        across[i] = xs[i] + source.warp() * east[i];
        down[i] = zs[row] + source.warp() * south[i];
      }
      return (octave, out) -> {
        double frequency = frequencies[octave];
        if (perlin) {
          PerlinPath.write(domain.seed(), across, down, frequency, source.base(), out);
          return;
        }
        for (int i = 0; i < out.length; i++) {
          double x = across[i] * frequency + source.base();
          out[i] = (float) Simplex.at(domain.seed(), x, down[i] * frequency + source.base());
        }
      };
    };
  }

  /** Returns the rows of the smooth noise that domain-warps one axis. */
  private IntFunction<float[]> warpRows(String axis) {
    NoiseSource smooth = source.withOctaves(3, 0.5, 2).withForm(NoiseSource.Form.PLAIN);
    NoiseSynthesis noise =
        new NoiseSynthesis(smooth, domain.part(axis, Hash.of(domain.seed(), axis)), xs, zs, 0);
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
      if (source.wavelength() / frequencies[i] >= finest) {
        octaves.write(i, octave);
      } else {
        Arrays.fill(octave, strength == null ? 0 : MEAN_FOLD);
      }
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
