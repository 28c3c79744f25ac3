package org.terralane.marking;

import java.util.List;
import java.util.stream.IntStream;
import org.terralane.grid.Pixels;
import org.terralane.noise.Hash;

/**
 * The worn lines of one road, made on demand as one decal for each piece of it.
 *
 * <p>A decal holds a strip for each line, side by side from left to right, with the line down its
 * middle; row 0 is the piece's start. It is a pure function of seed, line and position.
 *
 * @param pieceLength metres of road that a decal covers
 */
public record Markings(List<Line> lines, Wear wear, long seed, double pieceLength) {
  /** Metres across a texel. Along the road a texel is this or a little less. */
  public static final double TEXEL = 0.005;

  /** Texels across one line's strip, with room for its edges to blur in the mip levels. */
  public static final int STRIP = 64;

  /** Texels along a decal. */
  public static final int ROWS = 3072;

  /** The channel that is 255 where paint really is. */
  public static final int PAINT = 0;

  /** The channel that is 255 where the line was first painted. */
  public static final int SHAPE = 1;

  private static final int SHARE_SAMPLES = 4096;

  /** Makes the decal of a piece. */
  public Pixels decal(int piece) {
    Pixels decal = new Pixels(lines.size() * STRIP, ROWS, 2);
    for (int strip = 0; strip < lines.size(); strip++) {
      Line line = lines.get(strip);
      TearOut.Holes holes = holes(line);
      for (int row = 0; row < ROWS; row++) {
        double station = (piece + (row + 0.5) / ROWS) * pieceLength;
        if (!line.isDashAt(station)) {
          continue;
        }
        for (int column = 0; column < STRIP; column++) {
          double across = (column + 0.5 - STRIP / 2.0) * TEXEL;
          if (Math.abs(across) < line.width() / 2) {
            decal.set(strip * STRIP + column, row, SHAPE, 1);
            decal.set(strip * STRIP + column, row, PAINT, holes.at(station, across) ? 0 : 1);
          }
        }
      }
    }
    return decal;
  }

  /** Estimates the share of the shape that still has paint; far lines are drawn that strong. */
  public double paintedShare() {
    TearOut.Holes holes = holes(lines.get(0));
    return IntStream.range(0, SHARE_SAMPLES).filter(i -> !holes.at(i * Math.E, 0)).count()
        / (double) SHARE_SAMPLES;
  }

  private TearOut.Holes holes(Line line) {
    return wear.tearOut().holes(Hash.of(seed, line.label(), 0));
  }
}
