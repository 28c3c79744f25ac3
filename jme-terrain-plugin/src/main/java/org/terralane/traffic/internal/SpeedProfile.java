package org.terralane.traffic.internal;

import java.util.Arrays;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.road.internal.geometry.HorizontalAlignment;

/**
 * How fast a careful driver takes a road: up to a limit, slower in bends, and changing speed
 * gently.
 */
public final class SpeedProfile {
  /** Metres a second squared: sideways in a bend, braking, and speeding up. */
  private static final double CORNERING = 2.8;

  private static final double BRAKING = 2;
  private static final double SPEEDING_UP = 1.4;

  private final HorizontalAlignment plan;
  private final double[] speeds;

  /** Seconds from the start to each sample, and to the end. */
  private final double[] times;

  /** Works out the pace for a limit in metres a second. */
  public SpeedProfile(HorizontalAlignment plan, double limit) {
    this.plan = plan;
    int count = plan.count();
    speeds = new double[count];
    Arrays.setAll(speeds, i -> Math.min(limit, Math.sqrt(CORNERING / Math.abs(plan.curvature(i)))));
    // Twice round a lap carries each bend's effect past its start.
    for (int i = 1; i < (plan.closed() ? 2 * count : count); i++) {
      ease(i % count, (i - 1) % count, SPEEDING_UP);
      ease(count - 1 - i % count, count - 1 - (i - 1) % count, BRAKING);
    }
    times = new double[(int) Math.round(plan.length() / plan.step()) + 1];
    for (int i = 1; i < times.length; i++) {
      times[i] = times[i - 1] + plan.step() / speeds[i - 1];
    }
  }

  private void ease(int sample, int neighbour, double rate) {
    speeds[sample] =
        Math.min(
            speeds[sample],
            Math.sqrt(speeds[neighbour] * speeds[neighbour] + 2 * rate * plan.step()));
  }

  /** Returns metres a second at a station. */
  public double speedAt(double station) {
    return plan.at(speeds, station);
  }

  /** Returns the seconds that the whole road takes. */
  public double lapTime() {
    return times[times.length - 1];
  }

  /** Returns the seconds to some metres along the road, which may be several laps. */
  public double timeAt(double metres) {
    double laps = Math.floor(metres / plan.length());
    double at = (metres - laps * plan.length()) / plan.step();
    int i = Math.max(0, Math.min((int) at, times.length - 2));
    return laps * lapTime() + ScalarMath.mix(times[i], times[i + 1], at - i);
  }

  /** Returns the station after some seconds; past the end it starts again. */
  public double stationAt(double seconds) {
    double within = seconds - lapTime() * Math.floor(seconds / lapTime());
    int found = Arrays.binarySearch(times, within);
    int i = Math.max(0, Math.min(found < 0 ? -found - 2 : found, times.length - 2));
    return plan.step() * (i + (within - times[i]) / (times[i + 1] - times[i]));
  }
}
