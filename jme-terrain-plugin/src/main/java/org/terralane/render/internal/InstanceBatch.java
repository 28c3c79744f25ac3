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
 * One part of a model, drawn with hardware instancing. The engine's shaders take instances in world
 * space, so they are transformed again whenever the terrain moves.
 */
public class InstanceBatch extends Geometry implements InstanceSource {
  /** Floats for each instance: the four columns of its matrix, each followed by one more number. */
  static final int FLOATS = 16;

  private double size;
  private boolean builtIn;
  private BoundingSphere boundingSphere = new BoundingSphere();
  private VertexBuffer buffer = newBuffer();
  private Transform uploadedTransform = new Transform();
  private float[] localInstances = {};
  private float[] worldInstances = {};
  private List<Thing> things = List.of();
  private boolean uploaded;

  /** For loading. */
  protected InstanceBatch() {}

  /**
   * Makes a geometry that shares the part's buffers.
   *
   * @param boundingSphere the bounding sphere of the part's mesh
   * @param builtIn whether the four more numbers are the ground's normal and ambient occlusion (1
   *     is unoccluded), or else the engine's inverse quaternion
   */
  InstanceBatch(Geometry part, BoundingSphere boundingSphere, double size, boolean builtIn) {
    super(part.getName(), part.getMesh().clone(), part.getMaterial());
    this.size = size;
    this.builtIn = builtIn;
    this.boundingSphere = boundingSphere;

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
    uploadedTransform = new Transform();
    resetBuffer();
  }

  @Override
  public void write(JmeExporter exporter) throws IOException {
    super.write(exporter);
    OutputCapsule capsule = exporter.getCapsule(this);
    capsule.write(size, "size", 0);
    capsule.write(builtIn, "builtIn", false);
    // Stored files fix these keys.
    capsule.write(boundingSphere, "ball", null);
    capsule.write(localInstances, "list", null);
  }

  @Override
  public void read(JmeImporter importer) throws IOException {
    super.read(importer);
    InputCapsule capsule = importer.getCapsule(this);
    size = capsule.readDouble("size", 0);
    builtIn = capsule.readBoolean("builtIn", false);
    boundingSphere = (BoundingSphere) capsule.readSavable("ball", boundingSphere);
    localInstances = capsule.readFloatArray("list", localInstances);
    resetBuffer();
  }

  private void resetBuffer() {
    buffer = newBuffer();
    mesh = mesh.clone();
    mesh.clearBuffer(VertexBuffer.Type.InstanceData);
    mesh.setBuffer(buffer);
    uploaded = false;
    setTransformRefresh();
  }

  /** Returns the metres of one instance's height, roughly. */
  public double size() {
    return size;
  }

  /** Sets the instance data and its bounding box, both in the terrain's local space. */
  void setInstances(float[] instances, BoundingBox bound, List<Thing> instanceThings) {
    things = instanceThings;
    localInstances = instances;
    uploaded = false;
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
    if (uploaded && uploadedTransform.equals(worldTransform)) {
      return;
    }
    uploaded = true;
    uploadedTransform.set(worldTransform);
    worldInstances = uploadedTransform.equals(Transform.IDENTITY) ? localInstances : toWorldSpace();
    upload(clearedBuffer().put(worldInstances));
  }

  /**
   * Per-instance culling: runs {@code draw} with only the instances that intersect a volume, and
   * their {@link #things}; with none it does not run.
   */
  public void drawCulled(CullingVolume volume, Runnable draw) {
    FloatBuffer data = clearedBuffer();
    int[] kept = new int[worldInstances.length / FLOATS];
    int count = 0;
    Vector3f center = new Vector3f();
    for (int i = 0; i < kept.length; i++) {
      float radius = instanceSphere(i * FLOATS, center);
      if (volume.intersects(center, radius)) {
        kept[count++] = i;
        data.put(worldInstances, i * FLOATS, FLOATS);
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
      upload(clearedBuffer().put(worldInstances));
    }
  }

  /** Finds the center of an instance's bounding sphere, and returns its radius. */
  private float instanceSphere(int at, Vector3f center) {
    center.set(worldInstances[at + 12], worldInstances[at + 13], worldInstances[at + 14]);
    float maxScaleSquared = 0;
    for (int axis = 0; axis < 3; axis++) {
      float x = worldInstances[at + 4 * axis];
      float y = worldInstances[at + 4 * axis + 1];
      float z = worldInstances[at + 4 * axis + 2];
      float along = boundingSphere.getCenter().get(axis);
      center.addLocal(x * along, y * along, z * along);
      maxScaleSquared = Math.max(maxScaleSquared, x * x + y * y + z * z);
    }
    return boundingSphere.getRadius() * (float) Math.sqrt(maxScaleSquared);
  }

  private FloatBuffer clearedBuffer() {
    FloatBuffer data = (FloatBuffer) buffer.getData();
    return data.capacity() < localInstances.length
        ? BufferUtils.createFloatBuffer(localInstances.length * 3 / 2)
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

  private float[] toWorldSpace() {
    if (uploadedTransform.getRotation().isIdentity()
        && uploadedTransform.getScale().equals(Vector3f.UNIT_XYZ)) {
      return translated(uploadedTransform.getTranslation());
    }
    float[] transformed = new float[localInstances.length];
    Matrix4f matrix = uploadedTransform.toTransformMatrix();
    Quaternion inverseRotation = uploadedTransform.getRotation().inverse();
    Quaternion extra = new Quaternion();
    Vector3f given = new Vector3f();
    Vector3f vector = new Vector3f();
    for (int at = 0; at < localInstances.length; at += FLOATS) {
      if (builtIn) {
        uploadedTransform
            .getRotation()
            .multLocal(
                vector.set(
                    localInstances[at + 3], localInstances[at + 7], localInstances[at + 11]));
        extra.set(vector.x, vector.y, vector.z, localInstances[at + 15]);
      } else {
        extra
            .set(
                localInstances[at + 3],
                localInstances[at + 7],
                localInstances[at + 11],
                localInstances[at + 15])
            .multLocal(inverseRotation);
      }
      for (int i = at; i < at + FLOATS; i += 4) {
        given.set(localInstances[i], localInstances[i + 1], localInstances[i + 2]);
        Vector3f column =
            i == at + 12 ? matrix.mult(given, vector) : matrix.multNormal(given, vector);
        transformed[i] = column.x;
        transformed[i + 1] = column.y;
        transformed[i + 2] = column.z;
      }
      transformed[at + 3] = extra.getX();
      transformed[at + 7] = extra.getY();
      transformed[at + 11] = extra.getZ();
      transformed[at + 15] = extra.getW();
    }
    return transformed;
  }

  /** A floating origin is only a translation, which is several times faster. */
  private float[] translated(Vector3f by) {
    float[] moved = localInstances.clone();
    for (int at = 0; at < moved.length; at += FLOATS) {
      moved[at + 12] += by.x;
      moved[at + 13] += by.y;
      moved[at + 14] += by.z;
    }
    return moved;
  }
}
