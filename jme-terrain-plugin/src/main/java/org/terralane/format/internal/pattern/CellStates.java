package org.terralane.format.internal.pattern;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.terralane.check.internal.Notes;
import org.terralane.check.internal.Spelling;

/**
 * Maps a file's states to live and dead. Golly's History and Super rules run a two-state rule in
 * their odd states; the others only mark cells.
 */
final class CellStates {
  private static final Pattern MARKED = Pattern.compile("(?i)([^:]+?)(?:History|Super)(:.*)?");

  /** The state of a History or Super rule that kills its neighbours. */
  private static final int BOUNDARY = 6;

  private final Optional<String> written;
  private final Optional<String> twoState;
  private boolean boundary;

  CellStates(Optional<String> rule) {
    written = rule;
    twoState =
        rule.map(MARKED::matcher)
            .filter(Matcher::matches)
            .map(parts -> parts.group(1) + Objects.requireNonNullElse(parts.group(2), ""));
  }

  /** Tells whether a state maps to live or dead. */
  boolean isKnown(int state) {
    return state < 2 || twoState.isPresent();
  }

  boolean isAlive(int state) {
    boundary |= state == BOUNDARY;
    return state % 2 == 1;
  }

  /** Returns the cause for refusing a state that is not known. */
  String whyUnknown() {
    return written
        .map(rule -> "; " + Spelling.quote(rule) + " has more than the two states that can be run")
        .orElse("");
  }

  /** Returns the two-state rule, and notes it if the file names another. */
  Optional<String> rule(Path file) {
    twoState.ifPresent(
        rule ->
            Notes.add(
                file,
                written.orElseThrow()
                    + " is read as "
                    + rule
                    + ", with its odd states alive"
                    + (boundary
                        ? "; its boundary cells (state 6) are dead, and kill nothing"
                        : "")));
    return twoState.or(() -> written);
  }
}
