package org.terralane.app;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;
import org.terralane.world.WorldSpec;
import picocli.CommandLine.Option;

/** The options of every command that takes a scene. */
final class SceneOptions {
  static final String SCENE_HELP =
      "A scene file, a project zip, a road or elevation file, or a preset such as satory or alpine.";

  @Option(
      names = "--set",
      paramLabel = "KEY.PATH=VALUE",
      description = "Changes one key of the scene, such as road.wear=heavy. Repeatable.")
  private List<String> overrides = new ArrayList<>();

  /**
   * Reads a scene file, or else takes the preset of that name.
   *
   * @param defaults overrides that the user's own come after
   */
  WorldSpec resolve(String scene, String... defaults) {
    String[] all = Stream.concat(Stream.of(defaults), overrides.stream()).toArray(String[]::new);
    Path file;
    try {
      file = Path.of(scene);
    } catch (InvalidPathException e) {
      throw new BadInputException(scene, "this system cannot open such a path: " + e.getReason());
    }
    if (!Files.isRegularFile(file) && WorldSpec.presets().contains(scene)) {
      return WorldSpec.preset(scene, all);
    }
    if (Files.notExists(file)) {
      throw new BadInputException(
          scene,
          "no such file or preset; the presets are " + String.join(", ", WorldSpec.presets()));
    }
    return WorldSpec.load(file, all);
  }
}
