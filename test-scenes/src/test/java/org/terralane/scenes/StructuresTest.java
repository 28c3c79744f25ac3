package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.collision.CollisionResults;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.Ray;
import com.jme3.scene.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.terralane.grid.Vec3;
import org.terralane.physics.internal.EgoSimulation;
import org.terralane.render.SurfaceClass;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.road.Road;
import org.terralane.road.internal.Structure;
import org.terralane.sensor.Frame;
import org.terralane.sensor.Lane;
import org.terralane.sensor.LaneTracer;
import org.terralane.work.Job;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.drive.EgoPath;

class StructuresTest {
  /** A mountain at station 150, and a gorge at 450. */
  private static final DoubleUnaryOperator MOUNTAIN_AND_GORGE =
      east -> 100 + Math.max(0, 60 - Math.abs(east + 150)) - Math.max(0, 60 - Math.abs(east - 150));

  @TempDir Path folder;

  /**
   * Returns a road of 600 m from west to east, in its place or else centered on a model of 12.5 m
   * cells in UTM.
   */
  private WorldSpec scene(DoubleUnaryOperator heights, boolean placed) throws IOException {
    StringBuilder grid =
        new StringBuilder(
            "ncols 65\nnrows 65\nxllcenter 499600\nyllcenter 4999600\ncellsize 12.5\n");
    for (int i = 0; i < 65 * 65; i++) {
      grid.append(heights.applyAsDouble(i % 65 * 12.5 - 400)).append(i % 65 == 64 ? '\n' : ' ');
    }
    Files.writeString(folder.resolve("land.asc"), grid);
    Files.writeString(folder.resolve("land.prj"), "+proj=utm +zone=32 +datum=WGS84");
    Files.writeString(
        folder.resolve("road.csv"),
        placed
            ? "x,y\n499700,5000000\n500000,5000000\n500300,5000000\n"
            : "x,y\n0,0\n300,0\n600,0\n");
    return WorldSpec.load(
        Files.writeString(
            folder.resolve("scene.yaml"),
            """
            version: 2
            terrain: {size: 65, extent: 800, heights: source, source: {type: file, path: land.asc}}
            road: {centerline: road.csv, roadside: true}
            camera: {width: 320, height: 180, quality: fast}
            """));
  }

  private static int[] labels(Frame frame) {
    return IntStream.range(0, 320 * 180)
        .map(i -> frame.labels().get(i % 320, i / 320, 0))
        .distinct()
        .toArray();
  }

  private static double meanGreen(Frame frame, SurfaceClass surface) {
    return IntStream.range(0, 320 * 180)
        .filter(i -> frame.labels().get(i % 320, i / 320, 0) == surface.id())
        .map(i -> frame.picture().get(i % 320, i / 320, 1))
        .average()
        .orElseThrow();
  }

  @Test
  void structuresAreLabelledAndATunnelIsOpenAndDim() throws IOException {
    try (RenderFixture fixture = new RenderFixture(scene(MOUNTAIN_AND_GORGE, false))) {
      EgoPath path = new EgoPath(fixture.world);
      double portal =
          fixture.world.builtRoad().surface().structures(Structure.Kind.TUNNEL).get(0).span().low();
      Frame before = fixture.capture(path.poseAt(portal - 25));
      assertThat(labels(before))
          .contains(SurfaceClass.TUNNEL.id(), SurfaceClass.RETAINING_WALL.id());
      assertThat(
              LaneTracer.ahead(fixture.world.builtRoad(), portal - 25, before)
                  .get(1)
                  .points()
                  .subList(20, 100))
          .allMatch(Lane.Point::visible);
      Vec3 eye = path.poseAt(portal - 25).position();
      Ray ray =
          new Ray(
              Vectors.toEngine(eye),
              Vectors.toEngine(path.poseAt(150).position().minus(eye).unit()));
      Node saved = BinaryExporter.saveAndLoad(fixture.renderer.assets(), fixture.view.ground());
      saved.updateGeometricState();
      for (Node ground : List.of(fixture.view.ground(), saved)) {
        CollisionResults hits = new CollisionResults();
        ground.collideWith(ray, hits);
        assertThat(hits).as("a ray passes the portal").noneMatch(hit -> hit.getDistance() < 60);
      }

      Frame inside = fixture.capture(path.poseAt(135));
      for (int i = 0; i < 320 * 180; i++) {
        float depth = inside.depth()[i];
        if (depth > 0 && depth < 30) {
          assertThat(inside.labels().get(i % 320, i / 320, 0))
              .isIn(SurfaceClass.TUNNEL.id(), SurfaceClass.ROAD.id(), SurfaceClass.MARKING.id());
        }
      }
      Frame outside = fixture.capture(path.poseAt(430));
      assertThat(labels(outside)).contains(SurfaceClass.BRIDGE.id());
      assertThat(meanGreen(inside, SurfaceClass.ROAD))
          .isLessThan(0.7 * meanGreen(outside, SurfaceClass.ROAD));
      assertThat(meanGreen(inside, SurfaceClass.MARKING))
          .isGreaterThan(meanGreen(inside, SurfaceClass.ROAD) + 25);
    }
  }

  @Test
  void theAutopilotDrivesThroughATunnelAndOverAViaduct() throws IOException {
    World world = new WorldBuilder().build(scene(MOUNTAIN_AND_GORGE, false), Job.inline());
    assertThat(world.builtRoad().surface().structures())
        .extracting(Structure::kind)
        .contains(Structure.Kind.values());
    drive(world);
  }

  @Test
  void aRoadInItsRealPlaceClimbsPastTheGradeLimitAndSaysSo() throws IOException {
    World world = new WorldBuilder().build(scene(east -> 500 + 0.25 * east, true), Job.inline());
    assertThat(world.notes())
        .filteredOn(note -> note.contains("steepest grade is 25.0 %"))
        .hasSize(1);
    assertThat(world.builtRoad().surface().structures()).isEmpty();
    assertThat(world.builtRoad().road().height(500, 0)).isCloseTo(550, within(0.3));
    drive(world);
  }

  private static void drive(World world) {
    Road road = world.builtRoad().road();
    try (EgoSimulation simulation = new EgoSimulation(world)) {
      for (int frame = 1; simulation.metres() < road.length() - 20; frame++) {
        assertThat(frame)
            .as("the car gets on, at %.0f m", simulation.metres())
            .isLessThan(20 + (int) simulation.metres() * 5);
        simulation.advanceTo(frame);
        for (int wheel = 0; wheel < 4; wheel++) {
          Vec3 point =
              Vectors.fromEngine(simulation.car().vehicle().getWheel(wheel).getCollisionLocation());
          Road.Place place = road.locate(point).orElseThrow();
          assertThat(point.y())
              .isCloseTo(road.height(place.station(), place.offset()), within(0.01));
        }
      }
    }
  }
}
