package org.terralane.height.internal;

/** The mean and the standard deviation of some values. */
record Moments(double mean, double deviation) {
  static Moments of(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    double mean = sum / values.length;
    return new Moments(mean, Math.sqrt(Math.max(0, covariance(values, values, mean))));
  }

  /**
   * Returns the slope of the least-squares line of some values over others, or 0 if it has none.
   */
  static double slope(double[] xs, double[] ys) {
    Moments x = of(xs);
    return x.deviation == 0 ? 0 : covariance(xs, ys, x.mean) / (x.deviation * x.deviation);
  }

  private static double covariance(double[] xs, double[] ys, double meanX) {
    double sum = 0;
    for (int i = 0; i < xs.length; i++) {
      sum += (xs[i] - meanX) * (ys[i] - ys[0]);
    }
    return sum / xs.length;
  }
}
