package org.terralane.world;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.BadSettingException;
import org.terralane.spec.internal.EditorRow;
import org.terralane.spec.internal.Inline;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/**
 * A camera that captures frames. Start from {@link #DEFAULT} or the short constructor, and make
 * changed copies.
 */
public record CameraSpec(
    @Key(value = "The image's width.", unit = "px", min = 16, max = 4096) int width,
    @Key(value = "The image's height.", unit = "px", min = 16, max = 4096) int height,
    @Key(
            value = "The horizontal field of view, before distortion.",
            unit = "°",
            min = 5,
            max = 150,
            dependent = true,
            replacedBy = "k")
        double fov,
    @Key(
            value =
                "The intrinsics, as OpenCV's camera matrix with no skew. It replaces `fov`; without it, pixels are square and the principal point is the image's center.",
            name = "K",
            none = "none",
            omitDefault = true)
        @Nullable Intrinsics k,
    @Key(
            "OpenCV's distortion coefficients `k1 k2 p1 p2`, and perhaps `k3`. One that folds back within the image is refused.")
        Distortion distortion,
    @Key("The extrinsics: the camera's pose on the ego vehicle.") Mount mount,
    @Inline Optics optics,
    @Key(
            "One sample a pixel and a plainer ground, or four samples. The ground truth is exact either way.")
        @EditorRow("Quality")
        Quality quality,
    @Key(value = "The sun's cast shadows, out to about 2 km.", computed = "on at `high`")
        @EditorRow("Shadows")
        boolean shadows,
    @Key(
            value = "Ground truth besides semantic segmentation, marking masks, depth and lanes.",
            empty = "none")
        Set<Truth> truth,
    @Key(
            value = "The images' format; JPEG has quality 95.",
            aliases = {"jpg=jpeg"})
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

  /** Ground truth that is made on request. */
  public enum Truth {
    /** Instance segmentation: which dash, line or object each pixel shows. */
    INSTANCES,
    /** The surface's normal at each pixel. */
    NORMALS,
    /** Optical flow: where each pixel's point is in the next frame. */
    FLOW
  }

  /** How pictures are stored. Ground truth is always stored without loss. */
  public enum Format {
    /** Without loss. */
    PNG,
    /** At quality 95. */
    JPEG
  }

  /** Checks the ranges, and that the distortion holds all over the picture. */
  public CameraSpec {
    Specs.check(
        CameraSpec.class,
        width,
        height,
        fov,
        k,
        distortion,
        mount,
        optics,
        quality,
        shadows,
        truth,
        format);
    if (k == null) {
      Specs.checkKey(CameraSpec.class, "fov", fov);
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

  /** Returns its camera model. */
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
    return Specs.with(this, "k", value);
  }

  /** Returns a copy with another distortion. */
  public CameraSpec withDistortion(Distortion value) {
    return Specs.with(this, "distortion", value);
  }

  /** Returns a copy in another place. */
  public CameraSpec withMount(Mount value) {
    return Specs.with(this, "mount", value);
  }

  /** Returns a copy with other optics. */
  public CameraSpec withOptics(Optics value) {
    return Specs.with(this, "optics", value);
  }

  /** Returns a copy with or without cast shadows. */
  public CameraSpec withShadows(boolean value) {
    return Specs.with(this, "shadows", value);
  }

  /** Returns a copy that makes this further ground truth, and no other. */
  public CameraSpec withTruth(Truth... wanted) {
    return Specs.with(this, "truth", Set.copyOf(List.of(wanted)));
  }

  /** Returns a copy whose pictures are stored in another way. */
  public CameraSpec withFormat(Format value) {
    return Specs.with(this, "format", value);
  }
}
