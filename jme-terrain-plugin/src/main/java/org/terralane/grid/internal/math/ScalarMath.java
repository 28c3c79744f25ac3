package org.terralane.grid.internal.math;

/**
 * GLSL's scalar functions and the sRGB transfer function, for the code that makes what shaders
 * read.
 */
public final class ScalarMath {
  private ScalarMath() {}

  /** Clamps a value to {@code min..max}. */
  public static double clamp(double value, double min, double max) {
    return value < min ? min : value > max ? max : value;
  }

  /** Interpolates linearly from {@code a} at 0 to {@code b} at 1. */
  public static double mix(double a, double b, double t) {
    return a + (b - a) * t;
  }

  /** Returns the smoothstep from 0 at {@code from} to 1 at {@code to}; either may be the larger. */
  public static double smoothstep(double from, double to, double value) {
    double t = clamp((value - from) / (to - from), 0, 1);
    return t * t * (3 - 2 * t);
  }

  /** Turns an sRGB value in 0..1 into linear light. */
  public static double fromSrgb(double srgb) {
    return srgb < 0.04045 ? srgb / 12.92 : StrictMath.pow((srgb + 0.055) / 1.055, 2.4);
  }

  /** Turns linear light in 0..1 into an sRGB value. */
  public static double toSrgb(double linear) {
    return linear < 0.0031308 ? 12.92 * linear : 1.055 * StrictMath.pow(linear, 1 / 2.4) - 0.055;
  }

  /** Quantizes 0..1 to an unsigned byte. */
  public static byte toByte(double value) {
    return (byte) (int) (clamp(value, 0, 1) * 255 + 0.5);
  }
}
