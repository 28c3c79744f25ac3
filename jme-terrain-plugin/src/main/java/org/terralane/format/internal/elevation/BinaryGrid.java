package org.terralane.format.internal.elevation;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.terralane.format.internal.io.ByteSource;

/**
 * Uncompressed samples at regular positions in a file, of which only a region's own are read.
 *
 * @param start the position of the first sample
 * @param pixelBytes from one sample to the next
 * @param rowBytes from one row to the next
 */
record BinaryGrid(
    ByteSource file,
    int width,
    int height,
    SampleType type,
    ByteOrder order,
    long start,
    int pixelBytes,
    long rowBytes)
    implements RasterSource {

  /** Makes one of a file that holds nothing else. */
  BinaryGrid(ByteSource file, int width, int height, SampleType type, ByteOrder order) {
    this(file, width, height, type, order, 0, type.bytes, (long) width * type.bytes);
  }

  @Override
  public boolean isTiled() {
    return true;
  }

  @Override
  public void read(Region region, RowSink sink) {
    float[] row = new float[region.width()];
    try (ByteSource.Reader in = file.open()) {
      for (int y = region.top(); y < region.bottom(); y++) {
        ByteBuffer bytes =
            in.read(
                    start + y * rowBytes + (long) region.left() * pixelBytes,
                    (row.length - 1) * pixelBytes + type.bytes)
                .order(order);
        for (int x = 0; x < row.length; x++) {
          row[x] = (float) type.get(bytes, x * pixelBytes);
        }
        sink.accept(y, row);
      }
    }
  }
}
