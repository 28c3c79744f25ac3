package org.terralane.format;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.Internal;
import org.terralane.format.internal.elevation.AsciiGrid;
import org.terralane.format.internal.elevation.ElevationDataset;
import org.terralane.format.internal.elevation.ElevationRaster;
import org.terralane.format.internal.elevation.GeoTiff;
import org.terralane.format.internal.elevation.GeoTransform;
import org.terralane.format.internal.elevation.ImageHeights;
import org.terralane.format.internal.elevation.InMemoryDataset;
import org.terralane.format.internal.elevation.RawHeights;
import org.terralane.format.internal.elevation.SampleDepth;
import org.terralane.format.internal.image.ImageEncoder;
import org.terralane.format.internal.io.AtomicFile;
import org.terralane.format.internal.io.InputFile;
import org.terralane.grid.HeightField;
import org.terralane.grid.Range;

/** Reads and writes heightmap and DEM files in the format that the extension names. */
public final class HeightFiles {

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

  /** Opens a file, to read parts of it in metres. */
  @Internal
  public static ElevationDataset open(Path file, RawLayout layout) {
    return new InMemoryDataset(toRaster(readScaled(file, layout)));
  }

  private static Elevation read(Path file, RawLayout layout, boolean scaled) {
    ElevationRaster raster = decode(file, layout, scaled);
    GeoTransform at = raster.geoTransform();
    return new Elevation(
        layout.flip() ? raster.heights().flipped() : raster.heights(),
        raster.bits(),
        at == null
            ? null
            : new Elevation.Place(
                at.west(),
                at.north(),
                at.cellWidth(),
                at.cellHeight(),
                at.degrees(),
                at.epsg(),
                at.definition()));
  }

  private static ElevationRaster decode(Path file, RawLayout layout, boolean scaled) {
    return switch (InputFile.extension(file)) {
      case "png", "jpg", "jpeg" -> ImageHeights.read(file);
      case "tif", "tiff" -> GeoTiff.read(file, scaled);
      case "asc" -> AsciiGrid.read(file);
      case "raw", "r16", "r32" ->
          RawHeights.read(file, layout.width(), layout.bits(), byteOrder(layout.order()));
      case "hgt" -> RawHeights.readHgt(file);
      default ->
          throw new BadInputException(
              file, "heights are read from .jpg, .hgt, " + SampleDepth.WRITABLE + " files");
    };
  }

  /**
   * Writes a file, with north first. Floats keep their values. Whole numbers span the heights'
   * range, unless the heights came as whole numbers, whose share of their own bits is kept.
   *
   * @param bits the bits of a sample, or 0 for the format's usual
   * @return the heights that the least and the greatest whole number stand for, if the range was
   *     stretched
   */
  public static Optional<Range> write(Path file, Elevation elevation, int bits) {
    return write(file, elevation, bits, elevation.heights().range());
  }

  /**
   * Writes a file whose whole numbers span at least some heights, so that several files can agree.
   */
  public static Optional<Range> write(Path file, Elevation elevation, int bits, Range minRange) {
    int depth = SampleDepth.of(file, bits);
    HeightField heights = elevation.heights();
    Range span =
        elevation.bits() == 0
            ? new Range(
                Math.min(minRange.low(), heights.min()), Math.max(minRange.high(), heights.max()))
            : full(elevation.bits());
    HeightField stored = depth == 0 ? heights : heights.mapped(span, full(depth));
    AtomicFile.write(
        file,
        switch (InputFile.extension(file)) {
          case "png" -> ImageEncoder.greyPng(stored, depth);
          case "tif", "tiff" -> GeoTiff.encode(toRaster(elevation));
          case "asc" -> AsciiGrid.encode(toRaster(elevation));
          default -> RawHeights.encode(stored, depth == 0 ? 32 : depth);
        });
    return depth != 0 && elevation.bits() == 0 ? Optional.of(span) : Optional.empty();
  }

  private static Range full(int bits) {
    return new Range(0, (1 << bits) - 1);
  }

  private static @Nullable ByteOrder byteOrder(RawLayout.Order order) {
    return switch (order) {
      case AUTO -> null;
      case LITTLE -> ByteOrder.LITTLE_ENDIAN;
      case BIG -> ByteOrder.BIG_ENDIAN;
    };
  }

  private static ElevationRaster toRaster(Elevation elevation) {
    Elevation.Place at = elevation.place();
    return new ElevationRaster(
        elevation.heights(),
        elevation.bits(),
        at == null
            ? null
            : new GeoTransform(
                at.west(),
                at.north(),
                at.cellWidth(),
                at.cellHeight(),
                at.degrees(),
                at.epsg(),
                at.definition()));
  }
}
