package org.terralane.format.internal.road.recording;

import java.util.List;
import java.util.Locale;

/**
 * A line on its way from a recording to a road.
 *
 * @param closed whether it was found to be a loop
 */
public record Course(List<Fix> fixes, boolean closed) {
  /** Returns a length, for a message. */
  static String metres(double length) {
    return length < 10_000
        ? Math.round(length) + " m"
        : String.format(Locale.ROOT, "%.1f km", length / 1000);
  }
}
