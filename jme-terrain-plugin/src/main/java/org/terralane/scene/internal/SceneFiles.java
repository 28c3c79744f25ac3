package org.terralane.scene.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.text.DocumentNode;
import org.terralane.format.internal.text.Json;
import org.terralane.format.internal.text.Yaml;
import org.terralane.height.HeightSource;
import org.terralane.scene.internal.codec.WriteContext;
import org.terralane.world.SceneFormat;
import org.terralane.world.WorldSpec;

/** Scenes as YAML and JSON files, presets and project zips. */
public final class SceneFiles implements SceneFormat {
  /** For {@link ServiceLoader}. */
  public SceneFiles() {}

  @Override
  public List<String> presets() {
    return Presets.NAMES;
  }

  @Override
  public WorldSpec preset(String name, String... overrides) {
    return SceneReader.read(Presets.document(name), List.of(), overrides);
  }

  @Override
  public WorldSpec load(Path file, String... overrides) {
    return SceneReader.read(
        ImpliedScenes.of(file)
            .orElseGet(
                () ->
                    InputFile.extension(file).equals("zip")
                        ? ProjectFiles.open(file)
                        : Yaml.read(file)),
        List.of(),
        overrides);
  }

  /** The spec is written and read again, with the game's own sources held aside by index. */
  @Override
  public WorldSpec with(WorldSpec spec, String... overrides) {
    List<HeightSource> ownSources = new ArrayList<>();
    WriteContext context =
        new WriteContext(
            WriteContext.ABSOLUTE.paths(),
            source -> {
              ownSources.add(source);
              return String.valueOf(ownSources.size() - 1);
            });
    return SceneReader.read(
        Yaml.parse(
            Json.document(SceneWriter.document(spec, context)),
            line -> new DocumentNode.Origin("the scene", Path.of(""))),
        ownSources,
        overrides);
  }

  @Override
  public void saveProject(WorldSpec spec, Path zip) {
    ProjectFiles.save(spec, zip);
  }

  @Override
  public void saveScene(WorldSpec spec, Path file) {
    ProjectFiles.saveScene(spec, file);
  }
}
