package org.terralane.format.internal.elevation;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.format.internal.io.ByteSource;

/**
 * Decodes the strips or tiles of a TIFF that a region touches. The JDK's reader lacks the
 * predictors that elevation files use, and the plugin that has them takes over ImageIO for the
 * whole game, where it clamps float images to 0..1.
 *
 * @param rgb whether a sample is the first three bands as one number of 24 bits, and not the first
 *     band
 */
record TiffImage(ByteSource file, TiffLayout layout, boolean rgb, List<RasterSource> overviews)
    implements RasterSource {

  /** A decoded strip or tile. */
  private interface Block {
    /** Copies a run of one of its rows. */
    void copy(int row, int column, int count, float[] into, int at);
  }

  private record Extent(long start, long length) {}

  @Override
  public int width() {
    return layout.width();
  }

  @Override
  public int height() {
    return layout.height();
  }

  @Override
  public boolean isTiled() {
    return layout.tiled();
  }

  @Override
  public void read(Region region, RowSink sink) {
    int first = region.top() / layout.blockHeight();
    int last = (region.bottom() - 1) / layout.blockHeight();
    try (ByteSource.Reader in = file.open()) {
      // A file that is cut short is refused before any memory is spent on it.
      for (int blockRow = first; blockRow <= last; blockRow++) {
        extents(in, region, blockRow, 0);
      }
      float[] row = new float[region.width()];
      float[] channel = new float[rgb ? row.length : 0];
      for (int blockRow = first; blockRow <= last; blockRow++) {
        List<List<Block>> bands = new ArrayList<>();
        for (int band = 0; band < (rgb ? 3 : 1); band++) {
          bands.add(blocks(in, region, blockRow, band));
        }
        int top = blockRow * layout.blockHeight();
        for (int y = Math.max(top, region.top());
            y < Math.min(top + layout.rowsIn(blockRow), region.bottom());
            y++) {
          copyRow(bands.get(0), region, y - top, row);
          for (List<Block> lower : bands.subList(1, bands.size())) {
            copyRow(lower, region, y - top, channel);
            for (int x = 0; x < row.length; x++) {
              row[x] = 256 * row[x] + channel[x];
            }
          }
          sink.accept(y, row);
        }
      }
    }
  }

  private void copyRow(List<Block> blocks, Region region, int y, float[] row) {
    int x = region.left();
    for (Block block : blocks) {
      int column = x % layout.blockWidth();
      int count = Math.min(layout.blockWidth() - column, region.right() - x);
      block.copy(y, column, count, row, x - region.left());
      x += count;
    }
  }

  /** Returns where the region's blocks in one row of blocks lie, and checks that they can. */
  private List<Extent> extents(ByteSource.Reader in, Region region, int blockRow, int band) {
    int left = region.left() / layout.blockWidth();
    int count = (region.right() - 1) / layout.blockWidth() - left + 1;
    long plane = layout.interleaved() == 1 ? band : 0;
    long index = (plane * layout.down() + blockRow) * layout.across() + left;
    if (index + count > Math.min(layout.starts().count(), layout.lengths().count())) {
      throw new BadInputException(file.file(), "damaged TIFF: it lists too few strips or tiles");
    }
    double[] starts = layout.starts().read(in, index, count);
    double[] lengths = layout.lengths().read(in, index, count);
    List<Extent> extents = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      TiffTags.check(file, starts[i], lengths[i]);
      if ((starts[i] > 0 || lengths[i] > 0)
          && (double) layout.rowsIn(blockRow) * layout.rowBytes()
              > TiffCompression.maxRatio(layout.compression()) * lengths[i]) {
        throw new BadInputException(
            file.file(), "damaged TIFF: a strip or tile is too short for its samples");
      }
      if (!layout.isRowAddressable()
          && lengths[i] > 2.0 * layout.blockHeight() * layout.rowBytes() + (1 << 20)) {
        // No scheme doubles its input, so the rest is padding.
        lengths[i] = 2.0 * layout.blockHeight() * layout.rowBytes();
      }
      extents.add(new Extent((long) starts[i], (long) lengths[i]));
    }
    return extents;
  }

  private List<Block> blocks(ByteSource.Reader in, Region region, int blockRow, int band) {
    int within = layout.interleaved() == 1 ? 0 : band;
    return extents(in, region, blockRow, band).stream()
        .map(extent -> block(in, extent, layout.rowsIn(blockRow), within))
        .toList();
  }

  private Block block(ByteSource.Reader in, Extent extent, int rows, int band) {
    if (extent.length() == 0) {
      // A sparse file leaves out blocks that have no data.
      return (row, column, count, into, at) -> Arrays.fill(into, at, at + count, Float.NaN);
    }
    int pixel = layout.pixelBytes();
    if (layout.isRowAddressable()) {
      return (row, column, count, into, at) -> {
        long start = extent.start() + (long) row * layout.rowBytes() + (long) column * pixel;
        convert(
            in.read(start, count * pixel).order(layout.order()),
            band * layout.type().bytes,
            count,
            into,
            at);
      };
    }
    ByteBuffer packed =
        in.read(extent.start(), (int) Math.min(extent.length(), TiffLayout.MAX_BLOCK));
    int capacity = layout.blockHeight() * layout.rowBytes();
    if (layout.compression() == TiffCompression.LERC) {
      float[] samples =
          ErrorContext.at(
              file.file(),
              () ->
                  Lerc.decode(
                      TiffCompression.unwrapLerc(layout.lercWrapper(), packed, capacity),
                      layout,
                      rows));
      return (row, column, count, into, at) ->
          System.arraycopy(samples, row * layout.blockWidth() + column, into, at, count);
    }
    ByteBuffer plain =
        withoutPredictor(
            ErrorContext.at(
                file.file(),
                () ->
                    TiffCompression.decompress(
                        layout.compression(), packed, rows * layout.rowBytes(), capacity)),
            rows);
    return (row, column, count, into, at) ->
        convert(
            plain,
            row * layout.rowBytes() + column * pixel + band * layout.type().bytes,
            count,
            into,
            at);
  }

  private void convert(ByteBuffer stored, int start, int count, float[] into, int at) {
    SampleType type = layout.type();
    int pixel = layout.pixelBytes();
    for (int x = 0; x < count; x++) {
      into[at + x] = (float) type.get(stored, start + x * pixel);
    }
  }

  private ByteBuffer withoutPredictor(byte[] block, int rows) {
    ByteBuffer bytes = ByteBuffer.wrap(block).order(layout.order());
    int length = layout.rowBytes();
    if (layout.predictor() == TiffLayout.FLOAT_PREDICTOR) {
      byte[] planes = new byte[length];
      for (int y = 0; y < rows; y++) {
        bytes.get(y * length, planes);
        undoFloatPredictor(planes, block, y * length);
      }
      return bytes.order(ByteOrder.BIG_ENDIAN);
    }
    if (layout.predictor() == BaselineTIFFTagSet.PREDICTOR_HORIZONTAL_DIFFERENCING) {
      for (int y = 0; y < rows; y++) {
        undoDifferencing(bytes, y * length, (y + 1) * length);
      }
    }
    return bytes;
  }

  private void undoDifferencing(ByteBuffer bytes, int start, int end) {
    int size = layout.type().bytes;
    int pixel = layout.pixelBytes();
    for (int at = start + pixel; at < end; at += size) {
      long sum =
          SampleType.unsigned(bytes, at, size) + SampleType.unsigned(bytes, at - pixel, size);
      switch (size) {
        case 1 -> bytes.put(at, (byte) sum);
        case 2 -> bytes.putShort(at, (short) sum);
        case 4 -> bytes.putInt(at, (int) sum);
        default -> bytes.putLong(at, sum);
      }
    }
  }

  /**
   * The floating-point predictor stores byte planes: all first bytes, then all second bytes and so
   * on, as differences.
   */
  private void undoFloatPredictor(byte[] planes, byte[] bigEndian, int start) {
    int bands = layout.interleaved();
    for (int i = bands; i < planes.length; i++) {
      planes[i] += planes[i - bands];
    }
    int size = layout.type().bytes;
    int count = planes.length / size;
    for (int plane = 0; plane < size; plane++) {
      for (int i = 0; i < count; i++) {
        bigEndian[start + i * size + plane] = planes[plane * count + i];
      }
    }
  }
}
