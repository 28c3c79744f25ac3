package org.terralane.scene.internal.codec;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.cover.Choice;
import org.terralane.cover.internal.MaterialNames;
import org.terralane.edit.Area;
import org.terralane.edit.Clear;
import org.terralane.edit.Paint;
import org.terralane.edit.Place;
import org.terralane.marking.RoadType;
import org.terralane.marking.Scheme;
import org.terralane.road.Carriageway;
import org.terralane.spec.internal.DeclaredKey;
import org.terralane.vegetation.Species;
import org.terralane.vegetation.Stand;
import org.terralane.world.CameraSpec;
import org.terralane.world.CoverSpec;
import org.terralane.world.RoadSpec;
import org.terralane.world.TerrainSpec;
import org.terralane.world.WorldSpec;

/** The few keys whose default or whose valid values follow from other keys. */
final class DependentKeys {
  private DependentKeys() {}

  /** Returns the default of a record's component, which for most is {@code declared}. */
  static @Nullable Object fallback(
      Class<?> record, String component, @Nullable Object declared, Scope scope) {
    if (record == Carriageway.class && component.equals("oncoming")) {
      return scope.value(RoadSpec.class, "scheme", Scheme.class).type() == RoadType.MOTORWAY
          ? 0
          : scope.value(record, "lanes", Integer.class) / 2;
    }
    if (record == CameraSpec.class && component.equals("shadows")) {
      return scope.value(record, "quality", CameraSpec.Quality.class) == CameraSpec.Quality.HIGH;
    }
    if (record == TerrainSpec.class && component.equals("extent") && isVersion2(scope)) {
      return 0.0;
    }
    if (record == RoadSpec.class && component.equals("roadside") && isVersion2(scope)) {
      return true;
    }

    return declared instanceof Area ? Area.DEFAULT : declared;
  }

  /** Refuses the name of an unknown material, while its line is known. */
  static void check(Class<?> record, DeclaredKey key, @Nullable Object value, Scope scope) {
    if (record == Choice.class && key.component().equals("material")) {
      Map<?, ?> own = scope.value(CoverSpec.class, "materials", Map.class);
      MaterialNames.requireKnown(
          key.name(),
          String.valueOf(value),
          own.keySet().stream().map(String::valueOf).collect(Collectors.toSet()));
    } else if (record == Paint.class && key.component().equals("material")) {
      scope
          .value(WorldSpec.class, "cover", CoverSpec.class)
          .requirePaintable(key.name(), String.valueOf(value));
    } else if (record == Place.class && key.component().equals("model")) {
      Species.requireModel(key.name(), String.valueOf(value));
    } else if (record == Clear.class && value instanceof List<?> models) {
      models.forEach(model -> Species.requireModel(key.name(), String.valueOf(model)));
    } else if (record == Stand.class
        && key.component().equals("materials")
        && value instanceof List<?> names) {
      Set<String> own = scope.value(WorldSpec.class, "cover", CoverSpec.class).materials().keySet();
      names.forEach(name -> MaterialNames.requireKnown(key.name(), String.valueOf(name), own));
    }
  }

  /** Returns the built-in names that a key takes, for editors to suggest. */
  static List<String> suggestions(Class<?> record, DeclaredKey key) {
    return switch (record.getSimpleName() + "." + key.component()) {
      case "Choice.material", "Stand.materials", "CoverSpec.cliff", "Paint.material" ->
          MaterialNames.builtIn();
      case "Stand.model", "Place.model", "Clear.models" ->
          Stream.of(Species.values()).map(Species::word).toList();
      default -> List.of();
    };
  }

  private static boolean isVersion2(Scope scope) {
    return scope.value(WorldSpec.class, "version", Integer.class) == 2;
  }
}
