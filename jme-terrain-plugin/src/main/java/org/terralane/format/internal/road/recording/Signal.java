package org.terralane.format.internal.road.recording;

import java.util.List;
import java.util.stream.IntStream;
import org.terralane.road.internal.geometry.TrackNoise;

/**
 * What a line tells of how it was made. A drawn line is trusted much further than a recorded one.
 *
 * @param timed whether its fixes have times that run forward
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

  private static final int FEWEST_FIXES = 10;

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
    boolean timed =
        count >= FEWEST_FIXES
            && IntStream.range(1, count)
                    .filter(i -> line.get(i).time() > line.get(i - 1).time())
                    .count()
                >= ADVANCING * count;
    long zigzags =
        IntStream.range(2, count - 1)
            .filter(i -> Polylines.turnAt(line, i) * Polylines.turnAt(line, i - 1) < 0)
            .count();
    double jitter = TrackNoise.estimate(Polylines.points(line));
    double spacing = Polylines.median(Polylines.steps(line));
    boolean noisy = timed || ((jitter > 0 || track) && zigzags >= ZIGZAG * count);
    double noise =
        !noisy
            ? 0
            : DRIFT * spacing > NOISE_SPACING
                ? jitter
                : TrackNoise.estimate(Polylines.points(Polylines.thinned(line, NOISE_SPACING)));
    boolean steady = count >= 2 * FEWEST_FIXES && spacing < MAX_SPACING && Polylines.isEven(line);
    boolean recorded =
        timed
            || (noise >= LEAST_NOISE ? track || steady : track && steady)
            || Standstills.in(line, false).count() > 0;
    return new Signal(timed, recorded, jitter, noise);
  }

  /** Tells whether its noise is correlated, so that the fit of an alignment would underrate it. */
  boolean drifts() {
    return noise >= LEAST_NOISE && noise > DRIFT * jitter;
  }
}
