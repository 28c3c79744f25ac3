package org.terralane.world;

import java.nio.file.Path;
import java.util.Objects;

/** Where a road's course comes from. Whatever the source, it is centered on the terrain. */
public sealed interface CenterLine {
  /** The built-in circuit of about 3.4 km, which needs a terrain of 1400 m or more. */
  CenterLine SATORY = new Satory();

  /** Returns the center line in a CSV, GeoJSON or GPX file. */
  static CenterLine of(Path source) {
    return new InFile(source, Closure.AUTO);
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

  /** The built-in circuit. */
  record Satory() implements CenterLine {}

  /** Points in a file, which is read when the world is built. */
  record InFile(Path path, Closure closure) implements CenterLine {
    /** Refuses null. */
    public InFile {
      Objects.requireNonNull(path, "path");
      Objects.requireNonNull(closure, "closure");
    }
  }
}
