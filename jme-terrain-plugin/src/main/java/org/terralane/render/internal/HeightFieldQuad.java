package org.terralane.render.internal;

import com.jme3.collision.Collidable;
import com.jme3.collision.CollisionResults;
import com.jme3.math.Ray;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.terrain.geomipmap.NormalRecalcControl;
import com.jme3.terrain.geomipmap.TerrainQuad;
import com.jme3.util.clone.Cloner;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.HeightField;
import org.terralane.work.Job;

/**
 * A {@link TerrainQuad} with the engine's own quadtree of patches. Its patches are built in
 * parallel, and ray casts work at any rotation.
 */
public class HeightFieldQuad extends TerrainQuad {
  /** Hears of the heights that a game sets. */
  @FunctionalInterface
  interface HeightListener {
    /** Takes metres from the world's origin, and a height or else a change of height. */
    void changed(double x, double z, float height, boolean absolute);
  }

  private @Nullable HeightListener listener;

  /** For loading. */
  protected HeightFieldQuad() {}

  /** Makes a quad with no children. */
  private HeightFieldQuad(
      String name, int samples, int patchSamples, int totalSamples, Vector2f middle) {
    setName(name);
    setRequiresUpdates(false);
    size = samples;
    patchSize = patchSamples;
    totalSize = totalSamples;
    stepScale = Vector3f.UNIT_XYZ.clone();
    offset = middle;
    offsetAmount = (totalSamples - 1) / 2f - (samples - 1) / 4f;
  }

  /** Builds a terrain with cells of one unit. Its patches have no triangles yet. */
  static HeightFieldQuad of(String name, HeightField heights, int patchSamples, Job job) {
    int perSide = (heights.width() - 1) / (patchSamples - 1);
    HeightFieldPatch[] leaves = new HeightFieldPatch[perSide * perSide];
    job.forEach(
        leaves.length,
        i ->
            leaves[i] =
                new HeightFieldPatch(
                    heights,
                    i % perSide * (patchSamples - 1),
                    i / perSide * (patchSamples - 1),
                    patchSamples));
    return of(name, heights.width(), leaves);
  }

  /** Builds a terrain of so many samples a side from its patches, row by row. */
  static HeightFieldQuad of(String name, int samples, HeightFieldPatch[] leaves) {
    HeightFieldQuad root =
        new HeightFieldQuad(name, samples, leaves[0].getSize(), samples, new Vector2f());
    root.subdivide(leaves, 0, 0);
    return root;
  }

  /** Adds the quadrants: north-west, south-west, north-east and south-east. */
  private void subdivide(HeightFieldPatch[] leaves, int left, int top) {
    int half = size / 2;
    for (short quadrantIndex = 1; quadrantIndex <= 4; quadrantIndex++) {
      int east = quadrantIndex > 2 ? half : 0;
      int south = quadrantIndex % 2 == 0 ? half : 0;
      if (half < patchSize) {
        HeightFieldPatch leaf =
            leaves[(top + south) / half * ((totalSize - 1) / half) + (left + east) / half];
        leaf.setName(getName() + "Patch" + quadrantIndex);
        leaf.setQuadrant(quadrantIndex);
        leaf.setLocalTranslation(east - half, 0, south - half);
        attachChild(leaf);
      } else {
        Vector2f shift = new Vector2f(east - half / 2f, south - half / 2f);
        HeightFieldQuad child =
            new HeightFieldQuad(
                getName() + "Quad" + quadrantIndex,
                half + 1,
                patchSize,
                totalSize,
                offset.add(shift));
        child.setQuadrant(quadrantIndex);
        child.setLocalTranslation(shift.x, 0, shift.y);
        child.subdivide(leaves, left + east, top + south);
        attachChild(child);
      }
    }
  }

  /** The engine's picker presumes that the terrain is not rotated. */
  @Override
  public int collideWith(Collidable other, CollisionResults results) {
    if (!(other instanceof Ray ray)) {
      return super.collideWith(other, results);
    }
    return children.stream()
        .filter(child -> child.getWorldBound().intersects(ray))
        .mapToInt(child -> child.collideWith(ray, results))
        .sum();
  }

  /**
   * The engine runs this after an edit, and on each quad that it loads, when that has no parent and
   * no terrain around it.
   */
  @Override
  protected void updateNormals() {
    if (size == totalSize
        && getControl(NormalRecalcControl.class) != null
        && needToRecalculateNormals()) {
      descendantMatches(HeightFieldPatch.class).forEach(HeightFieldPatch::addTangents);
      super.updateNormals();
    }
  }

  void setHeightListener(HeightListener heard) {
    listener = heard;
  }

  /**
   * As in the engine, points are scaled as the terrain is, but not moved. A tile's mesh follows
   * with the edit.
   */
  @Override
  protected void setHeight(List<Vector2f> xz, List<Float> heights, boolean absolute) {
    if (xz.size() != heights.size() || !(getChild(0) instanceof TilePatch)) {
      super.setHeight(xz, heights, absolute);
    }
    for (int i = 0; listener != null && i < xz.size(); i++) {
      listener.changed(
          (double) xz.get(i).x / getWorldScale().x * getLocalScale().x,
          (double) xz.get(i).y / getWorldScale().z * getLocalScale().z,
          heights.get(i),
          absolute);
    }
  }

  @Override
  public void cloneFields(Cloner cloner, Object original) {
    super.cloneFields(cloner, original);
    listener = null;
  }
}
