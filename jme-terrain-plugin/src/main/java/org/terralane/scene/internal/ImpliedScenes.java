package org.terralane.scene.internal;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.terralane.format.internal.FileKind;
import org.terralane.format.internal.text.DocumentNode;
import org.terralane.format.internal.text.Yaml;

/** The version 2 scene that a road file or an elevation file stands for. */
final class ImpliedScenes {

  /** Gentle land for a road that comes with none. */
  private static final String ROAD_SCENE =
      "{version: 2, terrain: {heights: [0, 60], source: {type: noise, wavelength: 1400, persistence: 0.4}}, road: {centerline: %s}}";

  private static final String ELEVATION_SCENE =
      "{version: 2, terrain: {source: {type: file, path: %s}}}";

  private ImpliedScenes() {}

  /** Returns the scene of a file, unless its name says that it is none of these. */
  static Optional<DocumentNode> of(Path file) {
    String name = String.valueOf(file.getFileName());
    boolean elevation = FileKind.ELEVATION.matches(file);
    if (!elevation && !FileKind.ROAD.matches(file)) {
      return Optional.empty();
    }
    DocumentNode.Origin origin =
        new DocumentNode.Origin(
            file.toString(), Objects.requireNonNullElse(file.getParent(), Path.of("")));
    return Optional.of(
        Yaml.parse(
            (elevation ? ELEVATION_SCENE : ROAD_SCENE)
                .formatted("'" + name.replace("'", "''") + "'"),
            line -> origin));
  }
}
