package org.terralane.world;

import java.nio.file.Path;
import java.util.List;
import org.terralane.check.Internal;
import org.terralane.check.internal.BadSettingException;
import org.terralane.contour.Seed;
import org.terralane.format.SeedUnits;
import org.terralane.format.internal.outline.OutlineOptions;
import org.terralane.spec.internal.Inline;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** Where the seed contours of a {@link ContourSource} come from. */
public sealed interface Seeds {
  /** Returns the seeds in a GeoJSON, SVG or CSV file. */
  static Seeds of(Path file) {
    return new InFile(file, SeedUnits.AUTO);
  }

  /** Returns the given seeds. */
  static Seeds of(Seed... seeds) {
    return new Given(List.of(seeds));
  }

  /** Seeds in a file, which is read when the world is built. */
  record InFile(
      @Key(
              value =
                  "A GeoJSON, SVG or CSV file of seeds or of a contour map, a list of `[x, y]`, or a list of seeds.",
              name = "seeds",
              computed = "a built-in outline")
          Path path,
      @Key(
              "A file's coordinates. `auto` goes by its coordinate system; with none, it takes GeoJSON that fits the globe and spans under 5 units as degrees.")
          SeedUnits units,
      @Inline(omitDefault = true) @Internal OutlineOptions options)
      implements Seeds {
    /** Refuses null. */
    @Internal
    public InFile {
      Specs.check(InFile.class, path, units, options);
    }

    /** Leaves it to the file how it is read. */
    public InFile(Path path, SeedUnits units) {
      this(path, units, OutlineOptions.DEFAULT);
    }
  }

  /** Seeds in metres, x east and y north. */
  record Given(List<Seed> seeds) implements Seeds {
    /** Copies the list, which must hold a ring. */
    public Given {
      seeds = List.copyOf(seeds);
      if (seeds.isEmpty() || seeds.stream().anyMatch(seed -> seed.rings().isEmpty())) {
        throw new BadSettingException("seeds", "needs one or more contours");
      }
    }
  }
}
