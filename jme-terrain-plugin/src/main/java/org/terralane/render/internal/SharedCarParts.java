package org.terralane.render.internal;

import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.shape.Quad;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Vec3;
import org.terralane.prop.internal.Hatchback;
import org.terralane.prop.internal.PropMesh;
import org.terralane.render.SurfaceClass;
import org.terralane.render.internal.engine.CarParts;
import org.terralane.road.internal.RoadSurface;
import org.terralane.work.internal.StageCache;

/** Car geometries that share their meshes and materials. */
final class SharedCarParts implements CarParts {
  /** Metres that the contact shadow reaches beyond a car. */
  private static final double SHADOW_MARGIN = 0.4;

  /** Metres that it lies above the road, which keeps it clear while the body leans. */
  private static final float SHADOW_LIFT = 0.06f;

  private final Material material;
  private final Geometry contact;
  private final GpuObjects owned;
  private final @Nullable RoadSurface road;
  private final Map<Integer, Mesh> meshes = new HashMap<>();

  SharedCarParts(Materials materials, GpuObjects owned, @Nullable RoadSurface road) {
    this.road = road;
    material = materials.prop(SurfaceClass.VEHICLE);
    float across = (float) (Hatchback.HALF_WIDTH + SHADOW_MARGIN);
    float along = (float) (Hatchback.HALF_LENGTH + SHADOW_MARGIN);
    contact = new Geometry("contact", new Quad(2 * across, 2 * along), materials.contactShadow());
    contact.rotate(-FastMath.HALF_PI, 0, 0).move(-across, SHADOW_LIFT, along);
    contact.setQueueBucket(RenderQueue.Bucket.Transparent);
    contact.setShadowMode(RenderQueue.ShadowMode.Off);
    owned.add(contact);
    this.owned = owned;
  }

  @Override
  public Geometry body(String track, int paint) {
    return PropGeometry.ofCar(track, mesh(paint, () -> Hatchback.body(paint)), material);
  }

  @Override
  public Geometry wheel(String track) {
    return PropGeometry.ofCar(track, mesh(-1, Hatchback::wheel), material);
  }

  @Override
  public Geometry contactShadow() {
    return contact.clone(false);
  }

  @Override
  public double depthInTunnel(Vec3 position) {
    return road == null ? 0 : road.depthInTunnel(position);
  }

  private Mesh mesh(int key, Supplier<PropMesh> model) {
    return meshes.computeIfAbsent(
        key,
        unused -> {
          Mesh mesh = PropGeometry.mesh(StageCache.constant("car " + key, PropMesh.class, model));
          owned.add(new Geometry("", mesh, material));
          return mesh;
        });
  }
}
