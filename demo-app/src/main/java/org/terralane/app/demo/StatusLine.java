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

  void showMessage(String line) {
    text = line;
    error = false;
    age = 0;
  }

  void showError(Throwable cause) {
    // The user typed no --set.
    showMessage(FailureMessage.describe(cause).replaceFirst("^--set [^:]*: ", ""));
    error = true;
  }

  /** Runs an action, and shows bad input or an I/O failure as an error. */
  void runReportingErrors(Runnable action) {
    try {
      action.run();
    } catch (BadInputException | UncheckedIOException e) {
      showError(e);
    }
  }

  void clearError() {
    if (error) {
      showMessage("");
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
