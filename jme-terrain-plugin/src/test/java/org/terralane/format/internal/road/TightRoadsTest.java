package org.terralane.format.internal.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.grid.Vec3;
import org.terralane.road.Carriageway;
import org.terralane.road.internal.geometry.CrossSection;

/** A road with no room for its width is narrowed or moved, and not refused. */
class TightRoadsTest {
  private static final double LEAST_RADIUS = Carriageway.DEFAULT.halfWidth() + CrossSection.VERGE;

  @Test
  void aWideTrackKeepsItsCenterLineAndIsNarrowedAtItsHairpin() throws IOException {
    List<Vec3> points = new ArrayList<>(List.of(new Vec3(-200, 0, 50)));
    for (int i = 0; i <= 12; i++) {
      points.add(Courses.direction(Math.PI / 2 - Math.PI * i / 12).times(10));
    }
    points.add(new Vec3(-200, 0, -50));
    List<Vec3> course = Courses.byMetre(points);
    Courses.Result road =
        Courses.road(
            "a.csv",
            "x,y,width\n" + Courses.csv(Courses.every(5, course)).replace("\n", ",20\n") + ",20");
    CrossSection section = road.layout().section();
    double apex = road.line().length() / 2;
    assertThat(road.strayFrom(course)).isLessThan(1);
    assertThat(section.edge(10, 1) - section.edge(10, -1)).isCloseTo(20, within(1e-6));
    assertThat(section.edge(apex, 1)).as("the outer edge").isCloseTo(10, within(1e-6));
    assertThat(-section.edge(apex, -1)).as("the inner edge").isBetween(5.0, 8.0);
    assertThat(road.notes()).singleElement().asString().contains("narrowed by up to");
  }

  @ParameterizedTest
  @ValueSource(doubles = {5.5, 7, 9, 11, 14, 20})
  void switchbacksKeepEveryLeg(double apart) throws IOException {
    List<Vec3> course = Courses.switchbacks(apart < 10 ? 3 : 6, 300, apart);
    Courses.Result road = Courses.road("a.csv", Courses.csv(Courses.every(2, course)));
    assertThat(road.line().length()).isCloseTo(course.size(), withinPercentage(10));
    assertThat(road.leastRadius()).isGreaterThan(LEAST_RADIUS);
    assertThat(road.strayFrom(course)).isLessThan(12);
    assertThat(road.layout().crossings()).isEmpty();
  }

  @Test
  void aStackOfSwitchbacksWithNoRoomIsNarrowed() throws IOException {
    List<Vec3> course = Courses.switchbacks(14, 120, 9);
    Courses.Result road = Courses.road("a.csv", Courses.csv(Courses.every(2, course)));
    assertThat(road.line().length()).isCloseTo(course.size(), withinPercentage(10));
    assertThat(road.strayFrom(course)).isLessThan(15);
    assertThat(road.layout().crossings()).isEmpty();
  }

  @Test
  void stretchesThatTouchArePushedApart() throws IOException {
    Courses.Result road =
        Courses.road(
            "a.csv",
            "0,0/100,0/200,0/260,60/200,120/140,60/100,8/50,8/0,60/-300,300".replace('/', '\n'));
    assertThat(road.layout().crossings()).isEmpty();
    assertThat(road.line().length()).isCloseTo(1040, withinPercentage(3));
    assertThat(road.notes())
        .singleElement()
        .asString()
        .containsPattern("a.csv:\\d: the road is eased by up to [1-6] m");
  }

  @Property(tries = 40, seed = "1")
  void noHairpinIsRefused(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Vec3> corners = new ArrayList<>();
    double across = 0;
    for (int leg = 0; leg < 6; leg++) {
      double x = (leg % 2 == 0 ? -1 : 1) * (40 + 60 * random.nextDouble());
      corners.add(new Vec3(x, 0, across));
      if (random.nextBoolean()) {
        across += 0.5 + 10 * random.nextDouble();
        corners.add(new Vec3(x, 0, across));
      }
      across += 12 + 30 * random.nextDouble();
    }
    List<Vec3> course = Courses.byMetre(corners);
    Courses.Result road =
        Courses.road(
            "a.csv", Courses.csv(random.nextBoolean() ? corners : Courses.every(3, course)));
    assertThat(road.leastRadius()).isGreaterThan(LEAST_RADIUS);
    assertThat(road.line().length()).as("%s", road.notes()).isGreaterThan(0.6 * course.size());
  }
}
