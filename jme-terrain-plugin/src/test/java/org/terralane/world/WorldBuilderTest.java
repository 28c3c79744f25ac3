package org.terralane.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.image.ImageEncoder;
import org.terralane.grid.HeightField;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.marking.Wear;
import org.terralane.road.Road;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.work.Job;
import org.terralane.work.Workers;
import org.terralane.world.internal.drive.EgoPath;

class WorldBuilderTest {
  private static final WorldSpec SPEC = WorldSpec.preset("satory", "terrain.size=129");
  private static final WorldBuilder BUILDER = new WorldBuilder();

  @TempDir Path folder;

  @Test
  void aWorldIsTheSameOnAnyNumberOfThreads() {
    World alone = build(SPEC);
    try (Workers workers = new Workers(5)) {
      World shared = new WorldBuilder().build(SPEC, workers.newJob());
      assertThat(shared.land().heights().toArray()).isEqualTo(alone.land().heights().toArray());
      assertThat(shared.cover().tileMap().layers().data())
          .isEqualTo(alone.cover().tileMap().layers().data());
      assertThat(shared.cover().shadingMap().data()).isEqualTo(alone.cover().shadingMap().data());
      assertThat(shared.textures().detail().data()).isEqualTo(alone.textures().detail().data());
    }
    assertThat(build(SPEC.toBuilder().seed(8).build()).land().heights().toArray())
        .isNotEqualTo(alone.land().heights().toArray());
  }

  @Test
  void aChangeRedoesOnlyTheStagesAfterIt() {
    AtomicInteger calls = new AtomicInteger();
    WorldSpec spec =
        SPEC.toBuilder()
            .source(
                (domain, job) ->
                    new HeightField(2, 2, new float[] {0, 1, 2, calls.incrementAndGet()}))
            .build();
    World first = build(spec);
    World repainted = build(spec.toBuilder().road(spec.road().withWear(Wear.HEAVY)).build());
    assertThat(repainted.cover()).isSameAs(first.cover());
    assertThat(repainted.builtRoad().markings().lines().get(0).styleAt(0).wear())
        .isEqualTo(Wear.HEAVY);
    assertThat(build(spec.toBuilder().heights(0, 10).build()).land().heights().max()).isEqualTo(10);
    assertThat(calls).hasValue(1);
  }

  @Test
  void aFileIsMappedToTheHeightsWithNorthAtTheTopAndReadAgainWhenSaved() throws IOException {
    Path png =
        Files.write(
            folder.resolve("dem.png"),
            ImageEncoder.png(new Pixels(2, 2, 1, new byte[] {10, 110, 10, 60})));
    WorldSpec spec =
        WorldSpec.builder()
            .size(17)
            .extent(100)
            .heights(20, 120)
            .source(new FileSource(png))
            .build();
    World world = build(spec);
    assertThat(List.of(world.heightAt(-50, -50), world.heightAt(50, -50), world.heightAt(50, 50)))
        .containsExactly(20.0, 120.0, 70.0);
    Files.write(png, ImageEncoder.png(new Pixels(2, 2, 1, new byte[] {110, 10, 10, 10})));
    Files.setLastModifiedTime(png, FileTime.fromMillis(0));
    assertThat(build(spec).heightAt(-50, -50)).isEqualTo(120);
  }

  @Test
  void theRoadIsOnTopWhereThereIsOne() {
    World world = build(SPEC);
    Road road = world.builtRoad().road();
    for (double station = 0; station < road.length(); station += 97) {
      Vec3 point = road.point(station, 3);
      assertThat(world.heightAt(point.x(), point.z())).isCloseTo(point.y(), within(1e-3));
      assertThat(world.normalAt(point.x(), point.z()).dot(road.stance(station, 3).forward()))
          .isCloseTo(0, within(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,0/200,0/200,200/0,200|true",
        "0,0/200,0/100,170/0,0|true",
        "0,0/300,0|false",
        "0,0/100,0/200,30/300,0|false",
        "0,0/200,0/200,200|false"
      })
  void tellsALoopFromAnOpenRoad(String points, boolean closed) throws IOException {
    assertThat(new EgoPath(build(withTrack(points))).loops()).isEqualTo(closed);
  }

  @Test
  void aTrackIsCenteredWithYNorthAndDrivenOnTheRight() throws IOException {
    Pose start = new EgoPath(build(withTrack("500000,4000000/500000,4000300"))).poseAt(0);
    // The camera leans with the crown.
    assertThat(start.position().x()).isCloseTo(1.75 + 1.4 * 0.025, within(0.01));
    assertThat(start.position().z()).isCloseTo(150, within(0.2));
    assertThat(start.forward().z()).isLessThan(-0.98);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,0/4000,0|lap.csv: the track spans 4000 x 0 m.*set terrain.extent to 4012 or more",
        "0,0/1,1|lap.csv: the track is 1.4 m long.*",
        "-200,0/-30,0/0,0/9,0/15.4,2.6/18,9/15.4,15.4/9,18/2.6,15.4/0,9/0,0/0,-30/0,-300|lap.csv:\\d: the road crosses itself here, but has too little length.*",
        "x,y,width/0,0,8/100,0,4.5|lap.csv:3: the road is 4.50 m wide here, but its lanes and shoulders need 4.90 m.*"
      })
  void refusesATrackThatCannotBeLaid(String points, String message) {
    assertThatThrownBy(() -> build(withTrack(points)))
        .isInstanceOf(BadInputException.class)
        .hasMessageMatching(".*" + message);
  }

  @Test
  void theWidthsOfATableSetThePavementAndItsLines() throws IOException {
    WorldSpec spec =
        withTrack("x,y,w_tr_right_m,w_tr_left_m/0,0,3,5/100,0,3,5/200,0,7,5/300,0,7,5");
    CrossSection section = build(spec).builtRoad().road().section();
    assertThat(
            new double[] {
              section.edge(50, -1), section.edge(50, 1), section.edge(150, 1), section.edge(250, 1)
            })
        .containsExactly(new double[] {-5, 3, 5, 7}, within(0.01));
    assertThat(
            section.bordersAt(250).stream().mapToDouble(border -> border.offsetAt(250)).toArray())
        .containsExactly(new double[] {-4.55, 1, 6.55}, within(0.01));
    CenterLine bare =
        new CenterLine.InFile(
            folder.resolve("lap.csv"), CenterLine.Closure.AUTO, "", Set.of(CenterLine.Part.WIDTHS));
    assertThat(
            build(spec.toBuilder().road(spec.road().withCenterline(bare)).build())
                .builtRoad()
                .road()
                .section()
                .edge(250, 1))
        .isEqualTo(3.95);
  }

  @Test
  void withNoRoadTheCameraFliesAboveTheLand() {
    World world = build(WorldSpec.preset("alpine", "terrain.size=129"));
    EgoPath drive = new EgoPath(world);
    for (double metres = 0; metres < drive.length(); metres += 50) {
      Vec3 eye = drive.poseAt(metres).position();
      assertThat(eye.y()).isGreaterThan(world.heightAt(eye.x(), eye.z()) + 10);
    }
  }

  private WorldSpec withTrack(String points) throws IOException {
    Path csv = Files.writeString(folder.resolve("lap.csv"), points.replace('/', '\n'));
    return SPEC.toBuilder().road(RoadSpec.DEFAULT.withCenterline(CenterLine.of(csv))).build();
  }

  private static World build(WorldSpec spec) {
    return BUILDER.build(spec, Job.inline());
  }
}
