package org.terralane.world;

import java.nio.file.Path;
import java.util.List;
import org.terralane.format.Elevation;
import org.terralane.format.HeightFiles;
import org.terralane.format.RawLayout;
import org.terralane.grid.HeightField;
import org.terralane.grid.internal.Resampler;
import org.terralane.height.Domain;
import org.terralane.height.HeightSource;
import org.terralane.spec.internal.Inline;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;
import org.terralane.work.Job;

/**
 * Heights from a PNG, JPEG, TIFF, ESRI {@code .asc}, RAW or SRTM {@code .hgt} file of any size.
 * Voids are filled, and cells that are not square on the ground are made so.
 */
public record FileSource(
    @Key(
            value =
                "A PNG, JPEG, TIFF, ASC, RAW, R16, R32 or HGT file, which is read when the world is built.",
            required = "it names the file of heights",
            examples = {"dem.png"})
        Path path,
    @Inline(omitDefault = true) RawLayout layout)
    implements HeightSource {
  /** Refuses null. */
  public FileSource {
    Specs.check(FileSource.class, path, layout);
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
