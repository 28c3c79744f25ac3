package org.terralane.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.terralane.check.BadInputException;
import org.terralane.check.Require;
import org.terralane.check.Spelling;
import org.terralane.grid.HeightField;

/** ESRI's ASCII grid. */
final class AsciiGrid {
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
  private static final double USUAL_NO_DATA = -9999;

  /**
   * The format has no units. Cells this small, on coordinates that fit the globe, are in degrees.
   */
  private static final double LARGEST_CELL_IN_DEGREES = 0.009;

  private final Path file;
  private final String text;
  private int at;
  private int line = 1;

  private AsciiGrid(Path file) {
    this.file = file;
    this.text = InputFile.longText(file);
  }

  static Elevation read(Path file) {
    return new AsciiGrid(file).grid();
  }

  static byte[] encode(Elevation elevation) {
    HeightField heights = elevation.heights();
    Elevation.Place place =
        Objects.requireNonNullElse(
            elevation.place(), new Elevation.Place(0, heights.height(), 1, 1, false, 0));
    StringBuilder out =
        new StringBuilder("ncols " + heights.width() + "\nnrows " + heights.height());
    out.append("\nxllcorner ").append(Require.plain(place.west()));
    out.append("\nyllcorner ")
        .append(Require.plain(place.north() - heights.height() * place.cellHeight()));
    out.append(
            place.cellWidth() == place.cellHeight()
                ? "\ncellsize "
                : "\ndx " + Require.plain(place.cellWidth()) + "\ndy ")
        .append(Require.plain(place.cellHeight()));
    // With no such line, readers would take a real depth of 9999 m for a void.
    out.append("\nNODATA_value ")
        .append(Require.plain(Math.min(USUAL_NO_DATA, Math.floor(2.0 * heights.min()))));
    for (int y = 0; y < heights.height(); y++) {
      for (int x = 0; x < heights.width(); x++) {
        out.append(x == 0 ? '\n' : ' ').append(heights.get(x, y));
      }
    }
    return out.append('\n').toString().getBytes(UTF_8);
  }

  private Elevation grid() {
    Map<String, Double> header = new HashMap<>();
    String word = next();
    for (; KEYS.contains(word.toLowerCase(Locale.ROOT)); word = next()) {
      header.put(word.toLowerCase(Locale.ROOT), number(next()));
    }
    long width = count(header, "ncols");
    long height = count(header, "nrows");
    Elevation.checkSize(file, width, height);
    if (width * height > text.length()) {
      throw fault("the file is too short for " + width + "x" + height + " values");
    }
    float[] samples = new float[(int) (width * height)];
    for (int i = 0; i < samples.length; i++, word = next()) {
      if (word.isEmpty()) {
        throw fault("the file ends after " + i + " of its " + samples.length + " values");
      }
      samples[i] = (float) number(word);
    }
    if (!word.isEmpty()) {
      throw fault(
          "there are more than the " + width + "x" + height + " values that the header gives");
    }
    float noData = header.getOrDefault("nodata_value", USUAL_NO_DATA).floatValue();
    return new Elevation(
        Elevation.filled(file, (int) width, samples, noData), 0, place(header, height));
  }

  private Elevation.Place place(Map<String, Double> header, long rows) {
    double dx = header.getOrDefault("dx", header.getOrDefault("cellsize", 1.0));
    double dy = header.getOrDefault("dy", header.getOrDefault("cellsize", 1.0));
    double west =
        header.getOrDefault("xllcorner", header.getOrDefault("xllcenter", dx / 2) - dx / 2);
    double south =
        header.getOrDefault("yllcorner", header.getOrDefault("yllcenter", dy / 2) - dy / 2);
    if (!(dx > 0 && dy > 0 && Double.isFinite(west + south + dx + dy * rows))) {
      throw new BadInputException(file, "the header needs a corner, and a cellsize above 0");
    }
    return new Elevation.Place(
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
      throw fault("the header of an ESRI grid needs a whole number for " + key);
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
        .orElseThrow(() -> fault("a number was expected, not " + Spelling.quote(word)))
        .doubleValue();
  }

  /** Returns the next word, or an empty one at the end. */
  private String next() {
    for (; at < text.length() && text.charAt(at) <= ' '; at++) {
      line += text.charAt(at) == '\n' && at + 1 < text.length() ? 1 : 0;
    }
    int start = at;
    while (at < text.length() && text.charAt(at) > ' ') {
      at++;
    }
    return text.substring(start, at);
  }

  private BadInputException fault(String cause) {
    return new BadInputException(file + ":" + line, cause);
  }
}
