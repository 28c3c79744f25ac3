package org.terralane.format.internal.road;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.terralane.grid.Vec3;

/**
 * A phone that logs a fix each second. Its error is a Gauss-Markov process, which some phones
 * filter further; it stops, loses its signal, and jumps.
 *
 * @param speed metres a second
 * @param noise the error's standard deviation along each axis, in metres
 * @param memory the seconds over which the error is correlated
 * @param filter the seconds over which the phone smooths it
 */
record Receiver(double speed, double noise, double memory, double filter, boolean timed) {
  /** Returns a walker's, a cyclist's or a driver's, with 2 to 10 m of error in all. */
  static Receiver any(Random random) {
    return new Receiver(
        new double[] {1.4, 3, 6, 14}[random.nextInt(4)],
        (2 + 8 * random.nextDouble()) / Math.sqrt(2),
        20 + 100 * random.nextDouble(),
        random.nextBoolean() ? 1 : 4,
        random.nextInt(4) > 0);
  }

  /** Returns the GPX of a trip along points a metre apart. */
  String record(List<Vec3> trip, Random random) {
    StringBuilder points = new StringBuilder();
    Vec3 error = gaussian(random).times(noise);
    Vec3 filtered = error;
    Vec3 jump = new Vec3(0, 0, 0);
    double kept = Math.exp(-1 / memory);
    int standing = random.nextInt(60);
    int jumping = 0;
    int silent = 0;
    int second = 0;
    for (double station = 0; station < trip.size() - 1; second++) {
      error = error.times(kept).plus(gaussian(random).times(noise * Math.sqrt(1 - kept * kept)));
      filtered = filtered.plus(error.minus(filtered).times(1 / filter));
      // Each mishap comes about once in 1.5 km.
      double chance = standing > 0 || jumping > 0 || silent > 0 ? 0 : speed / 1500;
      if (random.nextDouble() < chance) {
        standing = 10 + random.nextInt(300);
      } else if (random.nextDouble() < chance || (second == 0 && random.nextBoolean())) {
        jumping = 1 + random.nextInt(5);
        jump = Courses.direction(7 * random.nextDouble()).times(150 + 2000 * random.nextDouble());
      } else if (random.nextDouble() < chance) {
        silent = (int) (50 * random.nextDouble() / speed);
      }
      Vec3 from = trip.get((int) station);
      Vec3 place = from.plus(trip.get((int) station + 1).minus(from).times(station % 1));
      Vec3 fix = place.plus(filtered).plus(jump.times(jumping-- > 0 ? 1 : 0));
      if (silent-- <= 0) {
        points
            .append(Courses.degrees(List.of(fix), "<trkpt lon='%.7f' lat='%.7f'>", ""))
            .append(
                timed ? "<time>" + Instant.ofEpochSecond(1_700_000_000L + second) + "</time>" : "")
            .append("</trkpt>\n");
      }
      station += standing-- > 0 ? 0 : speed * (1 + 0.3 * Math.sin(second / 17.0));
    }
    return Courses.gpx(points.toString());
  }

  private static Vec3 gaussian(Random random) {
    return new Vec3(random.nextGaussian(), 0, random.nextGaussian());
  }
}
