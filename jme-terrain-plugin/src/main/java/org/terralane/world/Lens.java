package org.terralane.world;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.terralane.check.Internal;
import org.terralane.check.internal.BadSettingException;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * A camera model: intrinsics and lens distortion, in OpenCV's convention: x right, y down, z
 * forward, and pixel centers at whole numbers.
 */
public record Lens(int width, int height, Intrinsics k, Distortion distortion) {
  /** The most pixels across the pinhole picture that a distorted one is taken from. */
  private static final int MAX_TARGET_WIDTH = 8192;

  /** Rays along each side of the picture from which its field of view is found. */
  private static final int BORDER_SAMPLES = 64;

  /** Pixels of that pinhole picture which lie beyond the field, for filters to read. */
  private static final int MARGIN = 3;

  /** A point in image coordinates. */
  public record Spot(double x, double y) {}

  /**
   * Returns where a point in the camera's axes is shown, unless it is behind the camera or so far
   * aside that the distortion folds back.
   */
  public Optional<Spot> project(Vec3 point) {
    double x = point.x() / point.z();
    double y = point.y() / point.z();
    if (point.z() <= 0 || !distortion.isInvertibleAt(x, y)) {
      return Optional.empty();
    }
    Vec3 distorted = distortion.distort(x, y);
    return Optional.of(new Spot(k.cx() + k.fx() * distorted.x(), k.cy() + k.fy() * distorted.y()));
  }

  /** Returns the point at depth 1 that a place in the picture shows. */
  public Vec3 ray(double x, double y) {
    return distortion
        .undistort((x - k.cx()) / k.fx(), (y - k.cy()) / k.fy())
        .orElseThrow(
            () ->
                new BadSettingException(
                    "distortion",
                    "folds back within the picture, so its corners show nothing; narrow the field of view, or use a calibration that covers them"));
  }

  /**
   * Tells whether a place lies within the outermost pixel centers, so that any rounding of it is a
   * pixel.
   */
  public boolean contains(double x, double y) {
    return x >= 0 && x <= width - 1 && y >= 0 && y <= height - 1;
  }

  /**
   * Returns a pinhole that sees all that this lens does. Without distortion it has a pixel on each
   * of these pixels' centers.
   *
   * @param supersampled whether its pixels lie half as far apart; a very wide field gets what fits
   * @throws BadSettingException if the distortion folds back, or widens the field too far
   */
  @Internal
  public Lens pinhole(boolean supersampled) {
    if (distortion.isNone()) {
      return supersampled
          ? new Lens(
              2 * width + 1,
              2 * height + 1,
              new Intrinsics(2 * k.fx(), 2 * k.fy(), 2 * k.cx() + 1, 2 * k.cy() + 1),
              distortion)
          : this;
    }
    List<Vec3> border = new ArrayList<>();
    for (int i = 0; i <= BORDER_SAMPLES; i++) {
      double x = ScalarMath.mix(-0.5, width - 0.5, (double) i / BORDER_SAMPLES);
      double y = ScalarMath.mix(-0.5, height - 0.5, (double) i / BORDER_SAMPLES);
      border.addAll(List.of(ray(x, -0.5), ray(x, height - 0.5), ray(-0.5, y), ray(width - 0.5, y)));
    }
    DoubleSummaryStatistics across =
        border.stream().mapToDouble(ray -> k.fx() * ray.x()).summaryStatistics();
    DoubleSummaryStatistics down =
        border.stream().mapToDouble(ray -> k.fy() * ray.y()).summaryStatistics();
    double wide = across.getMax() - across.getMin();
    double high = down.getMax() - down.getMin();
    double density =
        Math.min(supersampled ? 2 : 1, (MAX_TARGET_WIDTH - 2 * MARGIN - 2) / Math.max(wide, high));
    if (density < 1) {
      throw new BadSettingException(
          "distortion",
          "widens the view beyond what "
              + MAX_TARGET_WIDTH
              + " pixels can draw; narrow it, or make the picture smaller");
    }
    return new Lens(
        (int) (density * wide) + 2 * MARGIN + 2,
        (int) (density * high) + 2 * MARGIN + 2,
        new Intrinsics(
            density * k.fx(),
            density * k.fy(),
            MARGIN - density * across.getMin(),
            MARGIN - density * down.getMin()),
        Distortion.NONE);
  }
}
