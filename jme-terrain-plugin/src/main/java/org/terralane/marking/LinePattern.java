package org.terralane.marking;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Spelling;

/**
 * The pattern of a lane line.
 *
 * @param strands from left to right: none for no line, and two for a double one
 */
public record LinePattern(List<Dashes> strands) {
  /** No line. */
  public static final LinePattern NONE = new LinePattern(List.of());

  /** One unbroken line. */
  public static final LinePattern SOLID = of(Dashes.SOLID);

  private static final Pattern METRES =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?)/(\\d{1,9}(?:\\.\\d{1,9})?)");

  /** Checks the count. */
  public LinePattern {
    strands = List.copyOf(strands);
    if (strands.size() > 2) {
      throw new BadSettingException(
          "pattern", "must have one or two strands, not " + strands.size());
    }
  }

  /** Returns the pattern of some strands. */
  public static LinePattern of(Dashes... strands) {
    return new LinePattern(List.of(strands));
  }

  /**
   * Reads a name such as {@code T'1} or {@code solid}, metres of dash and gap such as {@code 4/2},
   * two of these joined by {@code +}, {@code double}, or {@code none}.
   */
  public static LinePattern parse(String text) {
    // Word processors curl the prime of T'1.
    String plain = text.replaceAll("\\s", "").replaceAll("[\u2019\u2032]", "'");
    if (plain.equalsIgnoreCase("none")) {
      return NONE;
    }
    if (plain.equalsIgnoreCase("double")) {
      return of(Dashes.SOLID, Dashes.SOLID);
    }
    return new LinePattern(Stream.of(plain.split("\\+", -1)).map(LinePattern::strand).toList());
  }

  /** Returns the text that {@link #parse} reads. */
  public String name() {
    return strands.isEmpty()
        ? "none"
        : strands.stream().map(Dashes::name).collect(Collectors.joining("+"));
  }

  private static Dashes strand(String text) {
    Matcher metres = METRES.matcher(text);
    if (metres.matches()) {
      return Dashes.of(Double.parseDouble(metres.group(1)), Double.parseDouble(metres.group(2)));
    }
    return Dashes.NAMED.stream()
        .filter(dashes -> dashes.name().equalsIgnoreCase(text))
        .findAny()
        .orElseThrow(
            () ->
                new BadSettingException(
                    "pattern",
                    "must be none, double, "
                        + Dashes.NAMED.stream().map(Dashes::name).collect(Collectors.joining(", "))
                        + ", metres of dash and gap such as 4/2, or two joined by +; not "
                        + Spelling.quote(text)));
  }
}
