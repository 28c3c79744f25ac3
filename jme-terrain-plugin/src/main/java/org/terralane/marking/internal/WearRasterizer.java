package org.terralane.marking.internal;

import java.util.List;
import org.terralane.grid.Pixels;
import org.terralane.grid.Range;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.marking.Wear;
import org.terralane.noise.internal.Hash;
import org.terralane.road.internal.Bitumen;
import org.terralane.road.internal.RoadSegments;

/**
 * Wears paint, stage by stage as section IV of the paper does. A texel is a pure function of seed,
 * wear and position, whichever decal it is made for.
 *
 * @param rowLength metres along a texel
 * @param lapRows the rows after which the road repeats, or 0
 */
record WearRasterizer(Bitumen bitumen, long seed, double rowLength, int lapRows) {
  /** Rows that are torn out beyond each end of a decal, for the edge shuffle to read. */
  private static final int SPARE = WearModel.MAX_SHUFFLE_REACH;

  /** For each grey, its light. */
  private static final byte[] LINEAR = new byte[256];

  static {
    for (int grey = 0; grey < LINEAR.length; grey++) {
      LINEAR[grey] = ScalarMath.toByte(ScalarMath.fromSrgb(grey / 255.0));
    }
  }

  /** Paints some rows. Where daubs overlap, the later one is on top. */
  Decal paint(List<MarkingQuad> daubs, DecalColumns bands, int firstRow, int rows) {
    Decal decal = new Decal(new Pixels(bands.width(), rows, 4), bands, firstRow);
    // Each texel holds the number of its daub, from 1, over a bit that is set while it has paint.
    int[] laid = new int[bands.width() * (rows + 2 * SPARE)];
    for (int i = 0; i < daubs.size(); i++) {
      tearOut(daubs.get(i), i + 1, decal, laid);
    }
    for (int i = 0; i < daubs.size(); i++) {
      finish(daubs.get(i), i + 1, decal, laid);
    }
    return decal;
  }

  /** Lays a daub's shape, with its holes and cracks. */
  private void tearOut(MarkingQuad daub, int number, Decal decal, int[] laid) {
    Wear wear = daub.coat().wear();
    RoadNoise holes = new RoadNoise(wear.tearOut().noise(), Hash.of(seed, "holes"), lapRows);
    SurfaceDamage scars = new SurfaceDamage(seed, lapRows);
    int top = decal.firstRow() - SPARE;
    int end = Math.min(row(daub.to()), decal.firstRow() + decal.pixels().height() + SPARE);
    for (int row = Math.max(row(daub.from()), top); row < end; row++) {
      Range across = daub.across((row + 0.5) * rowLength);
      int left = column(across.low());
      int right = column(across.high());
      int start = (row - top) * decal.bands().width() + decal.bands().column(left) - left;
      int onLap = onLap(row);
      for (int column = left; column < right; column++) {
        boolean gone =
            WearModel.isHole(wear.tearOut(), holes, column, onLap)
                || (wear.cracking() > 0 && scars.isCrack(column, onLap, wear.cracking()));
        laid[start + column] = 2 * number + (gone ? 0 : 1);
      }
    }
  }

  /** Shuffles a daub's edges, and gives what paint is left its grain, dirt and uniform wear. */
  private void finish(MarkingQuad daub, int number, Decal decal, int[] laid) {
    Wear wear = daub.coat().wear();
    int reach = wear.edgeShuffle().reach();
    int top = Math.max(row(daub.from()) - reach, decal.firstRow());
    int end = Math.min(row(daub.to()) + reach, decal.firstRow() + decal.pixels().height());
    if (end <= top) {
      return;
    }
    int first = column(daub.bounds().low()) - reach;
    int columns = column(daub.bounds().high()) + reach - first;
    GrainStatistics grain =
        new GrainStatistics(
            columns,
            end - top,
            (int) (daub.coat().width() / 2 / RoadSegments.TEXEL),
            (x, y) -> bitumen.grey(first + x, onLap(top + y), lapRows));
    RoadNoise stains = new RoadNoise(wear.dirt().noise(), Hash.of(seed, "dirt"), lapRows);
    SurfaceDamage scars = new SurfaceDamage(seed, lapRows);
    long shuffle = Hash.of(seed, "shuffle");
    double[] dirt = new double[columns];
    double[] rubber = new double[columns];
    int width = decal.bands().width();
    byte[] data = decal.pixels().data();
    for (int row = top; row < end; row++) {
      Range across = daub.across((row + 0.5 - reach) * rowLength, (row + 0.5 + reach) * rowLength);
      int left = Math.max(first, column(across.low()) - reach);
      int count = Math.min(first + columns, column(across.high()) + reach) - left;
      int onLap = onLap(row);
      grain.nextRow();
      stains.row(left, onLap, count, dirt);
      scars.rubber(left, onLap, count, wear.tireMarks(), rubber);
      int start = (row - decal.firstRow()) * width + decal.bands().column(left);
      for (int i = 0; i < count; i++) {
        int here = start + i + SPARE * width;
        boolean shape = laid[here] != 0;
        int taken =
            laid[
                here
                    + WearModel.shuffleOffset(
                        wear.edgeShuffle(), Hash.of(shuffle, left + i, onLap), width)];
        // A texel belongs to the daub that lies on it, or else to the one whose paint it takes.
        if ((shape ? laid[here] : taken) / 2 != number) {
          continue;
        }
        boolean paint = (taken & 1) != 0;
        int at = 4 * (start + i);
        data[at + Decal.SHAPE] = (byte) (shape ? 255 : 0);
        data[at + Decal.CHANGE] =
            (byte) (paint == shape ? 0 : shape ? Decal.TORN : daub.coat().label());
        int x = left + i - first;
        if (paint && WearModel.keepsPaint(wear.uniform(), grain.grey(x))) {
          double grey = WearModel.paintGrey(wear, grain.grey(x), grain.mean(x), grain.deviation(x));
          grey = WearModel.dirtyGrey(wear.dirt(), grey, dirt[i]) * rubber[i];
          data[at + Decal.TONE] = LINEAR[(int) (ScalarMath.clamp(grey, 0, 255) + 0.5)];
          data[at + Decal.COVER] = (byte) 255;
        }
      }
    }
  }

  private int onLap(int row) {
    return lapRows > 0 && (row < 0 || row >= lapRows) ? Math.floorMod(row, lapRows) : row;
  }

  /** Returns the first row whose center is not before a station. */
  private int row(double station) {
    return (int) Math.ceil(station / rowLength - 0.5);
  }

  /** Returns the first column whose center is not left of an offset, however that was rounded. */
  private static int column(double offset) {
    return (int) Math.ceil(offset / RoadSegments.TEXEL - 0.5 - 1e-6);
  }
}
