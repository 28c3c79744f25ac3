package org.terralane.check;

/**
 * Something that the user supplied cannot be used. The message is one line that names the file, the
 * place and the cause, and is fit to show as it is.
 */
public class BadInputException extends IllegalArgumentException {
  /** Reports a cause that has no file, or whose text already names it. */
  public BadInputException(String message) {
    super(oneLine(message));
  }

  /** Reports a cause at a place, such as {@code scene.yaml:4}. */
  public BadInputException(Object place, String cause) {
    this(place + ": " + cause);
  }

  /** Messages quote users' text, which may hold line breaks or terminal escapes. */
  private static String oneLine(String message) {
    return message.replaceAll("\\s*\\R\\s*", " ").replaceAll("\\p{Cc}", "?");
  }
}
