package org.terralane.format.internal.road.recording;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.road.internal.geometry.TrackNoise;

/**
 * What a line tells of how it was made. A drawn line is trusted much further than a recorded one.
 *
 * @param timed whether its fixes have times that run forward at a likely speed
 * @param recorded whether it has times, or else the jitter, the standstills or the steady rate of a
 *     receiver
 * @param jitter metres of noise from one fix to the next
 * @param noise metres of noise over a dozen metres of travel, where slow drift shows too
 */
record Signal(boolean timed, boolean recorded, double jitter, double noise) {
  private static final double NOISE_SPACING = 12;

  /** Metres of noise that rounded coordinates or a steady hand stay below. */
  private static final double LEAST_NOISE = 0.3;

  /** The share of fixes at which the turn changes side: half or more under noise, few in bends. */
  private static final double ZIGZAG = 0.4;

  /** The share of steps over which time must advance; loggers repeat a second now and then. */
  private static final double ADVANCING = 0.8;

  /** Metres by which an edge leaps from the speed before it, and more for each metre of jitter. */
  private static final double LEAP = 5;

  private static final double JITTER_LEAP = 4;

  /** The share of such edges that bad fixes and gaps explain. */
  private static final double LEAP_SHARE = 0.12;

  private static final int FEWEST_FIXES = 20;

  /** How many times the jitter the noise must be to count as drift. */
  private static final double DRIFT = 1.5;

  /** Metres between fixes up to which a track without times may be a recording. */
  private static final double MAX_SPACING = 40;

  /**
   * Examines a line.
   *
   * @param track whether its file calls it a GPS track, as planned routes are called too
   */
  static Signal of(List<Fix> line, boolean track) {
    int count = line.size();

    long zigzags =
        IntStream.range(2, count - 1)
            .filter(i -> Polylines.turnAt(line, i) * Polylines.turnAt(line, i - 1) < 0)
            .count();
    double jitter = TrackNoise.estimate(Polylines.points(line));
    boolean timed = count >= FEWEST_FIXES && hasTrueTimes(line, LEAP + JITTER_LEAP * jitter);
    double spacing = Polylines.median(Polylines.steps(line));
    boolean noisy = timed || ((jitter > 0 || track) && zigzags >= ZIGZAG * count);
    double noise =
        !noisy
            ? 0
            : DRIFT * spacing > NOISE_SPACING
                ? jitter
                : TrackNoise.estimate(Polylines.points(Polylines.thinned(line, NOISE_SPACING)));
    boolean steady = count >= FEWEST_FIXES && spacing < MAX_SPACING && Polylines.isEven(line);
    boolean recorded =
        timed
            || (noise >= LEAST_NOISE ? track || steady : track && steady)
            || Standstills.in(line, false).count() > 0;
    return new Signal(timed, recorded, jitter, noise);
  }

  /** Times that a tool made up for a drawn line give speeds that leap from edge to edge. */
  private static boolean hasTrueTimes(List<Fix> line, double leap) {
    double[] metres = Polylines.steps(line).toArray();
    double[] times = new double[metres.length];
    Arrays.setAll(times, i -> line.get(i + 1).time() - line.get(i).time());
    long leaps =
        IntStream.range(1, metres.length)
            .filter(i -> Math.abs(metres[i] - metres[i - 1] * times[i] / times[i - 1]) > leap)
            .count();
    return Arrays.stream(times).filter(time -> time > 0).count() >= ADVANCING * times.length
        && leaps <= LEAP_SHARE * times.length;
  }

  /** Tells whether its noise is correlated, so that the fit of an alignment would underrate it. */
  boolean drifts() {
    return noise >= LEAST_NOISE && noise > DRIFT * jitter;
  }
}
