package org.terralane.contour.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.terralane.contour.Ring;

/**
 * Drops the points of a dense map that the finest grid of a {@link ContourMap} cannot show, by the
 * Douglas-Peucker algorithm. Each line keeps its ends. Lines far beyond the terrain are only solved
 * on a grid that is wide enough to reach them, so they keep fewer points.
 *
 * @param lines in metres from the terrain's middle
 * @param tolerance the metres by which a line within the terrain may have moved
 */
public record Thinning(List<Isoline> lines, double tolerance) {
  /** The tolerance in cells of the finest grid. It doubles until few enough points are left. */
  private static final double TOLERANCE = 0.1;

  /** The most points that are left, at some 150 bytes each while the land is solved. */
  private static final int BUDGET = 800_000;

  /** The edges that are simplified at a time, which keeps the time linear for any line. */
  private static final int STRETCH = 256;

  /**
   * Thins lines, which must be few enough for the ends of all stretches to fit the budget.
   *
   * @param move maps their points to metres from the terrain's middle
   * @param extent the terrain's side in metres
   */
  public static Thinning of(List<Isoline> lines, UnaryOperator<Ring.Point> move, double extent) {
    for (double share = TOLERANCE / (ContourMap.FINEST.high() - 1); ; share *= 2) {
      List<Isoline> thinned = new ArrayList<>();
      int room = BUDGET;
      for (int i = 0; i < lines.size() && room >= 0; i++) {
        List<Ring.Point> all = lines.get(i).points();
        List<Ring.Point> kept = new ArrayList<>(List.of(move.apply(all.get(0))));
        for (int from = 0; from < all.size() - 1 && kept.size() <= room; from += STRETCH) {
          List<Ring.Point> stretch = all.subList(from, Math.min(all.size(), from + STRETCH + 1));
          List<Ring.Point> left = simplified(stretch.stream().map(move).toList(), share, extent);
          kept.addAll(left.subList(Math.min(1, left.size()), left.size()));
        }
        room -= kept.size();
        thinned.add(new Isoline(List.copyOf(kept), lines.get(i).elevation()));
      }
      if (room >= 0) {
        return new Thinning(thinned, share * extent);
      }
    }
  }

  /** The tolerance is a share of the side of the least grid that holds the terrain and a point. */
  private static List<Ring.Point> simplified(List<Ring.Point> line, double share, double extent) {
    double side = Double.POSITIVE_INFINITY;
    for (Ring.Point point : line) {
      side = Math.min(side, 2 * Math.max(Math.abs(point.x()), Math.abs(point.y())));
    }
    // A map of no size has no finite points once it is fitted.
    return !Double.isFinite(side)
        ? List.of()
        : Lines.points(
            DouglasPeuckerSimplifier.simplify(
                Lines.toGeometry(line), share * Math.max(extent, side)));
  }
}
