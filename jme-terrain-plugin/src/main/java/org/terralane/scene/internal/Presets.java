package org.terralane.scene.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.text.DocumentNode;
import org.terralane.format.internal.text.Yaml;

/** The scene files that come in the assets jar. */
public final class Presets {
  static final List<String> NAMES =
      List.of(
          "alpine",
          "badlands",
          "desert",
          "downs",
          "foothills",
          "highlands",
          "island",
          "karst",
          "massif",
          "meadow",
          "mesas",
          "moor",
          "satory",
          "village");

  private Presets() {}

  static DocumentNode document(String name) {
    if (!NAMES.contains(name)) {
      throw new BadInputException(
          "there is no preset "
              + Spelling.quote(name)
              + "; the presets are "
              + String.join(", ", NAMES));
    }
    String resource = "/Terralane/Scenes/" + name + ".yaml";
    try (InputStream in =
        Objects.requireNonNull(Presets.class.getResourceAsStream(resource), resource)) {
      return Yaml.parse(
          new String(in.readAllBytes(), UTF_8),
          line -> new DocumentNode.Origin("preset " + name, Path.of("")));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the preset " + name, e);
    }
  }
}
