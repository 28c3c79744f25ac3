package org.terralane.world;

import java.util.List;
import java.util.Objects;
import org.terralane.check.Require;

/**
 * The pinhole camera that captures frames. Its pixels are square.
 *
 * @param width pixels across, 16..4096
 * @param height pixels down, 16..4096
 * @param fov degrees across, 5..150
 * @param quality how much work goes into the picture; the truth is exact either way
 */
public record CameraSpec(int width, int height, double fov, Quality quality) {
  /** 720p at 60 degrees. */
  public static final CameraSpec DEFAULT = new CameraSpec(1280, 720, 60, Quality.HIGH);

  /** OpenCV's k1, k2, p1, p2 and k3 for a pinhole. */
  public static final List<Double> NO_DISTORTION = List.of(0.0, 0.0, 0.0, 0.0, 0.0);

  /** How much work goes into the picture. */
  public enum Quality {
    /** One sample a pixel. */
    FAST,
    /** Four samples a pixel, which smooths outlines. */
    HIGH
  }

  /** Checks the ranges. */
  public CameraSpec {
    Require.range("width", width, 16, 4096);
    Require.range("height", height, 16, 4096);
    Require.range("fov", fov, 5, 150);
    Objects.requireNonNull(quality, "quality");
  }

  /** Returns the focal length in pixels. */
  public double focalLength() {
    return width / 2.0 / StrictMath.tan(Math.toRadians(fov) / 2);
  }
}
