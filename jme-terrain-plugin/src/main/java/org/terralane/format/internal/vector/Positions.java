package org.terralane.format.internal.vector;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** All positions of a file, at 20 bytes each. It grows by blocks, so nothing is ever copied. */
final class Positions {
  private static final int BLOCK = 1 << 12;

  private final Path file;
  private final List<double[]> coordinates = new ArrayList<>();
  private final List<int[]> lines = new ArrayList<>();
  private int size;

  Positions(Path file) {
    this.file = file;
  }

  void add(double x, double y, int line) {
    int at = size % BLOCK;
    if (at == 0) {
      coordinates.add(new double[2 * BLOCK]);
      lines.add(new int[BLOCK]);
    }
    coordinates.get(size / BLOCK)[2 * at] = x;
    coordinates.get(size / BLOCK)[2 * at + 1] = y;
    lines.get(size / BLOCK)[at] = line;
    size++;
  }

  int size() {
    return size;
  }

  double x(int index) {
    return coordinates.get(index / BLOCK)[2 * (index % BLOCK)];
  }

  double y(int index) {
    return coordinates.get(index / BLOCK)[2 * (index % BLOCK) + 1];
  }

  String location(int index) {
    return file + ":" + lines.get(index / BLOCK)[index % BLOCK];
  }
}
