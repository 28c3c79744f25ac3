package org.terralane.format.internal.outline;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The inherited properties of an SVG element that decide whether it is seen. */
record SvgPaint(Map<String, String> values) {
  static final SvgPaint INITIAL = new SvgPaint(Map.of());

  private static final Set<String> INHERITED =
      Set.of("visibility", "fill", "stroke", "fill-opacity", "stroke-opacity", "stroke-width");
  private static final Pattern ZERO = Pattern.compile("0*+\\.?0*+(?<=0|0\\.)[a-z%]*+");
  private static final Pattern CLEAR =
      Pattern.compile(
          "none|transparent|#\\w{3}0|#\\w{6}00|(rgb|hsl)a?\\(([^,]*+,[^,]*+,[^,]*+,|[^/]*+/)\\s*+0*+\\.?0*+%?\\s*+\\)");

  /** Tells whether an element's own properties hide it and all within it. */
  static boolean hidesAll(Map<String, String> own) {
    return own.getOrDefault("display", "").equalsIgnoreCase("none")
        || ZERO.matcher(own.getOrDefault("opacity", "1")).matches();
  }

  /** Returns the paint of a child with some properties of its own. */
  SvgPaint with(Map<String, String> own) {
    Map<String, String> merged = new HashMap<>(values);
    own.forEach((property, value) -> merged.put(property, value.toLowerCase(Locale.ROOT)));
    merged.keySet().retainAll(INHERITED);
    return new SvgPaint(merged);
  }

  boolean isVisible() {
    return !values.getOrDefault("visibility", "").matches("hidden|collapse");
  }

  /** Tells whether a shape has a fill or a stroke. */
  boolean isPainted() {
    return paints("fill", "black")
        || (paints("stroke", "none")
            && !ZERO.matcher(values.getOrDefault("stroke-width", "1")).matches());
  }

  /** Tells whether a shape is given a fill, which closes its open paths. */
  boolean isFilled() {
    return paints("fill", "none");
  }

  /** Tells whether a shape is filled with black, which in a luminance mask hides. */
  boolean isBlack() {
    return values
        .getOrDefault("fill", "black")
        .replace(" ", "")
        .matches("black|#000(000)?|rgb\\(0,0,0\\)");
  }

  private boolean paints(String property, String initial) {
    return !CLEAR.matcher(values.getOrDefault(property, initial)).matches()
        && !ZERO.matcher(values.getOrDefault(property + "-opacity", "1")).matches();
  }
}
