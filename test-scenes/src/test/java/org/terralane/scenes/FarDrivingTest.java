package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.terralane.grid.Vec3;
import org.terralane.physics.internal.EgoSimulation;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.road.Road;
import org.terralane.work.Job;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;

/** Drives a capture's car from the start of a road, 50 km from the origin. */
@Tag("slow")
class FarDrivingTest {
  private static final WorldBuilder BUILDER = new WorldBuilder();

  @TempDir static Path folder;

  private static World build(String drive) throws IOException {
    return BUILDER.build(LongRoad.in(folder, "drive=" + drive), Job.inline());
  }

  private static Vec3 centerOfMass(EgoSimulation ego) {
    return ego.car().pose().toWorld(new Vec3(0, -0.5, 0));
  }

  @Test
  void aCarCreepsAsFarAsItsSpeedSays() throws IOException {
    try (EgoSimulation ego = new EgoSimulation(build("{speed: 0.1, spacing: 0.01}"))) {
      ego.advanceTo(50);
      Vec3 start = ego.car().pose().position();
      double expected = 0;
      for (int frame = 51; frame <= 150; frame++) {
        ego.advanceTo(frame);
        expected += 0.1 * ego.car().speed();
      }
      double driven = ego.car().pose().position().minus(start).length();
      System.out.printf(Locale.ROOT, "MEASURE crept %.4f m of %.4f m%n", driven, expected);
      assertThat(start.x()).isLessThan(-35_000);
      assertThat(driven).isGreaterThan(0.5).isCloseTo(expected, withinPercentage(5));
    }
  }

  @Test
  void noShiftOfTheOriginShowsInTheRide() throws IOException {
    World world = build("{speed: 30, spacing: 0.25}");
    Road road = world.road().orElseThrow();
    try (EgoSimulation ego = new EgoSimulation(world)) {
      ego.advanceTo(600);
      Vec3 before = centerOfMass(ego);
      double roughest = 0;
      double highest = 0;
      for (int frame = 601; ego.metres() < 2600; frame++) {
        ego.advanceTo(frame);
        Vec3 now = ego.car().pose().position();
        Vec3 velocity = Vectors.fromEngine(ego.car().vehicle().getLinearVelocity(null));
        // Bullet reports the velocity after the springs and before gravity, so y is left out.
        Vec3 slip = centerOfMass(ego).minus(before).minus(velocity.times(1 / 120.0));
        roughest = Math.max(roughest, Math.hypot(slip.x(), slip.z()));
        Road.Place place = road.locate(now).orElseThrow();
        highest =
            Math.max(highest, Math.abs(now.y() - road.height(place.station(), place.offset())));
        before = centerOfMass(ego);
      }
      System.out.printf(
          Locale.ROOT, "MEASURE steps off by %.6f m, body by %.4f m%n", roughest, highest);
      assertThat(roughest).isLessThan(0.0002);
      assertThat(highest).isLessThan(0.01);
    }
  }
}
