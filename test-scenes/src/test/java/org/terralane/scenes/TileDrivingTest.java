package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.math.Transform;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.TileKey;
import org.terralane.physics.Car;
import org.terralane.physics.Controls;
import org.terralane.physics.internal.collision.BulletLibrary;
import org.terralane.physics.internal.collision.WorldCollision;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.work.Job;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

class TileDrivingTest {
  @ParameterizedTest
  @ValueSource(ints = {700, 49_000})
  void aCarCrossesTileBordersWithItsWheelsOnTheLand(int east) {
    World world =
        new WorldBuilder()
            .build(
                WorldSpec.DEFAULT.with(
                    "terrain={size: 129, extent: 100000, resolution: 1, heights: [0, 60], source: {wavelength: 700, octaves: 9}}",
                    "vegetation=none",
                    "edits=[{type: raise, at: [" + (east + 200) + ", 95], radius: 90, by: 4}]"),
                Job.inline());
    PhysicsSpace space = BulletLibrary.newSpace();
    WorldCollision collision = new WorldCollision(world);
    Vec3 origin = new Vec3(east, 0, 0);
    Car car = new Car(space);
    car.setOrigin(origin);
    car.place(
        Pose.looking(
            new Vec3(east, world.heightAt(east, 0) + 0.1, 0), new Vec3(2, 0, 1).unit(), Vec3.UP),
        12);
    Set<TileKey> crossed = new HashSet<>();
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    int mostBodies = 0;

    for (int step = 0; step < 45 / Car.STEP; step++) {
      collision.update(space, new Transform(Vectors.shiftFor(origin)));
      car.drive(new Controls(0, car.speed() < 12 ? 1 : 0, 0), Car.STEP);
      space.update(Car.STEP, 0);
      mostBodies = Math.max(mostBodies, space.countRigidBodies());
      for (int wheel = 0; wheel < 4 && step > 120; wheel++) {
        Vec3 contact =
            Vectors.fromEngine(car.vehicle().getWheel(wheel).getCollisionLocation()).plus(origin);
        errors.accept(Math.abs(contact.y() - world.heightAt(contact.x(), contact.z())));
        crossed.add(world.heights().lattice().tileAt(0, contact.x(), contact.z()));
      }
    }

    System.out.printf(
        Locale.ROOT, "%d tiles, wheels within %.4f m%n", crossed.size(), errors.getMax());
    assertThat(crossed).hasSizeGreaterThan(5);
    assertThat(errors.getMax()).isLessThan(0.01);
    assertThat(mostBodies).isLessThan(14);
  }
}
