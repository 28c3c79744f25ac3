package org.terralane.grid.internal;

import java.util.function.DoubleBinaryOperator;

/**
 * A field over the whole plane. A sample's value depends on its place and on the window's spacing,
 * and on nothing else, so windows meet to the bit. Several threads call it at once.
 */
@FunctionalInterface
public interface Sampler {
  /** Returns a new array of a window's values, row by row. */
  float[] sample(Window window);

  /** Returns the sampler of a function of x and z. */
  static Sampler of(DoubleBinaryOperator function) {
    return window -> {
      float[] values = new float[window.count()];
      for (int row = 0; row < window.height(); row++) {
        for (int column = 0; column < window.width(); column++) {
          values[row * window.width() + column] =
              (float) function.applyAsDouble(window.x(column), window.z(row));
        }
      }
      return values;
    };
  }
}
