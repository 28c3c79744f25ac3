package org.terralane.format.internal.elevation;

import java.nio.ByteOrder;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a height file. The keys of a file source describe each.
 *
 * @param order null to detect it
 */
public record ReadOptions(
    int width,
    int bits,
    @Nullable ByteOrder order,
    boolean flip,
    SampleFormat sampleFormat,
    HeightEncoding encoding,
    VerticalUnit unit,
    OptionalDouble noData,
    VoidPolicy voids) {

  /** Tells whether the file's own no-data value counts. */
  boolean heedsDeclaredNoData() {
    return noData.isEmpty() && voids != VoidPolicy.NONE;
  }
}
