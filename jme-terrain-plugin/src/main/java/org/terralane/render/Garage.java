package org.terralane.render;

import com.jme3.scene.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.terralane.check.Internal;
import org.terralane.prop.internal.Hatchback;
import org.terralane.render.internal.engine.CarParts;
import org.terralane.traffic.internal.Traffic;
import org.terralane.world.internal.drive.WorldTraffic;

/** A vehicle factory: it makes the cars of one world's view, which share their meshes. */
public final class Garage {
  private final Node ground;
  private final CarParts parts;
  private final List<CarView> trafficViews = new ArrayList<>();

  @Internal
  public Garage(Node ground, CarParts parts) {
    this.ground = ground;
    this.parts = parts;
  }

  /**
   * Adds a car to the world, at its origin. It goes when the world does.
   *
   * @param track its track id in instance masks
   * @param paint one of {@link Hatchback#paintCount}
   */
  public CarView add(String track, int paint) {
    CarView car = new CarView(track, paint, parts);
    ground.attachChild(car.node());
    return car;
  }

  /** Shows the traffic vehicles, each at the time that {@code clock} gives it. */
  @Internal
  public void show(Traffic traffic, ToDoubleFunction<Traffic.Car> clock) {
    for (int i = 0; i < traffic.cars().size(); i++) {
      Traffic.Car car = traffic.cars().get(i);
      if (i == trafficViews.size()) {
        trafficViews.add(add("car:" + i, car.paint()));
      }
      Traffic.State spot = traffic.stateAt(car, clock.applyAsDouble(car));
      trafficViews.get(i).place(WorldTraffic.poseOf(spot));
      trafficViews.get(i).roll(car.direction() * spot.station());
    }
  }

  /** Removes the traffic vehicles, so that other traffic can be shown. */
  public void clear() {
    trafficViews.forEach(car -> car.node().removeFromParent());
    trafficViews.clear();
  }
}
