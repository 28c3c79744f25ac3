package org.terralane.dataset.internal;

import java.nio.file.Path;
import java.util.Locale;
import org.terralane.check.BadInputException;
import org.terralane.marking.internal.WearPresets;

/** The conventions of a dataset's files, which exports and evaluations share. */
public final class DatasetFiles {
  private DatasetFiles() {}

  /** Returns a frame's number as its files are named. */
  public static String stem(int frame) {
    return String.format(Locale.ROOT, "%06d", frame);
  }

  /** Returns the subfolder of one of several wears. */
  public static Path wearFolder(Path folder, String wear) {
    WearPresets.parse("wear", wear);
    return folder.resolve(wear.strip().toLowerCase(Locale.ROOT));
  }

  /** Refuses a file whose size is not that of the frames. */
  public static void requireSize(Path file, int fileWidth, int fileHeight, int width, int height) {
    if (fileWidth != width || fileHeight != height) {
      throw new BadInputException(
          file,
          "it is "
              + fileWidth
              + "x"
              + fileHeight
              + ", but the dataset's frames are "
              + width
              + "x"
              + height);
    }
  }
}
