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
 * Rasterizes marking quads and wears their paint, stage by stage as section IV of the paper does. A
 * texel is a pure function of seed, wear and position, whichever decal it is made for.
 *
 * @param rowLength metres along a texel
 * @param lapRows the rows after which the road repeats, or 0
 */
record WearRasterizer(Bitumen bitumen, long seed, double rowLength, int lapRows) {
  /** Rows that are torn out beyond each end of a decal, for the edge shuffle to read. */
  private static final int HALO = WearModel.MAX_SHUFFLE_REACH;

  /** The lookup table from sRGB grey to linear light. */
  private static final byte[] LINEAR = new byte[256];

  static {
    for (int grey = 0; grey < LINEAR.length; grey++) {
      LINEAR[grey] = ScalarMath.toByte(ScalarMath.fromSrgb(grey / 255.0));
    }
  }

  /** Rasterizes some rows. Where quads overlap, the later one is on top. */
  Decal rasterize(List<MarkingQuad> quads, DecalColumns decalColumns, int firstRow, int rows) {
    Decal decal = new Decal(new Pixels(decalColumns.width(), rows, 4), decalColumns, firstRow);
    // Each texel holds the number of its quad, from 1, over a bit that is set while it has paint.
    int[] mask = new int[decalColumns.width() * (rows + 2 * HALO)];
    for (int i = 0; i < quads.size(); i++) {
      tearOut(quads.get(i), i + 1, decal, mask);
    }
    for (int i = 0; i < quads.size(); i++) {
      applyWear(quads.get(i), i + 1, decal, mask);
    }
    return decal;
  }

  /** Rasterizes a quad's shape, with its holes and cracks. */
  private void tearOut(MarkingQuad quad, int quadId, Decal decal, int[] mask) {
    Wear wear = quad.paint().wear();
    RoadNoise holes = new RoadNoise(wear.tearOut().noise(), Hash.of(seed, "holes"), lapRows);
    SurfaceDamage damage = new SurfaceDamage(seed, lapRows);
    int top = decal.firstRow() - HALO;
    int end = Math.min(row(quad.to()), decal.firstRow() + decal.pixels().height() + HALO);
    for (int row = Math.max(row(quad.from()), top); row < end; row++) {
      Range across = quad.across((row + 0.5) * rowLength);
      int left = column(across.low());
      int right = column(across.high());
      int start = (row - top) * decal.columns().width() + decal.columns().column(left) - left;
      int onLap = onLap(row);
      for (int column = left; column < right; column++) {
        boolean gone =
            WearModel.isHole(wear.tearOut(), holes, column, onLap)
                || (wear.cracking() > 0 && damage.isCrack(column, onLap, wear.cracking()));
        mask[start + column] = 2 * quadId + (gone ? 0 : 1);
      }
    }
  }

  /** Shuffles a quad's edges, and gives what paint is left its grain, dirt and uniform wear. */
  private void applyWear(MarkingQuad quad, int quadId, Decal decal, int[] mask) {
    Wear wear = quad.paint().wear();
    int reach = wear.edgeShuffle().reach();
    int top = Math.max(row(quad.from()) - reach, decal.firstRow());
    int end = Math.min(row(quad.to()) + reach, decal.firstRow() + decal.pixels().height());
    if (end <= top) {
      return;
    }
    int first = column(quad.bounds().low()) - reach;
    int columns = column(quad.bounds().high()) + reach - first;
    GrainStatistics grain =
        new GrainStatistics(
            columns,
            end - top,
            (int) (quad.paint().width() / 2 / RoadSegments.TEXEL),
            (x, y) -> bitumen.grey(first + x, onLap(top + y), lapRows));
    RoadNoise dirtNoise = new RoadNoise(wear.dirt().noise(), Hash.of(seed, "dirt"), lapRows);
    SurfaceDamage damage = new SurfaceDamage(seed, lapRows);
    long shuffle = Hash.of(seed, "shuffle");
    double[] dirt = new double[columns];
    double[] rubber = new double[columns];
    int width = decal.columns().width();
    byte[] data = decal.pixels().data();
    for (int row = top; row < end; row++) {
      Range across = quad.across((row + 0.5 - reach) * rowLength, (row + 0.5 + reach) * rowLength);
      int left = Math.max(first, column(across.low()) - reach);
      int count = Math.min(first + columns, column(across.high()) + reach) - left;
      int onLap = onLap(row);
      grain.nextRow();
      dirtNoise.row(left, onLap, count, dirt);
      damage.tireMarks(left, onLap, count, wear.tireMarks(), rubber);
      int start = (row - decal.firstRow()) * width + decal.columns().column(left);
      for (int i = 0; i < count; i++) {
        int here = start + i + HALO * width;
        boolean shape = mask[here] != 0;
        int taken =
            mask[
                here
                    + WearModel.shuffleOffset(
                        wear.edgeShuffle(), Hash.of(shuffle, left + i, onLap), width)];
        // A texel belongs to the quad that lies on it, or else to the one whose paint it takes.
        if ((shape ? mask[here] : taken) / 2 != quadId) {
          continue;
        }
        boolean paint = (taken & 1) != 0;
        int at = 4 * (start + i);
        data[at + Decal.SHAPE] = (byte) (shape ? 255 : 0);
        data[at + Decal.CHANGE] =
            (byte) (paint == shape ? 0 : shape ? Decal.TORN : quad.paint().label());
        int x = left + i - first;
        if (paint && WearModel.keepsPaint(wear.uniform(), grain.grey(x))) {
          double grey = WearModel.paintGrey(wear, grain.grey(x), grain.mean(x), grain.deviation(x));
          grey = WearModel.dirtyGrey(wear.dirt(), grey, dirt[i]) * rubber[i];
          data[at + Decal.TONE] = LINEAR[(int) (ScalarMath.clamp(grey, 0, 255) + 0.5)];
          data[at + Decal.COVERAGE] = (byte) 255;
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
