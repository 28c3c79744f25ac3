package org.terralane.format.internal.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.check.internal.Notes;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.road.Carriageway;
import org.terralane.road.internal.geometry.HorizontalAlignment;

/** Each fault of a recording by itself, and lines that only look like one. */
class RecordingsTest {
  private static final Vec3 ORIGIN = new Vec3(0, 0, 0);
  private static final List<Vec3> COURSE = Courses.winding(new Random(1), ORIGIN, 0, 960);
  private static final List<Vec3> FIXES = Courses.every(16, COURSE);
  private static final List<Vec3> LAP = Courses.circuit(new Random(2), 240);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a.gpx", "a.csv"})
  void aStandstillIsRemoved(String name) throws IOException {
    Random random = new Random(3);
    List<Vec3> fixes = new ArrayList<>(FIXES);
    for (int i = 0; i < 30; i++) {
      fixes.add(
          30,
          FIXES.get(30).plus(new Vec3(random.nextGaussian(), 0, random.nextGaussian()).times(2)));
    }
    isTheCourse(Courses.road(write(name, fixes)), "removed 1 standstill");
  }

  @ParameterizedTest
  @CsvSource({
    "a.gpx,0,1",
    "a.gpx,0,4",
    "a.gpx,30,1",
    "a.gpx,30,6",
    "a.gpx,61,1",
    "a.csv,0,1",
    "a.csv,30,3"
  })
  void fixesFarOffAreRemoved(String name, int at, int count) throws IOException {
    List<Vec3> fixes = new ArrayList<>(FIXES);
    for (int i = 0; i < count; i++) {
      fixes.add(at, new Vec3(500 + 9 * i, 0, -600));
    }
    isTheCourse(Courses.road(write(name, fixes)), "removed " + count + " bad fix");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat='0' lon='0'",
        "lat='' lon=''",
        "lat='46.5'",
        "lat='NaN' lon='NaN'",
        "lat='99.9' lon='8'"
      })
  void aPointWithNoPositionIsSkipped(String attributes) throws IOException {
    String text =
        Courses.trackPoints(FIXES.subList(0, 9))
            + "<trkpt "
            + attributes
            + "/>"
            + Courses.trackPoints(FIXES.subList(9, 61));
    isTheCourse(Courses.road("a.gpx", Courses.gpx(text)), "skipped 1 point with no position");
  }

  @ParameterizedTest
  @CsvSource({
    "a.gpx,1.06,closed the lap where it overruns", "a.gpx,3,took one lap of 3",
    "a.csv,1.06,closed the lap where it overruns", "a.csv,2.9,took one lap of 3"
  })
  void lapsGiveOneClosedLap(String name, double laps, String note) throws IOException {
    List<Vec3> trip =
        Courses.joined(Collections.nCopies(3, LAP)).subList(0, (int) (laps * LAP.size()));
    Courses.Result road = Courses.road(write(name, Courses.every(19, trip)));
    assertThat(road.line().closed()).isTrue();
    assertThat(road.layout().crossings()).isEmpty();
    assertThat(road.line().length()).isCloseTo(LAP.size(), withinPercentage(0.5));
    assertThat(road.strayFrom(LAP)).isLessThan(1.5);
    assertThat(road.notes()).singleElement().asString().contains(note);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.gpx", "a.csv"})
  void thereAndBackGivesTheWayOut(String name) throws IOException {
    List<Vec3> back =
        Courses.reversed(FIXES).stream().map(p -> p.plus(new Vec3(0, 0, -3))).toList();
    Courses.Result road = Courses.road(write(name, Courses.joined(List.of(FIXES, back))));
    isTheCourse(road, "took the way out");
    assertThat(road.points().get(0).length()).isLessThan(3);
  }

  @Test
  void keysChooseAnotherReading() throws IOException {
    List<Vec3> stem = Courses.winding(new Random(4), ORIGIN, -0.3, 400);
    Path file =
        write(
            "a.gpx", Courses.every(10, Courses.joined(List.of(Courses.reversed(stem), LAP, stem))));
    assertThat(Courses.road(file).line().length()).isCloseTo(LAP.size(), withinPercentage(2));

    HorizontalAlignment open = Courses.road(RoadFile.of(file).opened()).line();
    assertThat(open.closed()).isFalse();
    assertThat(open.length()).isCloseTo(400 + LAP.size(), withinPercentage(3));

    Courses.Result part = Courses.road(keyed(file, new Range(100, 350), true));
    assertThat(part.line().length()).isCloseTo(250, within(1.0));
    assertThat(part.points().get(0).minus(stem.get(300)).length()).isLessThan(1);

    assertThat(CenterLineFiles.read(keyed(file, null, false)).points().size())
        .isGreaterThanOrEqualTo((800 + LAP.size()) / 10);
    assertThatThrownBy(() -> CenterLineFiles.read(keyed(file, new Range(5000, 6000), true)))
        .hasMessageMatching(
            ".*a.gpx: road.stretch begins at 5000 m, but the line is 2\\d{3} m long");
  }

  @Test
  void cleanLinesAreLeftAsTheyAre() throws IOException {
    List<Vec3> eight =
        IntStream.range(0, 400)
            .mapToObj(
                i ->
                    new Vec3(
                        600 * Math.cos(i * Math.PI / 200), 0, 70 * Math.sin(i * Math.PI / 100)))
            .toList();
    List<Vec3> straights = new ArrayList<>(Courses.every(5, Courses.switchbacks(2, 800, 30)));
    straights.removeIf(point -> Math.abs(point.x()) < 390);
    for (List<Vec3> line :
        List.of(
            FIXES,
            Courses.every(5, LAP),
            eight,
            straights,
            Courses.every(4, Courses.switchbacks(8, 200, 11)))) {
      for (String name : List.of("a.gpx", "a.csv")) {
        Path file = write(name, line);
        List<String> notes = new ArrayList<>();
        assertThat(
                Notes.collect(notes::add, () -> CenterLineFiles.read(RoadFile.of(file))).points())
            .isEqualTo(CenterLineFiles.read(keyed(file, null, false)).points());
        assertThat(notes).isEmpty();
      }
    }
  }

  @Test
  void aLongEdgeCanBeClippedAndStaysStraight() throws IOException {
    RoadFile file =
        RoadFile.of(write("a.csv", List.of(ORIGIN, new Vec3(3000, 0, 0), new Vec3(3000, 0, 3000))));
    Track track = CenterLineFiles.read(file);
    int[] inside =
        IntStream.range(0, track.points().size())
            .filter(i -> Math.abs(track.points().get(i).x() - 1500) <= 500)
            .toArray();
    HorizontalAlignment line =
        PointLayout.of(
                track.part(inside[0], inside.length),
                file.opened(),
                Carriageway.DEFAULT,
                8000,
                false)
            .section()
            .alignment();
    assertThat(line.length()).isCloseTo(1000, within(1.0));
    assertThat(line.depth()).isCloseTo(0, within(1e-6));
  }

  private static void isTheCourse(Courses.Result road, String note) {
    assertThat(road.line().closed()).isFalse();
    assertThat(road.line().length()).isCloseTo(960, withinPercentage(2));
    assertThat(road.strayFrom(COURSE)).isLessThan(3);
    assertThat(road.notes()).singleElement().asString().contains(note);
  }

  private static RoadFile keyed(Path file, Range stretch, boolean clean) {
    return new RoadFile(file, null, "", true, true, true, null, stretch, clean);
  }

  private Path write(String name, List<Vec3> points) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        name.endsWith("gpx") ? Courses.gpx(Courses.trackPoints(points)) : Courses.csv(points));
  }
}
