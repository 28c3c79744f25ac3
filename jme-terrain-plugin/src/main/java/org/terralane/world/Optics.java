package org.terralane.world;

import org.terralane.check.internal.Require;

/**
 * What the lens and the sensor do to the picture, in this order and in linear light. None of it
 * touches the truth.
 *
 * @param exposure stops by which the light is doubled, -10..10
 * @param vignetting the share of light that is lost in the farthest corner, 0..1
 * @param blur pixels of standard deviation of a Gaussian, 0..16
 * @param shotNoise the standard deviation at white, as a share of white, 0..1; it falls with the
 *     square root of the light
 * @param readNoise the standard deviation in the dark, as a share of white, 0..1
 */
public record Optics(
    double exposure, double vignetting, double blur, double shotNoise, double readNoise) {
  /** A perfect camera. */
  public static final Optics IDEAL = new Optics(0, 0, 0, 0, 0);

  /** Checks the ranges. */
  public Optics {
    Require.range("exposure", exposure, -10, 10);
    Require.range("vignetting", vignetting, 0, 1);
    Require.range("blur", blur, 0, 16);
    Require.range("shotNoise", shotNoise, 0, 1);
    Require.range("readNoise", readNoise, 0, 1);
  }

  /** Returns a copy with another exposure. */
  public Optics withExposure(double stops) {
    return new Optics(stops, vignetting, blur, shotNoise, readNoise);
  }
}
