package org.terralane.marking.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Require;
import org.terralane.marking.Repaint;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.road.internal.geometry.LaneBorder;

/** Applies a {@link Repaint} to a road's lines. */
public record Repainter(Repaint repaint) {

  private static final Map<String, Set<LaneBorder.Role>> GROUPS =
      Map.of(
          "all", Set.of(LaneBorder.Role.values()),
          "left", Set.of(LaneBorder.Role.LEFT),
          "right", Set.of(LaneBorder.Role.RIGHT),
          "edges", Set.of(LaneBorder.Role.LEFT, LaneBorder.Role.RIGHT),
          "center", Set.of(LaneBorder.Role.CENTER),
          "between", Set.of(LaneBorder.Role.CENTER, LaneBorder.Role.LANE));

  /**
   * Returns the lines with the change made.
   *
   * @throws BadInputException if the road has no such line or stretch
   */
  public List<MarkingLine> apply(List<MarkingLine> lines, CrossSection section) {
    String line = repaint.line();
    double from = repaint.from();
    double to = repaint.to();
    double length = section.alignment().length();
    if (from >= length || (to < from && !section.alignment().closed())) {
      throw new BadInputException(
          from >= length
              ? String.format(
                  Locale.ROOT,
                  "it starts at %s m, but the road is %.0f m long",
                  Require.plain(from),
                  length)
              : "it ends before it starts, and the road is no loop");
    }
    List<LaneBorder> here = section.bordersAt(from);
    Set<LaneBorder.Role> roles = GROUPS.get(line);
    Predicate<MarkingLine> chosen =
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

  private MarkingLine changed(MarkingLine given, double length) {
    double from = repaint.from();
    double to = repaint.to();
    return to > from
        ? given.restyled(from, to, this::change)
        : given.restyled(from, length, this::change).restyled(0, to, this::change);
  }

  private LineStyle change(LineStyle style) {
    return new LineStyle(
        Objects.requireNonNullElse(repaint.pattern(), style.pattern()),
        Objects.requireNonNullElse(repaint.width(), style.width()),
        Objects.requireNonNullElse(repaint.color(), style.color()),
        Objects.requireNonNullElse(repaint.wear(), style.wear()));
  }
}
