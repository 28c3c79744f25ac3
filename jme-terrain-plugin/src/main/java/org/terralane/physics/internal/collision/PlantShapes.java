package org.terralane.physics.internal.collision;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.CompoundCollisionShape;
import com.jme3.bullet.collision.shapes.CylinderCollisionShape;
import com.jme3.bullet.collision.shapes.HullCollisionShape;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Box;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.vegetation.Species;
import org.terralane.vegetation.Stand;
import org.terralane.vegetation.internal.MeshBuilder;
import org.terralane.vegetation.internal.PlantInstance;
import org.terralane.vegetation.internal.SpeciesMeshes;
import org.terralane.vegetation.internal.VegetationLod;
import org.terralane.world.World;

/** Makes the collision shape of the trees, rocks and buildings in a box. */
final class PlantShapes {
  /** Metres of a trunk's radius, before scaling. */
  private static final double TRUNK_RADIUS = 0.3;

  private PlantShapes() {}

  /** Returns one shape for all that is solid, or none. */
  static List<StaticShape> of(World world, Box box, Vector3f scale) {
    CompoundCollisionShape all = new CompoundCollisionShape();
    List<Stand> stands = world.scatter().stands();
    for (int stand = 0; stand < stands.size(); stand++) {
      // A game's own model is taken for a tree.
      Species species = Species.named(stands.get(stand).model()).orElse(Species.BROADLEAF);
      for (PlantInstance plant :
          isSolid(species) ? world.scatter().plants(stand, box) : List.<PlantInstance>of()) {
        Vec3 foot =
            new Vec3(
                plant.x() - box.west(),
                world.heights().heightAt(plant.x(), plant.z()),
                plant.z() - box.north());
        all.addChildShape(
            shapeOf(species, scale.mult(plant.scale())),
            new Transform(
                Vectors.toEngine(foot).multLocal(scale),
                new Quaternion().fromAngles(0, plant.yaw(), 0)));
      }
    }
    return all.countChildren() == 0
        ? List.of()
        : List.of(new StaticShape(new Vec3(box.west(), 0, box.north()), all));
  }

  private static boolean isSolid(Species species) {
    return species == Species.ROCK || species.height() > Species.BUSH.height();
  }

  private static CollisionShape shapeOf(Species species, Vector3f size) {
    if (species != Species.ROCK && !species.isBuilding()) {
      return new CylinderCollisionShape(
          (float) TRUNK_RADIUS * size.x, (float) species.height() * size.y, PhysicsSpace.AXIS_Y);
    }
    double[] vertices = SpeciesMeshes.of(species, VegetationLod.LEVELS - 1).vertices();
    return new HullCollisionShape(
        IntStream.range(0, vertices.length / MeshBuilder.STRIDE)
            .map(i -> i * MeshBuilder.STRIDE)
            .mapToObj(
                at ->
                    new Vector3f(
                            (float) vertices[at],
                            (float) vertices[at + 1],
                            (float) vertices[at + 2])
                        .multLocal(size))
            .distinct()
            .toList());
  }
}
