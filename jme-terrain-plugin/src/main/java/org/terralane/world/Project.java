package org.terralane.world;

import java.nio.file.Path;
import org.terralane.check.BadInputException;

/** A zip that holds a scene with all its input files. {@link WorldSpec#load} opens it. */
public final class Project {

  private Project() {}

  /**
   * Saves a spec.
   *
   * @throws BadInputException if it has a source of the game's own, or a file that cannot be read
   */
  public static void save(WorldSpec spec, Path zip) {
    WorldSpec.format().saveProject(spec, zip);
  }

  /**
   * Saves a spec as a scene file alone, in the JSON that is YAML too. It names its inputs from its
   * own folder; those that came in a project are copied to a folder beside it.
   *
   * @throws BadInputException as {@link #save} does
   */
  public static void saveScene(WorldSpec spec, Path file) {
    WorldSpec.format().saveScene(spec, file);
  }
}
