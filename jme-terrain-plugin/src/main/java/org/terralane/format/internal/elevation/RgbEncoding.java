package org.terralane.format.internal.elevation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.terralane.check.BadInputException;
import org.terralane.grid.Range;

/**
 * The ways in which web map tiles hold a height in the 24 bits of a color.
 *
 * <p>Heights on Earth leave red a narrow range in each. Within it, a tile is told from a picture by
 * its carries: where one channel steps by 1, the next wraps around or is noise, while in a picture
 * it changes as little.
 */
enum RgbEncoding {
  TERRARIUM("Terrarium", 256, -32_768, 83, 164),
  TERRAIN_RGB("Terrain-RGB", 10, -10_000, 0, 2);

  /** The share of pixels that may be out of range, as real tiles have a few wild ones. */
  private static final double WILD = 0.01;

  /** The mean change of the lower channel at a carry is 85 or more; in a picture it is a few. */
  private static final double CARRY = 32;

  /** No land lies lower, or is so flat as to have no carries higher. In metres. */
  private static final Range LAND = new Range(-500, 5000);

  private final String title;
  private final double perMetre;
  private final double lowest;
  private final int leastRed;
  private final int mostRed;

  RgbEncoding(String title, double perMetre, double lowest, int leastRed, int mostRed) {
    this.title = title;
    this.perMetre = perMetre;
    this.lowest = lowest;
    this.leastRed = leastRed;
    this.mostRed = mostRed;
  }

  /** Returns the metres that a color, as one number, stands for. */
  double height(double color) {
    return lowest + color / perMetre;
  }

  /**
   * Returns the encoding that the user names, or else the one that some rows show.
   *
   * @param rows gives colors as numbers, with NaN for transparent ones
   */
  static Optional<RgbEncoding> choose(
      ReadOptions options, Supplier<List<float[]>> rows, RasterMetadata metadata) {
    return switch (options.encoding()) {
      case GREY -> Optional.empty();
      case TERRARIUM -> Optional.of(TERRARIUM);
      case MAPBOX -> Optional.of(TERRAIN_RGB);
      case AUTO -> detect(rows.get(), metadata);
    };
  }

  /** Refuses an encoding that is named for a file without three channels of 8 bits. */
  static void refuseWithoutColors(Path file, ReadOptions options) {
    if (options.encoding() == HeightEncoding.TERRARIUM
        || options.encoding() == HeightEncoding.MAPBOX) {
      throw new BadInputException(
          file, "this encoding needs a PNG or TIFF with 8 bits each of red, green and blue");
    }
  }

  private static Optional<RgbEncoding> detect(List<float[]> rows, RasterMetadata metadata) {
    // Black is a void in both.
    int[] colors =
        rows.stream()
            .flatMapToInt(
                row ->
                    IntStream.range(0, row.length).filter(x -> row[x] > 0).map(x -> (int) row[x]))
            .toArray();
    if (Arrays.stream(colors).allMatch(color -> color == (color & 0xFF) * 0x010101)) {
      return Optional.empty();
    }
    for (RgbEncoding encoding : values()) {
      int[] inRange =
          Arrays.stream(colors)
              .filter(
                  color -> (color >> 16) >= encoding.leastRed && (color >> 16) <= encoding.mostRed)
              .toArray();
      if (inRange.length >= (1 - WILD) * colors.length) {
        boolean fits = encoding.fits(rows, inRange);
        metadata.notes.add(
            fits
                ? "its colors are read as "
                    + encoding.title
                    + " heights; encoding: grey reads a picture"
                : "its colors are read as a picture's; if they are "
                    + encoding.title
                    + " heights, set encoding");
        return fits ? Optional.of(encoding) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private boolean fits(List<float[]> rows, int[] colors) {
    double mean = height(Arrays.stream(colors).average().orElse(0));
    boolean land = mean > LAND.low() && mean < LAND.high();
    if (this == TERRAIN_RGB) {
      // A picture with no red at all would be an abyss.
      return land || (Arrays.stream(colors).anyMatch(color -> color > 0xFFFF) && carries(rows, 8));
    }
    boolean oneRed = Arrays.stream(colors).allMatch(color -> (color >> 16) == (colors[0] >> 16));
    boolean wholeMetres = Arrays.stream(colors).allMatch(color -> (color & 0xFF) == 0);
    return carries(rows, 16) || (oneRed && (carries(rows, 8) || (wholeMetres && land)));
  }

  /** Tells whether the channel at some bit takes carries from the one below it. */
  private static boolean carries(List<float[]> rows, int bit) {
    double change = 0;
    int steps = 0;
    for (int y = 0; y < rows.size(); y++) {
      float[] row = rows.get(y);
      float[] above = rows.get(Math.max(0, y - 1));
      for (int i = 2; i < 2 * row.length; i++) {
        // NaN becomes 0.
        int a = (int) row[i / 2];
        int b = (int) (i % 2 == 0 ? row[i / 2 - 1] : above[i / 2]);
        if (a > 0 && b > 0 && Math.abs((a >> bit) - (b >> bit)) == 1) {
          change += Math.abs(((a >> (bit - 8)) & 0xFF) - ((b >> (bit - 8)) & 0xFF));
          steps++;
        }
      }
    }
    return change > CARRY * steps;
  }
}
