package org.terralane.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.terralane.check.BadInputException;
import org.terralane.check.Internal;
import org.terralane.grid.HeightField;
import org.terralane.grid.Range;
import org.terralane.internal.format.AtomicFile;
import org.terralane.internal.format.Images;
import org.terralane.internal.format.InputFile;

/** Reads and writes height files in the format that the extension names. */
public final class HeightFiles {
  private static final String WRITABLE = ".png, .tif, .asc, .raw, .r16 or .r32";

  private HeightFiles() {}

  /**
   * Reads a file.
   *
   * @param layout what a RAW file does not say; other formats take only its flip
   */
  public static Elevation read(Path file, RawLayout layout) {
    return read(file, layout, false);
  }

  /** Reads a file, and applies the scale and offset that it gives its stored samples. */
  public static Elevation readScaled(Path file, RawLayout layout) {
    return read(file, layout, true);
  }

  private static Elevation read(Path file, RawLayout layout, boolean scaled) {
    Elevation read = decode(file, layout, scaled);
    return layout.flip()
        ? new Elevation(read.heights().flipped(), read.bits(), read.place())
        : read;
  }

  private static Elevation decode(Path file, RawLayout layout, boolean scaled) {
    return switch (InputFile.extension(file)) {
      case "png", "jpg", "jpeg" -> ImageHeights.read(file);
      case "tif", "tiff" -> GeoTiff.read(file, scaled);
      case "asc" -> AsciiGrid.read(file);
      case "raw", "r16", "r32" -> RawHeights.read(file, layout);
      case "hgt" -> RawHeights.readHgt(file);
      default ->
          throw new BadInputException(
              file, "heights are read from .jpg, .hgt, " + WRITABLE + " files");
    };
  }

  /**
   * Returns the bits of a file's whole numbers, or 0 if it holds floats.
   *
   * @param bits the bits that were asked for, or 0 for the format's usual
   * @throws BadInputException if no such file can be written
   */
  @Internal
  public static int depthOf(Path file, int bits) {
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

  /**
   * Writes a file, with north first. Floats keep their values. Whole numbers span the heights'
   * range, unless the heights came as whole numbers, whose share of their own bits is kept.
   *
   * @param bits see {@link #depthOf}
   * @return the heights that the least and the greatest whole number stand for, if the range was
   *     stretched
   */
  public static Optional<Range> write(Path file, Elevation elevation, int bits) {
    return write(file, elevation, bits, elevation.heights().range());
  }

  /**
   * Writes a file whose whole numbers span at least some heights, so that several files can agree.
   */
  public static Optional<Range> write(Path file, Elevation elevation, int bits, Range least) {
    int depth = depthOf(file, bits);
    HeightField heights = elevation.heights();
    Range span =
        elevation.bits() == 0
            ? new Range(Math.min(least.low(), heights.min()), Math.max(least.high(), heights.max()))
            : full(elevation.bits());
    HeightField stored = depth == 0 ? heights : heights.mapped(span, full(depth));
    AtomicFile.write(
        file,
        switch (InputFile.extension(file)) {
          case "png" -> Images.greyPng(stored, depth);
          case "tif", "tiff" -> GeoTiff.encode(elevation);
          case "asc" -> AsciiGrid.encode(elevation);
          default -> RawHeights.encode(stored, depth == 0 ? 32 : depth);
        });
    return depth != 0 && elevation.bits() == 0 ? Optional.of(span) : Optional.empty();
  }

  private static Range full(int bits) {
    return new Range(0, (1 << bits) - 1);
  }
}
