package org.terralane.format.internal.elevation;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.io.ByteSource;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.io.UnpackingStream;

/**
 * An HGT tile of SRTM: a square of signed, big-endian heights, named after its south-west corner.
 */
final class SrtmTile {
  private static final Pattern NAME = Pattern.compile("(?i)([NS])(\\d\\d)([EW])(\\d{3})");

  /** A tile spans one degree, in a whole number of cells for each minute. */
  private static final int MINUTES = 60;

  private static final int WGS_84 = 4326;

  private SrtmTile() {}

  static RasterSource open(ByteSource bytes, RasterMetadata metadata) {
    int side = describe(bytes.file(), "", bytes.size(), metadata);
    return new BinaryGrid(bytes, side, side, SampleType.INT16, ByteOrder.BIG_ENDIAN);
  }

  static RasterSource openZipped(Path file, ZipEntry entry, RasterMetadata metadata) {
    int side = describe(file, entry.getName().replaceFirst(".*/", ""), entry.getSize(), metadata);
    return new Packed(file, () -> UnpackingStream.zip(file, entry), side);
  }

  static RasterSource openGzipped(ByteSource bytes, RasterMetadata metadata) {
    long size;
    try (ByteSource.Reader in = bytes.open()) {
      size =
          Integer.toUnsignedLong(
              in.read(bytes.size() - 4, 4).order(ByteOrder.LITTLE_ENDIAN).getInt());
    }
    // The trailer has the size, unless the file is in several parts or is cut short.
    if (side(size) == 0) {
      try (InputStream in = UnpackingStream.gzip(bytes)) {
        size = in.transferTo(OutputStream.nullOutputStream());
      } catch (IOException e) {
        throw new BadInputException(bytes.file(), InputFile.reason(e));
      }
    }
    return new Packed(
        bytes.file(),
        () -> UnpackingStream.gzip(bytes),
        describe(bytes.file(), "", size, metadata));
  }

  /** Returns the side of a tile of so many bytes, or 0. */
  private static int side(long bytes) {
    int side = bytes % 2 == 0 ? RawHeights.side(bytes / 2) : 0;
    return side >= 2 && (side - 1) % MINUTES == 0 ? side : 0;
  }

  /** Fills in what a tile's size and name say, and returns its side. */
  private static int describe(Path file, String entry, long bytes, RasterMetadata metadata) {
    int side = side(bytes);
    if (side == 0) {
      throw new BadInputException(
          file,
          bytes
              + " bytes are no SRTM tile, which is a square such as 1201x1201 or 3601x3601 of 2 bytes each");
    }
    ElevationRaster.checkSize(file, side, side);
    metadata.noData = Short.MIN_VALUE;
    Matcher name = NAME.matcher(entry + "/" + file.getFileName());
    if (name.find()) {
      double cell = 1.0 / (side - 1);
      int south = Integer.parseInt(name.group(2)) * (name.group(1).equalsIgnoreCase("S") ? -1 : 1);
      int west = Integer.parseInt(name.group(4)) * (name.group(3).equalsIgnoreCase("W") ? -1 : 1);
      metadata.place =
          new GeoTransform(west - cell / 2, south + 1 + cell / 2, cell, cell, true, WGS_84);
    }
    return side;
  }

  /** A compressed tile. It is read to its end, where its checksum is. */
  private record Packed(Path file, Supplier<InputStream> content, int width)
      implements RasterSource {
    @Override
    public int height() {
      return width;
    }

    @Override
    public void read(Region region, RowSink sink) {
      ByteBuffer bytes = ByteBuffer.allocate(2 * width);
      float[] row = new float[region.width()];
      try (InputStream in = content.get()) {
        for (int y = 0; y < width; y++) {
          if (in.readNBytes(bytes.array(), 0, bytes.limit()) < bytes.limit()) {
            throw new BadInputException(file, "cannot unpack: it is cut short");
          }
          if (y >= region.top() && y < region.bottom()) {
            for (int x = 0; x < row.length; x++) {
              row[x] = bytes.getShort(2 * (region.left() + x));
            }
            sink.accept(y, row);
          }
        }
        if (in.read() >= 0) {
          throw new BadInputException(file, "cannot unpack: it is longer than it says");
        }
      } catch (IOException e) {
        throw new BadInputException(file, InputFile.reason(e));
      }
    }
  }
}
