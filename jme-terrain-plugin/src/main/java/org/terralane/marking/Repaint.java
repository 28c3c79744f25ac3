package org.terralane.marking;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.Internal;
import org.terralane.internal.check.BadSettingException;
import org.terralane.internal.check.Require;
import org.terralane.internal.check.Spelling;
import org.terralane.internal.marking.Line;
import org.terralane.internal.marking.Style;
import org.terralane.internal.road.Border;
import org.terralane.internal.road.CrossSection;

/**
 * A change to some of a road's lines, over a stretch of it. What is null stays as it was.
 *
 * @param line {@code all}, {@code left}, {@code right}, {@code edges}, {@code center}, {@code
 *     between}, or a line's number, the left edge being 0
 * @param from the station at which it starts
 * @param to that at which it ends, which may be infinite; on a closed road one before {@code from}
 *     lies in the next lap
 */
public record Repaint(
    String line,
    double from,
    double to,
    @Nullable LinePattern pattern,
    @Nullable Double width,
    @Nullable PaintColor color,
    @Nullable Wear wear) {
  private static final Map<String, Set<Border.Role>> GROUPS =
      Map.of(
          "all", Set.of(Border.Role.values()),
          "left", Set.of(Border.Role.LEFT),
          "right", Set.of(Border.Role.RIGHT),
          "edges", Set.of(Border.Role.LEFT, Border.Role.RIGHT),
          "center", Set.of(Border.Role.CENTER),
          "between", Set.of(Border.Role.CENTER, Border.Role.LANE));

  /** Checks the ranges. */
  public Repaint {
    line = line.strip().toLowerCase(Locale.ROOT).replace("centre", "center");
    if (!GROUPS.containsKey(line) && !line.matches("\\d{1,2}")) {
      throw new BadSettingException(
          "line",
          "must be one of "
              + String.join(", ", new TreeSet<>(GROUPS.keySet()))
              + ", or a number from 0 for the left edge; not "
              + Spelling.quote(line));
    }
    Require.range("from", from, 0, 1e6);
    if (!(to >= 0) || to == from) {
      throw new BadSettingException("to", "must be 0 or more, and differ from 'from'");
    }
    if (width != null) {
      Require.range("width", width, Style.WIDTHS.low(), Style.WIDTHS.high());
    }
  }

  /** Returns a change to the whole length of some lines, which changes nothing yet. */
  public static Repaint of(String line) {
    return new Repaint(line, 0, Double.POSITIVE_INFINITY, null, null, null, null);
  }

  /** Returns a copy for a stretch of road. */
  public Repaint between(double first, double last) {
    return new Repaint(line, first, last, pattern, width, color, wear);
  }

  /** Returns a copy that sets the pattern, as {@link LinePattern#parse} reads it. */
  public Repaint withPattern(String text) {
    return new Repaint(line, from, to, LinePattern.parse(text), width, color, wear);
  }

  /** Returns a copy that sets the wear. */
  public Repaint withWear(Wear paint) {
    return new Repaint(line, from, to, pattern, width, color, paint);
  }

  /**
   * Returns the lines with the change made.
   *
   * @throws BadInputException if the road has no such line or stretch
   */
  @Internal
  public List<Line> apply(List<Line> lines, CrossSection section) {
    double length = section.plan().length();
    if (from >= length || (to < from && !section.plan().closed())) {
      throw new BadInputException(
          from >= length
              ? String.format(
                  Locale.ROOT,
                  "it starts at %s m, but the road is %.0f m long",
                  Require.plain(from),
                  length)
              : "it ends before it starts, and the road is no loop");
    }
    List<Border> here = section.bordersAt(from);
    Set<Border.Role> roles = GROUPS.get(line);
    Predicate<Line> chosen =
        given ->
            roles != null
                ? roles.contains(given.border().role())
                : here.indexOf(given.border()) == Integer.parseInt(line);
    if (lines.stream().noneMatch(chosen)) {
      throw new BadInputException(
          roles != null
              ? "the road has no line '" + line + "'; a center line needs oncoming lanes"
              : "the road has lines 0 to " + (here.size() - 1) + " there, not " + line);
    }
    return lines.stream()
        .map(given -> chosen.test(given) ? changed(given, length) : given)
        .toList();
  }

  private Line changed(Line given, double length) {
    return to > from
        ? given.restyled(from, to, this::change)
        : given.restyled(from, length, this::change).restyled(0, to, this::change);
  }

  private Style change(Style style) {
    return new Style(
        Objects.requireNonNullElse(pattern, style.pattern()),
        Objects.requireNonNullElse(width, style.width()),
        Objects.requireNonNullElse(color, style.color()),
        Objects.requireNonNullElse(wear, style.wear()));
  }
}
