package org.terralane.render.internal;

import com.jme3.bounding.BoundingBox;
import com.jme3.collision.Collidable;
import com.jme3.collision.CollisionResults;
import com.jme3.material.Material;
import com.jme3.math.Ray;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.terrain.geomipmap.LODGeomap;
import com.jme3.terrain.geomipmap.TerrainPatch;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.HeightField;
import org.terralane.grid.Range;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.Window;

/**
 * A patch of a {@link HeightFieldQuad}. It has tangents only once a game gives it a material of its
 * own.
 */
public class HeightFieldPatch extends TerrainPatch {
  /** The least height of a bounding box, so that rays find flat land. */
  private static final float MIN_BOUND_HEIGHT = 0.001f;

  private final BitSet holes = new BitSet();

  /** For loading. */
  protected HeightFieldPatch() {}

  /** Takes the square of samples that starts at a column and a row. */
  HeightFieldPatch(HeightField heights, int left, int top, int samples) {
    int last = heights.width() - 1;
    float[] patchHeights = new float[samples * samples];
    setUp(patchHeights, samples, heights.width(), left, top);
    FloatBuffer positions = BufferUtils.createVector3Buffer(patchHeights.length);
    FloatBuffer normals = BufferUtils.createVector3Buffer(patchHeights.length);
    FloatBuffer texCoords = BufferUtils.createVector2Buffer(patchHeights.length);
    float[] triples = new float[3 * samples];
    float low = Float.MAX_VALUE;
    float high = -Float.MAX_VALUE;
    for (int z = 0; z < samples; z++) {
      for (int x = 0; x < samples; x++) {
        float height = heights.get(left + x, top + z);
        patchHeights[z * samples + x] = height;
        low = height < low ? height : low;
        high = height > high ? height : high;
        triples[3 * x] = x;
        triples[3 * x + 1] = height;
        triples[3 * x + 2] = z;
      }
      positions.put(triples);
      normalsOf(heights, left, top + z, triples);
      normals.put(triples);
      for (int x = 0; x < samples; x++) {
        triples[2 * x] = (float) (left + x) / last;
        triples[2 * x + 1] = (float) (last - top - z) / last;
      }
      texCoords.put(triples, 0, 2 * samples);
    }

    Mesh built = new Mesh();
    built.setBuffer(VertexBuffer.Type.Position, 3, positions.flip());
    built.setBuffer(VertexBuffer.Type.Normal, 3, normals.flip());
    built.setBuffer(VertexBuffer.Type.TexCoord, 2, texCoords.flip());
    built.setStatic();
    built.setBound(bound(low, high));
    setMesh(built);
  }

  /** Takes a square of heights that starts at a column and a row of a terrain. */
  final void setUp(float[] heights, int samples, int totalSamples, int left, int top) {
    setRequiresUpdates(false);
    size = samples;
    totalSize = totalSamples;
    stepScale = Vector3f.UNIT_XYZ.clone();
    offsetAmount = (totalSamples - samples) / 2f;
    offset = new Vector2f(left - offsetAmount, top - offsetAmount);
    geomap = new LODGeomap(samples, heights);
  }

  /** Takes other heights, from a page that has a border around them. */
  void setHeights(Raster page, Window part) {
    HeightField field =
        new HeightField(page.window().width(), page.window().height(), page.values());
    Raster heights = page.part(part);
    System.arraycopy(heights.values(), 0, getHeightMap(), 0, heights.values().length);
    FloatBuffer positions = mesh.getFloatBuffer(VertexBuffer.Type.Position);
    FloatBuffer normals = mesh.getFloatBuffer(VertexBuffer.Type.Normal);
    float[] triples = new float[3 * size];
    for (int z = 0; z < size; z++) {
      for (int x = 0; x < size; x++) {
        positions.put(3 * (z * size + x) + 1, heights.get(x, z));
      }
      normalsOf(
          field, part.left() - page.window().left(), part.top() - page.window().top() + z, triples);
      normals.put(3 * z * size, triples);
    }
    mesh.getBuffer(VertexBuffer.Type.Position).setUpdateNeeded();
    mesh.getBuffer(VertexBuffer.Type.Normal).setUpdateNeeded();
    Range range = heights.range();
    setModelBound(bound((float) range.low(), (float) range.high()));
  }

  private BoundingBox bound(float low, float high) {
    return new BoundingBox(
        new Vector3f(0, low, 0),
        new Vector3f(size - 1, Math.max(high, low + MIN_BOUND_HEIGHT), size - 1));
  }

  private static void normalsOf(HeightField heights, int left, int row, float[] normals) {
    int north = Math.max(row - 1, 0);
    int south = Math.min(row + 1, heights.height() - 1);
    for (int at = 0, column = left; at < normals.length; at += 3, column++) {
      int west = Math.max(column - 1, 0);
      int east = Math.min(column + 1, heights.width() - 1);
      float x = (heights.get(west, row) - heights.get(east, row)) / (east - west);
      float z = (heights.get(column, north) - heights.get(column, south)) / (south - north);
      float y = 1 / (float) Math.sqrt(1 + x * x + z * z);
      normals[at] = x * y;
      normals[at + 1] = y;
      normals[at + 2] = z * y;
    }
  }

  @Override
  public void setMaterial(@Nullable Material other) {
    super.setMaterial(other);
    if (other != null && !Materials.isOwn(other)) {
      addTangents();
    }
  }

  /** Returns its cells that are not drawn, row by row. */
  BitSet holes() {
    return holes;
  }

  void addTangents() {
    if (mesh.getBuffer(VertexBuffer.Type.Tangent) == null) {
      FloatBuffer[] axes =
          geomap.writeTangentArray(
              mesh.getFloatBuffer(VertexBuffer.Type.Normal),
              null,
              null,
              mesh.getFloatBuffer(VertexBuffer.Type.TexCoord),
              stepScale);
      mesh.setBuffer(VertexBuffer.Type.Tangent, 3, axes[0]);
      mesh.setBuffer(VertexBuffer.Type.Binormal, 3, axes[1]);
    }
  }

  /** A ray is tested against the full detail, whatever LOD is drawn. */
  @Override
  public int collideWith(Collidable other, CollisionResults results) {
    return other instanceof Ray ray
        ? new HeightFieldPicker(this, ray).collect(results)
        : super.collideWith(other, results);
  }
}
