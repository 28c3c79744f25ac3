package org.terralane.format.internal.road.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.grid.Vec3;

/**
 * Removes the drift of a receiver that stands still. A standstill is a run of fixes within a small
 * circle that has far more fixes than such runs usually have, and that winds as no road does.
 */
final class Standstills {
  /** Metres of radius that are tried in turn, for long drift and for short halts. */
  private static final double[] RADII = {40, 15, 6};

  private static final int FEWEST_FIXES = 5;

  /** How many times the usual number of fixes a standstill has. */
  private static final double DWELL = 3;

  /** The mean metres of radius below which a line is no road. */
  private static final double TIGHTEST = 3;

  /** The first fixes of a run, among which crossings are looked for. */
  private static final int SEARCHED = 100;

  private final List<Fix> line;
  private final int count;

  private final boolean recorded;

  private Standstills(List<Fix> line, int count, boolean recorded) {
    this.recorded = recorded;
    this.line = line;
    this.count = count;
  }

  /**
   * Finds the standstills of a line.
   *
   * @param recorded whether it is known to be a recording, where less winding is enough
   */
  static Standstills in(List<Fix> given, boolean recorded) {
    Standstills result = new Standstills(given, 0, recorded);
    for (double radius : RADII) {
      result = result.removed(radius);
    }
    return result;
  }

  /** Returns the line without them. */
  List<Fix> line() {
    return line;
  }

  /** Returns how many there were. */
  int count() {
    return count;
  }

  private Standstills removed(double radius) {
    List<List<Fix>> runs = runs(radius);
    double usual = Polylines.quantile(runs.stream().mapToDouble(List::size), 0.4);
    List<Fix> kept = new ArrayList<>();
    int found = count;
    boolean standing = false;
    for (int i = 0; i < runs.size(); i++) {
      List<Fix> run = runs.get(i);
      List<Fix> core = run.size() >= Math.max(FEWEST_FIXES, DWELL * usual) ? core(run) : List.of();
      boolean stands = core.size() >= FEWEST_FIXES && winds(core);
      if (stands) {
        int first = run.indexOf(core.get(0));
        List<Fix> after = run.subList(first + core.size(), run.size());
        kept.addAll(i == 0 ? List.of() : run.subList(0, first));
        if (i == 0 || i == runs.size() - 1) {
          kept.add(core.get(0).movedTo(center(core)));
        }
        kept.addAll(i == runs.size() - 1 ? List.of() : after);
        found += standing ? 0 : 1;
      } else {
        kept.addAll(run);
      }
      standing = stands;
    }
    return new Standstills(kept, found, recorded);
  }

  /** Parts the line wherever a fix is a radius from the mean of those since the last parting. */
  private List<List<Fix>> runs(double radius) {
    List<List<Fix>> runs = new ArrayList<>();
    int first = 0;
    Vec3 sum = new Vec3(0, 0, 0);
    for (int i = 0; i < line.size(); i++) {
      sum = sum.plus(line.get(i).point());
      if (i + 1 == line.size()
          || line.get(i + 1).point().minus(sum.times(1.0 / (i + 1 - first))).length() > radius) {
        runs.add(line.subList(first, i + 1));
        first = i + 1;
        sum = new Vec3(0, 0, 0);
      }
    }
    return runs;
  }

  /** Leaves off the approach and the departure. Drift stays within 2.5 times its median. */
  private static List<Fix> core(List<Fix> run) {
    Vec3 center = center(run);
    double[] distances =
        run.stream().mapToDouble(fix -> fix.point().minus(center).length()).toArray();
    double reach = 2.5 * Polylines.median(Arrays.stream(distances));
    int[] within = IntStream.range(0, run.size()).filter(i -> distances[i] <= reach).toArray();
    return run.subList(within[0], within[within.length - 1] + 1);
  }

  private static Vec3 center(List<Fix> run) {
    return new Vec3(
        Polylines.median(run.stream().mapToDouble(fix -> fix.point().x())),
        0,
        Polylines.median(run.stream().mapToDouble(fix -> fix.point().z())));
  }

  private boolean winds(List<Fix> run) {
    double length = Polylines.length(run);
    if (length < (recorded ? 1.4 : 2) * run.get(0).distanceTo(run.get(run.size() - 1))) {
      return false;
    }
    double turning =
        IntStream.range(1, run.size() - 1)
            .mapToDouble(i -> Math.abs(Polylines.turnAt(run, i)))
            .sum();
    if (turning > 1.5 * Math.PI && length < TIGHTEST * turning) {
      return true;
    }
    int crossings = 0;
    for (int i = 0; i < Math.min(SEARCHED, run.size() - 1); i++) {
      for (int j = 0; j < i - 1; j++) {
        crossings += Polylines.cross(run, i, j) ? 1 : 0;
      }
    }
    return crossings > 1;
  }
}
