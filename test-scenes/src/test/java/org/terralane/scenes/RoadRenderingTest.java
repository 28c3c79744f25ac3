package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.renderer.Camera;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.marking.internal.Decal;
import org.terralane.marking.internal.MarkingQuad;
import org.terralane.marking.internal.Markings;
import org.terralane.render.SurfaceClass;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.road.Road;
import org.terralane.road.internal.RoadSegments;
import org.terralane.road.internal.Structure;
import org.terralane.sensor.Frame;
import org.terralane.sensor.Lane;
import org.terralane.sensor.LaneTracer;
import org.terralane.world.Pose;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.drive.EgoPath;

/** Measures the road in rendered frames. */
class RoadRenderingTest {
  @TempDir Path folder;

  /** At 2260 m is the hairpin, where the edge lines are 12 % longer and shorter than the middle. */
  @ParameterizedTest
  @CsvSource({"100,253,3,0.18", "100,254,3,0.12", "2260,253,3,0.18", "2260,255,3,0.18"})
  void dashesAreRightWithinACentimetreInPictureAndMask(
      double near, int label, double length, double width) {
    try (RenderFixture fixture =
        new RenderFixture(
            satory("road.wear=new", "camera={width: 400, height: 1300, fov: 10, quality: fast}"))) {
      Markings markings = fixture.world.builtRoad().markings();
      MarkingQuad dash =
          markings.quads((int) (near / markings.segments().length())).stream()
              .filter(quad -> quad.paint().label() == label && quad.from() > near - 6)
              .findFirst()
              .orElseThrow();
      Frame frame =
          fixture.captureFromAbove((dash.from() + dash.to()) / 2, dash.start().middle(), 7);
      double pixel = 7 / frame.lens().k().fx();
      List<BiPredicate<Integer, Integer>> views =
          List.of(
              (x, y) -> frame.shape().get(x, y, 0) == label,
              (x, y) -> frame.picture().get(x, y, 2) > 175);
      for (BiPredicate<Integer, Integer> painted : views) {
        // A row or a column counts if half of it is paint, which noise and grain do not reach.
        int[] widths =
            IntStream.range(0, 1300)
                .map(y -> (int) IntStream.range(130, 270).filter(x -> painted.test(x, y)).count())
                .toArray();
        int[] rows = IntStream.range(0, 1300).filter(y -> widths[y] * pixel > width / 2).toArray();
        long columns =
            IntStream.range(130, 270)
                .filter(x -> IntStream.range(600, 700).filter(y -> painted.test(x, y)).count() > 50)
                .count();
        assertThat((rows[rows.length - 1] - rows[0] + 1) * pixel).isCloseTo(length, within(0.01));
        assertThat(columns * pixel).isCloseTo(width, within(0.01));
      }
    }
  }

  @Test
  void theDrawnBitumenAndPaintAreTheTexelsThatWereWornAlsoWhereTheLapCloses() {
    WorldSpec spec =
        satory(
            "road.wear=0.6",
            "road.lines=[{pattern: solid}]",
            "road.bitumen={patches: 0, cracks: 0}",
            "camera={width: 500, height: 500, fov: 20, quality: fast}");
    try (RenderFixture fixture = new RenderFixture(spec)) {
      Markings markings = fixture.world.builtRoad().markings();
      RoadSegments pieces = markings.segments();
      Decal first = markings.decal(0);
      Frame frame = fixture.captureFromAbove(0, 0, 1.2);
      List<double[]> bare = new ArrayList<>();
      List<double[]> painted = new ArrayList<>();
      int wrong = 0;
      for (int i = 0; i < 500 * 500; i += 3) {
        Road.Place place =
            fixture.road().locate(RenderFixture.unproject(frame, i % 500, i / 500)).orElseThrow();
        double across = place.offset() / RoadSegments.TEXEL;
        double along =
            (place.station() > 100 ? place.station() - fixture.road().length() : place.station())
                / pieces.rowLength();
        int column = (int) Math.floor(across);
        int row = (int) Math.floor(along);
        if (Math.abs(across - column - 0.5) < 0.25 && Math.abs(along - row - 0.5) < 0.25) {
          double[] pair = {
            markings.bitumen().grey(column, Math.floorMod(row, pieces.lapRows()), pieces.lapRows()),
            frame.picture().get(i % 500, i / 500, 1)
          };
          wrong +=
              first.hasPaint(column, row) == frame.paint().get(i % 500, i / 500, 0) > 0 ? 0 : 1;
          if (Math.abs(column) > 20) {
            bare.add(pair);
          } else if (first.get(column, row, Decal.COVERAGE) > 0) {
            painted.add(new double[] {first.get(column, row, Decal.TONE), pair[1]});
          }
        }
      }
      assertThat(wrong).isZero();
      assertThat(correlation(bare)).isGreaterThan(0.95);
      assertThat(correlation(painted)).isGreaterThan(0.4);
    }
  }

  @Test
  void aFarLineNeitherVanishesNorShimmers() {
    // Summed across the line, its light is the same at any distance and any shift of the pixels.
    double[][] painted = lightAcross("solid");
    double[][] bare = lightAcross("none");
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    for (int i = 0; i < painted.length; i++) {
      int distance = i;
      DoubleSummaryStatistics shifted =
          IntStream.range(0, 4)
              .mapToDouble(shift -> painted[distance][shift] - bare[distance][shift])
              .summaryStatistics();
      System.out.println("MEASURE line light: " + shifted);
      assertThat(shifted.getMin()).isGreaterThan(0.9 * shifted.getMax());
      all.combine(shifted);
    }
    assertThat(all.getMin()).isGreaterThan(0.75 * all.getMax());
  }

  /** Looks down on the center line from within and beyond the range of each kind of decal. */
  private static double[][] lightAcross(String pattern) {
    WorldSpec spec =
        satory(
            "road.wear=heavy",
            "road.lines=[{line: center, pattern: " + pattern + "}]",
            "sky.visibility=1000000",
            "camera={width: 320, height: 180, fov: 32, quality: fast}");
    try (RenderFixture fixture = new RenderFixture(spec)) {
      return DoubleStream.of(8, 25, 125, 140, 300, 900)
          .mapToObj(
              metres ->
                  IntStream.range(0, 4)
                      .mapToDouble(
                          shift -> {
                            Frame frame =
                                fixture.captureFromAbove(
                                    100 + 0.013 * shift, 0.00045 * metres * shift, metres);
                            double pixel = metres / frame.lens().k().fx();
                            int rows = (int) Math.min(180, 60 / pixel);
                            return IntStream.range(0, 20 * rows)
                                    .mapToDouble(
                                        i ->
                                            ScalarMath.fromSrgb(
                                                frame
                                                        .picture()
                                                        .get(
                                                            150 + i % 20, 90 - rows / 2 + i / 20, 1)
                                                    / 255.0))
                                    .sum()
                                * pixel
                                / rows;
                          })
                      .toArray())
          .toArray(double[][]::new);
    }
  }

  @Test
  void decalsStayWithinTheirBudgetOnALongRoadThatWindsPastTheCamera() throws IOException {
    // A spiral of 50 km whose turns are 30 m apart.
    Path track =
        Files.write(
            folder.resolve("spiral.csv"),
            DoubleStream.iterate(8, turn -> turn < 145, turn -> turn + 2 / turn)
                .mapToObj(
                    turn -> 4.775 * turn * Math.cos(turn) + "," + 4.775 * turn * Math.sin(turn))
                .toList());
    WorldSpec spec =
        satory(
            "road.centerline=" + track,
            "road.closed=false",
            "terrain.extent=1500",
            "road.sight=0",
            "road.lanes=1",
            "road.lines=[{pattern: 0.2/12, width: 0.5}]",
            "camera={width: 600, height: 100, fov: 5, quality: fast}");
    try (RenderFixture fixture = new RenderFixture(spec)) {
      assertThat(fixture.road().length()).isGreaterThan(50_000);
      for (double station : new double[] {1000, 45_000}) {
        Pose pose = new EgoPath(fixture.world).poseAt(station);
        fixture.capture(pose);
        assertThat(fixture.view.decalBytes()).isBetween(1L, 96L << 20);
        // A game's camera may turn, so it also gets those out of sight, and meets the budget.
        Camera game = new Camera(600, 100);
        game.setFrustumPerspective(0.8f, 6, 1, 1000);
        game.setLocation(Vectors.toEngine(pose.position()));
        fixture.view.showForMainCamera();
        fixture.view.update(List.of(game), 1, fixture.workers, fixture.workers);
        fixture.view.await();
        assertThat(fixture.view.decalBytes()).isBetween(48L << 20, 96L << 20);
      }
    }
  }

  @Test
  void aBridgeIsLabelledAndHidesNoneOfTheRoadBeneathIt() throws IOException {
    Path track =
        Files.writeString(
            folder.resolve("loop.csv"), "-300,0\n0,0\n100,0\n170,70\n100,140\n0,70\n0,0\n0,-300\n");
    try (RenderFixture fixture =
        new RenderFixture(
            satory(
                "road.centerline=" + track,
                "terrain.extent=800",
                "terrain.heights=[0,2]",
                "camera={width: 320, height: 180, quality: fast}"))) {
      Vec3 middle =
          fixture
              .road()
              .point(
                  fixture
                      .world
                      .builtRoad()
                      .surface()
                      .structures(Structure.Kind.BRIDGE)
                      .get(0)
                      .span()
                      .middle(),
                  0);
      double under = fixture.road().locate(middle.minus(Vec3.UP.times(7))).orElseThrow().station();
      Frame frame = fixture.capture(new EgoPath(fixture.world).poseAt(under - 40));
      assertThat(IntStream.range(0, 75).map(y -> frame.labels().get(160, y, 0)))
          .contains(SurfaceClass.BRIDGE.id());
      assertThat(
              LaneTracer.ahead(fixture.world.builtRoad(), under - 40, frame)
                  .get(1)
                  .points()
                  .subList(20, 100))
          .allMatch(Lane.Point::visible);
    }
  }

  private static WorldSpec satory(String... overrides) {
    return WorldSpec.preset(
        "satory",
        Stream.concat(
                Stream.of(
                    "terrain.size=129",
                    "terrain.horizon=false",
                    "terrain.heights=[0,0.1]",
                    "vegetation=none",
                    "cover.cellSize=16"),
                Stream.of(overrides))
            .toArray(String[]::new));
  }

  private static double correlation(List<double[]> pairs) {
    ToDoubleFunction<ToDoubleFunction<double[]>> mean =
        value -> pairs.stream().mapToDouble(value).average().orElseThrow();
    double a = mean.applyAsDouble(p -> p[0]);
    double b = mean.applyAsDouble(p -> p[1]);
    return mean.applyAsDouble(p -> (p[0] - a) * (p[1] - b))
        / Math.sqrt(
            mean.applyAsDouble(p -> (p[0] - a) * (p[0] - a))
                * mean.applyAsDouble(p -> (p[1] - b) * (p[1] - b)));
  }
}
