package org.terralane.format.internal.elevation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Require;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.io.TextStream;
import org.terralane.format.internal.text.Decimal;
import org.terralane.grid.HeightField;

/** ESRI's ASCII grid. */
public final class AsciiGrid {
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

  /**
   * The format has no units. Cells this small, on coordinates that fit the globe, are in degrees.
   */
  private static final double LARGEST_CELL_IN_DEGREES = 0.009;

  /** The characters of a word, beyond which it is no number. */
  private static final int LONGEST_WORD = 200;

  /** How many lines may come before the header. */
  private static final int TITLES = 20;

  private final Path file;
  private final TextStream text;

  private AsciiGrid(Path file, TextStream text) {
    this.file = file;
    this.text = text;
  }

  public static ElevationRaster read(Path file) {
    try (TextStream text = new TextStream(file)) {
      return new AsciiGrid(file, text).grid();
    }
  }

  public static byte[] encode(ElevationRaster elevation) {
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

  private ElevationRaster grid() {
    Map<String, Double> header = new HashMap<>();
    String word = next();
    for (int title = 0; title < TITLES && isTitle(word); title++, word = next()) {
      text.skipLine();
    }
    for (; KEYS.contains(word.toLowerCase(Locale.ROOT)); word = next()) {
      header.put(word.toLowerCase(Locale.ROOT), number(next()));
    }
    long width = count(header, "ncols");
    long height = count(header, "nrows");
    ElevationRaster.checkSize(file, width, height);
    if (Files.isRegularFile(file) && width * height > file.toFile().length()) {
      throw error("the file is too short for " + width + "x" + height + " values");
    }
    float[] samples = new float[(int) (width * height)];
    for (int i = 0; i < samples.length; i++, word = next()) {
      if (word.isEmpty()) {
        throw error("the file ends after " + i + " of its " + samples.length + " values");
      }
      samples[i] = (float) number(word);
    }
    if (!word.isEmpty()) {
      throw error(
          "there are more than the " + width + "x" + height + " values that the header gives");
    }
    float noData = header.getOrDefault("nodata_value", DEFAULT_NO_DATA).floatValue();
    return new ElevationRaster(
        ElevationRaster.filled(file, (int) width, samples, noData),
        0,
        geoTransform(header, height));
  }

  private static boolean isTitle(String word) {
    return !word.isEmpty()
        && Character.isLetter(word.charAt(0))
        && !KEYS.contains(word.toLowerCase(Locale.ROOT));
  }

  private GeoTransform geoTransform(Map<String, Double> header, long rows) {
    double dx = header.getOrDefault("dx", header.getOrDefault("cellsize", 1.0));
    double dy = header.getOrDefault("dy", header.getOrDefault("cellsize", 1.0));
    double west =
        header.getOrDefault("xllcorner", header.getOrDefault("xllcenter", dx / 2) - dx / 2);
    double south =
        header.getOrDefault("yllcorner", header.getOrDefault("yllcenter", dy / 2) - dy / 2);
    if (!(dx > 0 && dy > 0 && Double.isFinite(west + south + dx + dy * rows))) {
      throw new BadInputException(file, "the header needs a corner, and a cellsize above 0");
    }
    return new GeoTransform(
        west,
        south + rows * dy,
        dx,
        dy,
        dy < LARGEST_CELL_IN_DEGREES && Math.abs(west) <= 360 && Math.abs(south) <= 90,
        0);
  }

  private long count(Map<String, Double> header, String key) {
    Double value = header.get(key);
    if (value == null || value != Math.rint(value)) {
      throw error("the header of an ESRI grid needs a whole number for " + key);
    }
    return value.longValue();
  }

  private double number(String word) {
    if (!word.isEmpty()
        && word.charAt(word.length() - 1) > '9'
        && word.matches("(?i)[-+]?(nan|inf|infinity|null)")) {
      return Double.NaN;
    }
    return Decimal.parse(word.replace(',', '.'))
        .orElseThrow(() -> error("a number was expected, not " + Spelling.quote(word)))
        .doubleValue();
  }

  /** Returns the next word that is not in a comment, or an empty one at the end. */
  private String next() {
    StringBuilder word = new StringBuilder();
    for (int next = text.read(); next >= 0 && word.length() < LONGEST_WORD; next = text.read()) {
      if (next == '#' && word.isEmpty()) {
        text.skipLine();
      } else if (next > ' ' && next != ';' && next != '\u00a0') {
        word.append((char) next);
      } else if (!word.isEmpty()) {
        break;
      }
    }
    return word.toString();
  }

  private BadInputException error(String cause) {
    return text.error(cause);
  }
}
