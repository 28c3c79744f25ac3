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

/** The cars in one world's view, which share its meshes. */
public final class Garage {
  private final Node ground;
  private final CarParts parts;
  private final List<CarView> others = new ArrayList<>();

  @Internal
  public Garage(Node ground, CarParts parts) {
    this.ground = ground;
    this.parts = parts;
  }

  /**
   * Adds a car to the world, at its origin. It goes when the world does.
   *
   * @param track what instance masks know it by
   * @param paint one of {@link Hatchback#paints}
   */
  public CarView add(String track, int paint) {
    CarView car = new CarView(track, paint, parts);
    ground.attachChild(car.node());
    return car;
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
      others.get(i).place(WorldTraffic.poseOf(spot));
      others.get(i).roll(car.way() * spot.station());
    }
  }

  /** Takes the other cars away, for traffic of another kind. */
  public void clear() {
    others.forEach(car -> car.node().removeFromParent());
    others.clear();
  }
}
