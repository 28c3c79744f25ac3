package org.terralane.scene.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.EnumWords;
import org.terralane.cover.Habitat;
import org.terralane.cover.Layout;
import org.terralane.format.internal.text.Json;
import org.terralane.grid.Range;
import org.terralane.vegetation.Stand;
import org.terralane.world.CoverSpec;
import org.terralane.world.MaterialSource;
import org.terralane.world.Population;

/**
 * Writes ground cover and vegetation as a scene has them.
 *
 * @param paths names each file
 */
record CoverWriter(Function<Path, String> paths) {
  Map<String, Object> cover(CoverSpec cover) {
    Layout layout = cover.layout();
    Population population = cover.population();
    Map<String, Object> automaton =
        Json.object(
            "rule",
            population.rule().toString(),
            "generations",
            population.generations(),
            "density",
            population.density());
    if (population.first() != null) {
      automaton.put("first", paths.apply(population.first()));
    }
    Map<String, Object> families = new LinkedHashMap<>();
    for (int state = 0; state < cover.families().size(); state++) {
      families.put(
          state == 0 ? "dead" : "alive",
          cover.families().get(state).stream()
              .map(
                  choice ->
                      in(
                          choice.habitat(),
                          Json.object("material", choice.material(), "weight", choice.weight())))
              .toList());
    }
    Map<String, Object> materials = new LinkedHashMap<>();
    cover.materials().forEach((name, source) -> materials.put(name, material(source)));
    return Json.object(
        "snowLine",
        cover.snowLine(),
        "rockSlope",
        cover.rockSlope(),
        "cliff",
        cover.cliff(),
        "method",
        EnumWords.of(layout.method()),
        "cellSize",
        layout.cellSize(),
        "clumping",
        layout.clumping(),
        "ragged",
        layout.ragged(),
        "edges",
        layout.soft() ? "soft" : "hard",
        "automaton",
        automaton,
        "families",
        families,
        "materials",
        materials);
  }

  static Object vegetation(@Nullable List<Stand> stands) {
    return stands == null
        ? "natural"
        : stands.stream()
            .map(
                stand ->
                    in(
                        stand.habitat(),
                        Json.object(
                            "model",
                            stand.model(),
                            "density",
                            stand.density(),
                            "scale",
                            ends(stand.scale()),
                            "materials",
                            stand.materials(),
                            "roadside",
                            stand.roadside() == null ? "any" : ends(stand.roadside()),
                            "state",
                            stand.state().isEmpty()
                                ? "any"
                                : stand.state().getAsInt() == 0 ? "dead" : "alive")))
            .toList();
  }

  private Map<String, Object> material(MaterialSource source) {
    if (source instanceof MaterialSource.Photograph photo) {
      return Json.object(
          "photo", paths.apply(photo.path()), "span", photo.span(), "albedo", photo.albedo());
    }
    return Json.object(
        "tiles",
        ((MaterialSource.Tiles) source)
            .tiles().stream()
                .map(
                    tile ->
                        Json.object(
                            "path",
                            paths.apply(tile.path()),
                            "edges",
                            tile.edges().clockwise(),
                            "weight",
                            tile.weight()))
                .toList());
  }

  private static Map<String, Object> in(Habitat habitat, Map<String, Object> keys) {
    keys.putAll(
        Json.object(
            "heights",
            ends(habitat.heights()),
            "slopes",
            ends(habitat.slopes()),
            "flow",
            ends(habitat.flow())));
    return keys;
  }

  private static List<Double> ends(Range range) {
    return List.of(range.low(), range.high());
  }
}
