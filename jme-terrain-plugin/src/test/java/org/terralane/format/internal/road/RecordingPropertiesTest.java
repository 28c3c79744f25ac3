package org.terralane.format.internal.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.terralane.grid.Vec3;
import org.terralane.road.Carriageway;
import org.terralane.road.internal.geometry.CrossSection;

/** Simulated phone recordings become drivable roads near their true courses. */
class RecordingPropertiesTest {
  private static final Vec3 ORIGIN = new Vec3(0, 0, 0);
  private static final double LEAST_RADIUS = Carriageway.DEFAULT.halfWidth() + CrossSection.VERGE;

  @Property(tries = 15, seed = "1")
  void aTripWithStopsAndJumpsIsItsCourse(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Vec3> course = Courses.winding(random, ORIGIN, 0, 2000);
    check(course, course, false, random);
  }

  @Property(tries = 15, seed = "2")
  void lapsGiveOneClosedLap(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Vec3> lap = Courses.circuit(random, 150 + 150 * random.nextDouble());
    List<Vec3> laps = Courses.joined(Collections.nCopies(4, lap));
    double share =
        random.nextBoolean() ? 1 + 0.1 * random.nextDouble() : 1 + 3 * random.nextDouble();
    check(laps.subList(0, (int) (share * lap.size())), lap, true, random);
  }

  @Property(tries = 15, seed = "3")
  void thereAndBackGivesTheWayOut(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Vec3> out = Courses.winding(random, ORIGIN, 0, 1500);
    List<Vec3> back =
        Courses.reversed(out).subList(0, random.nextBoolean() ? 1500 : 300 + random.nextInt(1200));
    check(Courses.joined(List.of(out, back)), out, false, random);
  }

  @Property(tries = 15, seed = "4")
  void aSideTripIsLeftOut(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Vec3> first = Courses.winding(random, ORIGIN, 0, 800);
    List<Vec3> side =
        Courses.winding(random, first.get(800), Math.PI / 2, 300 + random.nextInt(500));
    List<Vec3> second = Courses.winding(random, first.get(800), -0.6, 900);
    check(
        Courses.joined(List.of(first, side, Courses.reversed(side), second)),
        Courses.joined(List.of(first, second)),
        false,
        random);
  }

  @Property(tries = 15, seed = "5")
  void aLollipopGivesItsLoop(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Vec3> stem = Courses.winding(random, ORIGIN, -0.3, 300 + random.nextInt(400));
    List<Vec3> loop = Courses.circuit(random, 250);
    check(Courses.joined(List.of(Courses.reversed(stem), loop, stem)), loop, true, random);
  }

  @Property(tries = 10, seed = "6")
  void switchbacksThatTheNoiseCannotBridgeAreKept(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Vec3> course = Courses.switchbacks(6, 250, 25);
    Receiver phone = new Receiver(random.nextBoolean() ? 1.4 : 6, 2, 60, 2, random.nextBoolean());
    check(Courses.road("a.gpx", phone.record(course, random)), course, false, phone);
  }

  /** A walk that turns at random retraces, touches and crosses itself in every way. */
  @Property(tries = 15, seed = "7")
  void aWalkThroughAStreetGridIsDrivable(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Vec3> corners = new ArrayList<>(List.of(ORIGIN));
    int heading = 0;
    for (int i = 0; i < 25; i++) {
      heading += new int[] {0, 0, 0, 1, 1, -1, -1, 2}[random.nextInt(8)];
      corners.add(corners.get(i).plus(Courses.direction(heading * Math.PI / 2).times(150)));
    }
    List<Vec3> walk = Courses.byMetre(corners);
    Receiver phone = Receiver.any(random);
    Courses.Result road = Courses.road("a.gpx", phone.record(walk, random));
    assertThat(road.leastRadius()).isGreaterThan(LEAST_RADIUS);
    assertThat(road.strayFrom(walk))
        .as("%s %s", phone, road.notes())
        .isLessThan(15 + 4 * phone.noise());
    assertThat(road.line().length()).isGreaterThan(500);
  }

  private static void check(List<Vec3> trip, List<Vec3> course, boolean closed, Random random)
      throws IOException {
    Receiver phone = Receiver.any(random);
    check(Courses.road("a.gpx", phone.record(trip, random)), course, closed, phone);
  }

  private static void check(
      Courses.Result road, List<Vec3> course, boolean closed, Receiver phone) {
    String about = phone + " " + road.notes();
    assertThat(road.line().closed()).as(about).isEqualTo(closed);
    assertThat(road.layout().crossings()).as(about).isEmpty();
    assertThat(road.leastRadius()).as(about).isGreaterThan(LEAST_RADIUS);
    assertThat(road.line().length()).as(about).isCloseTo(course.size(), withinPercentage(8));
    assertThat(road.strayFrom(course)).as(about).isLessThan(10 + 4 * phone.noise());
  }
}
