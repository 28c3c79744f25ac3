package org.terralane.app.demo;

import java.io.UncheckedIOException;
import org.terralane.check.BadInputException;
import org.terralane.headless.NoOpenGlException;

/** Formats a failure as one line for the user. */
public final class FailureMessage {
  private FailureMessage() {}

  /** Returns the line. */
  public static String describe(Throwable failure) {
    if (failure instanceof BadInputException
        || failure instanceof UncheckedIOException
        || failure instanceof NoOpenGlException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; lower terrain.size or the camera's size, or give Java more with JAVA_OPTS=-Xmx4g";
    }
    return failure.toString().lines().findFirst().orElse("")
        + " (set TERRALANE_DEBUG=1 for details)";
  }
}
