package org.terralane.world;

import java.util.List;
import java.util.stream.IntStream;
import org.terralane.check.internal.BadSettingException;

/**
 * The camera intrinsics: the matrix K, in pixels. Pixel centers lie at whole numbers, as in OpenCV.
 *
 * @param fx the focal length across, 1..1000000
 * @param fy the focal length down, within a factor of four of {@code fx}
 * @param cx the x of the principal point, within 100000 of 0
 * @param cy its y
 */
public record Intrinsics(double fx, double fy, double cx, double cy) {
  /** Checks the ranges. */
  public Intrinsics {
    if (!(fx >= 1
        && fx <= 1e6
        && fy >= fx / 4
        && fy <= 4 * fx
        && Math.abs(cx) <= 1e5
        && Math.abs(cy) <= 1e5)) {
      throw new BadSettingException(
          "K",
          "must be in pixels, with fx in 1..1000000, fy within a factor of 4 of it, and cx and cy within 100000");
    }
  }

  /** Takes the nine numbers of the matrix, row by row. */
  public static Intrinsics of(List<Double> matrix) {
    if (matrix.size() != 9
        || matrix.get(8) != 1
        || IntStream.of(1, 3, 6, 7).anyMatch(i -> matrix.get(i) != 0)) {
      throw new BadSettingException(
          "K", "must be [[fx, 0, cx], [0, fy, cy], [0, 0, 1]], with no skew");
    }
    return new Intrinsics(matrix.get(0), matrix.get(4), matrix.get(2), matrix.get(5));
  }

  /** Returns the matrix, row by row. */
  public List<List<Double>> rows() {
    return List.of(List.of(fx, 0.0, cx), List.of(0.0, fy, cy), List.of(0.0, 0.0, 1.0));
  }
}
