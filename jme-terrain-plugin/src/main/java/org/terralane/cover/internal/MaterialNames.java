package org.terralane.cover.internal;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Spelling;

/** Checks the names of ground materials. */
public final class MaterialNames {
  private MaterialNames() {}

  /** Returns the names of the built-in materials. */
  public static List<String> builtIn() {
    return Stream.of(
            Stream.of(BuiltInMaterial.values()).map(BuiltInMaterial::key),
            Stream.of(FieldMaterial.values()).map(FieldMaterial::key),
            Stream.of(VillageTiles.values()).map(VillageTiles::key))
        .flatMap(names -> names)
        .toList();
  }

  /** Refuses a name that is neither built in nor one of a scene's own. */
  public static void requireKnown(String key, String name, Set<String> own) {
    Set<String> known = new TreeSet<>(own);
    known.addAll(builtIn());
    if (!known.contains(name)) {
      throw new BadSettingException(
          key,
          "names no material "
              + Spelling.quote(name)
              + "; the nearest is '"
              + Spelling.nearest(name, known)
              + "' (of "
              + String.join(", ", known)
              + ")");
    }
  }
}
