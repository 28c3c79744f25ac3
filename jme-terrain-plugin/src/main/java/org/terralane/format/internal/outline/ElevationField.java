package org.terralane.format.internal.outline;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terralane.format.internal.text.Decimal;

/**
 * A property or column that holds heights. Its name and its values may say their unit.
 *
 * @param metresPerUnit that of values that name no unit; negative for depths
 * @param forced whether that unit overrides the one that a value names
 */
record ElevationField(String name, double metresPerUnit, boolean forced) {
  /** The usual names, in any case, from the likeliest. */
  static final String USUAL = "elevation|elev|ele|altitude|height|level|contour|z";

  static final double FOOT = 0.3048;

  /** Parts of names, as words in lower case, from the likeliest. */
  private static final List<Pattern> PLAIN =
      Stream.of(
              ".*(elev|altitud|height|hoe?he|hoogte|hoyde|hojd|korkeus|wysok).*",
              ".*\\b(ele?|alti?|hgt|cota|quota|kote|z)(m|ft)?\\b.*",
              ".*(contour|\\blevel|\\bisoline|\\bdepth).*|h|(prop )?value|val")
          .map(Pattern::compile)
          .toList();

  private static final Pattern NO_HEIGHT =
      Pattern.compile(
          ".*(\\b(f?id|uid|index|idx|type|code|class|source|date|text|label|font|len|length|diff|step)\\b|interval|unit|accura).*");
  private static final Pattern FEET = Pattern.compile(".*(ft|feet|foot|\\bfts)\\b.*");
  private static final Pattern VALUE =
      Pattern.compile("(?i)(.*?\\d)\\s*+(m|metres?|meters?|ft|feet|')?\\.?");
  private static final int LONGEST = 100;

  /** The most names that are tried. */
  private static final int CANDIDATES = 16;

  /**
   * Makes a field.
   *
   * @param declared the metres in a unit, if the file says it elsewhere than in the name
   */
  static ElevationField of(String name, OptionalDouble declared, HeightUnit unit) {
    String words = words(name);
    double metres =
        switch (unit) {
          case METRES -> 1;
          case FEET -> FOOT;
          case AUTO ->
              FEET.matcher(words).matches()
                  ? FOOT
                  : words.matches(".*\\b(m|metres?|meters?)\\b.*") ? 1 : declared.orElse(1);
        };
    return new ElevationField(
        name, words.contains("depth") ? -metres : metres, unit != HeightUnit.AUTO);
  }

  /** Returns the names that may be those of heights, from the likeliest. */
  static List<String> candidates(Collection<String> names) {
    List<String> usual = List.of(USUAL.split("\\|", -1));
    ToIntFunction<String> rank =
        name -> {
          String words = words(name);
          return usual.contains(name.toLowerCase(Locale.ROOT))
              ? usual.indexOf(name.toLowerCase(Locale.ROOT))
              : IntStream.range(0, NO_HEIGHT.matcher(words).matches() ? 0 : PLAIN.size())
                  .filter(i -> PLAIN.get(i).matcher(words).matches())
                  .map(i -> usual.size() + i)
                  .findFirst()
                  .orElse(-1);
        };
    return names.stream()
        .filter(name -> rank.applyAsInt(name) >= 0)
        .sorted(Comparator.comparingInt(rank))
        .limit(CANDIDATES)
        .toList();
  }

  /** Splits a name such as {@code ContourElev_FT} into words in lower case, without accents. */
  static String words(String name) {
    return Normalizer.normalize(
            name.substring(0, Math.min(LONGEST, name.length())), Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .replaceAll("(?<=[a-z])(?=[A-Z])|[^A-Za-z]+", " ")
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  /** Returns the metres of a value such as {@code 700} or {@code 2300 ft}, if it is one. */
  OptionalDouble metres(String value) {
    Matcher parts = VALUE.matcher(value.length() > LONGEST ? "" : value.strip());
    if (!parts.matches()) {
      return OptionalDouble.empty();
    }
    String unit = parts.group(2);
    double scale =
        unit == null || forced
            ? metresPerUnit
            : Math.copySign(unit.matches("(?i)m.*") ? 1 : FOOT, metresPerUnit);
    return Decimal.parse(parts.group(1)).stream()
        .mapToDouble(n -> n.doubleValue() * scale)
        .findFirst();
  }

  /** Returns the clause of a note that says where the heights are from. */
  String describe(String source) {
    return "heights from "
        + source
        + (metresPerUnit < 0 ? ", as depths" : "")
        + (Math.abs(metresPerUnit) == 1 ? "" : ", in feet");
  }
}
