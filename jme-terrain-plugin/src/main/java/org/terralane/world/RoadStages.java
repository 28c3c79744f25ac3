package org.terralane.world;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.check.internal.Notes;
import org.terralane.format.internal.road.RoadLayout;
import org.terralane.format.internal.texture.MaterialFiles;
import org.terralane.grid.Land;
import org.terralane.grid.internal.HeightPyramid;
import org.terralane.grid.internal.Surface;
import org.terralane.marking.Glyph;
import org.terralane.marking.Repaint;
import org.terralane.marking.Symbol;
import org.terralane.marking.internal.LineLayout;
import org.terralane.marking.internal.MarkingLine;
import org.terralane.marking.internal.MarkingQuad;
import org.terralane.marking.internal.Markings;
import org.terralane.marking.internal.OutlineTable;
import org.terralane.marking.internal.Repainter;
import org.terralane.marking.internal.SatorySymbols;
import org.terralane.marking.internal.SymbolLayout;
import org.terralane.noise.internal.Hash;
import org.terralane.prop.internal.FurniturePlacer;
import org.terralane.prop.internal.RoadFurniture;
import org.terralane.road.Road;
import org.terralane.road.Slopes;
import org.terralane.road.internal.Bitumen;
import org.terralane.road.internal.Earthworks;
import org.terralane.road.internal.ProfileDesign;
import org.terralane.road.internal.Repairs;
import org.terralane.road.internal.RoadSurface;
import org.terralane.road.internal.TiledEarthworks;
import org.terralane.road.internal.geometry.AlignmentException;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.road.internal.geometry.HorizontalAlignment;
import org.terralane.road.internal.geometry.VerticalProfile;
import org.terralane.work.Job;
import org.terralane.work.internal.StageCache;
import org.terralane.world.internal.build.BuiltRoad;

/** The stages of a build that make the road: its course, its grading and its paint. */
final class RoadStages {
  /**
   * A road and the land that is graded to meet it.
   *
   * @param earthworks its work on the one grid, or null in a tiled world
   * @param tiled the graded land of a tiled world, or else null
   */
  record Graded(
      RoadSurface surface, @Nullable Earthworks earthworks, @Nullable HeightPyramid tiled) {}

  private record Furnished(List<RoadFurniture> furniture) {}

  private final StageCache stages;
  private final RoadSpec spec;
  private final RoadLayout layout;
  private final Bitumen bitumen;
  private final Earthworks.Mode mode;

  /** Reads the road's files, so that a bad one is reported before the slow work. */
  RoadStages(StageCache stages, RoadSpec spec, RoadLayout layout, Earthworks.Mode mode, Job job) {
    this.stages = stages;
    this.spec = spec;
    this.layout = layout;
    this.mode = mode;

    Paving paving = spec.paving();
    bitumen =
        stages.get(
            "bitumen",
            Bitumen.class,
            List.of(paving.files(), paving.width(), StageCache.fileStamps(paving.files())),
            () -> MaterialFiles.bitumen(paving.photo(), paving.width(), job));
  }

  /** Lays the road on one grid. */
  Graded grade(Land natural, double waterLevel, Job job) {
    return stages.get(
        "grading",
        Graded.class,
        List.of(layout, spec.slopes(), natural, waterLevel, mode),
        () -> {
          Earthworks earthworks =
              Earthworks.grade(natural, road(Surface.of(natural), waterLevel), mode, job);
          return new Graded(earthworks.surface(), earthworks, null);
        });
  }

  /** Lays the road on tiled land. */
  Graded grade(HeightPyramid natural, double waterLevel, Job job) {
    return stages.get(
        "grading",
        Graded.class,
        List.of(layout, spec.slopes(), natural, waterLevel, mode),
        () -> {
          TiledEarthworks earthworks =
              new TiledEarthworks(
                  natural, road(TiledEarthworks.planningSurface(natural), waterLevel), mode, job);
          return new Graded(earthworks.surface(), null, earthworks.land());
        });
  }

  /** Paints the road and furnishes it. */
  BuiltRoad paint(Graded graded, long seed) {
    return stages.get(
        "paint",
        BuiltRoad.class,
        List.of(graded, spec, bitumen, seed),
        () -> painted(graded, seed));
  }

  private Road road(Surface natural, double waterLevel) {
    VerticalProfile profile = profile(natural, waterLevel);
    if (mode == Earthworks.Mode.SURVEYED && layout.profile() == null) {
      noteSteepestGrade(profile.heights());
    }
    return new Road(layout.section(), profile);
  }

  private BuiltRoad painted(Graded graded, long seed) {
    RoadSurface surface = graded.surface();
    Paving paving = spec.paving();
    List<Repairs> repairs =
        IntStream.range(0, surface.segments().count())
            .mapToObj(
                segment ->
                    Repairs.of(
                        layout.section(),
                        segment,
                        paving.patches(),
                        paving.cracks(),
                        Hash.of(seed, "repairs")))
            .toList();
    Markings markings = markings(surface.road(), Hash.of(seed, "markings"));
    return new BuiltRoad(
        surface,
        markings,
        IntStream.range(0, surface.segments().count())
            .mapToObj(segment -> OutlineTable.of(markings, segment))
            .toList(),
        graded.earthworks(),
        repairs,
        spec.roadside() ? furniture(surface) : List.of(),
        layout.notes());
  }

  private List<RoadFurniture> furniture(RoadSurface surface) {
    List<Double> crossings =
        symbols().stream()
            .filter(symbol -> symbol.type() == Glyph.CROSSING)
            .map(Symbol::at)
            .toList();
    return stages
        .get(
            "furniture",
            Furnished.class,
            List.of(surface, crossings),
            () -> new Furnished(FurniturePlacer.of(surface, crossings)))
        .furniture();
  }

  private Markings markings(Road road, long seed) {
    CrossSection section = road.section();
    List<MarkingLine> lines =
        layout.marks().isEmpty()
            ? LineLayout.lines(spec.scheme(), road, spec.wear())
            : new Repainter(Repaint.of("all").withWear(spec.wear())).apply(layout.marks(), section);
    for (int i = 0; i < spec.lines().size(); i++) {
      Repaint change = spec.lines().get(i);
      List<MarkingLine> before = lines;
      lines =
          ErrorContext.at(
              "item " + (i + 1) + " of road.lines",
              () -> new Repainter(change).apply(before, section));
    }
    List<List<MarkingQuad>> symbols = new ArrayList<>();
    List<Symbol> painted = symbols();
    for (int i = 0; i < painted.size(); i++) {
      Symbol symbol = painted.get(i);
      symbols.add(
          ErrorContext.at(
              "item " + (i + 1) + " of road.symbols",
              () -> SymbolLayout.quads(symbol, section, spec.wear())));
      lines =
          lines.stream()
              .map(line -> SymbolLayout.interrupt(symbol, line, road.alignment()))
              .toList();
    }
    return new Markings(road.alignment(), lines, symbols, bitumen, seed);
  }

  /** Returns the symbols that are painted: the spec's, or else those of the built-in circuit. */
  private List<Symbol> symbols() {
    if (spec.symbols() != null || !spec.centerline().equals(CenterLine.SATORY)) {
      return Objects.requireNonNullElse(spec.symbols(), List.of());
    }
    return SatorySymbols.of(spec.scheme().type(), spec.carriageway().oncoming());
  }

  /** Tells the user if the grade limit has given way to a real ground. */
  private void noteSteepestGrade(double[] heights) {
    HorizontalAlignment alignment = layout.section().alignment();
    int steepest = ProfileDesign.steepest(heights, alignment);
    double grade = ProfileDesign.grade(heights, alignment, steepest);
    if (grade > spec.slopes().maxGrade()) {
      Notes.add(
          layout.locations().apply(steepest * alignment.step()),
          String.format(
              Locale.ROOT,
              "the road keeps to the real ground, so road.maxGrade gives way; its steepest grade is %.1f %%, %.0f m from its start",
              100 * grade,
              steepest * alignment.step()));
    }
  }

  /** Returns the road's vertical profile over the land. */
  private VerticalProfile profile(Surface land, double waterLevel) {
    Slopes slopes = spec.slopes();
    CrossSection section = layout.section();
    VerticalProfile profile = layout.profile();
    try {
      if (profile == null) {
        return mode == Earthworks.Mode.SURVEYED
            ? ProfileDesign.onGround(land, section, layout.crossings(), slopes, waterLevel)
            : ProfileDesign.over(land, section, layout.crossings(), slopes, waterLevel);
      }
      ProfileDesign.requireClearance(profile, section);
      return ProfileDesign.balance(profile, land, section.alignment(), waterLevel);
    } catch (AlignmentException e) {
      throw new BadInputException(
          layout.locations().apply(e.station()), String.valueOf(e.getMessage()));
    }
  }
}
