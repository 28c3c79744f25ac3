package org.terralane.format.internal.pattern;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the comment lines of a pattern file say: its format, its rule and its position. */
final class Preamble {
  private static final Pattern POSITION =
      Pattern.compile(
          "#(?:[PR]\\s*+|CXRLE.*?Pos\\s*=\\s*)([-+]?\\d{1,15})[\\s,]+([-+]?\\d{1,15})(?:\\s.*)?");
  private static final Pattern RULE = Pattern.compile("#(?:r|R)\\s+(\\S+)\\s*");

  private String version = "";
  private Optional<String> rule = Optional.empty();
  private CellPattern.@Nullable Position position;

  /** Takes in a comment, and tells whether it gives a position. */
  boolean accept(String comment) {
    String line = comment.strip();
    Matcher place = POSITION.matcher(line);
    Matcher named = RULE.matcher(line);
    if (place.matches()) {
      position =
          new CellPattern.Position(Long.parseLong(place.group(1)), Long.parseLong(place.group(2)));
      return true;
    } else if (named.matches()) {
      rule = Optional.of(named.group(1));
    } else if (line.matches("(?i)#Life\\s+1\\.0[56].*")) {
      version = line.contains("1.05") ? "1.05" : "1.06";
    }
    return false;
  }

  /** Tells whether the file is a list of cells. */
  boolean isLife106() {
    return version.equals("1.06");
  }

  /** Tells whether the file is made of blocks. XLife writes them with no version. */
  boolean isLife105() {
    return version.equals("1.05") || position != null;
  }

  Optional<String> rule() {
    return rule;
  }

  CellPattern.@Nullable Position position() {
    return position;
  }
}
