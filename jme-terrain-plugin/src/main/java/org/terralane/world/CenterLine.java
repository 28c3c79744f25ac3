package org.terralane.world;

import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.terralane.check.Internal;
import org.terralane.check.internal.BadSettingException;
import org.terralane.grid.Range;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/**
 * The source of a road's horizontal alignment. It is centered on the terrain, unless both say where
 * they lie in a scene of version 2.
 */
public sealed interface CenterLine {
  /** The built-in circuit of about 3.4 km, which needs a terrain of 1400 m or more. */
  CenterLine SATORY = new Satory();

  /** Returns the center line in a CSV, GeoJSON, GPX, TCX, KML, KMZ or OpenDRIVE file. */
  static CenterLine of(Path source) {
    return new InFile(source, Closure.AUTO, "", Set.of());
  }

  /** Whether a road runs on from its last point to its first. */
  enum Closure {
    /** It does if the two are about as close as other neighbours are. */
    AUTO,
    /** It does. */
    CLOSED,
    /** It does not. */
    OPEN
  }

  /** What a file may give besides the course, in place of the spec's own settings. */
  enum Part {
    /** A table's widths, or OpenDRIVE's lanes with their marks. */
    WIDTHS,
    /** OpenDRIVE's elevation and superelevation. */
    HEIGHTS,
    /** OpenDRIVE's marks. */
    MARKS
  }

  /** The built-in circuit. */
  record Satory() implements CenterLine {}

  /** A file, which is read when the world is built. */
  record InFile(
      @Key(
              value =
                  "`satory`, the built-in circuit, or a CSV, GeoJSON, GPX, TCX, KML, KMZ or OpenDRIVE file.",
              name = "centerline",
              shorthand = true,
              computed = "`satory`",
              examples = {"satory"})
          Path path,
      @Key(value = "Whether a file's last point leads to its first.", name = "closed")
          Closure closure,
      @Key(
              value =
                  "Which road, line or track of a file that has several: its name, its id or its number from 1. Commas part several lines to be joined.",
              omitDefault = true)
          String id,
      @Key(value = "What not to take from the file.", name = "ignore") Set<Part> ignored,
      @Key(
              value =
                  "The coordinate system of a file that names none or a wrong one, such as `EPSG:32632`.",
              omitDefault = true,
              examples = "EPSG:4326")
          @Internal
          String crs,
      @Key(
              value =
                  "The part of the line to use, as distances along it. Laps and returns count, and standstills do not.",
              unit = "m",
              min = 0,
              max = 1e7,
              omitDefault = true,
              computed = "all",
              examples = {"0", "1000"})
          @Internal
          @Nullable Range stretch,
      @Key(
              value =
                  "Whether to remove bad fixes, standstills, further laps and retraced stretches.",
              omitDefault = true)
          @Internal
          boolean clean)
      implements CenterLine {
    /** Takes the keys that say how to read a recording too. */
    @Internal
    public InFile {
      Specs.check(InFile.class, path, closure, id, ignored, crs, stretch, clean);
      ignored = Set.copyOf(ignored);
      if (stretch != null && !(stretch.span() > 0)) {
        throw new BadSettingException("stretch", "must end after it begins");
      }
      RoadFiles.crs(crs);
    }

    /** Refuses null. */
    public InFile(Path path, Closure closure, String id, Set<Part> ignored) {
      this(path, closure, id, ignored, "", null, true);
    }
  }
}
