package org.terralane.app.demo;

import java.io.UncheckedIOException;
import org.terralane.check.BadInputException;

/** The window's one line of messages and errors. */
final class StatusLine {
  /** Seconds for which a message is shown. An error stays until the next edit or message. */
  private static final float MESSAGE_SECONDS = 6;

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

  /** Runs an action, and shows bad input or an I/O failure as an error. */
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

  void update(float seconds) {
    age += seconds;
  }

  String text() {
    return error || age < MESSAGE_SECONDS ? text : "";
  }

  boolean isError() {
    return error;
  }
}
