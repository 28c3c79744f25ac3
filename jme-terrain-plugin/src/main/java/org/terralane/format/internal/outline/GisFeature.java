package org.terralane.format.internal.outline;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.terralane.contour.Ring;
import org.terralane.contour.internal.Lines;

/**
 * A line or a polygon with its attributes, as a GIS writes it.
 *
 * @param z its third coordinate, if that is the same all along; 0 if it has none
 * @param attributes those that are not empty
 * @param location the file and the line
 */
record GisFeature(
    List<List<Ring.Point>> lines,
    boolean polygon,
    OptionalDouble z,
    Map<String, String> attributes,
    String location) {
  /** Returns the value that all of some third coordinates have. */
  static OptionalDouble constant(DoubleStream heights) {
    DoubleSummaryStatistics range = heights.summaryStatistics();
    return range.getMin() == range.getMax()
        ? OptionalDouble.of(range.getMin())
        : OptionalDouble.empty();
  }

  /** Returns the lines, which for a polygon are closed. */
  List<List<Ring.Point>> outlines() {
    return polygon ? lines.stream().map(Lines::closed).toList() : lines;
  }
}
