package org.terralane.height;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.terralane.check.Internal;
import org.terralane.grid.HeightField;
import org.terralane.grid.Range;
import org.terralane.grid.internal.Lattice;
import org.terralane.height.internal.SourceSampler;
import org.terralane.work.Job;

/**
 * A heightmap generator, which makes the shape of a terrain. Equal sources must give equal fields,
 * because a build reuses its heights while the source is equal to the last one; a record is the
 * easy way.
 */
@FunctionalInterface
public interface HeightSource {
  /**
   * Returns heights in any unit and at any size. They are fitted to the domain, keeping their
   * proportions, and their range is mapped to the terrain's heights. Called on a worker thread.
   *
   * @param job runs loops in parallel and stops them when the build is cancelled
   */
  HeightField generate(Domain domain, Job job);

  /**
   * Returns the heights that become the terrain's lowest and highest: by default, those of the
   * field.
   */
  default Range range(HeightField generated) {
    return generated.range();
  }

  /** Tells whether the heights are metres, to be kept unless the terrain's heights are set. */
  default boolean isInMetres() {
    return false;
  }

  /** Returns the files that the result depends on, so that a build notices when one changes. */
  default List<Path> files() {
    return List.of();
  }

  /** Returns its heights anywhere on a lattice, if it has more there than the base grid holds. */
  @Internal
  default Optional<SourceSampler> sampler(Domain domain, Lattice lattice, Job job) {
    return Optional.empty();
  }
}
