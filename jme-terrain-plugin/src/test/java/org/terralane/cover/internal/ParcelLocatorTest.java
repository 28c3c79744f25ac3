package org.terralane.cover.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.terralane.grid.Vec3;

class ParcelLocatorTest {
  @Property(tries = 40, seed = "14")
  void theAnswerDoesNotDependOnWhereItHasBeen(@ForAll long seed) {
    ParcelLocator walker = new ParcelLocator(seed);
    Random random = new Random(seed);
    double x = 0;
    double z = 0;
    for (int step = 0; step < 300; step++) {
      x += 60 * random.nextGaussian();
      z += 60 * random.nextGaussian();
      ParcelLocator fresh = new ParcelLocator(seed);
      assertThat(walker.moveTo(x, z).middle()).isEqualTo(fresh.moveTo(x, z).middle());
      assertThat(walker.distance()).isEqualTo(fresh.distance());
    }
  }

  @Property(tries = 300, seed = "14")
  void noBoundaryIsMuchNearerThanItsDistanceAndAnotherParcelLiesBeyondItsFoot(
      @ForAll long seed,
      @ForAll @DoubleRange(min = -5e4, max = 5e4) double x,
      @ForAll @DoubleRange(min = -5e4, max = 5e4) double z) {
    ParcelLocator locator = new ParcelLocator(seed);
    Parcel parcel = locator.moveTo(x, z);
    double distance = locator.distance();
    Vec3 point = new Vec3(x, 0, z);
    Vec3 foot = locator.foot(parcel, x, z);
    double radius = 0.5 * Math.min(distance, 20);
    for (int turn = 0; turn < 12; turn++) {
      assertThat(locator.moveTo(x + radius * Math.cos(turn), z + radius * Math.sin(turn)))
          .isSameAs(parcel);
    }
    Vec3 beyond = foot.plus(foot.minus(point).unit().times(0.01));
    assertThat(locator.moveTo(beyond.x(), beyond.z()).middle()).isNotEqualTo(parcel.middle());
  }

  @Property(tries = 10, seed = "14")
  void bothSidesOfABoundaryAgreeOnWhichItIs(@ForAll long seed) {
    ParcelLocator locator = new ParcelLocator(seed);
    int crossings = 0;
    int agreed = 0;
    Parcel last = locator.moveTo(0, 0);
    long lastId = 0;
    for (double x = 0; x < 8000; x += 0.1) {
      Parcel parcel = locator.moveTo(x, 0.3 * x);
      long id = locator.boundaryId(parcel);
      if (!parcel.equals(last)) {
        crossings++;
        agreed += id == lastId ? 1 : 0;
      }
      last = parcel;
      lastId = id;
    }
    assertThat(crossings).as("parcels of 80 to 300 m").isBetween(27, 100);
    assertThat(agreed).as("all but those at corners").isCloseTo(crossings, within(2));
  }
}
