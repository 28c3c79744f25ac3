package org.terralane.format.internal.io;

import java.util.Locale;
import org.terralane.check.BadInputException;

/**
 * How much a file may hold. A reader counts as it goes, so that a file past a limit is refused in a
 * heap of 512 MB. The docs of input files list these, with those of grids and roads.
 */
public final class InputLimits {
  /**
   * The bytes of a picture, a contour map in GeoJSON, or a grid that cannot be read by position.
   */
  public static final int FILE_BYTES = 1024 << 20;

  /** The bytes of a scene, a table or a drawing. */
  public static final int TEXT_BYTES = 64 << 20;

  /** The characters of one value or comment in YAML or JSON. */
  public static final int VALUE_LENGTH = 1 << 20;

  /** How deep lists, elements or a zip's folders may lie within each other. */
  public static final int NESTING = 64;

  /** The points of a center line, of all the seeds in a file, or of a table or a drawing. */
  public static final int POINTS = 200_000;

  /** The points of a contour map in GeoJSON. */
  public static final int MAP_POINTS = 8_000_000;

  /** The lines and rings in GeoJSON, and the boundaries between its bands. */
  public static final int LINES = 200_000;

  /** The values in YAML or JSON. An alias counts as all that it stands for. */
  public static final int VALUES = 1_200_000;

  public static final int TABLE_CELLS = 4_000_000;

  /** The elements and attributes of XML. */
  public static final int XML_PARTS = 2_000_000;

  /** The pixels along the side of a square photograph. */
  public static final int PICTURE_SIDE = 8192;

  static final int ZIP_ENTRIES = 1000;
  static final long ZIP_BYTES = 2048L << 20;

  private InputLimits() {}

  /** Refuses too many points. The caller adds the place. */
  public static void requirePoints(int count) {
    if (count > POINTS) {
      throw new BadInputException(exceeded(POINTS, "points"));
    }
  }

  /** Returns the message that refuses too many of something. */
  public static String exceeded(int limit, String things) {
    return String.format(Locale.ROOT, "the file is over the limit of %,d %s", limit, things);
  }

  public static String tooDeep(String things) {
    return things + " are nested over the limit of " + NESTING + " deep";
  }
}
