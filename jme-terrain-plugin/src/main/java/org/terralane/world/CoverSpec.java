package org.terralane.world;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.terralane.check.Internal;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Spelling;
import org.terralane.cover.Choice;
import org.terralane.cover.Layout;
import org.terralane.cover.internal.MaterialNames;
import org.terralane.cover.internal.VillageTiles;
import org.terralane.spec.internal.EditorRow;
import org.terralane.spec.internal.Inline;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** The ground cover: which materials lie where. */
public record CoverSpec(
    @Key(
            value = "The height above which the natural families lay snow.",
            unit = "m",
            min = -12_000,
            max = 12_000)
        @EditorRow(
            value = "Snow line, m",
            ends = {0, 4000},
            step = 20)
        double snowLine,
    @Key(
            value = "The slope from which cliffs show through every material but snow.",
            unit = "°",
            min = 5,
            max = 90)
        double rockSlope,
    @Key("The material whose color cliffs have.") String cliff,
    @Inline Layout layout,
    @Key(value = "The cellular automaton that decides each cell's family.", name = "automaton")
        Population population,
    @Key(
            "The materials for cells of state 0 and of state 1. One list alone serves both; with none, natural ones follow the snow line, the rock slope and the water.")
        List<List<Choice>> families,
    @Key("The scene's own materials by name, which come before the built-in ones.")
        Map<String, MaterialSource> materials,
    @Key(
            value =
                "Whether the natural families get woods at several scales, fields and hedges. Families, a rule or a pattern of the scene's own, or a `method` without both automaton and height, always get the single automaton.",
            omitDefault = true)
        @EditorRow("Multiscale woods")
        @Internal
        boolean multiscale,
    @Key(
            value = "About what share of gentle ground is in parcels, each one field or one wood.",
            min = 0,
            max = 1,
            omitDefault = true)
        @EditorRow(value = "Farmland", step = 0.01)
        @Internal
        double farmland,
    @Key(
            value = "About what share of the fields' boundaries have hedges.",
            min = 0,
            max = 1,
            omitDefault = true)
        @EditorRow(value = "Hedges", step = 0.01)
        @Internal
        double hedges) {
  /** Fields, pasture and woods, with rock on steep slopes and snow on real mountains only. */
  public static final CoverSpec DEFAULT =
      new CoverSpec(2800, 38, "rock", Layout.DEFAULT, Population.DEFAULT, List.of(), Map.of());

  /** Makes a cover whose natural families have the usual woods, fields and hedges. */
  public CoverSpec(
      double snowLine,
      double rockSlope,
      String cliff,
      Layout layout,
      Population population,
      List<List<Choice>> families,
      Map<String, MaterialSource> materials) {
    this(snowLine, rockSlope, cliff, layout, population, families, materials, true, 0.75, 0.6);
  }

  /** Checks the ranges and the names, and copies the collections. */
  @Internal
  public CoverSpec {
    Specs.check(
        CoverSpec.class,
        snowLine,
        rockSlope,
        cliff,
        layout,
        population,
        families,
        materials,
        multiscale,
        farmland,
        hedges);
    families = families.stream().map(List::copyOf).toList();
    materials = Collections.unmodifiableMap(new TreeMap<>(materials));
    if (families.size() > 2 || families.stream().anyMatch(List::isEmpty)) {
      throw new BadSettingException(
          "families",
          "must be one or two lists of materials, for states 0 and 1, and none may be empty");
    }
    MaterialNames.requireKnown("cliff", cliff, materials.keySet());
    for (List<Choice> family : families) {
      for (Choice choice : family) {
        MaterialNames.requireKnown("families", choice.material(), materials.keySet());
      }
    }
  }

  /** Returns a copy with another snow line and rock slope. */
  public CoverSpec withLimits(double snow, double rock) {
    return Specs.with(this, "snowLine", snow, "rockSlope", rock);
  }

  /** Returns a copy that is laid another way. */
  public CoverSpec withLayout(Layout other) {
    return Specs.with(this, "layout", other);
  }

  /** Returns a copy with another automaton. */
  public CoverSpec withPopulation(Population other) {
    return Specs.with(this, "population", other);
  }

  /** Returns a copy with other families. */
  public CoverSpec withFamilies(List<Choice> dead, List<Choice> alive) {
    return Specs.with(this, "families", List.of(dead, alive));
  }

  /** Returns a copy with one more material, which families can then name. */
  public CoverSpec withMaterial(String name, MaterialSource source) {
    Map<String, MaterialSource> more = new HashMap<>(materials);
    more.put(name, source);
    return Specs.with(this, "materials", more);
  }

  /** Tells whether the states come from a landscape, and not from the single automaton. */
  boolean hasLandscape() {
    return multiscale
        && families.isEmpty()
        && population.first() == null
        && population.rule().equals(Population.DEFAULT.rule())
        && (layout.method() == Layout.Method.AUTOMATON_HEIGHT
            || layout.method() == Layout.Method.AUTOMATON_HEIGHT_WANG);
  }

  List<Path> files() {
    return Stream.concat(
            Stream.ofNullable(population.first()),
            materials.values().stream().flatMap(source -> source.files().stream()))
        .toList();
  }

  /** Refuses a material that is unknown, or whose tiles cannot fade into others. */
  @Internal
  public void requirePaintable(String key, String material) {
    MaterialNames.requireKnown(key, material, materials.keySet());
    if (materials.containsKey(material)
        ? materials.get(material) instanceof MaterialSource.Tiles
        : Stream.of(VillageTiles.values()).anyMatch(tiles -> tiles.key().equals(material))) {
      throw new BadSettingException(
          key,
          "cannot paint "
              + Spelling.quote(material)
              + ", whose tiles must meet by their edges; paint a ground material or a photograph");
    }
  }
}
