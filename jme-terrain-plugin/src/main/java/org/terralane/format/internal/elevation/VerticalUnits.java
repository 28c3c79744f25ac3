package org.terralane.format.internal.elevation;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.terralane.check.internal.Require;

/** The metres in the vertical units that files name. */
final class VerticalUnits {
  static final double FOOT = 0.3048;
  static final double US_SURVEY_FOOT = 1200.0 / 3937;
  private static final double BRITISH_FOOT = 0.3048007491;

  private static final Map<String, Double> NAMES =
      Map.of(
          "m|met(er|re)s?|ma[sm]+l", 1.0,
          "ft|f(oo|ee)t|(international|intl)(f(oo|ee)t|ft)|f(oo|ee)t(international|intl)", FOOT,
          "(us|ussurvey|survey)(f(oo|ee)t|ft)|(f(oo|ee)t|ft)us", US_SURVEY_FOOT,
          "dm|decimet(er|re)s?", 0.1,
          "cm|centimet(er|re)s?", 0.01,
          "mm|millimet(er|re)s?", 0.001,
          "km|kilomet(er|re)s?", 1000.0,
          "fathoms?", 6 * FOOT);

  /** The vertical systems of the EPSG dataset that are not heights in metres; Proj4J has none. */
  private static final Map<Double, Set<Integer>> SYSTEMS =
      Map.of(
          FOOT,
          Set.of(6130, 6131, 6132, 8050, 8228),
          US_SURVEY_FOOT,
          Set.of(5702, 6360, 8052),
          BRITISH_FOOT,
          Set.of(5754),
          -FOOT,
          Set.of(5614, 8051, 8897),
          -US_SURVEY_FOOT,
          Set.of(6358, 6359, 8053),
          -1.0,
          Set.of(
              5336, 5612, 5706, 5715, 5734, 5739, 5789, 5831, 5861, 5862, 5863, 5864, 5865, 5866,
              5867, 5873, 6357, 7976, 8358, 8378, 9287, 9288, 9672));

  private VerticalUnits() {}

  static OptionalDouble ofName(String name) {
    String letters = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    return NAMES.entrySet().stream()
        .filter(entry -> letters.matches(entry.getKey()))
        .mapToDouble(Map.Entry::getValue)
        .findAny();
  }

  /** Returns the unit of a vertical system by its EPSG code, negative if it measures depths. */
  static double ofSystem(int code) {
    return SYSTEMS.entrySet().stream()
        .filter(entry -> entry.getValue().contains(code))
        .mapToDouble(Map.Entry::getKey)
        .findAny()
        .orElse(1);
  }

  /** Returns words such as "heights in feet". */
  static String describe(double unit) {
    double size = Math.abs(unit);
    return (unit < 0 ? "depths in " : "heights in ")
        + (size == 1
            ? "metres"
            : Math.abs(size - FOOT) < 1e-9
                ? "feet"
                : Math.abs(size - US_SURVEY_FOOT) < 1e-9
                    ? "US survey feet"
                    : "units of " + Require.plain(size) + " m");
  }
}
