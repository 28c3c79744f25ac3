package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.scene.Geometry;
import com.jme3.terrain.geomipmap.TerrainPatch;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terralane.grid.Vec3;
import org.terralane.headless.HeadlessRenderer;
import org.terralane.render.SurfaceClass;
import org.terralane.render.internal.WorldView;
import org.terralane.road.Road;
import org.terralane.road.internal.Structure;
import org.terralane.sensor.Frame;
import org.terralane.sensor.internal.WorldCamera;
import org.terralane.work.Workers;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

class LevelOfDetailTest {
  /**
   * From far above, every patch is as coarse as it gets, and nothing stands between road and
   * camera.
   */
  @ParameterizedTest
  @CsvSource({"33,300", "257,300", "257,1400", "1025,1400"})
  void terrainNeverCoversTheRoad(int size, double altitude) {
    WorldSpec spec =
        WorldSpec.load(
            Cli.HILLS,
            "terrain.size=" + size,
            "terrain.heights=[0,200]",
            "vegetation=none",
            "camera={width: 900, height: 900, fov: 25, quality: fast}");
    try (Workers workers = new Workers();
        HeadlessRenderer renderer = HeadlessRenderer.open()) {
      World world = new WorldBuilder().build(spec, workers.newJob());
      WorldView view = new WorldView(world, renderer.assets(), workers.newJob());
      try (WorldCamera camera =
          new WorldCamera(view, renderer.renderManager(), renderer.assets(), workers)) {
        Road road = world.builtRoad().road();
        for (double station = 50; station < road.length(); station += 150) {
          Pose above =
              Pose.looking(
                  road.point(station, 0).plus(Vec3.UP.times(altitude)),
                  Vec3.UP.times(-1),
                  new Vec3(0, 0, -1));
          assertRoadShows(camera.capture(above), world, station);
        }
        assertThat(view.terrain().getTriangleCount()).isLessThan(2 * (size - 1) * (size - 1) + 1);
      }
    }
  }

  @Test
  void farPatchesAreCoarserAndLeaveNoCrack() {
    WorldSpec spec =
        WorldSpec.preset(
            "alpine",
            "terrain.size=513",
            "cover.cellSize=16",
            "vegetation=none",
            "camera={width: 640, height: 360, quality: fast}");
    try (Workers workers = new Workers();
        HeadlessRenderer renderer = HeadlessRenderer.open()) {
      World world = new WorldBuilder().build(spec, workers.newJob());
      WorldView view = new WorldView(world, renderer.assets(), workers.newJob());
      try (WorldCamera camera =
          new WorldCamera(view, renderer.renderManager(), renderer.assets(), workers)) {
        Frame frame =
            camera.capture(Pose.looking(new Vec3(0, 1200, 1500), new Vec3(0, -1, -0.8), Vec3.UP));
        assertThat(frame.labels().data()).containsOnly(SurfaceClass.TERRAIN.id());
        List<Integer> triangles =
            view.terrain().descendantMatches(TerrainPatch.class).stream()
                .map(Geometry::getTriangleCount)
                .toList();
        assertThat(Collections.max(triangles)).isGreaterThan(3 * Collections.min(triangles));
      }
    }
  }

  private static void assertRoadShows(Frame frame, World world, double middle) {
    Road road = world.road().orElseThrow();
    for (double station = middle - 40;
        station < Math.min(middle + 40, road.length() - 1);
        station += 0.5) {
      if (isAtTunnel(world, station)) {
        continue;
      }
      for (double offset = -3.3; offset < 3.4; offset += 0.6) {
        Vec3 seen = frame.pose().toCamera(road.point(station, offset));
        int label =
            frame
                .labels()
                .get(
                    (int) Math.round(frame.lens().project(seen).orElseThrow().x()),
                    (int) Math.round(frame.lens().project(seen).orElseThrow().y()),
                    0);
        assertThat(label)
            .as("station %s, offset %s", station, offset)
            .isIn(SurfaceClass.ROAD.id(), SurfaceClass.MARKING.id());
      }
    }
  }

  /** Seen at a slant, a portal hides some metres of the road before it. */
  private static boolean isAtTunnel(World world, double station) {
    return world.builtRoad().surface().structures().stream()
        .anyMatch(
            structure ->
                structure.kind() == Structure.Kind.TUNNEL
                    && station > structure.span().low() - 10
                    && station < structure.span().high() + 10);
  }
}
