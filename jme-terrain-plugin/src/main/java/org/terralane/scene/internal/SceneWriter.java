package org.terralane.scene.internal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.terralane.format.internal.elevation.MapTile;
import org.terralane.format.internal.elevation.Sidecars;
import org.terralane.format.internal.text.Json;
import org.terralane.scene.internal.codec.Codecs;
import org.terralane.scene.internal.codec.WriteContext;
import org.terralane.world.WorldSpec;

/** Turns a spec into a scene document, as maps and lists, with every key filled in. */
public final class SceneWriter {
  /** Marks of a stem that is in use, which no file name can hold. */
  private static final String WITH_SIDECARS = "/with sidecars";

  private static final String ALONE = "/alone";

  private SceneWriter() {}

  /**
   * Returns the document. Files go by their {@link #names}, so it is the same on every machine, and
   * loads from a folder that holds them.
   */
  public static Map<String, Object> document(WorldSpec spec) {
    return document(spec, new WriteContext(names(spec)::get, Object::toString));
  }

  static Map<String, Object> document(WorldSpec spec, WriteContext context) {
    Map<String, Object> scene = Json.object("version", spec.version());
    scene.putAll(Codecs.section(WorldSpec.class).write(spec, context));
    return scene;
  }

  /**
   * Returns the document with each file's whole path, so that it loads from anywhere on this
   * machine.
   */
  public static Map<String, Object> withPaths(WorldSpec spec) {
    return document(spec, WriteContext.ABSOLUTE);
  }

  /** Returns the section of one part of a spec, such as a camera or a wear. */
  public static Map<String, Object> section(Record part) {
    return Codecs.section(part.getClass()).write(part, WriteContext.ABSOLUTE);
  }

  /**
   * Returns the name that each input file has in the document: its own, behind a number if another
   * has it too. A file's sidecars get the same number, and a map tile's name keeps its z, x and y.
   */
  public static Map<Path, String> names(WorldSpec spec) {
    Map<Path, String> names = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    List<Path> inputs = spec.files();
    for (Path file : inputs) {
      if (names.containsKey(file)) {
        continue;
      }
      List<Path> group = Sidecars.with(file).stream().filter(inputs::contains).toList();
      String stem = stem(file);
      String prefix = tilePrefix(file);
      // Files of one stem would take each other's sidecars.
      for (int number = 2; !isFree(prefix, group, stem, taken); number++) {
        prefix = number + "-" + tilePrefix(file);
      }
      for (Path member : group) {
        names.putIfAbsent(member, prefix + member.getFileName());
        taken.add(lower(prefix + member.getFileName()));
      }
      taken.add(lower(prefix + stem + (group.size() > 1 ? WITH_SIDECARS : ALONE)));
    }
    return names;
  }

  private static boolean isFree(String prefix, List<Path> group, String stem, Set<String> taken) {
    return !taken.contains(lower(prefix + stem + WITH_SIDECARS))
        && (group.size() == 1 || !taken.contains(lower(prefix + stem + ALONE)))
        && group.stream().noneMatch(member -> taken.contains(lower(prefix + member.getFileName())));
  }

  /** Returns the folders of a {@code z/x/y.png}, as the start of a name. */
  private static String tilePrefix(Path file) {
    return MapTile.of(file)
        .filter(tile -> String.valueOf(file.getFileName()).matches("\\d+(@\\dx)?\\.png"))
        .map(tile -> tile.zoom() + "-" + tile.x() + "-")
        .orElse("");
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
