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
    Encoding encoding,
    Unit unit,
    OptionalDouble noData,
    Voids voids) {

  /** The kind of number in a RAW file. */
  public enum SampleFormat {
    AUTO,
    UNSIGNED,
    SIGNED,
    FLOAT
  }

  /** How colors stand for heights. */
  public enum Encoding {
    AUTO,
    /** As an ordinary picture: by brightness. */
    GREY,
    TERRARIUM,
    /** Terrain-RGB. */
    MAPBOX
  }

  /** The vertical unit. */
  public enum Unit {
    AUTO,
    METRES,
    FEET
  }

  /** Which samples are voids. NaN always is. */
  public enum Voids {
    /** The declared ones, and undeclared no-data values and spikes. */
    AUTO,
    DECLARED,
    NONE
  }

  /** Tells whether the file's own no-data value counts. */
  boolean heedsDeclaredNoData() {
    return noData.isEmpty() && voids != Voids.NONE;
  }
}
