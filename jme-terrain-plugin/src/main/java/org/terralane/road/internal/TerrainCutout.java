package org.terralane.road.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.road.internal.MeshChunks.Vertex;

/**
 * The openings in the terrain at cuts and portals, which a height field cannot hold. A cell that
 * the road passes through is left out of the terrain's mesh, and drawn here with the road's space
 * clipped from it, so an opening is as narrow as the road however wide the cells are. It is made
 * for one part of the terrain, whose cells are numbered row by row.
 */
public final class TerrainCutout {
  /** Metres below a road to which the land under it is lowered for collision. */
  private static final double SINK = 2;

  private final Raster land;
  private final Window part;
  private final Map<Cell, List<Excavation>> crossed = new LinkedHashMap<>();
  private final BitSet holes = new BitSet();
  private final List<TriangleMesh> remains;
  private final List<TriangleMesh> faces;

  /** A cell by the part's columns and rows. Those beside the part count too. */
  private record Cell(int column, int row) {}

  /**
   * The terrain for a physics engine whose height fields have no holes.
   *
   * @param heights the land's, sunk below every cut and tunnel
   * @param meshes the true surface of all cells that this changes
   */
  public record Collision(float[] heights, List<TriangleMesh> meshes) {}

  TerrainCutout(List<Excavation> spaces, Raster land, Window part) {
    this.land = land;
    this.part = part;
    Box reach = part.box().grown(part.spacing());
    spaces.stream().filter(space -> space.box().intersects(reach)).forEach(this::index);
    MeshChunks left = new MeshChunks();
    MeshChunks cut = new MeshChunks();
    crossed.forEach(
        (cell, excavations) -> {
          List<List<Vec3>> triangles = isInPart(cell) ? triangles(cell) : List.of();
          if (excavations.stream()
              .anyMatch(
                  space ->
                      triangles.stream().anyMatch(triangle -> !space.inside(triangle).isEmpty()))) {
            holes.set(cell.row() * cells() + cell.column());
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

  /** Returns the part as it is solid. */
  public Collision collision() {
    float[] heights = land.part(part).values();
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
            int column = cell.column() + corner % 2;
            int row = cell.row() + corner / 2;
            if (Math.min(column, row) >= 0 && Math.max(column, row) <= cells()) {
              int at = row * part.width() + column;
              heights[at] = Math.min(heights[at], (float) (floor - SINK));
              for (int z = Math.max(0, row - 1); z <= Math.min(cells() - 1, row); z++) {
                changed.set(
                    z * cells() + Math.max(0, column - 1),
                    z * cells() + Math.min(cells(), column + 1));
              }
            }
          }
        });
    changed.andNot(holes);
    MeshChunks whole = new MeshChunks();
    changed.stream()
        .forEach(
            cell ->
                triangles(new Cell(cell % cells(), cell / cells()))
                    .forEach(triangle -> add(triangle, whole)));
    List<TriangleMesh> meshes = new ArrayList<>(whole.build());
    meshes.addAll(remains);
    meshes.addAll(faces);
    return new Collision(heights, meshes);
  }

  private int cells() {
    return part.width() - 1;
  }

  private boolean isInPart(Cell cell) {
    return Math.min(cell.column(), cell.row()) >= 0
        && Math.max(cell.column(), cell.row()) < cells();
  }

  private void index(Excavation space) {
    Box box = space.box();
    for (int row = cell(part.row(box.north())); row <= cell(part.row(box.south())); row++) {
      for (int column = cell(part.column(box.west()));
          column <= cell(part.column(box.east()));
          column++) {
        crossed.computeIfAbsent(new Cell(column, row), cell -> new ArrayList<>()).add(space);
      }
    }
  }

  private int cell(double index) {
    return (int) ScalarMath.clamp(Math.floor(index), -2, cells() + 1);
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
  private List<List<Vec3>> triangles(Cell cell) {
    int column = cell.column();
    int row = cell.row();
    Vec3 northEast = sample(column + 1, row);
    Vec3 southWest = sample(column, row + 1);
    return List.of(
        List.of(sample(column, row), southWest, northEast),
        List.of(northEast, southWest, sample(column + 1, row + 1)));
  }

  private Vec3 sample(int column, int row) {
    return new Vec3(
        part.x(column), land.values()[land.window().indexOf(part, row) + column], part.z(row));
  }
}
