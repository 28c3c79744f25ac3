package org.terralane.format.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;

/** A folder that one command writes a set of files into, and may write again. */
public final class OutputFolder {
  private OutputFolder() {}

  /**
   * Makes a folder with its parents, if it is not there.
   *
   * @throws BadInputException if the path cannot be a folder
   * @throws UncheckedIOException if the disk is full
   */
  public static Path make(Path folder) {
    try {
      return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    } catch (IOException e) {
      String message = folder + ": cannot use this folder: " + InputFile.reason(e);
      throw message.matches("(?s).*(no space left on device|quota exceeded)")
          ? new UncheckedIOException(message, e)
          : new BadInputException(message);
    }
  }

  /** A file of the user's may have a manifest's name. */
  private static boolean isOurs(Path manifest) {
    return Files.isRegularFile(manifest)
        && InputFile.text(manifest).matches("(?s)\\{\n  \"version\": \\d+,\n.*");
  }

  /**
   * Makes the folder, or refuses one that holds files but not the set's manifest.
   *
   * @param stale a regular expression for files of an earlier set that would pass for this one's
   */
  public static void prepare(Path folder, String manifest, String stale) {
    try (Stream<Path> listing = Files.list(make(folder))) {
      List<Path> present = listing.toList();
      if (!present.isEmpty() && !isOurs(folder.resolve(manifest))) {
        throw new BadInputException(folder, "the folder holds other files; use a new or empty one");
      }
      for (Path file : present) {
        if (String.valueOf(file.getFileName()).matches(stale)) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw new BadInputException(folder, "cannot use this folder: " + InputFile.reason(e));
    }
  }
}
