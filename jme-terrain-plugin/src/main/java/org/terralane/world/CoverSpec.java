package org.terralane.world;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Require;
import org.terralane.cover.Choice;
import org.terralane.cover.Layout;
import org.terralane.cover.internal.MaterialNames;

/**
 * What the ground is covered with.
 *
 * @param snowLine metres of height above which the natural families lay snow, -12000..12000
 * @param rockSlope degrees of slope from which cliffs show, 5..90
 * @param cliff the material whose color cliffs have
 * @param families the choices for cells of state 0 and of state 1; one list serves both, and none
 *     gives natural ones that follow the snow line, the rock slope and the water
 * @param materials the scene's own materials by name, which come before the built-in ones
 */
public record CoverSpec(
    double snowLine,
    double rockSlope,
    String cliff,
    Layout layout,
    Population population,
    List<List<Choice>> families,
    Map<String, MaterialSource> materials) {
  /** Pasture and woods, with rock on steep slopes and snow on real mountains only. */
  public static final CoverSpec DEFAULT =
      new CoverSpec(2800, 38, "rock", Layout.DEFAULT, Population.DEFAULT, List.of(), Map.of());

  /** Checks the ranges and the names, and copies the collections. */
  public CoverSpec {
    Require.range("snowLine", snowLine, -12_000, 12_000);
    Require.range("rockSlope", rockSlope, 5, 90);
    Objects.requireNonNull(layout, "layout");
    Objects.requireNonNull(population, "population");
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
    return new CoverSpec(snow, rock, cliff, layout, population, families, materials);
  }

  /** Returns a copy that is laid another way. */
  public CoverSpec withLayout(Layout other) {
    return new CoverSpec(snowLine, rockSlope, cliff, other, population, families, materials);
  }

  /** Returns a copy with another automaton. */
  public CoverSpec withPopulation(Population other) {
    return new CoverSpec(snowLine, rockSlope, cliff, layout, other, families, materials);
  }

  /** Returns a copy with other families. */
  public CoverSpec withFamilies(List<Choice> dead, List<Choice> alive) {
    return new CoverSpec(
        snowLine, rockSlope, cliff, layout, population, List.of(dead, alive), materials);
  }

  /** Returns a copy with one more material, which families can then name. */
  public CoverSpec withMaterial(String name, MaterialSource source) {
    Map<String, MaterialSource> more = new HashMap<>(materials);
    more.put(name, source);
    return new CoverSpec(snowLine, rockSlope, cliff, layout, population, families, more);
  }

  List<Path> files() {
    return Stream.concat(
            Stream.ofNullable(population.first()),
            materials.values().stream().flatMap(source -> source.files().stream()))
        .toList();
  }
}
