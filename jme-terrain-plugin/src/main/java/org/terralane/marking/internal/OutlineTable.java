package org.terralane.marking.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.terralane.grid.Vec3;

/**
 * The quads of a segment as a float data texture, from which a shader computes their outlines
 * analytically, at any distance. It has four rows of four-number entries.
 *
 * <p>Row 0 indexes the quads. Entry 0 holds the first and the last but one of them all, and the
 * number of the first {@link DecalColumns band}. Each later entry holds the same range for the
 * quads near one band, then what to add to a column there to get the decal's, then 1 if the decal
 * has it.
 *
 * <p>In rows 1 to 3 an entry is a quad: its ends from the segment's start, its label, and twice its
 * stroke plus 1 if most of its paint is left; its four offsets; and its tone, its coverage, and the
 * green and blue of its color.
 */
public record OutlineTable(int width, float[] texels) {
  /** Rows of entries. */
  public static final int ROWS = 4;

  /** Returns the table of a segment. */
  public static OutlineTable of(Markings markings, int segment) {
    // Sorted from left to right, the quads near a band stand together.
    List<MarkingQuad> quads = new ArrayList<>(markings.quads(segment));
    quads.sort(Comparator.comparingDouble(quad -> quad.bounds().middle()));
    int firstBand = quads.stream().mapToInt(OutlineTable::firstBand).min().orElse(0);
    int bandCount = quads.stream().mapToInt(OutlineTable::lastBand).max().orElse(0) - firstBand + 1;
    // The last entry stays empty, and stands for all bands beyond.
    int width = Math.max(bandCount + 2, quads.size());
    OutlineTable table = new OutlineTable(width, new float[4 * ROWS * width]);
    table.set(0, 0, 0, quads.size(), firstBand, 0);

    DecalColumns columns = markings.decalColumns(segment);
    for (int band = firstBand; band < firstBand + bandCount; band++) {
      int first = quads.size();
      int end = 0;
      for (int i = 0; i < quads.size(); i++) {
        if (firstBand(quads.get(i)) <= band && band <= lastBand(quads.get(i))) {
          first = Math.min(first, i);
          end = i + 1;
        }
      }
      int column = columns.column(band * DecalColumns.BAND_WIDTH);
      table.set(
          0,
          1 + band - firstBand,
          first,
          end,
          column - band * DecalColumns.BAND_WIDTH,
          column < 0 ? 0 : 1);
    }

    double start = segment * markings.segments().length();
    for (int i = 0; i < quads.size(); i++) {
      MarkingQuad quad = quads.get(i);
      Markings.Appearance appearance = markings.appearance(quad.paint());
      Vec3 hue = quad.paint().linearColor();
      table.set(
          1,
          i,
          quad.from() - start,
          quad.to() - start,
          quad.paint().label(),
          2 * quad.paint().stroke() + Math.rint(appearance.paint()));
      table.set(2, i, quad.start().low(), quad.start().high(), quad.end().low(), quad.end().high());
      table.set(3, i, appearance.tone(), appearance.coverage(), hue.y(), hue.z());
    }
    return table;
  }

  /** A quad is near the bands that it lies in, and one more on each side. */
  private static int firstBand(MarkingQuad quad) {
    return DecalColumns.bandOf(quad.bounds().low(), -DecalColumns.BAND_WIDTH);
  }

  private static int lastBand(MarkingQuad quad) {
    return DecalColumns.bandOf(quad.bounds().high(), DecalColumns.BAND_WIDTH);
  }

  private void set(int row, int entry, double... values) {
    for (int i = 0; i < values.length; i++) {
      texels[4 * (row * width + entry) + i] = (float) values[i];
    }
  }
}
