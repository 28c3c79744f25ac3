package org.terralane.app.demo;

import java.io.UncheckedIOException;
import org.terralane.check.BadInputException;

/** The one line in which the window tells the user things. */
final class StatusLine {
  /** Seconds for which good news is shown. An error stays until the next edit or notice. */
  private static final float SHOWN = 6;

  private String text = "";
  private boolean error;
  private float age;

  void tell(String line) {
    text = line;
    error = false;
    age = 0;
  }

  void complain(Throwable cause) {
    // The user typed no --set.
    tell(FailureMessage.describe(cause).replaceFirst("^--set [^:]*: ", ""));
    error = true;
  }

  /** Does something for the user, and shows what goes wrong with it. */
  void attempt(Runnable action) {
    try {
      action.run();
    } catch (BadInputException | UncheckedIOException e) {
      complain(e);
    }
  }

  void clearError() {
    if (error) {
      tell("");
    }
  }

  void pass(float seconds) {
    age += seconds;
  }

  String text() {
    return error || age < SHOWN ? text : "";
  }

  boolean isError() {
    return error;
  }
}
