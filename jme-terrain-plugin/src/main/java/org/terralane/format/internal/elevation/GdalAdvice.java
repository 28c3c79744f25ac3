package org.terralane.format.internal.elevation;

import java.nio.file.Files;
import java.nio.file.Path;
import org.terralane.check.BadInputException;

/** Refusals that end in the GDAL command which makes the file readable. */
final class GdalAdvice {
  private GdalAdvice() {}

  /** Refuses a format or a compression. */
  static BadInputException translate(Path file, String cause) {
    return translate(file, file.toString(), cause);
  }

  /** Refuses one that GDAL knows by another name, such as an entry of a zip. */
  static BadInputException translate(Path file, String gdalName, String cause) {
    return refuse(file, cause, "gdal_translate -ot Float32", gdalName);
  }

  /** Refuses a grid that is not aligned with its map. */
  static BadInputException warp(Path file) {
    return refuse(
        file,
        "its grid is rotated, sheared or mirrored on the map",
        "gdalwarp -r cubic -ot Float32 -dstnodata nan",
        file.toString());
  }

  private static BadInputException refuse(Path file, String cause, String command, String input) {
    Path output = file.resolveSibling(Sidecars.stem(file) + ".tif");
    if (Files.exists(output)) {
      output = file.resolveSibling(Sidecars.stem(file) + "-converted.tif");
    }
    return new BadInputException(
        file,
        cause
            + "; convert it with: "
            + command
            + " "
            + quoted(input)
            + " "
            + quoted(output.toString()));
  }

  private static String quoted(String path) {
    if (path.matches("[\\p{L}\\p{N}_./:@+\\\\-]+")) {
      return path;
    }
    // Double quotes suit Windows too, but a POSIX shell expands some characters within them.
    return path.matches("[^$`\"!]*") ? '"' + path + '"' : "'" + path.replace("'", "'\\''") + "'";
  }
}
