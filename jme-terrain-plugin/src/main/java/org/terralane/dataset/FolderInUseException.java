package org.terralane.dataset;

import java.nio.file.Path;
import org.terralane.check.BadInputException;

/** The folder for a dataset holds something else, and was left as it is. */
public final class FolderInUseException extends BadInputException {
  FolderInUseException(Path folder, String cause) {
    super(folder, cause);
  }
}
