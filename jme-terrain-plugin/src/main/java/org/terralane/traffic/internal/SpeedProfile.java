package org.terralane.traffic.internal;

import java.util.Arrays;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.road.internal.geometry.HorizontalAlignment;

/**
 * The speed along a road: at most a limit, with bounded lateral and longitudinal acceleration. It
 * is found by a forward and a backward pass.
 */
public final class SpeedProfile {
  /** The limits of acceleration, in metres a second squared. */
  private static final double LATERAL_ACCELERATION = 2.8;

  private static final double DECELERATION = 2;
  private static final double ACCELERATION = 1.4;

  private final HorizontalAlignment alignment;
  private final double[] speeds;

  /** Seconds from the start to each sample, and to the end. */
  private final double[] times;

  /** Computes the profile for a speed limit in metres a second. */
  public SpeedProfile(HorizontalAlignment alignment, double limit) {
    this.alignment = alignment;
    int count = alignment.count();
    speeds = new double[count];
    Arrays.setAll(
        speeds,
        i -> Math.min(limit, Math.sqrt(LATERAL_ACCELERATION / Math.abs(alignment.curvature(i)))));
    // Twice round a lap carries each bend's effect past its start.
    for (int i = 1; i < (alignment.closed() ? 2 * count : count); i++) {
      limitAcceleration(i % count, (i - 1) % count, ACCELERATION);
      limitAcceleration(count - 1 - i % count, count - 1 - (i - 1) % count, DECELERATION);
    }
    times = new double[(int) Math.round(alignment.length() / alignment.step()) + 1];
    for (int i = 1; i < times.length; i++) {
      times[i] = times[i - 1] + alignment.step() / speeds[i - 1];
    }
  }

  private void limitAcceleration(int sample, int neighbour, double acceleration) {
    speeds[sample] =
        Math.min(
            speeds[sample],
            Math.sqrt(speeds[neighbour] * speeds[neighbour] + 2 * acceleration * alignment.step()));
  }

  /** Returns metres a second at a station. */
  public double speedAt(double station) {
    return alignment.at(speeds, station);
  }

  /** Returns the seconds that the whole road takes. */
  public double lapTime() {
    return times[times.length - 1];
  }

  /** Returns the seconds to some metres along the road, which may be several laps. */
  public double timeAt(double metres) {
    double laps = Math.floor(metres / alignment.length());
    double at = (metres - laps * alignment.length()) / alignment.step();
    int i = Math.max(0, Math.min((int) at, times.length - 2));
    return laps * lapTime() + ScalarMath.mix(times[i], times[i + 1], at - i);
  }

  /** Returns the station after some seconds; past the end it starts again. */
  public double stationAt(double seconds) {
    double within = seconds - lapTime() * Math.floor(seconds / lapTime());
    int found = Arrays.binarySearch(times, within);
    int i = Math.max(0, Math.min(found < 0 ? -found - 2 : found, times.length - 2));
    return alignment.step() * (i + (within - times[i]) / (times[i + 1] - times[i]));
  }
}
