package org.terralane.automaton;

import java.util.Set;
import java.util.stream.Stream;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Require;

/**
 * A survive/birth rule. Counts are of live neighbours, without the cell itself.
 *
 * @param range how many cells away a neighbour may be, 1..10
 * @param survive the counts at which a live cell stays alive
 * @param birth the counts at which a dead cell comes alive
 */
public record Rule(Neighborhood neighborhood, int range, Set<Integer> survive, Set<Integer> birth) {
  /** The largest range. */
  public static final int MAX_RANGE = 10;

  /** Conway's Game of Life, B3/S23. */
  public static final Rule LIFE = parse("life");

  /** B357/S1358, whose blobs churn within. */
  public static final Rule AMOEBA = parse("amoeba");

  /** B378/S235678, which spreads and clots. */
  public static final Rule COAGULATIONS = parse("coagulations");

  /** Which cells within the range are neighbours. */
  public enum Neighborhood {
    /** A square. */
    MOORE,
    /** A diamond. */
    VON_NEUMANN;

    int size(int range) {
      return (this == MOORE ? 4 : 2) * range * (range + 1);
    }
  }

  /** Checks the range and the counts, and copies the sets. */
  public Rule {
    Require.range("range", range, 1, MAX_RANGE);
    survive = Set.copyOf(survive);
    birth = Set.copyOf(birth);
    int most = neighborhood.size(range);
    if (Stream.concat(survive.stream(), birth.stream())
        .anyMatch(count -> count < 0 || count > most)) {
      throw new BadSettingException(
          "rule",
          "has a count outside 0.." + most + ", which is all the neighbours that a cell has");
    }
  }

  /**
   * Reads a name such as {@code amoeba}, survive/birth as in {@code 23/3}, or Golly's {@code
   * B3/S23}; a final V means von Neumann. For a range it reads Golly's {@code R2,C2,S6-9,B7-8,NM}
   * and {@code R5,C0,M1,S34..58,B34..45,NM}.
   *
   * @throws BadSettingException if the text is none of these
   */
  public static Rule parse(String text) {
    return RuleNotation.parse(text);
  }

  /** Returns the rule as Golly writes it. */
  @Override
  public String toString() {
    return RuleNotation.format(this);
  }
}
