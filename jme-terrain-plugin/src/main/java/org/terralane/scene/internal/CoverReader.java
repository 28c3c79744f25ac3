package org.terralane.scene.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.automaton.Rule;
import org.terralane.check.internal.BadSettingException;
import org.terralane.cover.Choice;
import org.terralane.cover.Habitat;
import org.terralane.cover.Layout;
import org.terralane.cover.TileEdges;
import org.terralane.cover.internal.MaterialNames;
import org.terralane.grid.Range;
import org.terralane.vegetation.Species;
import org.terralane.vegetation.Stand;
import org.terralane.world.CoverSpec;
import org.terralane.world.MaterialSource;
import org.terralane.world.Population;

/** Reads a scene's ground cover and vegetation. {@link CoverWriter} does the reverse. */
final class CoverReader {
  private CoverReader() {}

  static CoverSpec cover(Section cover) {
    CoverSpec usual = CoverSpec.DEFAULT;
    Layout layout = usual.layout();
    Map<String, MaterialSource> materials =
        cover.section(
            "materials",
            all ->
                all.keys().stream()
                    .collect(
                        Collectors.toMap(
                            name -> name, name -> all.section(name, CoverReader::material))));
    return new CoverSpec(
        cover.number("snowLine", usual.snowLine()),
        cover.number("rockSlope", usual.rockSlope()),
        cover.text("cliff").orElse(usual.cliff()),
        new Layout(
            cover.choice("method", layout.method()),
            cover.number("cellSize", layout.cellSize()),
            cover.number("clumping", layout.clumping()),
            cover.number("ragged", layout.ragged()),
            cover.choice("edges", Map.of("soft", true, "hard", false), layout.soft())),
        cover.section("automaton", CoverReader::population),
        cover.section(
            "families",
            families ->
                Stream.of("dead", "alive")
                    .filter(state -> families.isList(state) || families.text(state).isPresent())
                    .map(
                        state ->
                            families.sections(state, choice -> choice(choice, materials.keySet())))
                    .toList()),
        materials);
  }

  /** Returns null for the natural vegetation. */
  static @Nullable List<Stand> vegetation(Section scene, CoverSpec cover) {
    if (scene.isList("vegetation")) {
      return scene.sections("vegetation", stand -> stand(stand, cover));
    }
    return scene.choice("vegetation", Map.of("natural", true, "none", false), true)
        ? null
        : List.of();
  }

  private static Population population(Section automaton) {
    Population usual = Population.DEFAULT;
    automaton.shorthand("rule");
    return new Population(
        automaton.text("rule").map(Rule::parse).orElse(usual.rule()),
        automaton.count("generations", usual.generations()),
        automaton.number("density", usual.density()),
        automaton.file("first").orElse(null));
  }

  private static Choice choice(Section choice, Set<String> own) {
    choice.shorthand("material");
    Choice read =
        new Choice(choice.text("material").orElse(""), choice.number("weight", 1), habitat(choice));
    choice.refuseOtherKeys();
    MaterialNames.requireKnown("material", read.material(), own);
    return read;
  }

  private static Stand stand(Section stand, CoverSpec cover) {
    stand.shorthand("model");
    Stand usual = new Stand(Species.BUSH.word(), 10);
    List<String> materials = stand.words("materials");
    materials.forEach(
        name -> MaterialNames.requireKnown("materials", name, cover.materials().keySet()));
    OptionalInt state =
        stand.choice(
            "state",
            Map.of(
                "any", OptionalInt.empty(), "dead", OptionalInt.of(0), "alive", OptionalInt.of(1)),
            usual.state());
    return new Stand(
        stand.text("model").orElse(""),
        stand.number("density", usual.density()),
        range(stand, "scale", usual.scale()),
        materials,
        state,
        habitat(stand),
        stand.is("roadside", "any") || !stand.has("roadside")
            ? null
            : range(stand, "roadside", new Range(5, 20)));
  }

  private static Habitat habitat(Section section) {
    Habitat all = Habitat.ANYWHERE;
    return new Habitat(
        range(section, "heights", all.heights()),
        range(section, "slopes", all.slopes()),
        range(section, "flow", all.flow()));
  }

  private static Range range(Section section, String key, Range fallback) {
    List<Double> ends = section.numbers(key, List.of(fallback.low(), fallback.high()));
    return new Range(ends.get(0), ends.get(1));
  }

  private static MaterialSource material(Section material) {
    material.shorthand("photo");
    Optional<Path> photo = material.file("photo");
    if (photo.isPresent()) {
      MaterialSource.Photograph usual = new MaterialSource.Photograph(photo.get());
      return new MaterialSource.Photograph(
          photo.get(),
          material.number("span", usual.span()),
          material.number("albedo", usual.albedo()));
    }
    List<MaterialSource.TileFile> tiles = material.sections("tiles", CoverReader::tile);
    material.refuseOtherKeys();
    return new MaterialSource.Tiles(tiles);
  }

  private static MaterialSource.TileFile tile(Section tile) {
    Optional<Path> path = tile.file("path");
    List<String> edges = tile.words("edges");
    double weight = tile.number("weight", 1);
    tile.refuseOtherKeys();
    if (edges.size() != 4) {
      throw new BadSettingException(
          "edges",
          "must give the colors of north, east, south and west, such as [red, blue, red, green]");
    }
    return new MaterialSource.TileFile(
        path.orElseThrow(
            () -> new BadSettingException("path", "is missing; it names the tile's picture")),
        new TileEdges(edges.get(0), edges.get(1), edges.get(2), edges.get(3)),
        weight);
  }
}
