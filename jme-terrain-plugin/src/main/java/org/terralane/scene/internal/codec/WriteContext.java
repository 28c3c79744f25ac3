package org.terralane.scene.internal.codec;

import java.nio.file.Path;
import java.util.function.Function;
import org.terralane.height.HeightSource;

/**
 * How a written scene refers to what it cannot hold.
 *
 * @param paths names each file
 * @param ownSources describes a height source of the game's own
 */
public record WriteContext(
    Function<Path, String> paths, Function<HeightSource, String> ownSources) {
  /** Names files by their absolute paths. */
  public static final WriteContext ABSOLUTE =
      new WriteContext(file -> file.toAbsolutePath().toString(), Object::toString);
}
