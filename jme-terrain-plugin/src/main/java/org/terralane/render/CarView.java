package org.terralane.render;

import com.jme3.material.MatParamOverride;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.shader.VarType;
import java.util.ArrayList;
import java.util.List;
import org.terralane.grid.Vec3;
import org.terralane.prop.internal.Hatchback;
import org.terralane.render.internal.engine.CarParts;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.world.Pose;

/**
 * The spatials of one {@link Hatchback}. It takes its light from the world that it is attached
 * under.
 */
public final class CarView {
  private final Node node;

  /** Holds the parts, and makes up for the rounding of the node's translation to floats. */
  private final Node model = new Node("model");

  private final CarParts parts;
  private final MatParamOverride tunnelDepth =
      new MatParamOverride(VarType.Float, "TunnelDepth", 0f);
  private final List<Geometry> wheels = new ArrayList<>();

  CarView(String track, int paint, CarParts parts) {
    this.parts = parts;
    node = new Node(track);
    node.addMatParamOverride(tunnelDepth);
    node.attachChild(model);
    model.attachChild(parts.body(track, paint));
    for (int i = 0; i < 4; i++) {
      wheels.add(parts.wheel(track));
      model.attachChild(wheels.get(i));
    }
    model.attachChild(parts.contactShadow());
    roll(0);
  }

  /** Returns its node, whose origin is on the road and whose +Z is forward. */
  public Node node() {
    return node;
  }

  /** Puts it at a pose in its world. */
  public void place(Pose pose) {
    node.setLocalTranslation(Vectors.toEngine(pose.position()));
    tunnelDepth.setValue((float) parts.depthInTunnel(pose.position()));
    node.setLocalRotation(Vectors.rotationOf(pose));
    Vec3 remainder = pose.position().minus(Vectors.fromEngine(node.getLocalTranslation()));
    model.setLocalTranslation(node.getLocalRotation().inverse().mult(Vectors.toEngine(remainder)));
  }

  /** Sets a wheel's transform relative to the body. */
  public void placeWheel(int index, Transform transform) {
    wheels.get(index).setLocalTransform(transform);
  }

  /** Sets the wheels' rotation for a distance driven, in metres. */
  public void roll(double metres) {
    Quaternion rotation =
        new Quaternion()
            .fromAngles((float) (metres / Hatchback.WHEEL_RADIUS % (2 * Math.PI)), 0, 0);
    for (int i = 0; i < 4; i++) {
      placeWheel(i, new Transform(Vectors.toEngine(Hatchback.hub(i)), rotation));
    }
  }
}
