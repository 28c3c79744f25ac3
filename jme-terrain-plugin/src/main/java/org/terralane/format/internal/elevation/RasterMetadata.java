package org.terralane.format.internal.elevation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.text.Decimal;

/**
 * What a file says about its samples. Its decoder fills this in, and then its sidecars do; it does
 * not change once the file is open.
 */
final class RasterMetadata {
  /** 8 or 16 if the samples are normalized integers; else 0. */
  int bits;

  /** Whether the samples are shares of some range although they are floats. */
  boolean shares;

  /** Its cells' height is negative if south comes first. */
  @Nullable GeoTransform place;

  float noData = Float.NaN;

  /** A height, in the vertical unit, is a sample times the scale plus the offset. */
  double scale = 1;

  double offset;

  /** The metres in the vertical unit, negative for depths, or NaN if none is declared. */
  double unit = Double.NaN;

  /** Gives the grey of a picture's sample, where that is not the sample itself. */
  @Nullable DoubleUnaryOperator palette;

  /** What was assumed, to be told when the samples are read. */
  final List<String> notes = new ArrayList<>();

  /** Takes the name of a vertical unit, if there is one. */
  void nameUnit(String name) {
    OptionalDouble metres = VerticalUnits.ofName(name);
    if (metres.isPresent()) {
      // A name does not say that the axis points down.
      unit = unit < 0 ? -metres.getAsDouble() : metres.getAsDouble();
    } else if (!name.isBlank() && Double.isNaN(unit)) {
      notes.add(
          "its unit " + Spelling.quote(name.strip()) + " is not known, and is taken for metres");
    }
  }

  /** Takes a scale and an offset as they are written, each where it is a usable number. */
  void scaleBy(String scaleText, String offsetText) {
    scale = factor(scaleText).orElse(scale);
    offset = factor(offsetText).orElse(offset);
  }

  /** Takes the no-data value as it is written, if it is a number. */
  void declareNoData(String text) {
    noData = Decimal.parse(text.replace(',', '.')).map(BigDecimal::floatValue).orElse(noData);
  }

  private static Optional<Double> factor(String text) {
    return Decimal.parse(text).map(BigDecimal::doubleValue).filter(value -> Math.abs(value) < 1e7);
  }
}
