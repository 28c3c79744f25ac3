package org.terralane.format.internal.elevation;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.io.InputFile;

/** The bit depths in which each height format can be written. */
public final class SampleDepth {
  /** The extensions that can be written, for messages. */
  public static final String WRITABLE = ".png, .tif, .asc, .raw, .r16 or .r32";

  private SampleDepth() {}

  /**
   * Returns the bits of a file's whole numbers, or 0 if it holds floats.
   *
   * @param bits the bits that were asked for, or 0 for the format's usual
   * @throws BadInputException if no such file can be written
   */
  public static int of(Path file, int bits) {
    List<Integer> depths =
        switch (InputFile.extension(file)) {
          case "png" -> List.of(16, 8);
          case "raw" -> List.of(16, 8, 32);
          case "r16" -> List.of(16);
          case "tif", "tiff", "asc", "r32" -> List.of(32);
          default -> throw new BadInputException(file, "heights are written as " + WRITABLE);
        };
    if (bits != 0 && !depths.contains(bits)) {
      throw new BadInputException(
          file,
          "this format has samples of "
              + depths.stream().sorted().map(String::valueOf).collect(Collectors.joining(" or "))
              + " bits, not "
              + bits);
    }
    return (bits == 0 ? depths.get(0) : bits) % 32;
  }
}
