package org.terralane.world;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.terralane.check.Internal;

/**
 * The scene file format, as a service. Its codecs depend on the specs, so the specs reach it
 * through {@link ServiceLoader} and not by name.
 */
@Internal
public interface SceneFormat {

  /** See {@link WorldSpec#presets}. */
  List<String> presets();

  /** See {@link WorldSpec#preset}. */
  WorldSpec preset(String name, String... overrides);

  /** See {@link WorldSpec#load}. */
  WorldSpec load(Path file, String... overrides);

  /** See {@link WorldSpec#with}. */
  WorldSpec with(WorldSpec spec, String... overrides);

  /** See {@link Project#save}. */
  void saveProject(WorldSpec spec, Path zip);

  /** See {@link Project#saveScene}. */
  void saveScene(WorldSpec spec, Path file);
}
