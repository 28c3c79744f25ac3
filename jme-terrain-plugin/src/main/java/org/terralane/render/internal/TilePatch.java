package org.terralane.render.internal;

import com.jme3.bounding.BoundingBox;
import com.jme3.collision.Collidable;
import com.jme3.collision.CollisionResults;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.terralane.grid.Range;
import org.terralane.grid.internal.PatchErrors;
import org.terralane.grid.internal.PatchMesh;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.Window;

/**
 * A quadrant of a terrain tile. Its mesh has only the vertices that its levels of detail (LOD) use,
 * with a skirt, and each vertex has the way to the next coarser tile's surface for geomorphing.
 */
public class TilePatch extends HeightFieldPatch {
  /**
   * The tolerances of a finest tile's LODs, and that of a coarser one, in spacings. A coarser one
   * is only seen from afar.
   */
  private static final double[] FINEST_TOLERANCES = {0, 0.02, 0.06, 0.18};

  private static final double TOLERANCE = 0.12;

  /** The greatest screen-space error of an LOD, in pixels. */
  private static final float MAX_SCREEN_ERROR = 1;

  private double[] tolerances = {};

  /** For loading. */
  protected TilePatch() {}

  /**
   * Makes a patch.
   *
   * @param page the tile's heights with their border, and {@code coarse} those of the tile above it
   * @param tile the tile's samples, and {@code part} the patch's
   * @param pinned the patch's cells under the road, and {@code holes} those that it cuts
   */
  TilePatch(
      Raster page,
      Raster coarse,
      Window tile,
      Window part,
      boolean finest,
      BitSet pinned,
      BitSet holes) {
    Raster heights = page.part(part);
    setUp(
        heights.values(),
        part.width(),
        tile.width(),
        part.left() - tile.left(),
        part.top() - tile.top());
    holes().or(holes);
    tolerances =
        Arrays.stream(finest ? FINEST_TOLERANCES : new double[] {TOLERANCE})
            .map(share -> share * part.spacing())
            .toArray();
    PatchMesh shape = PatchMesh.of(heights, pinned, holes, tolerances);
    int count = shape.samples().length;
    float[] normals = new float[3 * count];
    float[] texCoords = new float[2 * count];
    float[] morphs = new float[count];
    for (int i = 0; i < count; i++) {
      int column = shape.samples()[i] % size;
      int row = shape.samples()[i] / size;
      Vector3f normal =
          normalOf(
              page,
              column + part.left() - page.window().left(),
              row + part.top() - page.window().top());
      normals[3 * i] = normal.x;
      normals[3 * i + 1] = normal.y;
      normals[3 * i + 2] = normal.z;
      texCoords[2 * i] = (part.left() - tile.left() + shape.positions()[3 * i]) / (totalSize - 1);
      texCoords[2 * i + 1] =
          1 - (part.top() - tile.top() + shape.positions()[3 * i + 2]) / (totalSize - 1);
      // What is left of a cut cell is drawn apart, and does not morph.
      morphs[i] =
          touchesHole(column, row)
              ? 0
              : (float) (coarse.at(part.x(column), part.z(row)) - heights.get(column, row));
    }
    Mesh built = new Mesh();
    built.setBuffer(VertexBuffer.Type.Position, 3, shape.positions());
    built.setBuffer(VertexBuffer.Type.Normal, 3, normals);
    built.setBuffer(VertexBuffer.Type.TexCoord, 2, texCoords);
    built.setBuffer(VertexBuffer.Type.TexCoord3, 1, morphs);
    VertexBuffer[] lods =
        shape.lods().stream().map(TilePatch::indexBuffer).toArray(VertexBuffer[]::new);
    built.setBuffer(lods[0]);
    built.setLodLevels(lods);
    built.setStatic();
    Range range = heights.range();
    built.setBound(
        new BoundingBox(
            new Vector3f(0, (float) (range.low() - part.spacing()), 0),
            new Vector3f(size - 1, (float) (range.high() + part.spacing()), size - 1)));
    setMesh(built);
    setUserData(PatchLod.MAX_SLOPE_KEY, PatchErrors.maxSlope(heights.values()));
  }

  /** Returns a sample's normal in the mesh's own units. */
  private static Vector3f normalOf(Raster page, int column, int row) {
    return new Vector3f(
            (page.get(column - 1, row) - page.get(column + 1, row)) / 2,
            1,
            (page.get(column, row - 1) - page.get(column, row + 1)) / 2)
        .normalizeLocal();
  }

  private boolean touchesHole(int column, int row) {
    int cells = size - 1;
    for (int corner = 0; corner < 4 && !holes().isEmpty(); corner++) {
      if (holes()
          .get(
              Math.max(0, Math.min(cells - 1, row - corner / 2)) * cells
                  + Math.max(0, Math.min(cells - 1, column - corner % 2)))) {
        return true;
      }
    }
    return false;
  }

  private static VertexBuffer indexBuffer(short[] indices) {
    VertexBuffer buffer = new VertexBuffer(VertexBuffer.Type.Index);
    buffer.setupData(
        VertexBuffer.Usage.Static,
        3,
        VertexBuffer.Format.UnsignedShort,
        BufferUtils.createShortBuffer(indices));
    return buffer;
  }

  /**
   * Shows the coarsest LOD that will do at a distance in metres, for a camera of some focal length
   * in pixels.
   */
  void selectLod(double distance, double focalLength) {
    int level = tolerances.length - 1;
    while (level > 0 && tolerances[level] * focalLength > MAX_SCREEN_ERROR * distance) {
      level--;
    }
    setLodLevel(level);
  }

  @Override
  public float getHeightmapHeight(float x, float z) {
    return Math.min(x, z) < 0 || Math.max(x, z) >= size
        ? 0
        : getHeightMap()[size * (int) z + (int) x];
  }

  @Override
  protected Vector3f getMeshNormal(int x, int z) {
    int column = Math.max(1, Math.min(size - 2, x));
    int row = Math.max(1, Math.min(size - 2, z));
    return normalOf(new Raster(new Window(0, 1, 0, 0, size, size), getHeightMap()), column, row);
  }

  @Override
  void addTangents() {
    // The engine makes them for whole grids of vertices only.
  }

  /** A quadrant that a finer tile stands in for is not hit. */
  @Override
  public int collideWith(Collidable other, CollisionResults results) {
    return getLocalCullHint() == CullHint.Always ? 0 : super.collideWith(other, results);
  }

  /** The engine gives a cloned or loaded patch a mesh of its own making. */
  @Override
  public void cloneFields(Cloner cloner, Object original) {
    super.cloneFields(cloner, original);
    setMesh(((TilePatch) original).mesh);
  }

  @Override
  public void write(JmeExporter exporter) throws IOException {
    super.write(exporter);
    exporter.getCapsule(this).write(mesh, "tileMesh", null);
    exporter.getCapsule(this).write(holes().toLongArray(), "holes", null);
  }

  @Override
  public void read(JmeImporter importer) throws IOException {
    super.read(importer);
    setMesh((Mesh) importer.getCapsule(this).readSavable("tileMesh", mesh));
    holes().or(BitSet.valueOf(importer.getCapsule(this).readLongArray("holes", new long[0])));
  }
}
