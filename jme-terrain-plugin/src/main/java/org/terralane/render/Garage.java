package org.terralane.render;

import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Quad;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.terralane.check.Internal;
import org.terralane.internal.prop.Hatchback;
import org.terralane.internal.prop.Model;
import org.terralane.internal.render.GpuObjects;
import org.terralane.internal.render.Materials;
import org.terralane.internal.render.Props;
import org.terralane.internal.work.Stages;
import org.terralane.internal.world.Traffic;

/** The cars in one world's view, which share its meshes. */
public final class Garage {
  /**
   * Metres that the dark under a car reaches beyond it, and lies above the road while the body
   * leans.
   */
  private static final double SHADE = 0.4;

  private static final float CLEAR = 0.06f;

  private final Node ground;
  private final Material material;
  private final Geometry contact;
  private final GpuObjects owned;
  private final Map<Integer, Mesh> meshes = new HashMap<>();
  private final List<CarView> others = new ArrayList<>();

  @Internal
  public Garage(Node ground, Materials materials, GpuObjects owned) {
    this.ground = ground;
    material = materials.prop(SurfaceClass.VEHICLE);
    float across = (float) (Hatchback.HALF_WIDTH + SHADE);
    float along = (float) (Hatchback.HALF_LENGTH + SHADE);
    contact = new Geometry("contact", new Quad(2 * across, 2 * along), materials.contact());
    contact.rotate(-FastMath.HALF_PI, 0, 0).move(-across, CLEAR, along);
    contact.setQueueBucket(RenderQueue.Bucket.Transparent);
    contact.setShadowMode(RenderQueue.ShadowMode.Off);
    owned.add(contact);
    this.owned = owned;
  }

  /**
   * Adds a car to the world, at its origin. It goes when the world does.
   *
   * @param track what instance masks know it by
   * @param paint one of {@link Hatchback#paints}
   */
  public CarView add(String track, int paint) {
    CarView car =
        new CarView(
            track,
            mesh(paint, () -> Hatchback.body(paint)),
            mesh(-1, Hatchback::wheel),
            material,
            contact.clone(false));
    ground.attachChild(car.node());
    return car;
  }

  private Mesh mesh(int key, Supplier<Model> model) {
    return meshes.computeIfAbsent(
        key,
        unused -> {
          Mesh mesh = Props.mesh(Stages.constant("car " + key, Model.class, model));
          owned.add(new Geometry("", mesh, material));
          return mesh;
        });
  }

  /** Shows the other cars, each at its time of the clock. */
  @Internal
  public void show(Traffic traffic, ToDoubleFunction<Traffic.Car> clock) {
    for (int i = 0; i < traffic.cars().size(); i++) {
      Traffic.Car car = traffic.cars().get(i);
      if (i == others.size()) {
        others.add(add("car:" + i, car.paint()));
      }
      Traffic.Spot spot = traffic.spot(car, clock.applyAsDouble(car));
      others.get(i).place(spot.pose());
      others.get(i).roll(car.way() * spot.station());
    }
  }

  /** Takes the other cars away, for traffic of another kind. */
  public void clear() {
    others.forEach(car -> car.node().removeFromParent());
    others.clear();
  }
}
