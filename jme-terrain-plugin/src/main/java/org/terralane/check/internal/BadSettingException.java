package org.terralane.check.internal;

import org.terralane.check.BadInputException;

/**
 * A setting is out of range. Specs raise it from their constructors, so Java code and scene files
 * obey the same limits; the scene reader adds the line.
 */
public final class BadSettingException extends BadInputException {
  private final String key;
  private final String problem;

  /**
   * Reports a bad value.
   *
   * @param key the setting's name within its section
   * @param problem the rest of a sentence that starts with that name
   */
  public BadSettingException(String key, String problem) {
    super(key + " " + problem);
    this.key = key;
    this.problem = problem;
  }

  /** Returns the setting's name within its section. */
  public String key() {
    return key;
  }

  /** Returns the message without the setting's name. */
  public String problem() {
    return problem;
  }
}
