package org.terralane.render.internal;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.collision.Collidable;
import com.jme3.collision.CollisionResults;
import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Matrix4f;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.List;
import org.terralane.render.Thing;

/**
 * One part of a model, drawn many times. The engine's shaders take instances in world space, so the
 * list is moved there again whenever the terrain moves.
 */
public class InstanceBatch extends Geometry implements InstanceSource {
  /** Floats for each instance: the four columns of its matrix, each followed by one more number. */
  static final int FLOATS = 16;

  private double size;
  private boolean builtIn;
  private BoundingSphere ball = new BoundingSphere();
  private VertexBuffer buffer = newBuffer();
  private Transform placedBy = new Transform();
  private float[] list = {};
  private float[] inWorld = {};
  private List<Thing> things = List.of();
  private boolean placed;

  /** For loading. */
  protected InstanceBatch() {}

  /**
   * Makes a geometry that shares the part's buffers.
   *
   * @param ball holds the part's mesh
   * @param builtIn whether the four more numbers are the ground's normal and openness, or else the
   *     engine's inverse quaternion
   */
  InstanceBatch(Geometry part, BoundingSphere ball, double size, boolean builtIn) {
    super(part.getName(), part.getMesh().clone(), part.getMaterial());
    this.size = size;
    this.builtIn = builtIn;
    this.ball = ball;

    setQueueBucket(part.getLocalQueueBucket());
    mesh.setBuffer(buffer);
  }

  private static VertexBuffer newBuffer() {
    VertexBuffer empty = new VertexBuffer(VertexBuffer.Type.InstanceData);
    empty.setInstanced(true);
    empty.setupData(
        VertexBuffer.Usage.Stream,
        FLOATS,
        VertexBuffer.Format.Float,
        BufferUtils.createFloatBuffer(FLOATS));
    return empty;
  }

  /** A clone may stand elsewhere, so it needs a buffer of its own. */
  @Override
  public void cloneFields(Cloner cloner, Object original) {
    super.cloneFields(cloner, original);
    placedBy = new Transform();
    takeNewBuffer();
  }

  @Override
  public void write(JmeExporter exporter) throws IOException {
    super.write(exporter);
    OutputCapsule capsule = exporter.getCapsule(this);
    capsule.write(size, "size", 0);
    capsule.write(builtIn, "builtIn", false);
    capsule.write(ball, "ball", null);
    capsule.write(list, "list", null);
  }

  @Override
  public void read(JmeImporter importer) throws IOException {
    super.read(importer);
    InputCapsule capsule = importer.getCapsule(this);
    size = capsule.readDouble("size", 0);
    builtIn = capsule.readBoolean("builtIn", false);
    ball = (BoundingSphere) capsule.readSavable("ball", ball);
    list = capsule.readFloatArray("list", list);
    takeNewBuffer();
  }

  private void takeNewBuffer() {
    buffer = newBuffer();
    mesh = mesh.clone();
    mesh.clearBuffer(VertexBuffer.Type.InstanceData);
    mesh.setBuffer(buffer);
    placed = false;
    setTransformRefresh();
  }

  /** Returns the metres of one instance's height, roughly. */
  public double size() {
    return size;
  }

  /** Takes a list and its bound, both in the terrain's axes. */
  void fill(float[] instances, BoundingBox bound, List<Thing> named) {
    things = named;
    list = instances;
    placed = false;
    setModelBound(bound.clone());
  }

  /** Returns one for each instance, or none for tufts of grass. */
  @Override
  public List<Thing> things() {
    return things;
  }

  /** Runs after the game has moved things, and before they are drawn. */
  @Override
  public void updateGeometricState() {
    super.updateGeometricState();
    if (placed && placedBy.equals(worldTransform)) {
      return;
    }
    placed = true;
    placedBy.set(worldTransform);
    inWorld = placedBy.equals(Transform.IDENTITY) ? list : moved();
    upload(emptied().put(inWorld));
  }

  /**
   * Runs {@code draw} with only the instances that touch a region, and their {@link #things}; with
   * none it does not run.
   */
  public void drawWithin(CullingVolume region, Runnable draw) {
    FloatBuffer data = emptied();
    int[] kept = new int[inWorld.length / FLOATS];
    int count = 0;
    Vector3f center = new Vector3f();
    for (int i = 0; i < kept.length; i++) {
      float radius = placeBall(i * FLOATS, center);
      if (region.touches(center, radius)) {
        kept[count++] = i;
        data.put(inWorld, i * FLOATS, FLOATS);
      }
    }
    List<Thing> all = things;
    try {
      if (count > 0) {
        things = all.isEmpty() ? all : InstanceSource.of(count, i -> all.get(kept[i]));
        upload(data);
        draw.run();
      }
    } finally {
      things = all;
      upload(emptied().put(inWorld));
    }
  }

  /** Finds the center of the ball around an instance, and returns its radius. */
  private float placeBall(int at, Vector3f center) {
    center.set(inWorld[at + 12], inWorld[at + 13], inWorld[at + 14]);
    float stretch = 0;
    for (int axis = 0; axis < 3; axis++) {
      float x = inWorld[at + 4 * axis];
      float y = inWorld[at + 4 * axis + 1];
      float z = inWorld[at + 4 * axis + 2];
      float along = ball.getCenter().get(axis);
      center.addLocal(x * along, y * along, z * along);
      stretch = Math.max(stretch, x * x + y * y + z * z);
    }
    return ball.getRadius() * (float) Math.sqrt(stretch);
  }

  private FloatBuffer emptied() {
    FloatBuffer data = (FloatBuffer) buffer.getData();
    return data.capacity() < list.length
        ? BufferUtils.createFloatBuffer(list.length * 3 / 2)
        : data.clear();
  }

  private void upload(FloatBuffer data) {
    buffer.updateData(data.flip());
    mesh.updateCounts();
  }

  /** The mesh alone, at the origin, is not what is drawn. */
  @Override
  public int collideWith(Collidable other, CollisionResults results) {
    return 0;
  }

  void release() {
    buffer.dispose();
  }

  private float[] moved() {
    float[] moved = new float[list.length];
    Matrix4f frame = placedBy.toTransformMatrix();
    Quaternion undo = placedBy.getRotation().inverse();
    Quaternion extra = new Quaternion();
    Vector3f given = new Vector3f();
    Vector3f vector = new Vector3f();
    for (int at = 0; at < list.length; at += FLOATS) {
      if (builtIn) {
        placedBy.getRotation().multLocal(vector.set(list[at + 3], list[at + 7], list[at + 11]));
        extra.set(vector.x, vector.y, vector.z, list[at + 15]);
      } else {
        extra.set(list[at + 3], list[at + 7], list[at + 11], list[at + 15]).multLocal(undo);
      }
      for (int i = at; i < at + FLOATS; i += 4) {
        given.set(list[i], list[i + 1], list[i + 2]);
        Vector3f column =
            i == at + 12 ? frame.mult(given, vector) : frame.multNormal(given, vector);
        moved[i] = column.x;
        moved[i + 1] = column.y;
        moved[i + 2] = column.z;
      }
      moved[at + 3] = extra.getX();
      moved[at + 7] = extra.getY();
      moved[at + 11] = extra.getZ();
      moved[at + 15] = extra.getW();
    }
    return moved;
  }
}
