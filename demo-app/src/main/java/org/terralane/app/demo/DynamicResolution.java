package org.terralane.app.demo;

import java.util.Arrays;
import org.terralane.grid.Range;

/**
 * Dynamic resolution scaling: picks the image width in fast mode, to keep a frame rate fit for
 * driving.
 */
final class DynamicResolution {
  /** The image width in pixels at each step. */
  private static final int[] WIDTHS = {400, 512, 640, 800, 1024, 1280};

  /** Frame times in seconds: below them the resolution rises, and above them it falls. */
  private static final Range TARGET_FRAME_TIME = new Range(0.036, 0.075);

  /** Frames between adjustments. Their median time counts, which a hitch does not move. */
  private static final int WINDOW_FRAMES = 25;

  private final float[] frameTimes = new float[WINDOW_FRAMES];
  private int count;
  private int step = 2;

  int width() {
    return WIDTHS[step];
  }

  void addFrameTime(float seconds) {
    frameTimes[count++] = seconds;
    if (count == WINDOW_FRAMES) {
      count = 0;
      Arrays.sort(frameTimes);
      float median = frameTimes[WINDOW_FRAMES / 2];
      step =
          Math.max(
              0,
              Math.min(
                  WIDTHS.length - 1,
                  step
                      + (median > TARGET_FRAME_TIME.high()
                          ? -1
                          : median < TARGET_FRAME_TIME.low() ? 1 : 0)));
    }
  }
}
