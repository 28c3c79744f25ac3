package org.terralane.format.internal.road.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes one road from a line that retraces itself: a lap, the way from start to end, or the way
 * out.
 */
final class RouteChoice {
  /** Metres round the shortest circuit. */
  private static final double SHORTEST_LAP = 100;

  /** Metres of new ground at the end that make it a destination, and no stray of the way back. */
  private static final double ARRIVAL = 100;

  /** Passes from which a circuit was lapped, and not just overrun. */
  private static final double LAPS = 1.5;

  /** Metres of a long edge from which its cut end is kept as a point. */
  private static final double LONG_EDGE = 30;

  private final Retracing retracing;
  private final RouteTree tree;

  /** Metres left out on either side of a junction, across which the two passes blend. */
  private final double margin;

  RouteChoice(Retracing retracing, double tolerance) {
    this.retracing = retracing;
    this.tree = new RouteTree(retracing);
    this.margin = 2 * tolerance;
  }

  /**
   * Returns the road.
   *
   * @param closed whether it is to be a loop, or null for whichever was travelled more
   */
  Course choose(@Nullable Boolean closed, Consumer<String> remarks) {
    int farthest = tree.farthest();
    boolean arrives =
        (tree.finalStretch() > ARRIVAL && 2 * tree.depth(tree.end()) > tree.depth(farthest))
            || farthest == retracing.samples().size() - 1;
    int end = arrives ? tree.end() : farthest;
    RouteTree.Cycle cycle = tree.bestCycle(SHORTEST_LAP).orElse(null);
    if (cycle != null
        && Objects.requireNonNullElse(closed, tree.travel(cycle) >= tree.lengthOff(cycle, end))) {
      remarks.accept(describe(cycle));
      return new Course(fixes(tree.path(cycle.from(), cycle.to()), margin, margin), true);
    }
    List<Fix> line = fixes(tree.path(0, end), 0, arrives ? 0 : margin / 2);
    remarks.accept(
        arrives
            ? "left out " + Course.metres(total() - tree.depth(end)) + " of side trips"
            : "took the way out, "
                + Course.metres(Polylines.length(line))
                + " of "
                + Course.metres(total()));
    return new Course(line, false);
  }

  private String describe(RouteTree.Cycle cycle) {
    double lap = tree.length(cycle);
    double passes = tree.travel(cycle) / lap;
    if (passes >= LAPS) {
      return "took one lap of " + Math.round(passes) + ", " + Course.metres(lap) + " long";
    }
    return total() - tree.travel(cycle) < ARRIVAL / 2
        ? "closed the lap where it overruns its start by " + Course.metres(total() - lap)
        : "took the loop, " + Course.metres(lap) + " of " + Course.metres(total());
  }

  private double total() {
    return retracing.station(retracing.samples().size() - 1);
  }

  /** Returns the fixes of a path, without some metres at its start and its end. */
  private List<Fix> fixes(List<Integer> path, double head, double tail) {
    List<Fix> line = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < path.size(); i++) {
      boolean last = i + 1 == path.size();
      if (last || Math.abs(path.get(i + 1) - path.get(i)) > 1) {
        addPiece(
            path.subList(first, i + 1), first == 0 ? head : margin, last ? tail : margin, line);
        first = i + 1;
      }
    }
    return line;
  }

  /** Takes the line's own fixes, which lie on its bends, where further samples lie on chords. */
  private void addPiece(List<Integer> piece, double head, double tail, List<Fix> line) {
    List<Integer> inner =
        piece.stream()
            .filter(
                i ->
                    apart(i, piece.get(0)) >= head && apart(i, piece.get(piece.size() - 1)) >= tail)
            .toList();
    List<Integer> own = inner.stream().filter(retracing::isVertex).toList();
    for (int i = 0; i < inner.size(); i++) {
      int sample = inner.get(i);
      boolean cutEnd =
          (i == 0 || i == inner.size() - 1)
              && (own.size() < 2
                  || apart(sample, own.get(i == 0 ? 0 : own.size() - 1)) > LONG_EDGE);
      if (cutEnd || retracing.isVertex(sample)) {
        line.add(retracing.samples().get(sample));
      }
    }
  }

  private double apart(int sample, int other) {
    return Math.abs(retracing.station(sample) - retracing.station(other));
  }
}
