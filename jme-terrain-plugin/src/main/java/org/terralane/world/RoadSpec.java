package org.terralane.world;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.terralane.format.internal.elevation.Sidecars;
import org.terralane.marking.Repaint;
import org.terralane.marking.Scheme;
import org.terralane.marking.Symbol;
import org.terralane.marking.Wear;
import org.terralane.road.Carriageway;
import org.terralane.road.Slopes;
import org.terralane.spec.internal.EditorRow;
import org.terralane.spec.internal.Inline;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/**
 * A road and its markings. A center line's file may give the lanes, the slopes and the lines in
 * place of those set here.
 */
public record RoadSpec(
    @Inline CenterLine centerline,
    @Inline Carriageway carriageway,
    @Inline Slopes slopes,
    @Key(value = "The pavement.", name = "bitumen") Paving paving,
    @Inline Scheme scheme,
    @Key(value = "The wear of the markings.", computed = "`slight`") Wear wear,
    @Key(value = "Changes to the lane lines, made in order.", empty = "none") List<Repaint> lines,
    @Key(
            value =
                "Arrows, stop lines and crossings. `auto` gives the center line's own, which only the built-in circuit has.",
            none = "auto",
            empty = "none")
        @Nullable List<Symbol> symbols,
    @Key(
            value =
                "Guard rails, posts and signs and, in natural vegetation, long grass, hedges, trees and houses. The `satory` preset has them.",
            after = "centerline",
            computed = "`false`; `true` in version 2")
        @EditorRow("Roadside")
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
    Specs.check(
        RoadSpec.class,
        centerline,
        carriageway,
        slopes,
        paving,
        scheme,
        wear,
        lines,
        symbols,
        roadside);
    lines = List.copyOf(lines);
    symbols = symbols == null ? null : List.copyOf(symbols);
  }

  /** Returns a copy with another course. */
  public RoadSpec withCenterline(CenterLine course) {
    return Specs.with(this, "centerline", course);
  }

  /** Returns a copy with other lanes. */
  public RoadSpec withCarriageway(Carriageway way) {
    return Specs.with(this, "carriageway", way);
  }

  /** Returns a copy with other slopes. */
  public RoadSpec withSlopes(Slopes limits) {
    return Specs.with(this, "slopes", limits);
  }

  /** Returns a copy with another surface. */
  public RoadSpec withPaving(Paving surface) {
    return Specs.with(this, "paving", surface);
  }

  /** Returns a copy with other rules for its lines. */
  public RoadSpec withScheme(Scheme rules) {
    return Specs.with(this, "scheme", rules);
  }

  /** Returns a copy with other paint. */
  public RoadSpec withWear(Wear paint) {
    return Specs.with(this, "wear", paint);
  }

  /** Returns a copy with other changes to its lines. */
  public RoadSpec withLines(List<Repaint> changes) {
    return Specs.with(this, "lines", changes);
  }

  /** Returns a copy with other symbols. */
  public RoadSpec withSymbols(List<Symbol> marks) {
    return Specs.with(this, "symbols", marks);
  }

  /** Returns a copy with or without what stands beside it. */
  public RoadSpec withRoadside(boolean dressed) {
    return Specs.with(this, "roadside", dressed);
  }

  /** Returns the files that it is made from. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>();
    if (centerline instanceof CenterLine.InFile source) {
      files.addAll(Sidecars.with(source.path()));
    }
    files.addAll(paving.files());
    return files;
  }
}
