package org.terralane.render.internal;

import com.jme3.bounding.BoundingBox;
import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.terrain.geomipmap.TerrainLodControl;
import com.jme3.terrain.geomipmap.TerrainPatch;
import com.jme3.terrain.geomipmap.TerrainQuad;
import com.jme3.util.BufferUtils;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terralane.grid.internal.PatchErrors;
import org.terralane.grid.internal.PatchMesher;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.Window;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.work.Job;

/**
 * The terrain's level of detail (LOD), by geomipmapping. It differs from the stock control in three
 * ways: the levels are a pure function of the camera and are ready in the same frame; it starts no
 * thread; and the cells under a road are never coarsened, or are left out where the road cuts
 * through them.
 */
public class PatchLod extends TerrainLodControl {
  /** The greatest screen-space error of a patch, in pixels. */
  private static final float MAX_SCREEN_ERROR = 2;

  /** The user data that holds a patch's greatest slope, in its own units. */
  static final String MAX_SLOPE_KEY = "Terralane.steepest";

  private BitSet pinned = new BitSet();
  private BitSet holes = new BitSet();
  private PatchMesher mesher = new PatchMesher(2, 2, pinned);
  private boolean exactEdge;
  private int perSide;
  private float[][] errors = {};
  private TerrainPatch[] patches = {};
  private int[] levels = {};

  /** The lowest and the highest height of each patch, in turn; empty until they are needed. */
  private float[] heights = {};

  /** For loading. */
  protected PatchLod() {}

  /** Sets every patch to its coarsest level. The quad is not yet scaled. */
  PatchLod(TerrainQuad quad, BitSet pinned, BitSet holes, boolean exactEdge, Job job) {
    super(quad);
    this.exactEdge = exactEdge;
    this.pinned = pinned;
    this.holes = holes;
    int cells = quad.getTerrainSize() - 1;
    int patchCells = quad.getPatchSize() - 1;
    mesher = new PatchMesher(cells, patchCells, pinned, holes, exactEdge);
    perSide = cells / patchCells;
    patches = new TerrainPatch[perSide * perSide];
    for (TerrainPatch patch : quad.descendantMatches(TerrainPatch.class)) {
      Vector3f corner = patch.getWorldTranslation();
      int column = (Math.round(corner.x) + cells / 2) / patchCells;
      int row = (Math.round(corner.z) + cells / 2) / patchCells;
      patches[row * perSide + column] = patch;
    }
    shareHoles();
    levels = new int[patches.length];
    Arrays.fill(levels, mesher.maxLevel());
    errors = new float[patches.length][];
    job.forEach(
        perSide,
        row -> {
          ShortBuffer scratch = ShortBuffer.allocate(mesher.maxIndices());
          for (int column = 0; column < perSide; column++) {
            int i = row * perSide + column;
            take(i, measure(patches[i].getHeightMap()));
            triangulate(i, scratch.clear());
          }
        });
  }

  @Override
  protected void controlUpdate(float tpf) {
    selectLevels(isUseRenderCamera() && camera != null ? List.of(camera) : cameras);
  }

  /** Shows the levels that some cameras need, until the next update. */
  void selectLevels(List<Camera> viewers) {
    if (!isEnabled() || viewers.isEmpty()) {
      return;
    }
    int[] wanted = new int[patches.length];
    Arrays.fill(wanted, mesher.maxLevel());
    viewers.forEach(viewer -> refine(wanted, viewer));
    applyLevels(wanted);
  }

  /** Turning the control off shows all detail, as the stock one means to. */
  @Override
  public void setEnabled(boolean on) {
    super.setEnabled(on);
    if (!on) {
      applyLevels(new int[patches.length]);
    }
  }

  @Override
  public void cloneFields(Cloner cloner, Object original) {
    super.cloneFields(cloner, original);
    patches = cloner.clone(patches);
    errors = errors.clone();
    heights = heights.clone();
    invalidateLevels();
  }

  @Override
  public void write(JmeExporter exporter) throws IOException {
    super.write(exporter);
    OutputCapsule capsule = exporter.getCapsule(this);
    capsule.write(pinned.toLongArray(), "pinned", null);
    capsule.write(holes.toLongArray(), "holes", null);
    capsule.write(exactEdge, "exactEdge", false);
    capsule.write(errors, "errors", null);
    capsule.write(patches, "patches", null);
  }

  /** A loaded terrain follows whichever camera draws it. */
  @Override
  public void read(JmeImporter importer) throws IOException {
    super.read(importer);
    InputCapsule capsule = importer.getCapsule(this);
    pinned = BitSet.valueOf(capsule.readLongArray("pinned", new long[0]));
    holes = BitSet.valueOf(capsule.readLongArray("holes", new long[0]));
    exactEdge = capsule.readBoolean("exactEdge", false);
    errors = capsule.readFloatArray2D("errors", errors);
    patches = Stream.of(capsule.readSavableArray("patches", patches)).toArray(TerrainPatch[]::new);
    perSide = (int) Math.round(Math.sqrt(patches.length));
    mesher =
        new PatchMesher(
            patches[0].getTotalSize() - 1, patches[0].getSize() - 1, pinned, holes, exactEdge);
    shareHoles();
    setUseRenderCamera(true);
    invalidateLevels();
  }

  /** Gives the patch whose samples are a part of a page that page's heights, and returns it. */
  TerrainPatch setHeights(Raster page, Window part, Measures measures) {
    int index = (part.top() * perSide + part.left()) / (part.width() - 1);
    ((HeightFieldPatch) patches[index]).setHeights(page, part);
    take(index, measures);
    if (heights.length > 0) {
      takeHeights(index);
    }
    return patches[index];
  }

  /** The errors of a patch's levels, and its greatest slope. */
  record Measures(float[] errors, float maxSlope) {}

  /** Measures a patch's heights, on any thread. */
  Measures measure(float[] patchHeights) {
    return new Measures(
        PatchErrors.of(patchHeights, mesher.maxLevel()), PatchErrors.maxSlope(patchHeights));
  }

  private void take(int patch, Measures measures) {
    errors[patch] = measures.errors();
    patches[patch].setUserData(MAX_SLOPE_KEY, measures.maxSlope());
  }

  /** Tells each patch which of its cells a ray must pass through. */
  private void shareHoles() {
    int patchCells = patches[0].getSize() - 1;
    int cells = perSide * patchCells;
    holes.stream()
        .forEach(
            cell -> {
              int column = cell % cells;
              int row = cell / cells;
              if (patches[row / patchCells * perSide + column / patchCells]
                  instanceof HeightFieldPatch patch) {
                patch.holes().set(row % patchCells * patchCells + column % patchCells);
              }
            });
  }

  /** The engine gives a cloned or loaded patch a mesh of its own making, in full detail. */
  private void invalidateLevels() {
    levels = new int[patches.length];
    Arrays.fill(levels, -1);
  }

  /**
   * Lowers each patch's level as far as a camera needs. It works on arrays, as there may be 4096
   * patches.
   */
  private void refine(int[] wanted, Camera viewer) {
    if (heights.length == 0) {
      heights = new float[2 * patches.length];
      IntStream.range(0, patches.length).forEach(this::takeHeights);
    }
    Vector3f eye = spatial.worldToLocal(viewer.getLocation(), null);
    Vector3f scale = spatial.getWorldScale();
    float side = patches[0].getSize() - 1f;
    for (int i = 0; i < wanted.length; i++) {
      int row = i / perSide;
      float across =
          scale.x
              * Math.max(
                  0, Math.abs(eye.x - (i % perSide + 0.5f - perSide / 2f) * side) - side / 2);
      float down =
          scale.z * Math.max(0, Math.abs(eye.z - (row + 0.5f - perSide / 2f) * side) - side / 2);
      float above =
          scale.y * Math.max(0, Math.max(heights[2 * i] - eye.y, eye.y - heights[2 * i + 1]));
      float pixels =
          Math.abs(scale.y)
              * Vectors.pixelsPerUnit(
                  viewer, (float) Math.sqrt(across * across + down * down + above * above));
      while (wanted[i] > 0 && errors[i][wanted[i]] * pixels > MAX_SCREEN_ERROR) {
        wanted[i]--;
      }
    }
  }

  private void takeHeights(int patch) {
    BoundingBox bound = (BoundingBox) patches[patch].getModelBound();
    heights[2 * patch] = bound.getCenter().y - bound.getYExtent();
    heights[2 * patch + 1] = bound.getCenter().y + bound.getYExtent();
  }

  /** A patch is triangulated again when its level, or a neighbour's, changes. */
  private void applyLevels(int[] wanted) {
    int[] before = levels;
    if (Arrays.equals(before, wanted)) {
      return;
    }
    levels = wanted;
    IntPredicate changed = i -> i >= 0 && i < wanted.length && before[i] != wanted[i];
    ShortBuffer scratch = ShortBuffer.allocate(mesher.maxIndices());
    for (int i = 0; i < patches.length; i++) {
      if (changed.test(i)
          || changed.test(i - 1)
          || changed.test(i + 1)
          || changed.test(i - perSide)
          || changed.test(i + perSide)) {
        triangulate(i, scratch.clear());
      }
    }
  }

  private void triangulate(int patch, ShortBuffer scratch) {
    mesher.triangulate(patch, levels, scratch);
    Mesh mesh = patches[patch].getMesh();
    if (mesh.getMode() != Mesh.Mode.Triangles) {
      mesh.clearBuffer(VertexBuffer.Type.Index);
      mesh.setMode(Mesh.Mode.Triangles);
    }
    ShortBuffer indices = mesh.getShortBuffer(VertexBuffer.Type.Index);
    if (indices == null || indices.capacity() < scratch.position()) {
      indices = BufferUtils.createShortBuffer(scratch.position());
    }
    mesh.setBuffer(VertexBuffer.Type.Index, 3, indices.clear().put(scratch.flip()).flip());
  }
}
