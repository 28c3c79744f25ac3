package org.terralane.format.internal.road;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.terralane.format.internal.text.XmlElement;

/** An OpenDRIVE quantity: cubic polynomials, each of which holds from its start to the next. */
final class PiecewiseCubic {
  private final NavigableMap<Double, double[]> parts = new TreeMap<>();

  /** Reads records with coefficients a to d, whose start is in the named attribute. */
  PiecewiseCubic(List<XmlElement> records, String start) {
    for (XmlElement record : records) {
      parts.put(record.number(start), coefficients(record, ""));
    }
  }

  /** Returns the attributes a to d, with a suffix to their names. */
  static double[] coefficients(XmlElement record, String suffix) {
    return Stream.of("a", "b", "c", "d")
        .mapToDouble(name -> record.number(name + suffix))
        .toArray();
  }

  static double value(double[] coefficients, double x) {
    return coefficients[0] + x * (coefficients[1] + x * (coefficients[2] + x * coefficients[3]));
  }

  /** Returns the value, which is 0 if there are no records. */
  double at(double s) {
    if (parts.isEmpty()) {
      return 0;
    }
    Map.Entry<Double, double[]> part =
        Objects.requireNonNullElse(parts.floorEntry(s), parts.firstEntry());
    return value(part.getValue(), Math.max(0, s - part.getKey()));
  }
}
