package org.terralane.format.internal.vector;

import java.util.Objects;
import java.util.stream.DoubleStream;

/** The positions of one line, as they were written: a view of those of its file. */
public final class PositionList {
  private final Positions all;
  private final int start;
  private final int size;
  private final double lowest;
  private final double highest;

  PositionList(Positions all, int start, int size, double lowest, double highest) {
    this.all = all;
    this.start = start;
    this.size = size;
    this.lowest = lowest;
    this.highest = highest;
  }

  public int size() {
    return size;
  }

  public double x(int index) {
    return all.x(start + Objects.checkIndex(index, size));
  }

  public double y(int index) {
    return all.y(start + Objects.checkIndex(index, size));
  }

  /** Returns the file and the line of a position. */
  public String location(int index) {
    return all.location(start + Objects.checkIndex(index, size));
  }

  /** Returns the least and the greatest third coordinate, where a missing one is 0. */
  public DoubleStream zLimits() {
    return size == 0 ? DoubleStream.empty() : DoubleStream.of(lowest, highest);
  }
}
