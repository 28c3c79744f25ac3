package org.terralane.format.internal.elevation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Require;
import org.terralane.format.internal.io.TextStream;
import org.terralane.grid.HeightField;

/**
 * ESRI's ASCII grid. A read counts all values, as one too few would shift the rest, and keeps those
 * of its region.
 */
final class AsciiGrid implements RasterSource {
  private static final Set<String> KEYS =
      Set.of(
          "ncols",
          "nrows",
          "xllcorner",
          "yllcorner",
          "xllcenter",
          "yllcenter",
          "cellsize",
          "dx",
          "dy",
          "nodata_value");
  private static final double DEFAULT_NO_DATA = -9999;

  /** How many lines may come before the header. */
  private static final int TITLES = 20;

  private final Supplier<TextStream> content;
  private final int width;
  private final int height;

  /**
   * Reads a file's header.
   *
   * @param maxLength the most characters that the content can have
   */
  AsciiGrid(Path file, Supplier<TextStream> content, long maxLength, RasterMetadata metadata) {
    this.content = content;
    try (GridText text = new GridText(content.get())) {
      Map<String, Double> header = header(text);
      long columns = count(text, header, "ncols");
      long rows = count(text, header, "nrows");
      ElevationRaster.checkSize(file, columns, rows);
      if (columns * rows > maxLength) {
        throw text.error("the file is too short for " + columns + "x" + rows + " values");
      }
      width = (int) columns;
      height = (int) rows;
      metadata.noData = header.getOrDefault("nodata_value", DEFAULT_NO_DATA).floatValue();
      metadata.place = geoTransform(file, header, height);
    }
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public void read(Region region, RowSink sink) {
    try (GridText text = new GridText(content.get())) {
      header(text);
      boolean more = !text.word().isEmpty();
      float[] row = new float[region.width()];
      for (int y = 0; y < height; y++) {
        boolean wanted = y >= region.top() && y < region.bottom();
        for (int x = 0; x < width; x++, more = text.next()) {
          if (!more) {
            throw text.error(
                "the file ends after " + (y * width + x) + " of its " + width * height + " values");
          }
          if (wanted && x >= region.left() && x < region.right()) {
            row[x - region.left()] = (float) text.number();
          }
        }
        if (wanted) {
          sink.accept(y, row);
        }
      }
      if (more) {
        throw text.error(
            "there are more than the " + width + "x" + height + " values that the header gives");
      }
    }
  }

  static byte[] encode(ElevationRaster elevation) {
    HeightField heights = elevation.heights();
    GeoTransform geoTransform =
        Objects.requireNonNullElse(
            elevation.geoTransform(), new GeoTransform(0, heights.height(), 1, 1, false, 0));
    StringBuilder out =
        new StringBuilder("ncols " + heights.width() + "\nnrows " + heights.height());
    out.append("\nxllcorner ").append(Require.plain(geoTransform.west()));
    out.append("\nyllcorner ")
        .append(Require.plain(geoTransform.north() - heights.height() * geoTransform.cellHeight()));
    out.append(
            geoTransform.cellWidth() == geoTransform.cellHeight()
                ? "\ncellsize "
                : "\ndx " + Require.plain(geoTransform.cellWidth()) + "\ndy ")
        .append(Require.plain(geoTransform.cellHeight()));
    // With no such line, readers would take a real depth of 9999 m for a void.
    out.append("\nNODATA_value ")
        .append(Require.plain(Math.min(DEFAULT_NO_DATA, Math.floor(2.0 * heights.min()))));
    for (int y = 0; y < heights.height(); y++) {
      for (int x = 0; x < heights.width(); x++) {
        out.append(x == 0 ? '\n' : ' ').append(heights.get(x, y));
      }
    }
    return out.append('\n').toString().getBytes(UTF_8);
  }

  /** Reads the header, and stops at the first value. */
  private static Map<String, Double> header(GridText text) {
    Map<String, Double> header = new HashMap<>();
    text.next();
    for (int title = 0; title < TITLES && isTitle(text.word()); title++, text.next()) {
      text.skipLine();
    }
    for (; KEYS.contains(text.word()); text.next()) {
      String key = text.word();
      text.next();
      header.put(key, text.number());
    }
    return header;
  }

  private static boolean isTitle(String word) {
    return !word.isEmpty() && Character.isLetter(word.charAt(0)) && !KEYS.contains(word);
  }

  /** Returns the place that a header gives by its lower left corner. */
  static GeoTransform geoTransform(Path file, Map<String, Double> header, int rows) {
    double dx = header.getOrDefault("dx", header.getOrDefault("cellsize", 1.0));
    double dy = header.getOrDefault("dy", header.getOrDefault("cellsize", 1.0));
    double west =
        header.getOrDefault("xllcorner", header.getOrDefault("xllcenter", dx / 2) - dx / 2);
    double south =
        header.getOrDefault("yllcorner", header.getOrDefault("yllcenter", dy / 2) - dy / 2);
    if (!(dx > 0 && dy > 0 && Double.isFinite(west + south + dx + dy * rows))) {
      throw new BadInputException(file, "the header needs a corner, and a cellsize above 0");
    }
    return Places.bare(west, south + rows * dy, dx, dy, rows);
  }

  private static long count(GridText text, Map<String, Double> header, String key) {
    Double value = header.get(key);
    if (value == null || value != Math.rint(value)) {
      throw text.error("the header of an ESRI grid needs a whole number for " + key);
    }
    return value.longValue();
  }
}
