package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.dataset.Dataset;
import org.terralane.dataset.Layer;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Box;
import org.terralane.physics.Car;
import org.terralane.physics.internal.EgoSimulation;
import org.terralane.physics.internal.collision.BulletLibrary;
import org.terralane.physics.internal.collision.WorldCollision;
import org.terralane.render.SurfaceClass;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.road.Road;
import org.terralane.road.internal.geometry.LaneBorder;
import org.terralane.sensor.InstanceMask;
import org.terralane.sensor.Lane;
import org.terralane.vegetation.internal.PlantInstance;
import org.terralane.work.Job;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.drive.Extrinsics;

class PhysicsTest {
  private static final WorldBuilder BUILDER = new WorldBuilder();

  private static World build(WorldSpec spec) {
    return BUILDER.build(spec, Job.inline());
  }

  /**
   * Laps a road, and returns how near the car's side came to the middle of a line beside its lane.
   */
  static double lap(WorldSpec spec) {
    World world = build(spec);
    Road road = world.builtRoad().road();
    double room = Double.MAX_VALUE;
    DoubleSummaryStatistics speeds = new DoubleSummaryStatistics();
    DoubleSummaryStatistics contact = new DoubleSummaryStatistics();
    try (EgoSimulation simulation = new EgoSimulation(world)) {
      for (int frame = 1;
          simulation.metres() < road.length() - (road.alignment().closed() ? 0 : 12);
          frame++) {
        assertThat(frame)
            .as("the car gets on, at %.0f m", simulation.metres())
            .isLessThan(20 + (int) simulation.metres() * 5);
        simulation.advanceTo(frame);
        speeds.accept(simulation.car().speed());
        for (int wheel = 0; wheel < 4; wheel++) {
          Vec3 point =
              Vectors.fromEngine(simulation.car().vehicle().getWheel(wheel).getCollisionLocation());
          Road.Place place = road.locate(point).orElse(null);
          if (place != null) {
            List<LaneBorder> borders = road.section().bordersAt(place.station());
            room =
                Math.min(
                    room,
                    Math.min(
                        place.offset() - borders.get(borders.size() - 2).offsetAt(place.station()),
                        borders.get(borders.size() - 1).offsetAt(place.station())
                            - place.offset()));
            contact.accept(Math.abs(point.y() - road.height(place.station(), place.offset())));
          }
          assertThat(place != null || simulation.metres() < 2)
              .as("wheel %d is on the road at %.1f m, not at %s", wheel, simulation.metres(), point)
              .isTrue();
        }
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%s: wheels keep %.2f m from the lines and meet the road within %.4f m, at %.1f to %.1f m/s%n",
        spec.road().centerline(),
        room,
        contact.getMax(),
        speeds.getMin(),
        speeds.getMax());
    assertThat(contact.getMax()).isLessThan(0.01);
    assertThat(speeds.getMin()).as("it slows for bends").isLessThan(0.85 * speeds.getMax());
    return room;
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 36})
  void theAutopilotLapsSatoryInItsLane(int limit) {
    assertThat(
            lap(
                WorldSpec.preset(
                    "satory",
                    "terrain.size=257",
                    "cover.cellSize=40",
                    "vegetation=none",
                    "drive={spacing: 2, speed: " + limit + "}")))
        .isGreaterThan(0.3);
  }

  @ParameterizedTest
  @EnabledIfSystemProperty(named = "terralane.data", matches = ".+")
  @ValueSource(
      strings = {"oschersleben.csv", "suzuka.csv", "magny-cours.geojson", "curves-elevation.xodr"})
  void andTheRealCircuits(String name) {
    assertThat(
            lap(
                WorldSpec.preset(
                    "satory",
                    "terrain.size=257",
                    "cover.cellSize=40",
                    "vegetation=none",
                    "drive.speed=25",
                    "road.centerline=" + Path.of(System.getProperty("terralane.data"), name))))
        .isGreaterThan(0.3);
  }

  @Test
  void everySimulationIsTheSameToTheBit() {
    World world = build(WorldSpec.load(Cli.HILLS, "vegetation=none", "drive.spacing=1"));
    assertThat(
            IntStream.range(0, 60)
                .mapToObj(
                    run -> {
                      try (EgoSimulation simulation = new EgoSimulation(world)) {
                        simulation.advanceTo(10);
                        return List.of(simulation.car().pose(), simulation.car().wheel(3));
                      }
                    })
                .distinct())
        .hasSize(1);
  }

  private static Optional<Vector3f> hit(PhysicsSpace space, Vector3f from, Vector3f to) {
    return space.rayTest(from, to).stream()
        .findFirst()
        .map(result -> from.clone().interpolateLocal(to, result.getHitFraction()));
  }

  @Test
  void raysMeetRoughLandWhereItIsDrawnAlsoWhenItIsMoved() {
    World world =
        build(WorldSpec.load(Cli.HILLS, "vegetation=none", "terrain.source.persistence=0.7"));
    PhysicsSpace space = BulletLibrary.newSpace();
    WorldCollision collision = new WorldCollision(world);
    Random random = new Random(5);
    for (Transform frame :
        List.of(
            new Transform(),
            new Transform(
                new Vector3f(90, -20, 33),
                new Quaternion().fromAngles(0, 1, 0),
                new Vector3f(2, 0.5f, 2)))) {
      collision.update(space, frame);
      for (int i = 0; i < 3000; i++) {
        float x = 766 * random.nextFloat() - 383;
        float z = 766 * random.nextFloat() - 383;
        Vector3f drawn =
            frame.transformVector(new Vector3f(x, (float) world.heightAt(x, z), z), null);
        // A verge's triangles are chords of the surface that heightAt follows.
        if (world.builtRoad().road().locate(x, z).isEmpty()) {
          assertThat(hit(space, drawn.add(0, 3, 0), drawn.add(0, -3, 0)).orElseThrow().y)
              .isCloseTo(drawn.y, within(0.01f));
        }
      }
    }
    collision.removeFromSpace();
    assertThat(space.isEmpty()).isTrue();
  }

  @Test
  void treesAndRailsAreSolidNearWhatMoves() {
    World world =
        build(
            WorldSpec.load(
                Cli.HILLS, "road.roadside=true", "vegetation=[{model: conifer, density: 60}]"));
    PhysicsSpace space = BulletLibrary.newSpace();
    WorldCollision collision = new WorldCollision(world);
    PlantInstance tree = world.scatter().plants(0, Box.around(144, 144, 48)).get(0);
    Vector3f trunk = new Vector3f(tree.x(), tree.y() + 4, tree.z());
    collision.update(space, Transform.IDENTITY);
    assertThat(hit(space, trunk.add(1, 0, 0), trunk)).isEmpty();
    new Car(space)
        .place(
            Pose.looking(Vectors.fromEngine(trunk.add(20, 0, 0)), new Vec3(0, 0, 1), Vec3.UP), 0);
    collision.update(space, Transform.IDENTITY);
    assertThat(hit(space, trunk.add(1, 0, 0), trunk)).isPresent();
    Road road = world.builtRoad().road();
    assertThat(
            IntStream.range(0, 80)
                .filter(
                    i ->
                        hit(
                                space,
                                Vectors.toEngine(road.point(10 * i, 3).plus(Vec3.UP.times(0.6))),
                                Vectors.toEngine(road.point(10 * i, 5).plus(Vec3.UP.times(0.6))))
                            .isPresent())
                .count())
        .isBetween(5L, 75L);
  }

  @Test
  @Tag("slow")
  void aCaptureFromTheCarPitchesHasLabelledTrafficAndShardsExactly(@TempDir Path folder)
      throws Exception {
    List<Object> command =
        List.of(
            "capture",
            Cli.HILLS,
            "--frames",
            5,
            "--set",
            "drive={car: true, traffic: 30, spacing: 9}",
            "--set",
            "road.roadside=true",
            "--set",
            "camera={width: 480, height: 270, quality: fast, truth: [instances, flow]}",
            "--out");
    Cli.inProcess(Stream.concat(command.stream(), Stream.of(folder.resolve("run"))).toArray())
        .assertSucceeded();
    Cli shard =
        Cli.run(
                folder,
                Stream.concat(command.stream(), Stream.of("shard", "--shard", "3/5")).toArray())
            .assertSucceeded();
    assertThat(shard.out()).hasLineCount(1);
    StoredFrame.assertPartOf(folder.resolve("run"), folder.resolve("shard"));

    Dataset dataset = Dataset.open(folder.resolve("run"));
    Road road = build(WorldSpec.load(Cli.HILLS)).builtRoad().road();
    assertThat(
            dataset.frames().stream()
                .map(dataset::info)
                .mapToDouble(
                    info -> {
                      Road.Place place = road.locate(info.pose().position()).orElseThrow();
                      return Extrinsics.vehiclePose(info.mount(), info.pose())
                          .down()
                          .plus(road.stance(place.station(), place.offset()).up())
                          .length();
                    })
                .max()
                .orElseThrow())
        .as("radians that the body leans on its springs")
        .isBetween(0.003, 0.08);
    assertThat(
            dataset.frames().stream()
                .flatMap(frame -> dataset.info(frame).instances().stream())
                .map(InstanceMask.Instance::label))
        .contains(SurfaceClass.VEHICLE.id(), SurfaceClass.POST.id(), SurfaceClass.SIGN.id());
    long hidden = 0;
    for (int frame : dataset.frames()) {
      int[] labels = dataset.mask(Layer.LABELS, frame);
      for (Lane.Point point :
          dataset.info(frame).lanes().stream()
              .flatMap(lane -> lane.points().stream())
              .filter(point -> point.x() > 0 && point.x() < 479 && point.y() > 0 && point.y() < 269)
              .toList()) {
        if (IntStream.of(0, 1, 480, 481)
            .allMatch(
                step ->
                    labels[480 * (int) point.y() + (int) point.x() + step]
                        == SurfaceClass.VEHICLE.id())) {
          hidden++;
          assertThat(point.visible()).isFalse();
        }
      }
    }
    assertThat(hidden).isPositive();
  }
}
