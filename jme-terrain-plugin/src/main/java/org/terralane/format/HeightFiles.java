package org.terralane.format;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terralane.check.Internal;
import org.terralane.format.internal.elevation.ElevationDataset;
import org.terralane.format.internal.elevation.ElevationFiles;
import org.terralane.format.internal.elevation.ElevationRaster;
import org.terralane.format.internal.elevation.GeoTransform;
import org.terralane.format.internal.elevation.GeoreferencedWriter;
import org.terralane.format.internal.elevation.RawHeights;
import org.terralane.format.internal.elevation.ReadOptions;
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
   * Reads a file's stored samples, with its voids and spikes filled. Those of a file in feet, or of
   * colors that encode heights, come as metres.
   *
   * @param layout what the file does not say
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
    return ElevationFiles.open(file, options(layout));
  }

  private static Elevation read(Path file, RawLayout layout, boolean scaled) {
    ElevationRaster raster = ElevationFiles.open(file, options(layout)).readWhole(scaled);
    GeoTransform at = raster.geoTransform();
    return new Elevation(
        raster.heights(),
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

  private static ReadOptions options(RawLayout layout) {
    return new ReadOptions(
        layout.width(),
        layout.bits(),
        byteOrder(layout.order()),
        layout.flip(),
        layout.sampleFormat(),
        layout.encoding(),
        layout.unit(),
        layout.noData(),
        layout.voids());
  }

  /**
   * Writes a file, with north first, and a sidecar for a coordinate system that a TIFF or an ASCII
   * grid cannot name. Floats keep their values. Whole numbers span the heights' range, unless the
   * heights came as whole numbers, whose share of their own bits is kept.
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
    switch (InputFile.extension(file)) {
      case "tif", "tiff" -> GeoreferencedWriter.writeTiff(file, toRaster(elevation));
      case "asc" -> GeoreferencedWriter.writeAsciiGrid(file, toRaster(elevation));
      default -> {
        AtomicFile.write(
            file,
            InputFile.extension(file).equals("png")
                ? ImageEncoder.greyPng(stored, depth)
                : RawHeights.encode(stored, depth == 0 ? 32 : depth));
        GeoreferencedWriter.removeAux(file);
      }
    }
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
