package org.terralane.check.internal;

import java.util.function.Supplier;
import org.terralane.check.BadInputException;

/** Adds the file and line to errors from code that does not know them. */
public final class ErrorContext {
  private ErrorContext() {}

  /** Returns what {@code make} does, and prefixes any {@link BadInputException} with a place. */
  public static <T> T at(Object place, Supplier<T> make) {
    try {
      return make.get();
    } catch (BadInputException e) {
      throw new BadInputException(place, String.valueOf(e.getMessage()));
    }
  }
}
