package org.terralane.bench;

import java.util.Arrays;
import java.util.Formatter;
import java.util.Locale;

/** Prints the rows. Times are in milliseconds. */
final class Report {
  private Report() {}

  static void line(String format, Object... values) {
    System.out.println(new Formatter(Locale.ROOT).format(format, values));
  }

  static void compare(String name, double ours, String baseline, double theirs) {
    line(
        "%-44s %7.1f ms   %-32s %7.1f ms   %5.2f times as fast",
        name, ours, baseline, theirs, theirs / ours);
  }

  /** The same for a row that has a target speedup. */
  static void compare(String name, double ours, String baseline, double theirs, double target) {
    line(
        "%-44s %7.1f ms   %-32s %7.1f ms   %5.2f times as fast   target %.2f: %s",
        name,
        ours,
        baseline,
        theirs,
        theirs / ours,
        target,
        theirs / ours >= target ? "met" : "MISSED");
  }

  static double millisecondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e6;
  }

  static double median(double... values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  /**
   * Returns the median time of some work that JMH cannot run, after as many runs again to warm up.
   */
  static double time(int runs, Runnable work) {
    double[] times = new double[2 * runs];
    for (int i = 0; i < times.length; i++) {
      long start = System.nanoTime();
      work.run();
      times[i] = millisecondsSince(start);
    }
    return median(Arrays.copyOfRange(times, runs, times.length));
  }
}
