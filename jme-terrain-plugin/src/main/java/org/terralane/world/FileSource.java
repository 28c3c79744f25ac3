package org.terralane.world;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.terralane.format.Elevation;
import org.terralane.format.HeightFiles;
import org.terralane.format.RawLayout;
import org.terralane.grid.HeightField;
import org.terralane.grid.internal.Resampler;
import org.terralane.height.Domain;
import org.terralane.height.HeightSource;
import org.terralane.work.Job;

/**
 * Heights from a PNG, JPEG, TIFF, ESRI {@code .asc}, RAW or SRTM {@code .hgt} file of any size.
 * Voids are filled, and cells that are not square on the ground are made so.
 *
 * @param path the file; it is read when the world is built
 * @param layout what a RAW file does not say about itself
 */
public record FileSource(Path path, RawLayout layout) implements HeightSource {
  /** Refuses null. */
  public FileSource {
    Objects.requireNonNull(path, "path");
    Objects.requireNonNull(layout, "layout");
  }

  /** Makes a source with the usual layout. */
  public FileSource(Path path) {
    this(path, RawLayout.DEFAULT);
  }

  @Override
  public HeightField generate(Domain domain, Job job) {
    Elevation elevation = HeightFiles.readScaled(path, layout);
    HeightField heights = elevation.heights();
    double across = (heights.width() - 1) * elevation.aspect();
    double down = heights.height() - 1;
    if (Math.abs(across - (heights.width() - 1)) < 0.5) {
      return heights;
    }
    double scale = (domain.size() - 1) / Math.max(across, down);
    return Resampler.resize(
        heights, (int) Math.round(across * scale) + 1, (int) Math.round(down * scale) + 1, job);
  }

  @Override
  public List<Path> files() {
    return List.of(path);
  }
}
