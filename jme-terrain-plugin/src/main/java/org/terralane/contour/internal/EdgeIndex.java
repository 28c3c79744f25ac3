package org.terralane.contour.internal;

import java.util.Arrays;
import java.util.List;
import org.terralane.contour.Ring;
import org.terralane.noise.internal.Hash;

/**
 * Finds the shapes that have an edge, in either direction, at 8 bytes an edge. An edge is known by
 * a hash of its ends, so among millions one may now and then be taken for another.
 */
final class EdgeIndex {
  /** Each entry has a shape's index in its low bits, and the hash above them. */
  private final long[] entries;

  private final long shapeMask;

  /** Indexes shapes, each a list of lines. */
  EdgeIndex(List<List<List<Ring.Point>>> shapes) {
    shapeMask = 2L * Integer.highestOneBit(shapes.size() + 1) - 1;
    entries =
        new long
            [shapes.stream()
                .flatMap(List::stream)
                .mapToInt(line -> Math.max(0, line.size() - 1))
                .sum()];
    int at = 0;
    for (int shape = 0; shape < shapes.size(); shape++) {
      for (List<Ring.Point> line : shapes.get(shape)) {
        for (int i = 1; i < line.size(); i++) {
          entries[at++] = key(line.get(i - 1), line.get(i)) | shape;
        }
      }
    }
    Arrays.sort(entries);
  }

  /** Returns the last shape that has an edge if that occurs more than once, or else -1. */
  int lastSharing(Ring.Point from, Ring.Point to) {
    long key = key(from, to);
    // No shape has the index that fills the mask, so the search ends just after the edge's entries.
    int end = -1 - Arrays.binarySearch(entries, key | shapeMask);
    return end >= 2 && (entries[end - 2] & ~shapeMask) == key
        ? (int) (entries[end - 1] & shapeMask)
        : -1;
  }

  /** Returns the share of the edges that occur more than once. */
  double sharedPart() {
    int shared = 0;
    for (int i = 0; i < entries.length; i++) {
      shared += isSameEdge(i - 1, i) || isSameEdge(i, i + 1) ? 1 : 0;
    }
    return shared / Math.max(1.0, entries.length);
  }

  private boolean isSameEdge(int first, int second) {
    return first >= 0
        && second < entries.length
        && ((entries[first] ^ entries[second]) & ~shapeMask) == 0;
  }

  private long key(Ring.Point from, Ring.Point to) {
    return (hash(from) + hash(to)) & ~shapeMask;
  }

  private static long hash(Ring.Point point) {
    return Hash.of(
        Hash.of(0, Double.doubleToLongBits(point.x()), 0), 0, Double.doubleToLongBits(point.y()));
  }
}
