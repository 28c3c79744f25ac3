package org.terralane.app.demo;

import java.util.Arrays;
import org.terralane.grid.Range;

/** Picks the size of a plain picture so that frames come often enough to drive by. */
final class DynamicResolution {
  /** Pixels across the picture at each step. */
  private static final int[] WIDTHS = {400, 512, 640, 800, 1024, 1280};

  /**
   * Seconds of a frame under which there is room for more pixels, and over which it is too slow.
   */
  private static final Range FRAME = new Range(0.036, 0.075);

  /** Frames that are judged together, by their median, which a hitch does not move. */
  private static final int JUDGED = 25;

  private final float[] times = new float[JUDGED];
  private int count;
  private int step = 2;

  int width() {
    return WIDTHS[step];
  }

  void pass(float seconds) {
    times[count++] = seconds;
    if (count == JUDGED) {
      count = 0;
      Arrays.sort(times);
      float median = times[JUDGED / 2];
      step =
          Math.max(
              0,
              Math.min(
                  WIDTHS.length - 1,
                  step + (median > FRAME.high() ? -1 : median < FRAME.low() ? 1 : 0)));
    }
  }
}
