package org.terralane.physics.internal.collision;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.HeightfieldCollisionShape;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.TileKey;
import org.terralane.grid.internal.Window;
import org.terralane.road.internal.TerrainCutout;
import org.terralane.world.World;

/** Makes the collision shapes of one finest tile of land. */
final class TerrainShapes {
  private TerrainShapes() {}

  static List<StaticShape> of(World world, TileKey key, Vector3f scale) {
    Lattice lattice = world.heights().lattice();
    Raster page = world.heights().page(key);
    Window core = lattice.core(key);
    TerrainCutout.Collision terrain =
        world.builtRoad() == null
            ? new TerrainCutout.Collision(page.part(core).values(), List.of())
            : world.builtRoad().surface().cutout(page, core).collision();
    float spacing = (float) core.spacing();
    // Minie's default splits each cell along the other diagonal than the mesh does.
    CollisionShape heights =
        new HeightfieldCollisionShape(
            core.width(),
            core.height(),
            terrain.heights(),
            scale.mult(new Vector3f(spacing, 1, spacing)),
            PhysicsSpace.AXIS_Y,
            false,
            false,
            false,
            false);
    List<StaticShape> shapes = new ArrayList<>();
    shapes.add(
        new StaticShape(new Vec3(core.x(core.width() / 2), 0, core.z(core.height() / 2)), heights));
    for (StaticShape cut : RoadShapes.of(terrain.meshes())) {
      cut.shape().setScale(scale);
      shapes.add(cut);
    }
    return shapes;
  }
}
