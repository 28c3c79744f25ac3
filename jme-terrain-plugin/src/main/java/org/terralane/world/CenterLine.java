package org.terralane.world;

import java.nio.file.Path;
import java.util.Set;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/**
 * The source of a road's horizontal alignment. Whatever the source, it is centered on the terrain.
 */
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

  /** A file, which is read when the world is built. */
  record InFile(
      @Key(
              value = "`satory`, the built-in circuit, or a CSV, GeoJSON, GPX or OpenDRIVE file.",
              name = "centerline",
              shorthand = true,
              computed = "`satory`",
              examples = {"satory"})
          Path path,
      @Key(value = "Whether a file's last point leads to its first.", name = "closed")
          Closure closure,
      @Key(value = "Which road of an OpenDRIVE file, if it has several.", omitDefault = true)
          String id,
      @Key(value = "What not to take from the file.", name = "ignore") Set<Part> ignored)
      implements CenterLine {
    /** Refuses null. */
    public InFile {
      Specs.check(InFile.class, path, closure, id, ignored);
      ignored = Set.copyOf(ignored);
    }
  }
}
