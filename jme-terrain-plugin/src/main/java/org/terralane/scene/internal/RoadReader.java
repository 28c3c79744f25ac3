package org.terralane.scene.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.BadSettingException;
import org.terralane.marking.Dashes;
import org.terralane.marking.Dirt;
import org.terralane.marking.EdgeShuffle;
import org.terralane.marking.Glyph;
import org.terralane.marking.LinePattern;
import org.terralane.marking.Octaves;
import org.terralane.marking.PaintColor;
import org.terralane.marking.Repaint;
import org.terralane.marking.RoadType;
import org.terralane.marking.Scheme;
import org.terralane.marking.Symbol;
import org.terralane.marking.TearOut;
import org.terralane.marking.UniformWear;
import org.terralane.marking.Wear;
import org.terralane.marking.internal.WearPresets;
import org.terralane.road.Carriageway;
import org.terralane.road.Slopes;
import org.terralane.world.CenterLine;
import org.terralane.world.Paving;
import org.terralane.world.RoadSpec;

/** Reads the road of a scene document. {@link RoadWriter} does the reverse. */
final class RoadReader {
  private static final Map<String, CenterLine.Closure> CLOSURES =
      Map.of(
          "auto",
          CenterLine.Closure.AUTO,
          "true",
          CenterLine.Closure.CLOSED,
          "false",
          CenterLine.Closure.OPEN);

  private RoadReader() {}

  static RoadSpec road(Section road) {
    RoadSpec base = RoadSpec.DEFAULT;
    road.shorthand("centerline");
    CenterLine centerline = centerline(road);
    Scheme scheme =
        new Scheme(
            road.choice("standard", base.scheme().standard()),
            road.choice("type", base.scheme().type()),
            road.number("sight", base.scheme().sight()));
    boolean motorway = scheme.type() == RoadType.MOTORWAY;
    int lanes = road.count("lanes", base.carriageway().lanes());
    Carriageway way =
        new Carriageway(
            lanes,
            road.count("oncoming", motorway ? 0 : lanes / 2),
            road.number("laneWidth", base.carriageway().laneWidth()),
            road.number("shoulder", base.carriageway().shoulder()));
    Slopes slopes =
        new Slopes(
            road.number("crown", base.slopes().crown()),
            road.number("banking", base.slopes().banking()),
            road.number("maxGrade", base.slopes().maxGrade()));
    Wear wear = road.section("wear", section -> wear(section, base.wear()));
    return new RoadSpec(
        centerline,
        way,
        slopes,
        road.section("bitumen", RoadReader::paving),
        scheme,
        wear,
        road.is("lines", "none") ? List.of() : road.sections("lines", line -> repaint(line, wear)),
        symbols(road, wear),
        road.flag("roadside", base.roadside()));
  }

  private static @Nullable List<Symbol> symbols(Section road, Wear wear) {
    if (road.is("symbols", "auto") || (!road.isList("symbols") && road.text("symbols").isEmpty())) {
      return null;
    }
    return road.is("symbols", "none")
        ? List.of()
        : road.sections("symbols", symbol -> symbol(symbol, wear));
  }

  /** Reads a preset or an amount, and then the single parameters. */
  static Wear wear(Section wear, Wear fallback) {
    wear.shorthand("preset");
    Wear preset =
        wear.text("preset").map(text -> WearPresets.parse("preset", text)).orElse(fallback);
    OptionalDouble amount = wear.number("amount");
    Wear base = amount.isPresent() ? Wear.of(amount.getAsDouble()) : preset;
    return new Wear(
        wear.section(
            "tearOut",
            holes ->
                new TearOut(
                    holes.number("threshold", base.tearOut().threshold()),
                    octaves(holes, base.tearOut().noise()))),
        wear.number("cracking", base.cracking()),
        wear.section(
            "edgeShuffle",
            edge -> {
              edge.shorthand("percent");
              return new EdgeShuffle(
                  edge.number("percent", base.edgeShuffle().percent()),
                  edge.count("reach", base.edgeShuffle().reach()));
            }),
        wear.number("bitumenImpact", base.bitumenImpact()),
        wear.section(
            "dirt",
            dirt -> {
              dirt.shorthand("impact");
              return new Dirt(
                  dirt.number("impact", base.dirt().impact()), octaves(dirt, base.dirt().noise()));
            }),
        wear.number("tireMarks", base.tireMarks()),
        wear.section(
            "uniform",
            greys ->
                new UniformWear(
                    greys.number("darkest", base.uniform().darkest()),
                    greys.number("palest", base.uniform().palest()))));
  }

  private static Octaves octaves(Section noise, Octaves base) {
    return new Octaves(
        noise.count("octaves", base.octaves()),
        noise.number("frequency", base.frequency()),
        noise.number("persistence", base.persistence()));
  }

  private static CenterLine centerline(Section road) {
    Optional<Path> file =
        road.is("centerline", "satory") ? Optional.empty() : road.file("centerline");
    CenterLine.Closure closure = road.choice("closed", CLOSURES, CenterLine.Closure.AUTO);
    if (file.isEmpty() && closure == CenterLine.Closure.OPEN) {
      throw new BadSettingException("closed", "cannot be false for satory, which is a circuit");
    }
    String id = road.text("id").orElse("");
    Set<CenterLine.Part> ignored = Set.copyOf(road.choices("ignore", CenterLine.Part.class));
    return file.isEmpty()
        ? CenterLine.SATORY
        : new CenterLine.InFile(file.get(), closure, id, ignored);
  }

  private static Paving paving(Section bitumen) {
    bitumen.shorthand("photo");
    Paving base = Paving.DEFAULT;
    return new Paving(
        bitumen.is("photo", "none") ? null : bitumen.file("photo").orElse(null),
        bitumen.number("width", base.width()),
        bitumen.number("patches", base.patches()),
        bitumen.number("cracks", base.cracks()));
  }

  private static Repaint repaint(Section line, Wear roadWear) {
    OptionalDouble width = line.number("width");
    PaintColor color = line.choice("color", PaintColor.WHITE);
    return new Repaint(
        line.text("line").orElse("all"),
        line.number("from", 0),
        line.number("to", Double.POSITIVE_INFINITY),
        pattern(line),
        width.isPresent() ? width.getAsDouble() : null,
        line.text("color").isPresent() ? color : null,
        ownWear(line, roadWear));
  }

  private static @Nullable LinePattern pattern(Section line) {
    if (line.isList("pattern")) {
      List<Double> metres = line.numbers("pattern", List.of(3.0, 10.0));
      return LinePattern.of(Dashes.of(metres.get(0), metres.get(1)));
    }
    return line.text("pattern").map(LinePattern::parse).orElse(null);
  }

  private static Symbol symbol(Section symbol, Wear roadWear) {
    Symbol read =
        new Symbol(
            symbol.choice("type", Glyph.ARROW),
            symbol.number("at", 0),
            symbol.count("lane", 0),
            symbol.choice("color", PaintColor.WHITE),
            ownWear(symbol, roadWear));
    symbol.refuseOtherKeys();
    if (symbol.number("at").isEmpty()) {
      throw new BadSettingException("at", "is missing; it is the metres along the road");
    }
    return read;
  }

  private static @Nullable Wear ownWear(Section item, Wear roadWear) {
    Wear wear = item.section("wear", section -> wear(section, roadWear));
    return item.has("wear") ? wear : null;
  }
}
