package org.terralane.scene.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.terralane.check.internal.EnumWords;
import org.terralane.format.internal.text.Json;
import org.terralane.marking.Octaves;
import org.terralane.marking.Repaint;
import org.terralane.marking.Symbol;
import org.terralane.marking.Wear;
import org.terralane.road.Carriageway;
import org.terralane.world.CenterLine;
import org.terralane.world.Paving;
import org.terralane.world.RoadSpec;

/** Turns a road into a section of a scene document, with every key filled in. */
public final class RoadWriter {
  private RoadWriter() {}

  static Map<String, Object> road(RoadSpec road, Function<Path, String> paths) {
    Map<String, Object> section = Json.object("centerline", "satory");
    if (road.centerline() instanceof CenterLine.InFile source) {
      section.put("centerline", paths.apply(source.path()));
      section.put(
          "closed",
          source.closure() == CenterLine.Closure.AUTO
              ? "auto"
              : source.closure() == CenterLine.Closure.CLOSED);
      if (!source.id().isEmpty()) {
        section.put("id", source.id());
      }
      section.put("ignore", source.ignored().stream().sorted().map(EnumWords::of).toList());
    }
    Carriageway way = road.carriageway();
    Paving paving = road.paving();
    section.putAll(
        Json.object(
            "roadside",
            road.roadside(),
            "lanes",
            way.lanes(),
            "oncoming",
            way.oncoming(),
            "laneWidth",
            way.laneWidth(),
            "shoulder",
            way.shoulder(),
            "crown",
            road.slopes().crown(),
            "banking",
            road.slopes().banking(),
            "maxGrade",
            road.slopes().maxGrade(),
            "bitumen",
            Json.object(
                "photo", paving.photo() == null ? "none" : paths.apply(paving.photo()),
                "width", paving.width(),
                "patches", paving.patches(),
                "cracks", paving.cracks()),
            "standard",
            EnumWords.of(road.scheme().standard()),
            "type",
            EnumWords.of(road.scheme().type()),
            "sight",
            road.scheme().sight(),
            "wear",
            wear(road.wear()),
            "lines",
            road.lines().stream().map(RoadWriter::repaint).toList(),
            "symbols",
            road.symbols() == null
                ? "auto"
                : road.symbols().stream().map(RoadWriter::symbol).toList()));
    return section;
  }

  /** Returns every parameter of a wear, under its key. */
  public static Map<String, Object> wear(Wear wear) {
    return Json.object(
        "tearOut", withNoise("threshold", wear.tearOut().threshold(), wear.tearOut().noise()),
        "cracking", wear.cracking(),
        "edgeShuffle",
            Json.object(
                "percent", wear.edgeShuffle().percent(), "reach", wear.edgeShuffle().reach()),
        "bitumenImpact", wear.bitumenImpact(),
        "dirt", withNoise("impact", wear.dirt().impact(), wear.dirt().noise()),
        "tireMarks", wear.tireMarks(),
        "uniform",
            Json.object("darkest", wear.uniform().darkest(), "palest", wear.uniform().palest()));
  }

  private static Map<String, Object> withNoise(String key, double value, Octaves noise) {
    return Json.object(
        key,
        value,
        "octaves",
        noise.octaves(),
        "frequency",
        noise.frequency(),
        "persistence",
        noise.persistence());
  }

  private static Map<String, Object> repaint(Repaint change) {
    Map<String, Object> item = Json.object("line", change.line(), "from", change.from());
    if (Double.isFinite(change.to())) {
      item.put("to", change.to());
    }
    Optional.ofNullable(change.pattern()).ifPresent(pattern -> item.put("pattern", pattern.name()));
    Optional.ofNullable(change.width()).ifPresent(width -> item.put("width", width));
    Optional.ofNullable(change.color()).ifPresent(color -> item.put("color", EnumWords.of(color)));
    Optional.ofNullable(change.wear()).ifPresent(wear -> item.put("wear", wear(wear)));
    return item;
  }

  private static Map<String, Object> symbol(Symbol symbol) {
    Map<String, Object> item =
        Json.object(
            "type", EnumWords.of(symbol.type()),
            "at", symbol.at(),
            "lane", symbol.lane(),
            "color", EnumWords.of(symbol.color()));
    Optional.ofNullable(symbol.wear()).ifPresent(wear -> item.put("wear", wear(wear)));
    return item;
  }
}
