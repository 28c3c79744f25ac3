package org.terralane.marking.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.terralane.grid.Vec3;

/**
 * The daubs of a piece as a table of floats, from which a shader computes their outlines exactly,
 * at any distance. It has four rows of four-number entries.
 *
 * <p>Row 0 finds the daubs. Entry 0 holds the first and the last but one of them all, and the
 * number of the first {@link DecalColumns band}. Each later entry holds the same range for the
 * daubs near one band, then what to add to a column there to get the decal's, then 1 if the decal
 * has it.
 *
 * <p>In rows 1 to 3 an entry is a daub: its ends from the piece's start, its label, and twice its
 * stroke plus 1 if most of its paint is left; its four offsets; and its tone, its cover, and the
 * green and blue of its hue.
 */
public record OutlineTable(int width, float[] numbers) {
  /** Rows of entries. */
  public static final int ROWS = 4;

  /** Returns the table of a piece. */
  public static OutlineTable of(Markings markings, int piece) {
    // Sorted from left to right, the daubs near a band stand together.
    List<MarkingQuad> daubs = new ArrayList<>(markings.daubs(piece));
    daubs.sort(Comparator.comparingDouble(daub -> daub.bounds().middle()));
    int firstBand = daubs.stream().mapToInt(OutlineTable::firstBand).min().orElse(0);
    int bandCount = daubs.stream().mapToInt(OutlineTable::lastBand).max().orElse(0) - firstBand + 1;
    // The last entry stays empty, and stands for all bands beyond.
    int width = Math.max(bandCount + 2, daubs.size());
    OutlineTable table = new OutlineTable(width, new float[4 * ROWS * width]);
    table.set(0, 0, 0, daubs.size(), firstBand, 0);

    DecalColumns bands = markings.bands(piece);
    for (int band = firstBand; band < firstBand + bandCount; band++) {
      int first = daubs.size();
      int end = 0;
      for (int i = 0; i < daubs.size(); i++) {
        if (firstBand(daubs.get(i)) <= band && band <= lastBand(daubs.get(i))) {
          first = Math.min(first, i);
          end = i + 1;
        }
      }
      int column = bands.column(band * DecalColumns.COLUMNS);
      table.set(
          0,
          1 + band - firstBand,
          first,
          end,
          column - band * DecalColumns.COLUMNS,
          column < 0 ? 0 : 1);
    }

    double start = piece * markings.pieces().length();
    for (int i = 0; i < daubs.size(); i++) {
      MarkingQuad daub = daubs.get(i);
      Markings.Look look = markings.look(daub.coat());
      Vec3 hue = daub.coat().hue();
      table.set(
          1,
          i,
          daub.from() - start,
          daub.to() - start,
          daub.coat().label(),
          2 * daub.coat().stroke() + Math.rint(look.paint()));
      table.set(2, i, daub.start().low(), daub.start().high(), daub.end().low(), daub.end().high());
      table.set(3, i, look.tone(), look.cover(), hue.y(), hue.z());
    }
    return table;
  }

  /** A daub is near the bands that it lies in, and one more on each side. */
  private static int firstBand(MarkingQuad daub) {
    return DecalColumns.of(daub.bounds().low(), -DecalColumns.COLUMNS);
  }

  private static int lastBand(MarkingQuad daub) {
    return DecalColumns.of(daub.bounds().high(), DecalColumns.COLUMNS);
  }

  private void set(int row, int entry, double... values) {
    for (int i = 0; i < values.length; i++) {
      numbers[4 * (row * width + entry) + i] = (float) values[i];
    }
  }
}
