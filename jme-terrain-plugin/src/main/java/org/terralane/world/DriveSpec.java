package org.terralane.world;

import java.util.Objects;
import org.terralane.check.Require;

/**
 * How the camera moves.
 *
 * @param spacing metres between captured frames, 0.001..100000
 * @param speed metres a second, 0.1..200; it sets the frames' times, and the pace of the demo
 * @param vary what changes from frame to frame of a capture
 */
public record DriveSpec(double spacing, double speed, Variation vary) {
  /** Ten frames a second at 72 km/h. */
  public static final DriveSpec DEFAULT = new DriveSpec(2, 20);

  /** Checks the ranges. */
  public DriveSpec {
    Require.range("spacing", spacing, 0.001, 100_000);
    Require.range("speed", speed, 0.1, 200);
    Objects.requireNonNull(vary, "vary");
  }

  /** Makes a drive on which nothing varies. */
  public DriveSpec(double spacing, double speed) {
    this(spacing, speed, Variation.NONE);
  }
}
