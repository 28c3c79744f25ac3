package org.terralane.app.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.terralane.edit.Area;
import org.terralane.edit.Edit;
import org.terralane.grid.Vec3;
import org.terralane.road.Road;
import org.terralane.world.World;

class FreeCameraTest {
  private static final Vec3 EAST = new Vec3(1, 0, 0);
  private static final FreeCamera.Motion STILL = new FreeCamera.Motion(0, 0, 0, false);
  private static final FreeCamera.Motion WALK = new FreeCamera.Motion(0, 1, 0, false);
  private static final FreeCamera.Motion RUN = new FreeCamera.Motion(0, 1, 0, true);

  private static FreeCamera walkerAt(World world, double x) {
    FreeCamera camera = new FreeCamera(new Vec3(x, 500, 0), EAST);
    camera.land(world);
    return camera;
  }

  private static Vec3 after(FreeCamera camera, World world, FreeCamera.Motion motion, int seconds) {
    for (int i = 0; i < 10 * seconds; i++) {
      camera.update(world, motion, 0.1);
    }
    return camera.pose().position();
  }

  @Test
  void walksAtEyeHeightOverAHillAndStopsAtTheEdge() {
    World world = DemoWorlds.plainWith(Edit.raise(Area.circle(0, 0, 40), 12));
    FreeCamera camera = walkerAt(world, -22);
    Vec3 eye = after(camera, world, WALK, 10);
    assertThat(eye.x()).isCloseTo(-22 + 10 * Walker.WALK_SPEED, within(1e-6));
    assertThat(eye.y()).isCloseTo(12 + Walker.EYE_HEIGHT, within(0.01));
    assertThat(after(camera, world, RUN, 20).x()).isEqualTo(128);
  }

  @Test
  void staysOnLandThatIsEditedUnderIt() {
    FreeCamera camera = walkerAt(DemoWorlds.PLAIN, 0);
    for (double metres : new double[] {30, 4, 0}) {
      camera.update(DemoWorlds.plainWith(Edit.raise(Area.circle(0, 0, 9), metres)), STILL, 0.01);
      assertThat(camera.pose().position().y()).isCloseTo(metres + Walker.EYE_HEIGHT, within(1e-4));
    }
  }

  @Property(seed = "1", tries = 20)
  void climbsACliffFromNoAngle(@ForAll @IntRange(min = -85, max = 85) int degrees) {
    World world =
        DemoWorlds.plainWith(
            Edit.raise(Area.polygon(0, -200, 200, -200, 200, 200, 0, 200).withFalloff(6), 20));
    FreeCamera camera = walkerAt(world, -2);
    camera.look(Math.toRadians(degrees), 0);
    assertThat(after(camera, world, RUN, 10).y()).isLessThan(2 + Walker.EYE_HEIGHT);
  }

  @Test
  void swimsAcrossALakeWithItsEyesAboveTheWater() {
    World world = DemoWorlds.plainWith(Edit.lower(Area.circle(0, 0, 40), 15));
    FreeCamera camera = walkerAt(world, -45);
    for (int i = 0; i < 20; i++) {
      assertThat(after(camera, world, RUN, 1).y()).isGreaterThan(-2 + 0.3);
    }
    assertThat(camera.pose().position().x()).isGreaterThan(45);
  }

  @Test
  void followsARoadThroughItsTunnels() {
    World world =
        DemoWorlds.build(
            "terrain={size: 257, extent: 2048, heights: [0, 400]}", "road={centerline: satory}");
    Road road = world.road().orElseThrow();
    Walker walker = new Walker(world, road.point(0, 0));
    double deepest = 0;
    for (int station = 2; station < road.length(); station += 2) {
      Vec3 goal = road.point(station, 0);
      Vec3 way = new Vec3(goal.x() - walker.eye().x(), 0, goal.z() - walker.eye().z());
      walker.update(world, way.unit(), false, way.length() / Walker.WALK_SPEED);
      assertThat(walker.eye().y() - goal.y()).isCloseTo(Walker.EYE_HEIGHT, within(0.05));
      deepest = Math.max(deepest, world.heightAt(goal.x(), goal.z()) - goal.y());
    }
    assertThat(deepest).as("metres of land over the road").isGreaterThan(10);
  }

  @Test
  void fliesFasterWhenHigherAndNeverBelowTheLand() {
    World world = DemoWorlds.plainWith(Edit.raise(Area.circle(0, 0, 40), 50));
    FreeCamera low = new FreeCamera(new Vec3(-60, 5, 0), EAST);
    FreeCamera high = new FreeCamera(new Vec3(-400, 200, 0), EAST);
    after(low, world, WALK, 1);
    after(high, world, WALK, 1);
    assertThat(high.speed()).isGreaterThan(10 * low.speed());
    for (int i = 0; i < 8; i++) {
      Vec3 eye = after(low, world, WALK, 1);
      assertThat(eye.y()).isGreaterThan(world.heightAt(eye.x(), eye.z()) + 1);
    }
  }
}
