package org.terralane.edit.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.terralane.grid.HeightField;
import org.terralane.grid.internal.Bicubic;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Gaussian;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.Window;

/**
 * A Gaussian blur of the land under a shape, as it is at one place in a list of edits. It is kept
 * at the coarsest level that holds the blur, in the blocks that the shape touches.
 */
final class BlurredLand {
  /** Cells per side of a block. */
  private static final int BLOCK = 16;

  /** Blocks along a shape's box beyond which a coarser level is taken. */
  private static final double MAX_BLOCKS = 512;

  /** The least standard deviation, and the kernel's radius, in samples. */
  private static final double LEAST_DEVIATION = 1.5;

  private static final int REACH = 8;

  private final Lattice lattice;
  private final int level;
  private final Map<Long, HeightField> blocks = new HashMap<>();

  /** Takes the blur's standard deviation in metres. */
  BlurredLand(EditedLand land, Shape shape, double deviation) {
    lattice = land.lattice();
    Box box = shape.box();
    double longer = Math.max(box.east() - box.west(), box.south() - box.north());
    level =
        lattice.levelOf(Math.max(deviation / (2 * LEAST_DEVIATION), longer / (BLOCK * MAX_BLOCKS)));
    double inSamples = Math.max(LEAST_DEVIATION, deviation / lattice.spacing(level));
    for (int row = block(box.north()); row <= block(box.south()); row++) {
      for (int column = block(box.west()); column <= block(box.east()); column++) {
        Window cells = lattice.window(level, column * BLOCK, row * BLOCK, BLOCK + 1);
        if (shape.touches(cells.box())) {
          // One more sample on each side, for bicubic interpolation.
          Window kept = cells.part(-1, -1, BLOCK + 3, BLOCK + 3);
          Raster around =
              land.window(
                  kept.part(-REACH, -REACH, kept.width() + 2 * REACH, kept.height() + 2 * REACH));
          blocks.put(
              key(column, row),
              new HeightField(
                  kept.width(), kept.height(), Gaussian.resample(around, kept, inSamples, REACH)));
        }
      }
    }
  }

  /** Returns the blurred height at a point within the shape. */
  double at(double x, double z) {
    return Bicubic.at(
        Objects.requireNonNull(blocks.get(key(block(x), block(z)))),
        cell(x) - block(x) * BLOCK + 1,
        cell(z) - block(z) * BLOCK + 1);
  }

  private double cell(double metres) {
    return (metres + lattice.extent() / 2) / lattice.spacing(level);
  }

  private int block(double metres) {
    return (int) Math.floor(cell(metres) / BLOCK);
  }

  private static long key(int column, int row) {
    return (long) column * Integer.MAX_VALUE + row;
  }
}
