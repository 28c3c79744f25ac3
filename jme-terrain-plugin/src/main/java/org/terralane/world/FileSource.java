package org.terralane.world;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.terralane.format.PngHeights;
import org.terralane.grid.HeightField;
import org.terralane.height.Domain;
import org.terralane.height.HeightSource;
import org.terralane.work.Job;

/**
 * Heights from an 8- or 16-bit PNG of any size, with north at the top.
 *
 * @param path the file; it is read when the world is built
 */
public record FileSource(Path path) implements HeightSource {
  /** Refuses null. */
  public FileSource {
    Objects.requireNonNull(path, "path");
  }

  @Override
  public HeightField generate(Domain domain, Job job) {
    return PngHeights.read(path);
  }

  @Override
  public List<Path> files() {
    return List.of(path);
  }
}
