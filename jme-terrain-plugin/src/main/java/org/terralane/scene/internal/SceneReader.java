package org.terralane.scene.internal;

import java.util.List;
import org.terralane.check.internal.BadSettingException;
import org.terralane.format.internal.text.DocumentNode;
import org.terralane.height.HeightSource;
import org.terralane.scene.internal.codec.Codecs;
import org.terralane.scene.internal.codec.Scope;
import org.terralane.scene.internal.codec.Section;
import org.terralane.world.WorldSpec;

/** Turns a scene document into a spec. {@link SceneWriter} does the reverse. */
public final class SceneReader {
  /** The newest version of the scene format. */
  static final int VERSION = 2;

  private SceneReader() {}

  /**
   * Reads a document after some overrides.
   *
   * @param ownSources the game's own height sources, which it may refer to by index
   */
  static WorldSpec read(DocumentNode document, List<HeightSource> ownSources, String... overrides) {
    DocumentNode changed = document;
    for (String override : overrides) {
      changed = KeyOverride.apply(changed, override);
    }
    return Section.read(
        changed,
        scene -> {
          scene.skip("$schema");
          requireVersion(scene, VERSION);
          return (WorldSpec)
              Codecs.section(WorldSpec.class).read(scene, null, Scope.root(ownSources));
        });
  }

  /** Returns a document's version, and refuses one that is not known. */
  static long requireVersion(Section document, int newest) {
    long version = document.longValue("version", 1);
    if (version < 1 || version > newest) {
      throw new BadSettingException(
          "version",
          "must be "
              + (newest > 1 ? "1 to " : "")
              + newest
              + ", not "
              + version
              + (version > newest ? "; this file needs a newer Terralane" : ""));
    }
    return version;
  }
}
