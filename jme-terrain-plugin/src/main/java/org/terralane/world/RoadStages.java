package org.terralane.world;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.check.BadInputException;
import org.terralane.grid.Land;
import org.terralane.internal.marking.Daub;
import org.terralane.internal.marking.Line;
import org.terralane.internal.marking.Markings;
import org.terralane.internal.marking.Outlines;
import org.terralane.internal.noise.Hash;
import org.terralane.internal.prop.Furniture;
import org.terralane.internal.prop.Roadside;
import org.terralane.internal.road.Bitumen;
import org.terralane.internal.road.Bridge;
import org.terralane.internal.road.CrossSection;
import org.terralane.internal.road.Earthworks;
import org.terralane.internal.road.Repairs;
import org.terralane.internal.road.Ribbon;
import org.terralane.internal.work.Stages;
import org.terralane.internal.world.Roadway;
import org.terralane.marking.Glyph;
import org.terralane.marking.Repaint;
import org.terralane.marking.Symbol;
import org.terralane.road.Road;
import org.terralane.work.Job;

/** The stages of a build that make the road: its course, its grading and its paint. */
final class RoadStages {
  private record Graded(Ribbon ribbon, BitSet underRoad) {}

  private record Furnished(List<Furniture> furniture) {}

  private final Stages stages;
  private final RoadSpec spec;
  private final Course course;
  private final Bitumen bitumen;

  /** Reads the road's files, so that a bad one is reported before the slow work. */
  RoadStages(Stages stages, RoadSpec spec, double extent, Job job) {
    this.stages = stages;
    this.spec = spec;
    List<Path> files =
        spec.centerline() instanceof CenterLine.InFile source ? List.of(source.path()) : List.of();
    course =
        stages.get(
            "course",
            Course.class,
            List.of(spec.centerline(), spec.carriageway(), extent, Stages.stamps(files)),
            () -> Course.of(spec.centerline(), spec.carriageway(), extent));
    Paving paving = spec.paving();
    bitumen =
        stages.get(
            "bitumen",
            Bitumen.class,
            List.of(paving.files(), paving.width(), Stages.stamps(paving.files())),
            () -> paving.grain(job));
  }

  /** Lays the road on the land, and paints it. */
  Roadway roadway(Land natural, double waterLevel, long seed, Job job) {
    Graded graded =
        stages.get(
            "grading",
            Graded.class,
            List.of(course, spec.slopes(), natural, waterLevel),
            () -> {
              Road road = course.laidOn(natural, spec.slopes(), waterLevel);
              Earthworks works = Earthworks.grade(natural, road, job);
              List<Bridge> bridges = Bridge.of(road, course.crossings(), works.land());
              return new Graded(new Ribbon(road, works.land(), bridges), works.underRoad());
            });
    return stages.get(
        "paint", Roadway.class, List.of(graded, spec, bitumen, seed), () -> painted(graded, seed));
  }

  private Roadway painted(Graded graded, long seed) {
    Ribbon ribbon = graded.ribbon();
    Paving paving = spec.paving();
    List<Repairs> repairs =
        IntStream.range(0, ribbon.pieces().count())
            .mapToObj(
                piece ->
                    Repairs.of(
                        course.section(),
                        piece,
                        paving.patches(),
                        paving.cracks(),
                        Hash.of(seed, "repairs")))
            .toList();
    Markings markings = markings(ribbon.road(), Hash.of(seed, "markings"));
    return new Roadway(
        ribbon,
        markings,
        IntStream.range(0, ribbon.pieces().count())
            .mapToObj(piece -> Outlines.of(markings, piece))
            .toList(),
        graded.underRoad(),
        repairs,
        spec.roadside() ? furniture(ribbon) : List.of(),
        course.notes());
  }

  private List<Furniture> furniture(Ribbon ribbon) {
    List<Double> crossings =
        spec.paintedSymbols().stream()
            .filter(symbol -> symbol.type() == Glyph.CROSSING)
            .map(Symbol::at)
            .toList();
    return stages
        .get(
            "furniture",
            Furnished.class,
            List.of(ribbon, crossings),
            () -> new Furnished(Roadside.of(ribbon, crossings)))
        .furniture();
  }

  private Markings markings(Road road, long seed) {
    CrossSection section = road.section();
    List<Line> lines =
        course.marks().isEmpty()
            ? spec.scheme().lines(road, spec.wear())
            : Repaint.of("all").withWear(spec.wear()).apply(course.marks(), section);
    for (int i = 0; i < spec.lines().size(); i++) {
      Repaint change = spec.lines().get(i);
      List<Line> before = lines;
      lines =
          BadInputException.at(
              "item " + (i + 1) + " of road.lines", () -> change.apply(before, section));
    }
    List<List<Daub>> symbols = new ArrayList<>();
    List<Symbol> painted = spec.paintedSymbols();
    for (int i = 0; i < painted.size(); i++) {
      Symbol symbol = painted.get(i);
      symbols.add(
          BadInputException.at(
              "item " + (i + 1) + " of road.symbols", () -> symbol.daubs(section, spec.wear())));
      lines = lines.stream().map(line -> symbol.interrupt(line, road.plan())).toList();
    }
    return new Markings(road.plan(), lines, symbols, bitumen, seed);
  }
}
