package org.terralane.edit.internal;

import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.terralane.edit.Edit;
import org.terralane.edit.Samples;
import org.terralane.grid.HeightField;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.Protection;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * An edit at its place in a list. All that it needs of the land before it is worked out when it is
 * made, so it changes each sample by itself. Lists that share an operation share all before it too,
 * so the last one that touches a region identifies that region's state.
 */
public final class Operation {
  private final Edit edit;
  private final int index;
  private final Shape shape;
  private final double falloff;
  private final @Nullable Target target;
  private final @Nullable HeightField image;

  /** Gives the height that a sample has after an edit of full weight. */
  @FunctionalInterface
  interface Target {
    double at(Shape near, double x, double z, double height);
  }

  /** Takes no target for an edit that leaves heights alone, or that sets samples. */
  Operation(
      Edit edit,
      int index,
      Shape shape,
      double falloff,
      @Nullable Target target,
      @Nullable HeightField image) {
    this.image = image;
    this.edit = edit;
    this.index = index;
    this.shape = shape;
    this.falloff = falloff;
    this.target = target;
  }

  /** Returns the edit. */
  public Edit edit() {
    return edit;
  }

  /** Returns what a stamp's file held. */
  @Nullable HeightField image() {
    return image;
  }

  /** Returns its place in its list. */
  public int index() {
    return index;
  }

  /** Returns a box outside which it changes nothing. */
  public Box box() {
    return shape.box();
  }

  /** Tells whether it may reach into a box. */
  public boolean touches(Box box) {
    return shape.touches(box);
  }

  /**
   * Returns the metres that points of a box lie within its area, which are negative outside it.
   * They are exact up to a margin either way, and cost only the segments that are that near.
   */
  public DoubleBinaryOperator depthWithin(Box box, double margin) {
    Shape near = shape.near(box, margin);
    Box reach = shape.box().grown(margin);
    return (x, z) -> reach.contains(x, z) ? near.depth(x, z) : -Double.MAX_VALUE;
  }

  /** Tells whether it changes heights. */
  public boolean changesHeights() {
    return target != null || edit instanceof Samples;
  }

  /** Applies it to the heights of a window, at any level of a lattice. */
  void apply(Lattice lattice, Window window, float[] heights, @Nullable Protection protection) {
    if (edit instanceof Samples samples) {
      long step = Math.round(window.spacing() / lattice.spacing(0));
      for (Vec3 point : samples.points()) {
        long column =
            Math.round((point.x() - window.origin()) / lattice.spacing(0)) - window.left() * step;
        long row =
            Math.round((point.z() - window.origin()) / lattice.spacing(0)) - window.top() * step;
        if (column % step == 0
            && row % step == 0
            && Math.min(column, row) >= 0
            && column / step < window.width()
            && row / step < window.height()) {
          heights[(int) (row / step * window.width() + column / step)] = (float) point.y();
        }
      }
    } else if (target != null) {
      blend(target, window, heights, protection);
    }
  }

  private void blend(
      Target toward, Window window, float[] heights, @Nullable Protection protection) {
    Window part = window.within(shape.box());
    Shape near = shape.near(part.box(), falloff);
    for (int row = 0; row < part.height(); row++) {
      double z = part.z(row);
      for (int column = 0, at = window.indexOf(part, row); column < part.width(); column++, at++) {
        double x = part.x(column);
        double depth = near.depth(x, z);
        double freedom = protection == null ? 1 : protection.freedom()[at];
        if (depth > 0 && freedom > 0) {
          double weight =
              freedom * (depth >= falloff ? 1 : ScalarMath.smoothstep(0, falloff, depth));
          float after =
              (float) ScalarMath.mix(heights[at], toward.at(near, x, z, heights[at]), weight);
          heights[at] =
              protection == null
                  ? after
                  : Math.max(after, Math.min(heights[at], protection.floor()[at]));
        }
      }
    }
  }
}
