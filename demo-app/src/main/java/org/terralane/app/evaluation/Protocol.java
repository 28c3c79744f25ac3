package org.terralane.app.evaluation;

import java.util.Map;
import org.terralane.check.internal.EnumWords;
import org.terralane.check.internal.Require;
import org.terralane.format.internal.text.Json;
import org.terralane.grid.Range;

/**
 * How a dataset is scored.
 *
 * @param truth the ground truth mask
 * @param roadOnly whether only pixels of the pavement count
 * @param widths S<sub>m</sub> and S<sub>M</sub>, in metres on the road
 * @param window the window's width in multiples of S<sub>M</sub>
 * @param percentile that of PLT
 */
public record Protocol(
    Truth truth, boolean roadOnly, Range widths, double window, double percentile) {
  /** A dataset's ground truth masks of its markings. */
  public enum Truth {
    /** Paint that is really there. */
    PAINT,
    /** The markings as first painted. */
    SHAPE
  }

  /** Checks the ranges. */
  public Protocol {
    Require.range("--min-width", widths.low(), 0, 5);
    Require.range("--max-width", widths.high(), Math.max(0.01, widths.low()), 5);
    Require.range("--window", window, 1, 100);
    Require.range("--percentile", percentile, 0, 100);
  }

  Map<String, Object> settings() {
    return Json.object(
        "truth",
        EnumWords.of(truth),
        "roadOnly",
        roadOnly,
        "minWidth",
        widths.low(),
        "maxWidth",
        widths.high(),
        "window",
        window,
        "percentile",
        percentile);
  }
}
