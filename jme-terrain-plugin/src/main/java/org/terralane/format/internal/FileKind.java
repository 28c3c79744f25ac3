package org.terralane.format.internal;

import java.nio.file.Path;

/** The kinds of file that a user may name by themselves, in place of a scene. */
public enum FileKind {
  /** A heightmap or a digital elevation model. */
  ELEVATION("tiff?|asc|hgt(\\.zip|\\.gz)?|bil|bip|bsq|flt|xyz|png|jpe?g|raw|r16|r32|bin"),
  /** A center line or an OpenDRIVE road. */
  ROAD("gpx|tcx|km[lz]|geojson|[ct]sv|xodr");

  private final String extensions;

  FileKind(String extensions) {
    this.extensions = extensions;
  }

  /** Tells whether a file has one of this kind's extensions, in any case. */
  public boolean matches(Path file) {
    return String.valueOf(file.getFileName()).matches("(?is).*\\.(" + extensions + ")");
  }
}
