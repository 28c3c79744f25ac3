package org.terralane.automaton;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Spelling;

/** Reads and writes the usual notations for rules. */
final class RuleNotation {
  private static final Map<String, String> NAMES =
      new TreeMap<>(
          Map.of(
              "majority",
              "R4,C0,M1,S41..81,B41..81,NM",
              "life",
              "B3/S23",
              "amoeba",
              "B357/S1358",
              "coagulations",
              "B378/S235678",
              "highlife",
              "B36/S23",
              "daynight",
              "B3678/S34678",
              "diamoeba",
              "B35678/S5678",
              "anneal",
              "B4678/S35678",
              "maze",
              "B3/S12345",
              "bugs",
              "R5,C0,M1,S34..58,B34..45,NM"));

  private static final Pattern BIRTH_FIRST = Pattern.compile("B(?<b>\\d*)/?S(?<s>\\d*)(?<n>V?)");
  private static final Pattern SURVIVE_FIRST =
      Pattern.compile("S?(?<s>\\d*)(?:/B?|B)(?<b>\\d*)(?<n>V?)");
  private static final Pattern WITH_RANGE =
      Pattern.compile(
          "R(?<r>\\d{1,3}),(?:C[02],)?(?:M(?<m>[01]),)?S(?<s>[-\\d.,]*),B(?<b>[-\\d.,]*?)(?:,N(?<n>[MN]))?");
  private static final Pattern COUNTS = Pattern.compile("(\\d{1,3})(?:(?:-|\\.\\.)(\\d{1,3}))?");

  private RuleNotation() {}

  static Rule parse(String text) {
    String word = text.replaceAll("[\\s&]", "");
    String plain = NAMES.getOrDefault(word.toLowerCase(Locale.ROOT), word).toUpperCase(Locale.ROOT);
    for (Pattern form : List.of(BIRTH_FIRST, SURVIVE_FIRST)) {
      Matcher parts = form.matcher(plain);
      if (parts.matches()) {
        return new Rule(
            neighborhood(parts.group("n").equals("V")),
            1,
            digits(parts.group("s")),
            digits(parts.group("b")));
      }
    }
    Matcher parts = WITH_RANGE.matcher(plain);
    if (!parts.matches()) {
      throw unreadable(text);
    }
    int range = Integer.parseInt(parts.group("r"));
    if (range < 1 || range > Rule.MAX_RANGE) {
      throw new BadSettingException(
          "rule", "must have a range in 1.." + Rule.MAX_RANGE + ", not " + range);
    }
    // With M1 a cell counts itself.
    int self = "1".equals(parts.group("m")) ? 1 : 0;
    Rule.Neighborhood shape = neighborhood("N".equals(parts.group("n")));
    Set<Integer> birth = counts(parts.group("b"), 0, text);
    if (self == 1) {
      // Golly lets such a rule name a full neighborhood for birth too, which a dead cell never has.
      birth.remove(shape.size(range) + 1);
    }
    return new Rule(shape, range, counts(parts.group("s"), self, text), birth);
  }

  static String format(Rule rule) {
    boolean diamond = rule.neighborhood() == Rule.Neighborhood.VON_NEUMANN;
    if (rule.range() == 1) {
      return "B" + joined(rule.birth()) + "/S" + joined(rule.survive()) + (diamond ? "V" : "");
    }
    String survive = runs(rule.survive());
    String birth = runs(rule.birth());
    if (survive.matches("\\d+-\\d+") && birth.matches("\\d+-\\d+")) {
      // Golly before 4.0 reads this form alone.
      return "R"
          + rule.range()
          + ",C0,M0,S"
          + survive.replace("-", "..")
          + ",B"
          + birth.replace("-", "..")
          + (diamond ? ",NN" : ",NM");
    }
    return "R"
        + rule.range()
        + ",C2,S"
        + runs(rule.survive())
        + ",B"
        + runs(rule.birth())
        + (diamond ? ",NN" : "");
  }

  private static BadSettingException unreadable(String text) {
    return new BadSettingException(
        "rule",
        "must be written as B3/S23, 23/3 or R2,C2,S6-9,B7-8, or be one of "
            + String.join(", ", NAMES.keySet())
            + "; not "
            + Spelling.quote(text));
  }

  private static Rule.Neighborhood neighborhood(boolean diamond) {
    return diamond ? Rule.Neighborhood.VON_NEUMANN : Rule.Neighborhood.MOORE;
  }

  private static Set<Integer> digits(String digits) {
    return digits.chars().mapToObj(digit -> digit - '0').collect(Collectors.toSet());
  }

  private static Set<Integer> counts(String list, int self, String text) {
    Set<Integer> counts = new HashSet<>();
    for (String item : list.isEmpty() ? new String[0] : list.split(",", -1)) {
      Matcher ends = COUNTS.matcher(item);
      if (!ends.matches()) {
        throw unreadable(text);
      }
      int first = Integer.parseInt(ends.group(1));
      int last = ends.group(2) == null ? first : Integer.parseInt(ends.group(2));
      if (last < first) {
        throw unreadable(text);
      }
      IntStream.rangeClosed(Math.max(self, first), last).forEach(count -> counts.add(count - self));
    }
    return counts;
  }

  private static String joined(Set<Integer> counts) {
    return counts.stream().sorted().map(String::valueOf).collect(Collectors.joining());
  }

  private static String runs(Set<Integer> counts) {
    return counts.stream()
        .sorted()
        .filter(count -> !counts.contains(count - 1))
        .map(
            first -> {
              int last = first;
              while (counts.contains(last + 1)) {
                last++;
              }
              return last == first ? String.valueOf(first) : first + "-" + last;
            })
        .collect(Collectors.joining(","));
  }
}
