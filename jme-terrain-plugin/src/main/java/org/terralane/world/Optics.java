package org.terralane.world;

import org.terralane.spec.internal.EditorRow;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/**
 * The sensor model: exposure, vignetting, blur and noise, applied in this order and in linear
 * light. None of it touches the ground truth.
 */
public record Optics(
    @Key(value = "Exposure compensation.", unit = "stops", min = -10, max = 10)
        @EditorRow(
            value = "Exposure",
            ends = {-3, 3},
            step = 0.1)
        double exposure,
    @Key(
            value =
                "The share of light that is lost in the farthest corner. It falls off as cos⁴ does.",
            min = 0,
            max = 1)
        @EditorRow(value = "Vignetting", step = 0.02)
        double vignetting,
    @Key(value = "The standard deviation of a Gaussian blur.", unit = "px", min = 0, max = 16)
        @EditorRow(
            value = "Blur, px",
            ends = {0, 5},
            step = 0.1)
        double blur,
    @Key(
            value =
                "The standard deviation of noise at white, as a share of white. Variance is shot² × light + read².",
            min = 0,
            max = 1)
        @EditorRow(
            value = "Shot noise",
            ends = {0, 0.2},
            step = 0.005)
        double shotNoise,
    @Key(
            value = "The standard deviation of noise in the dark, as a share of white.",
            min = 0,
            max = 1)
        @EditorRow(
            value = "Read noise",
            ends = {0, 0.05},
            step = 0.001)
        double readNoise) {
  /** A perfect camera. */
  public static final Optics IDEAL = new Optics(0, 0, 0, 0, 0);

  /** Checks the ranges. */
  public Optics {
    Specs.check(Optics.class, exposure, vignetting, blur, shotNoise, readNoise);
  }

  /** Returns a copy with another exposure. */
  public Optics withExposure(double stops) {
    return Specs.with(this, "exposure", stops);
  }
}
