package org.terralane.marking.internal;

import java.util.ArrayList;
import java.util.List;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Require;
import org.terralane.grid.Pixels;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.marking.Dashes;
import org.terralane.marking.Glyph;
import org.terralane.marking.PaintColor;
import org.terralane.marking.Wear;
import org.terralane.road.internal.Bitumen;
import org.terralane.road.internal.RoadSegments;

/**
 * One marking by itself, as textures for any engine. Row 0 is the far end, and a line repeats
 * lengthwise without a seam.
 *
 * @param texture sRGB with alpha; where there is no paint the color is still that of paint
 * @param paint the pixel ground truth, 255 or 0
 * @param shape the marking as first painted, 255 or 0
 * @param bitumen the sRGB ground whose grain the paint has
 */
public record MarkingTexture(Pixels texture, Pixels paint, Pixels shape, Pixels bitumen) {
  /** Metres of bare bitumen beside the paint. */
  private static final double MARGIN = 0.064;

  /** The width of a lane, for symbols that fill one. */
  private static final double LANE = 3.1;

  /** A solid line is a multiple of these rows long, after which every kind of wear closes. */
  private static final int SOLID_ROWS = 768;

  private static final double MAX_LENGTH = 65;

  /** Paints a line that is at least some metres long, and a whole number of its periods. */
  public static MarkingTexture ofLine(LineStyle style, double metres, Bitumen bitumen, long seed) {
    Require.range("length", metres, 1, MAX_LENGTH);
    List<Dashes> strands = style.pattern().strands();
    if (strands.isEmpty()) {
      throw new BadSettingException("pattern", "cannot be none here");
    }
    double period =
        strands.stream()
            .filter(dashes -> dashes.gap() > 0)
            .mapToDouble(dashes -> dashes.dash() + dashes.gap())
            .max()
            .orElse(SOLID_ROWS * RoadSegments.TEXEL);
    if (period > MAX_LENGTH) {
      throw new BadSettingException(
          "pattern", "must repeat within " + Require.plain(MAX_LENGTH) + " m");
    }
    int rows = (int) Math.round(Math.ceil(metres / period - 1e-9) * period / RoadSegments.TEXEL);
    double length = rows * RoadSegments.TEXEL;
    MarkingPaint markingPaint =
        new MarkingPaint(MarkingPaint.RIGHT, style.color(), style.wear(), style.width());
    List<MarkingQuad> quads = new ArrayList<>();
    for (int strand = 0; strand < strands.size(); strand++) {
      Dashes dashes = strands.get(strand);
      Range across =
          new Range(
              style.shift(strand) - style.width() / 2, style.shift(strand) + style.width() / 2);
      if (dashes.gap() == 0) {
        quads.add(new MarkingQuad(markingPaint, -1, length + 1, across, across));
        continue;
      }
      long count = Math.max(1, Math.round(length / (dashes.dash() + dashes.gap())));
      for (int i = 0; i < count; i++) {
        double middle = (i + 0.5) * length / count;
        quads.add(
            new MarkingQuad(
                markingPaint,
                middle - dashes.dash() / 2,
                middle + dashes.dash() / 2,
                across,
                across));
      }
    }
    return of(quads, rows, new WearRasterizer(bitumen, seed, RoadSegments.TEXEL, rows));
  }

  /** Paints a symbol. */
  public static MarkingTexture ofSymbol(
      Glyph glyph, PaintColor color, Wear wear, Bitumen bitumen, long seed) {
    MarkingPaint markingPaint =
        new MarkingPaint(MarkingPaint.SYMBOL, color, wear, GlyphShapes.strokeWidth(glyph));
    List<MarkingQuad> quads =
        GlyphShapes.trapezoids(glyph, LANE).stream()
            .map(
                p ->
                    new MarkingQuad(
                        markingPaint,
                        p[0] + MARGIN,
                        p[1] + MARGIN,
                        new Range(p[2], p[3]),
                        new Range(p[4], p[5])))
            .toList();
    double length = quads.stream().mapToDouble(MarkingQuad::to).max().orElseThrow() + MARGIN;
    return of(
        quads,
        (int) Math.ceil(length / RoadSegments.TEXEL),
        new WearRasterizer(bitumen, seed, RoadSegments.TEXEL, 0));
  }

  /** Returns the paint laid on its bitumen, in sRGB. */
  public Pixels preview() {
    Pixels preview = new Pixels(paint.width(), paint.height(), 3, bitumen.data().clone());
    for (int i = 0; i < paint.data().length; i++) {
      if (texture.data()[4 * i + 3] != 0) {
        System.arraycopy(texture.data(), 4 * i, preview.data(), 3 * i, 3);
      }
    }
    return preview;
  }

  private static MarkingTexture of(List<MarkingQuad> quads, int rows, WearRasterizer rasterizer) {
    Decal decal = rasterizer.rasterize(quads, new DecalColumns(quads), 0, rows);
    double half =
        quads.stream()
            .map(MarkingQuad::bounds)
            .mapToDouble(b -> Math.max(-b.low(), b.high()))
            .max()
            .orElseThrow();
    int columns = 2 * (int) Math.ceil((half + MARGIN) / RoadSegments.TEXEL);
    Vec3 color = quads.get(0).paint().linearColor();
    double[] hue = {color.x(), color.y(), color.z()};
    // Filtering blends the color of bare texels in, so they get the paint's mean.
    double bare =
        decal.pixels().channel(Decal.TONE).mean()
            / Math.max(1e-9, decal.pixels().channel(Decal.COVERAGE).mean());
    MarkingTexture result =
        new MarkingTexture(
            new Pixels(columns, rows, 4),
            new Pixels(columns, rows, 1),
            new Pixels(columns, rows, 1),
            new Pixels(columns, rows, 3));
    for (int y = 0; y < rows; y++) {
      for (int x = 0; x < columns; x++) {
        int column = x - columns / 2;
        int row = rows - 1 - y;
        boolean seen = decal.get(column, row, Decal.COVERAGE) > 0;
        double tone = seen ? decal.get(column, row, Decal.TONE) / 255.0 : bare;
        for (int c = 0; c < 3; c++) {
          result.texture.set(x, y, c, ScalarMath.toSrgb(tone * hue[c]));
          result.bitumen.set(
              x,
              y,
              c,
              ScalarMath.toSrgb(rasterizer.bitumen().albedo(column, row, rasterizer.lapRows(), c)));
        }
        result.texture.set(x, y, 3, seen ? 1 : 0);
        result.paint.set(x, y, 0, decal.hasPaint(column, row) ? 1 : 0);
        result.shape.set(x, y, 0, decal.get(column, row, Decal.SHAPE));
      }
    }
    return result;
  }
}
