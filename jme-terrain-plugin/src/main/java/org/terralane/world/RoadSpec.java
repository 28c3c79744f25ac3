package org.terralane.world;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.terralane.marking.Repaint;
import org.terralane.marking.Scheme;
import org.terralane.marking.Symbol;
import org.terralane.marking.Wear;
import org.terralane.road.Carriageway;
import org.terralane.road.Slopes;

/**
 * A road and its paint.
 *
 * @param centerline its course
 * @param carriageway its lanes, unless the center line's file gives them
 * @param slopes its crown, banking and grade, unless that file gives heights
 * @param scheme the rules for its lines, unless that file gives marks
 * @param wear the state of its paint
 * @param lines changes to its lines, made in order
 * @param symbols its arrows, stop lines and crossings; null for the course's own, which only the
 *     built-in circuit has
 * @param roadside whether it has rails, posts and signs and, in natural vegetation, long grass,
 *     hedges, trees and houses
 */
public record RoadSpec(
    CenterLine centerline,
    Carriageway carriageway,
    Slopes slopes,
    Paving paving,
    Scheme scheme,
    Wear wear,
    List<Repaint> lines,
    @Nullable List<Symbol> symbols,
    boolean roadside) {
  /** The built-in circuit as a French major road, slightly worn. */
  public static final RoadSpec DEFAULT =
      new RoadSpec(
          CenterLine.SATORY,
          Carriageway.DEFAULT,
          Slopes.DEFAULT,
          Paving.DEFAULT,
          Scheme.DEFAULT,
          Wear.SLIGHT,
          List.of(),
          null,
          false);

  /** Refuses null, and copies the lists. */
  public RoadSpec {
    Objects.requireNonNull(centerline, "centerline");
    Objects.requireNonNull(carriageway, "carriageway");
    Objects.requireNonNull(slopes, "slopes");
    Objects.requireNonNull(paving, "paving");
    Objects.requireNonNull(scheme, "scheme");
    Objects.requireNonNull(wear, "wear");
    lines = List.copyOf(lines);
    symbols = symbols == null ? null : List.copyOf(symbols);
  }

  /** Returns a copy with another course. */
  public RoadSpec withCenterline(CenterLine course) {
    return new RoadSpec(
        course, carriageway, slopes, paving, scheme, wear, lines, symbols, roadside);
  }

  /** Returns a copy with other lanes. */
  public RoadSpec withCarriageway(Carriageway way) {
    return new RoadSpec(centerline, way, slopes, paving, scheme, wear, lines, symbols, roadside);
  }

  /** Returns a copy with other slopes. */
  public RoadSpec withSlopes(Slopes limits) {
    return new RoadSpec(
        centerline, carriageway, limits, paving, scheme, wear, lines, symbols, roadside);
  }

  /** Returns a copy with another surface. */
  public RoadSpec withPaving(Paving surface) {
    return new RoadSpec(
        centerline, carriageway, slopes, surface, scheme, wear, lines, symbols, roadside);
  }

  /** Returns a copy with other rules for its lines. */
  public RoadSpec withScheme(Scheme rules) {
    return new RoadSpec(
        centerline, carriageway, slopes, paving, rules, wear, lines, symbols, roadside);
  }

  /** Returns a copy with other paint. */
  public RoadSpec withWear(Wear paint) {
    return new RoadSpec(
        centerline, carriageway, slopes, paving, scheme, paint, lines, symbols, roadside);
  }

  /** Returns a copy with other changes to its lines. */
  public RoadSpec withLines(List<Repaint> changes) {
    return new RoadSpec(
        centerline, carriageway, slopes, paving, scheme, wear, changes, symbols, roadside);
  }

  /** Returns a copy with other symbols. */
  public RoadSpec withSymbols(List<Symbol> marks) {
    return new RoadSpec(
        centerline, carriageway, slopes, paving, scheme, wear, lines, marks, roadside);
  }

  /** Returns a copy with or without what stands beside it. */
  public RoadSpec withRoadside(boolean dressed) {
    return new RoadSpec(
        centerline, carriageway, slopes, paving, scheme, wear, lines, symbols, dressed);
  }

  /** Returns the files that it is made from. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>();
    if (centerline instanceof CenterLine.InFile source) {
      files.add(source.path());
    }
    files.addAll(paving.files());
    return files;
  }
}
