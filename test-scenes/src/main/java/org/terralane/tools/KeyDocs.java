package org.terralane.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import org.terralane.format.internal.io.AtomicFile;
import org.terralane.scene.internal.KeyReference;
import org.terralane.scene.internal.SceneSchema;

/** Writes the scene schema and the key reference from the keys that the specs declare. */
public final class KeyDocs {
  private KeyDocs() {}

  /** Takes the folder of the docs. */
  public static void main(String[] args) {
    Path docs = Path.of(args[0]);
    AtomicFile.write(docs.resolve("scene.schema.json"), SceneSchema.json().getBytes(UTF_8));
    AtomicFile.write(docs.resolve("keys.md"), KeyReference.markdown().getBytes(UTF_8));
  }
}
