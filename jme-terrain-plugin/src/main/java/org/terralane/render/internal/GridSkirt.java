package org.terralane.render.internal;

import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.terralane.edit.internal.EditedLand;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.Window;

/**
 * The skirt of a world that is one grid: a wall that hangs from its edge, and closes any gap to the
 * horizon's coarser tiles.
 */
final class GridSkirt {
  /** How far it hangs, as a share of the terrain's side. */
  private static final double DEPTH = 0.02;

  private GridSkirt() {}

  /** Tells whether two lists of edits may give the edge different heights. */
  static boolean differs(EditedLand land, EditedLand other) {
    double half = land.lattice().extent() / 2;
    return DoubleStream.of(-half, half)
        .anyMatch(
            side ->
                land.differsWithin(other, new Box(-half, side, half, side))
                    || land.differsWithin(other, new Box(side, -half, side, half)));
  }

  static Mesh mesh(EditedLand land) {
    Lattice lattice = land.lattice();
    int cells = lattice.cells();
    Window grid = Window.of(land.base());
    float[] positions = new float[6 * (4 * cells + 1)];
    float[] texCoords = new float[4 * (4 * cells + 1)];
    for (int i = 0; i <= 4 * cells; i++) {
      // Counter-clockwise from above, from the north-west corner.
      int column = Math.max(0, Math.min(cells, Math.min(i - cells, 4 * cells - i)));
      int row = Math.max(0, Math.min(cells, Math.min(i, 3 * cells - i)));
      double height = land.heightAt(grid.x(column), grid.z(row));
      for (int end = 0; end < 2; end++) {
        int vertex = 2 * i + end;
        positions[3 * vertex] = (float) grid.x(column);
        positions[3 * vertex + 1] = (float) (height - end * DEPTH * lattice.extent());
        positions[3 * vertex + 2] = (float) grid.z(row);
        texCoords[2 * vertex] = (float) column / cells;
        texCoords[2 * vertex + 1] = 1 - (float) row / cells;
      }
    }
    Mesh mesh = new Mesh();
    mesh.setBuffer(VertexBuffer.Type.Position, 3, positions);
    mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, texCoords);
    mesh.setBuffer(
        VertexBuffer.Type.Index,
        3,
        IntStream.range(0, 4 * cells)
            .flatMap(i -> IntStream.of(0, 1, 2, 2, 1, 3).map(corner -> 2 * i + corner))
            .toArray());
    mesh.updateBound();
    return mesh;
  }
}
