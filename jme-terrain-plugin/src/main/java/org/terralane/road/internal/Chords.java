package org.terralane.road.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Protection;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.road.Road;
import org.terralane.road.internal.geometry.CrossSection;

/**
 * A road as a chain of {@link Chord}s in a bounding volume hierarchy, which says how near it is to
 * any window of land.
 */
public final class Chords {
  /** Metres from the pavement at which {@link #distances} stops counting. */
  public static final double FAR = 112;

  /** Chords under one box. */
  private static final int GROUP = 32;

  /** The curvature up to which a chord spans two intervals. */
  private static final double GENTLE = 1.0 / 150;

  /** Metres beyond the banks over which edits gain their full effect. */
  private static final double EDIT_FADE = 6;

  private final List<Chord> chords = new ArrayList<>();
  private final List<Box> groups = new ArrayList<>();

  Chords(Road road, GradingPlan plan) {
    Intervals intervals = plan.intervals();
    for (int i = 0; i < intervals.count(); ) {
      double turn =
          road.right(intervals.station(i + 2)).minus(road.right(intervals.station(i))).length();
      boolean paired =
          i + 1 < intervals.count()
              && turn < 2 * intervals.length() * GENTLE
              && plan.tunnels().get(i) == plan.tunnels().get(i + 1)
              && plan.viaducts().get(i) == plan.viaducts().get(i + 1);
      int end = i + (paired ? 2 : 1);
      chords.add(
          Chord.of(road, intervals.station(i), intervals.station(end), plan.tunnels().get(i)));
      i = end;
    }
    for (int i = 0; i < chords.size(); i += GROUP) {
      groups.add(
          group(i / GROUP).stream().map(chord -> chord.box(0)).reduce(Box::union).orElseThrow());
    }
  }

  private List<Chord> group(int index) {
    return chords.subList(index * GROUP, Math.min(chords.size(), (index + 1) * GROUP));
  }

  List<Chord> all() {
    return chords;
  }

  /** Returns, in order, those whose pavement may lie within some metres of a box. */
  List<Chord> near(Box box, double margin) {
    Box reach = box.grown(margin);
    List<Chord> near = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      if (groups.get(i).intersects(reach)) {
        group(i).stream().filter(chord -> chord.box(0).intersects(reach)).forEach(near::add);
      }
    }
    return near;
  }

  /** Tells whether the pavement may lie within some metres of a box. */
  public boolean isNear(Box box, double margin) {
    return !near(box, margin).isEmpty();
  }

  /**
   * Returns the metres from points of a box to the pavement outside tunnels. They are exact up to a
   * margin.
   */
  public DoubleBinaryOperator distanceWithin(Box box, double margin) {
    List<Chord> open = near(box, margin).stream().filter(chord -> !chord.tunnel()).toList();
    return (x, z) -> {
      double least = Double.MAX_VALUE;
      for (Chord chord : open) {
        least = Math.min(least, chord.distance(chord.ahead(x, z), chord.offset(x, z), 0));
      }
      return least;
    };
  }

  /**
   * Returns those metres for each sample of a window, up to {@link #FAR}; or null if all are that
   * far.
   */
  public @Nullable Raster distances(Window window) {
    List<Chord> open = near(window.box(), FAR).stream().filter(chord -> !chord.tunnel()).toList();
    if (open.isEmpty()) {
      return null;
    }
    float[] least = new float[window.count()];
    Arrays.fill(least, (float) FAR);
    for (Chord chord : open) {
      chord.forSamples(
          window,
          FAR,
          (at, ahead, offset) -> {
            float distance = (float) chord.distance(ahead, offset, 0);
            least[at] = distance < least[at] ? distance : least[at];
          });
    }
    return new Raster(window, least);
  }

  /**
   * Returns what keeps edits off the road and its banks, and out of its tunnels; or null where it
   * is not near.
   */
  public @Nullable Protection protection(Window window) {
    double kept = Corridor.WIDEST_BANK + Math.sqrt(2) * window.spacing();
    double reach = kept + EDIT_FADE + window.spacing();
    List<Chord> near = near(window.box(), Math.max(reach, FAR));
    if (near.isEmpty()) {
      return null;
    }
    float[] freedom = new float[window.count()];
    float[] floor = new float[window.count()];
    Arrays.fill(freedom, 1);
    Arrays.fill(floor, -Float.MAX_VALUE);
    for (Chord chord : near) {
      chord.forSamples(
          window,
          chord.tunnel() ? Math.max(reach, FAR) : reach,
          (at, ahead, offset) -> {
            double distance = chord.distance(ahead, offset, 0);
            if (chord.tunnel()) {
              floor[at] =
                  Math.max(
                      floor[at],
                      (float)
                          (chord.middle().y()
                              + Tunnel.ROOF
                              + RoadSurface.TOPSOIL
                              - 2 * Math.max(0, distance - kept)));
            } else {
              freedom[at] =
                  Math.min(freedom[at], (float) ScalarMath.smoothstep(kept, reach, distance));
            }
          });
    }
    return new Protection(freedom, floor);
  }

  /**
   * Returns the cells of a window's mesh, row by row, that may lie under the pavement or its
   * verges.
   */
  public BitSet cellsUnder(Window samples) {
    BitSet cells = new BitSet();
    double half = samples.spacing() / 2;
    Window centers =
        new Window(
            samples.origin() + half,
            samples.spacing(),
            samples.left(),
            samples.top(),
            samples.width() - 1,
            samples.height() - 1);
    double margin = CrossSection.VERGE + Math.sqrt(2) * half;
    for (Chord chord : near(samples.box(), margin)) {
      chord.forSamples(
          centers,
          margin,
          (at, ahead, offset) -> {
            if (chord.distance(ahead, offset, CrossSection.VERGE) <= Math.sqrt(2) * half) {
              cells.set(at);
            }
          });
    }
    return cells;
  }
}
