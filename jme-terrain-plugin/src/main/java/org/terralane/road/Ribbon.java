package org.terralane.road;

import java.nio.FloatBuffer;
import java.nio.ShortBuffer;
import org.terralane.grid.Land;
import org.terralane.grid.Ramp;
import org.terralane.grid.Vec3;

/**
 * The surface of a road and its verges, cut into pieces of equal length.
 *
 * @param land the graded land that the verges sink into
 */
public record Ribbon(Road road, Land land) {
  /** The most metres in a piece. */
  public static final double MAX_PIECE = 15.36;

  /** Metres that a chord of the mesh may stray from the true curve. */
  private static final double TOLERANCE = 0.001;

  /** The most metres between rows of vertices, which lets the verge follow the land. */
  private static final double MAX_ROW = 2;

  /** Metres below the land at which a verge ends, so that no gap shows beneath it. */
  private static final double BURIAL = 0.12;

  /**
   * A sheet of triangles.
   *
   * @param positions x, y and z of each vertex
   * @param normals the road's normal at each vertex
   * @param places offset, and metres from the piece's start, of each vertex
   * @param indices triangles, counter-clockwise from above
   */
  public record Sheet(float[] positions, float[] normals, float[] places, short[] indices) {}

  /** Returns the number of pieces. */
  public int pieces() {
    return (int) Math.ceil(road.length() / MAX_PIECE);
  }

  /** Returns the metres in each piece. */
  public double pieceLength() {
    return road.length() / pieces();
  }

  /** Returns a piece's pavement. It has vertices under each line, so dashes end square in bends. */
  public Sheet pavement(int piece) {
    double lane = road.section().laneWidth();
    double edge = road.section().pavedEdge();
    return sheet(piece, new double[] {-edge, -lane, 0, lane, edge}, -1);
  }

  /** Returns a piece's two verges. */
  public Sheet verges(int piece) {
    double edge = road.section().pavedEdge();
    double shoulder = edge + CrossSection.SHOULDER;
    double outer = road.section().outerEdge();
    return sheet(piece, new double[] {-outer, -shoulder, -edge, edge, shoulder, outer}, 2);
  }

  /** Returns the height of the pavement or verge; the outer verge is below the land. */
  public double heightAt(double station, double offset) {
    double level = road.point(station, 0).y();
    double beyond = Math.abs(offset) - road.section().pavedEdge();
    if (beyond <= CrossSection.SHOULDER) {
      return level - CrossSection.SHOULDER_FALL * Math.max(0, beyond) / CrossSection.SHOULDER;
    }
    Vec3 foot = road.point(station, Math.copySign(road.section().outerEdge(), offset));
    return Ramp.mix(
        level - CrossSection.SHOULDER_FALL,
        land.heightAt(foot.x(), foot.z()) - BURIAL,
        (beyond - CrossSection.SHOULDER) / (CrossSection.VERGE - CrossSection.SHOULDER));
  }

  /** Builds rows of vertices at the offsets, joining all columns but the one after {@code gap}. */
  private Sheet sheet(int piece, double[] offsets, int gap) {
    int rows = rows(piece);
    int columns = offsets.length;
    FloatBuffer positions = FloatBuffer.allocate((rows + 1) * columns * 3);
    FloatBuffer normals = FloatBuffer.allocate(positions.capacity());
    FloatBuffer places = FloatBuffer.allocate((rows + 1) * columns * 2);
    ShortBuffer indices = ShortBuffer.allocate(rows * (columns - (gap < 0 ? 1 : 2)) * 6);
    for (int row = 0; row <= rows; row++) {
      double share = (double) row / rows;
      // The lap's last row is its first, to the bit.
      boolean closing = road.plan().closed() && piece + share == pieces();
      double station = closing ? 0 : (piece + share) * pieceLength();
      Vec3 normal = road.normal(station);
      for (int column = 0; column < columns; column++) {
        Vec3 point = road.point(station, offsets[column]);
        positions
            .put((float) point.x())
            .put((float) heightAt(station, offsets[column]))
            .put((float) point.z());
        normals.put((float) normal.x()).put((float) normal.y()).put((float) normal.z());
        places.put((float) offsets[column]).put((float) (share * pieceLength()));
        if (row < rows && column < columns - 1 && column != gap) {
          int near = row * columns + column;
          int far = near + columns;
          for (int index : new int[] {near, near + 1, far, far, near + 1, far + 1}) {
            indices.put((short) index);
          }
        }
      }
    }
    return new Sheet(positions.array(), normals.array(), places.array(), indices.array());
  }

  private int rows(int piece) {
    double step = road.plan().step();
    double curvature = 0;
    for (int i = (int) (piece * pieceLength() / step);
        i * step <= (piece + 1) * pieceLength();
        i++) {
      curvature =
          Math.max(
              curvature,
              road.forward((i + 1) * step).minus(road.forward(i * step)).length() / step);
    }
    return (int) Math.ceil(pieceLength() / Math.min(MAX_ROW, Math.sqrt(8 * TOLERANCE / curvature)));
  }
}
