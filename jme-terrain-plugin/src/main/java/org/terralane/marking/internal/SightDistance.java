package org.terralane.marking.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.road.Road;
import org.terralane.road.internal.geometry.CrossSection;

/**
 * Finds no-passing zones, where the passing sight distance is too short. The view is cut off by a
 * crest, or where it leaves the clearing beside the road, whatever stands there.
 */
public final class SightDistance {
  /** Metres between the places that are looked from, and at. */
  private static final double STEP = 4;

  /** Metres above the road of the driver's eye, and of what must be seen. */
  private static final double EYE_HEIGHT = 1.1;

  /**
   * Metres below which a no-passing zone is too short to mark, and a passing zone too short to use.
   */
  private static final double SHORTEST_BLIND = 20;

  private static final double SHORTEST_FREE = 60;

  private SightDistance() {}

  /**
   * Returns the no-passing zones in order, all within the road's length.
   *
   * @param direction 1 for the road's own direction, and -1 for oncoming traffic
   */
  public static List<Range> noPassingZones(Road road, double distance, int direction) {
    int count = (int) Math.ceil(road.length() / STEP);
    double step = road.length() / count;
    return merged(
            IntStream.range(0, count)
                .filter(i -> isBlind(road, (i + 0.5) * step, direction * distance))
                .mapToObj(
                    i -> new Range(i * step, i + 1 == count ? road.length() : (i + 1) * step)))
        .stream()
        .filter(
            part ->
                part.span() >= SHORTEST_BLIND || part.low() == 0 || part.high() == road.length())
        .toList();
  }

  /** Sorts stretches, and joins those that leave too little between them to pass in. */
  public static List<Range> merged(Stream<Range> parts) {
    List<Range> stretches = new ArrayList<>();
    for (Range part : parts.sorted(Comparator.comparingDouble(Range::low)).toList()) {
      int last = stretches.size() - 1;
      if (last >= 0 && part.low() - stretches.get(last).high() < SHORTEST_FREE) {
        Range before = stretches.get(last);
        stretches.set(last, new Range(before.low(), Math.max(before.high(), part.high())));
      } else {
        stretches.add(part);
      }
    }
    return stretches;
  }

  private static boolean isBlind(Road road, double station, double ahead) {
    double reach =
        road.alignment().closed() ? ahead : road.alignment().within(station + ahead) - station;
    Vec3 eye = road.point(station, 0);
    Vec3 target = road.point(station + reach, 0);
    int samples = (int) (Math.abs(reach) / STEP);
    for (int i = 1; i < samples; i++) {
      double share = (double) i / samples;
      Vec3 ray = eye.plus(target.minus(eye).times(share));
      Vec3 away = road.point(station + share * reach, 0).minus(ray);
      if (away.y() > EYE_HEIGHT
          || StrictMath.hypot(away.x(), away.z())
              > road.section().reach() + CrossSection.CLEARING) {
        return true;
      }
    }
    return false;
  }
}
