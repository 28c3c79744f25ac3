package org.terralane.render;

import com.jme3.material.Material;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import java.util.ArrayList;
import java.util.List;
import org.terralane.internal.prop.Hatchback;
import org.terralane.internal.render.Props;
import org.terralane.internal.render.Vectors;
import org.terralane.world.Pose;

/**
 * The spatials of one {@link Hatchback}. It takes its light from the world that it is attached
 * under.
 */
public final class CarView {
  private final Node node;
  private final List<Geometry> wheels = new ArrayList<>();

  CarView(String track, Mesh body, Mesh wheel, Material material, Geometry contact) {
    node = new Node(track);
    node.attachChild(Props.ofCar(track, body, material));
    for (int i = 0; i < 4; i++) {
      wheels.add(Props.ofCar(track, wheel, material));
      node.attachChild(wheels.get(i));
    }
    node.attachChild(contact);
    roll(0);
  }

  /** Returns its node, whose origin is on the road and whose +Z is forward. */
  public Node node() {
    return node;
  }

  /** Puts it at a pose in its world. */
  public void place(Pose pose) {
    node.setLocalTranslation(Vectors.toEngine(pose.position()));
    node.setLocalRotation(Vectors.turnOf(pose));
  }

  /** Puts a wheel on the body. */
  public void placeWheel(int number, Transform place) {
    wheels.get(number).setLocalTransform(place);
  }

  /** Turns the wheels as far as some metres of road do. */
  public void roll(double metres) {
    Quaternion turn =
        new Quaternion()
            .fromAngles((float) (metres / Hatchback.WHEEL_RADIUS % (2 * Math.PI)), 0, 0);
    for (int i = 0; i < 4; i++) {
      placeWheel(i, new Transform(Vectors.toEngine(Hatchback.hub(i)), turn));
    }
  }
}
