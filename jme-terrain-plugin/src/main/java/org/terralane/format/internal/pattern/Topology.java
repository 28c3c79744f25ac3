package org.terralane.format.internal.pattern;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Spelling;

/**
 * The grid that Golly writes after a rule, as in {@code B3/S23:T80,60}.
 *
 * @param width its cells, or 0 if it has no bound in that direction
 * @param height likewise
 */
public record Topology(int width, int height, Automaton.Border border) {
  /** The plane with no bounds. */
  public static final Topology UNBOUNDED = new Topology(0, 0, Automaton.Border.TORUS);

  private static final Pattern FORM = Pattern.compile("(?i)([TP])(\\d{1,9})(?:,(\\d{1,9}))?");

  /** Returns a rule without its grid. */
  public static String ruleOf(String rule) {
    return rule.replaceFirst(":.*", "");
  }

  /** Tells whether a rule names a Klein bottle, a cross-surface, a sphere or a shifted torus. */
  public static boolean isTwisted(String rule) {
    return rule.matches("(?i)[^:]*:\\s*([KCS].*|T.*[-+].*)");
  }

  /**
   * Returns the grid of a rule, if it names one.
   *
   * @throws BadInputException if that is twisted or shifted
   */
  public static Optional<Topology> of(String rule) {
    if (!rule.contains(":")) {
      return Optional.empty();
    }
    String grid = rule.substring(rule.indexOf(':') + 1).replaceAll("\\s", "");
    Matcher parts = FORM.matcher(grid);
    if (!parts.matches()) {
      throw new BadInputException(
          "the grid must be a torus or a plane, as in T80,60 or P80,60, not "
              + Spelling.quote(grid)
              + "; --rule runs the pattern without it");
    }
    return Optional.of(
        new Topology(
            Integer.parseInt(parts.group(2)),
            Integer.parseInt(Objects.requireNonNullElse(parts.group(3), parts.group(2))),
            parts.group(1).equalsIgnoreCase("P")
                ? Automaton.Border.FIXED
                : Automaton.Border.TORUS));
  }

  /**
   * Returns a pattern on this grid, which has the pattern's own size where it has no bound. Between
   * the fixed borders of a plane it lies where its file says, and else it is centered.
   */
  public Cells place(CellPattern pattern) {
    Cells cells = pattern.cells();
    int across = width == 0 ? cells.width() : width;
    int down = height == 0 ? cells.height() : height;
    if (Math.max(across, down) > Cells.MAX_SIDE) {
      throw new BadInputException(
          "a grid of "
              + across
              + "x"
              + down
              + " is over the limit of "
              + Cells.MAX_SIDE
              + " a side");
    }
    CellPattern.Position corner = pattern.position();
    if (corner == null || border == Automaton.Border.TORUS) {
      return cells.centeredOn(across, down);
    }
    long left = width == 0 ? 0 : corner.x() + width / 2;
    long top = height == 0 ? 0 : corner.y() + height / 2;
    if (left < 0 || top < 0 || left + cells.width() > across || top + cells.height() > down) {
      throw new BadInputException("the pattern's position is outside its grid; --size centers it");
    }
    return Cells.of(across, down, (x, y) -> cells.isAlive(x - (int) left, y - (int) top));
  }
}
