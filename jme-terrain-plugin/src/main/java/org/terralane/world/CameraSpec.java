package org.terralane.world;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Require;

/**
 * A camera that captures frames. Start from {@link #DEFAULT} or the short constructor, and make
 * changed copies.
 *
 * @param width pixels across, 16..4096
 * @param height pixels down, 16..4096
 * @param fov degrees across before distortion, 5..150; with {@code k} it follows from that
 * @param k the camera matrix, or null for square pixels around the picture's middle
 * @param quality how much work goes into the picture; the truth is exact either way
 * @param shadows whether the sun casts shadows
 * @param truth what is wanted besides labels, paint, shape and depth
 * @param format how pictures are stored
 */
public record CameraSpec(
    int width,
    int height,
    double fov,
    @Nullable Intrinsics k,
    Distortion distortion,
    Mount mount,
    Optics optics,
    Quality quality,
    boolean shadows,
    Set<Truth> truth,
    Format format) {
  /** 720p at 60 degrees. */
  public static final CameraSpec DEFAULT = new CameraSpec(1280, 720, 60, Quality.HIGH);

  /** How much work goes into the picture. */
  public enum Quality {
    /** One sample a pixel. */
    FAST,
    /** Four samples a pixel, which smooths outlines. */
    HIGH
  }

  /** Truth that is made on request. */
  public enum Truth {
    /** Which dash, line or object each pixel shows. */
    INSTANCES,
    /** The surface's normal at each pixel. */
    NORMALS,
    /** Where each pixel's point is in the next frame. */
    FLOW
  }

  /** How pictures are stored. The truth is always stored without loss. */
  public enum Format {
    /** Without loss. */
    PNG,
    /** At quality 95. */
    JPEG
  }

  /** Checks the ranges, and that the distortion holds all over the picture. */
  public CameraSpec {
    Require.range("width", width, 16, 4096);
    Require.range("height", height, 16, 4096);
    if (k == null) {
      Require.range("fov", fov, 5, 150);
    } else {
      fov = Math.toDegrees(2 * StrictMath.atan(width / 2.0 / k.fx()));
      if (fov < 5
          || fov > 150
          || Math.abs(k.cx() - width / 2.0) > width / 2.0
          || Math.abs(k.cy() - height / 2.0) > height / 2.0) {
        throw new BadSettingException(
            "K",
            "does not suit "
                + width
                + "x"
                + height
                + " pixels: cx and cy must lie in the picture, and fx give 5..150 degrees; set width and height too");
      }
    }
    Objects.requireNonNull(mount, "mount");
    Objects.requireNonNull(optics, "optics");
    Objects.requireNonNull(quality, "quality");
    Objects.requireNonNull(format, "format");
    truth = Set.copyOf(truth);
    lens(width, height, fov, k, distortion).pinhole(false);
  }

  /** Makes a perfect pinhole behind a windscreen, which has shadows at high quality. */
  public CameraSpec(int width, int height, double fov, Quality quality) {
    this(
        width,
        height,
        fov,
        null,
        Distortion.NONE,
        Mount.DEFAULT,
        Optics.IDEAL,
        quality,
        quality == Quality.HIGH,
        Set.of(),
        Format.PNG);
  }

  /** Returns what its pixels see. */
  public Lens lens() {
    return lens(width, height, fov, k, distortion);
  }

  private static Lens lens(
      int width, int height, double fov, @Nullable Intrinsics k, Distortion distortion) {
    double focal = width / 2.0 / StrictMath.tan(Math.toRadians(fov) / 2);
    return new Lens(
        width,
        height,
        k != null ? k : new Intrinsics(focal, focal, (width - 1) / 2.0, (height - 1) / 2.0),
        distortion);
  }

  /** Returns a copy with a camera matrix. */
  public CameraSpec withK(Intrinsics value) {
    return new CameraSpec(
        width, height, fov, value, distortion, mount, optics, quality, shadows, truth, format);
  }

  /** Returns a copy with another distortion. */
  public CameraSpec withDistortion(Distortion value) {
    return new CameraSpec(
        width, height, fov, k, value, mount, optics, quality, shadows, truth, format);
  }

  /** Returns a copy in another place. */
  public CameraSpec withMount(Mount value) {
    return new CameraSpec(
        width, height, fov, k, distortion, value, optics, quality, shadows, truth, format);
  }

  /** Returns a copy with other optics. */
  public CameraSpec withOptics(Optics value) {
    return new CameraSpec(
        width, height, fov, k, distortion, mount, value, quality, shadows, truth, format);
  }

  /** Returns a copy with or without cast shadows. */
  public CameraSpec withShadows(boolean value) {
    return new CameraSpec(
        width, height, fov, k, distortion, mount, optics, quality, value, truth, format);
  }

  /** Returns a copy that makes this further truth, and no other. */
  public CameraSpec withTruth(Truth... wanted) {
    return new CameraSpec(
        width,
        height,
        fov,
        k,
        distortion,
        mount,
        optics,
        quality,
        shadows,
        Set.copyOf(List.of(wanted)),
        format);
  }

  /** Returns a copy whose pictures are stored in another way. */
  public CameraSpec withFormat(Format value) {
    return new CameraSpec(
        width, height, fov, k, distortion, mount, optics, quality, shadows, truth, value);
  }
}
