package org.terralane.road.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.terralane.grid.Land;
import org.terralane.grid.Vec3;
import org.terralane.road.internal.MeshChunks.Vertex;

/**
 * The openings in the terrain at cuts and portals, which a height field cannot hold. A cell that
 * the road passes through is left out of the terrain's mesh, and drawn here with the road's space
 * clipped from it, so an opening is as narrow as the road however wide the cells are. Cells are
 * numbered {@code row * (size - 1) + column}.
 */
public final class TerrainCutout {
  /** Metres below a road to which the land under it is lowered for collision. */
  private static final double SINK = 2;

  private final Land land;
  private final Map<Integer, List<Excavation>> crossed = new LinkedHashMap<>();
  private final BitSet holes = new BitSet();
  private final List<TriangleMesh> remains;
  private final List<TriangleMesh> faces;

  /**
   * The terrain for a physics engine whose height fields have no holes.
   *
   * @param heights the land's, sunk below every cut and tunnel
   * @param meshes the true surface of all cells that this changes
   */
  public record Collision(float[] heights, List<TriangleMesh> meshes) {}

  TerrainCutout(Corridor corridor) {
    land = corridor.land();
    BitSet dug = (BitSet) corridor.cuts().clone();
    dug.or(corridor.tunnels());
    dug.stream().forEach(interval -> index(new Excavation(corridor, interval)));
    MeshChunks left = new MeshChunks();
    MeshChunks cut = new MeshChunks();
    crossed.forEach(
        (cell, excavations) -> {
          List<List<Vec3>> triangles = triangles(cell);
          if (excavations.stream()
              .anyMatch(
                  space ->
                      triangles.stream().anyMatch(triangle -> !space.inside(triangle).isEmpty()))) {
            holes.set(cell);
            for (List<Vec3> triangle : triangles) {
              clip(grown(triangle), excavations, left, cut);
            }
          }
        });
    remains = left.build();
    faces = cut.build();
  }

  /** Returns the cells that the terrain's own mesh must leave out. */
  public BitSet holes() {
    return holes;
  }

  /** Returns what is left of those cells. */
  public List<TriangleMesh> remains() {
    return remains;
  }

  /** Returns the faces of the cuts, with texture coordinates as a verge has them. */
  public List<TriangleMesh> faces() {
    return faces;
  }

  /** Returns the terrain as it is solid. */
  public Collision collision() {
    int cells = land.size() - 1;
    float[] heights = land.heights().toArray();
    BitSet changed = new BitSet();
    crossed.forEach(
        (cell, excavations) -> {
          double floor =
              excavations.stream()
                  .flatMap(space -> space.corners().stream())
                  .mapToDouble(Vec3::y)
                  .min()
                  .orElseThrow();
          for (int corner = 0; corner < 4; corner++) {
            int column = cell % cells + corner % 2;
            int row = cell / cells + corner / 2;
            heights[row * land.size() + column] =
                Math.min(heights[row * land.size() + column], (float) (floor - SINK));
            for (int z = Math.max(0, row - 1); z <= Math.min(cells - 1, row); z++) {
              changed.set(
                  z * cells + Math.max(0, column - 1), z * cells + Math.min(cells, column + 1));
            }
          }
        });
    changed.andNot(holes);
    MeshChunks whole = new MeshChunks();
    changed.stream().forEach(cell -> triangles(cell).forEach(triangle -> add(triangle, whole)));
    List<TriangleMesh> meshes = new ArrayList<>(whole.build());
    meshes.addAll(remains);
    meshes.addAll(faces);
    return new Collision(heights, meshes);
  }

  private void index(Excavation space) {
    DoubleSummaryStatistics xs = range(space, Vec3::x);
    DoubleSummaryStatistics zs = range(space, Vec3::z);
    for (int row = land.cellOf(zs.getMin()); row <= land.cellOf(zs.getMax()); row++) {
      for (int column = land.cellOf(xs.getMin()); column <= land.cellOf(xs.getMax()); column++) {
        crossed
            .computeIfAbsent(row * (land.size() - 1) + column, cell -> new ArrayList<>())
            .add(space);
      }
    }
  }

  /** Returns the span of a coordinate, with room for the space's run into its neighbours. */
  private static DoubleSummaryStatistics range(
      Excavation space, ToDoubleFunction<Vec3> coordinate) {
    DoubleSummaryStatistics range =
        space.corners().stream().mapToDouble(coordinate).summaryStatistics();
    range.accept(range.getMin() - 2 * Excavation.RUN_ON);
    range.accept(range.getMax() + 2 * Excavation.RUN_ON);
    return range;
  }

  private static void clip(
      List<Vec3> triangle, List<Excavation> excavations, MeshChunks left, MeshChunks cut) {
    List<List<Vec3>> pieces = List.of(triangle);
    for (Excavation space : excavations) {
      pieces = pieces.stream().flatMap(piece -> space.outside(piece).stream()).toList();
      space.addFaces(triangle, cut);
    }
    pieces.forEach(piece -> add(piece, left));
  }

  private static void add(List<Vec3> polygon, MeshChunks mesh) {
    mesh.face(polygon.stream().map(point -> new Vertex(point)).toList());
  }

  /** Returns a triangle that overlaps its neighbours a little. */
  private static List<Vec3> grown(List<Vec3> triangle) {
    Vec3 center = triangle.stream().reduce(Vec3::plus).orElseThrow().times(1 / 3.0);
    return triangle.stream()
        .map(corner -> corner.plus(corner.minus(center).unit().times(2 * Excavation.OVERLAP)))
        .toList();
  }

  /** Returns a cell's two triangles, as the terrain's mesh has them. */
  private List<List<Vec3>> triangles(int cell) {
    int column = cell % (land.size() - 1);
    int row = cell / (land.size() - 1);
    Vec3 northEast = sample(column + 1, row);
    Vec3 southWest = sample(column, row + 1);
    return List.of(
        List.of(sample(column, row), southWest, northEast),
        List.of(northEast, southWest, sample(column + 1, row + 1)));
  }

  private Vec3 sample(int column, int row) {
    return new Vec3(land.toMetres(column), land.heights().get(column, row), land.toMetres(row));
  }
}
