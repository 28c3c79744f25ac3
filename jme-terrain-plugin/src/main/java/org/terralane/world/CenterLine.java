package org.terralane.world;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;

/** Where a road's course comes from. Whatever the source, it is centered on the terrain. */
public sealed interface CenterLine {
  /** The built-in circuit of about 3.4 km, which needs a terrain of 1400 m or more. */
  CenterLine SATORY = new Satory();

  /** Returns the center line in a CSV, GeoJSON, GPX or OpenDRIVE file. */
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

  /**
   * A file, which is read when the world is built.
   *
   * @param id which road of an OpenDRIVE file; empty if it has just one
   * @param ignored what not to take from the file
   */
  record InFile(Path path, Closure closure, String id, Set<Part> ignored) implements CenterLine {
    /** Refuses null. */
    public InFile {
      Objects.requireNonNull(path, "path");
      Objects.requireNonNull(closure, "closure");
      Objects.requireNonNull(id, "id");
      ignored = Set.copyOf(ignored);
    }
  }
}
