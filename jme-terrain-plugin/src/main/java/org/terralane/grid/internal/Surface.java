package org.terralane.grid.internal;

import java.util.function.DoubleBinaryOperator;
import org.terralane.grid.Land;

/**
 * Land as a road sees it, however it is stored.
 *
 * @param spacing the metres between the samples of its finest mesh
 */
public record Surface(DoubleBinaryOperator heights, double spacing) {
  /** Returns the surface of a land's mesh. */
  public static Surface of(Land land) {
    return new Surface(land::heightAt, land.spacing());
  }

  /** Returns the height at a point of the map. */
  public double heightAt(double x, double z) {
    return heights.applyAsDouble(x, z);
  }
}
