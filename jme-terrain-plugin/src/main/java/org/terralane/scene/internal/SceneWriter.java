package org.terralane.scene.internal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.terralane.format.internal.text.Json;
import org.terralane.scene.internal.codec.Codecs;
import org.terralane.scene.internal.codec.WriteContext;
import org.terralane.world.WorldSpec;

/** Turns a spec into a scene document, as maps and lists, with every key filled in. */
public final class SceneWriter {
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
   * has it too.
   */
  public static Map<Path, String> names(WorldSpec spec) {
    Map<Path, String> names = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (Path file : new LinkedHashSet<>(spec.files())) {
      String name = String.valueOf(file.getFileName());
      for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
        name = number + "-" + file.getFileName();
      }
      names.put(file, name);
    }
    return names;
  }
}
