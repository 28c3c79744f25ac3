package org.terralane.format.internal.elevation;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.io.InputFile;

/** The keys of an {@code .hdr}: ESRI's, as {@code KEY value}, or ENVI's, as {@code key = value}. */
final class HeaderFile {
  private static final int MAX_KEYS = 1000;

  private final Path file;
  private final boolean envi;
  private final Map<String, String> values = new HashMap<>();

  HeaderFile(Path file) {
    this.file = file;
    String text = InputFile.text(file);
    envi = Pattern.compile("(?im)^[ \\t]*+(ENVI[ \\t]*+$|samples[ \\t]*+=)").matcher(text).find();
    Matcher entry =
        Pattern.compile(
                envi
                    ? "(?m)^([^=\\n]++)=[ \\t]*+(\\{[^{}]*+\\}|.*)"
                    : "(?m)^[ \\t\\u00a0]*+(\\w++)[ \\t\\u00a0=:;]++([^\\s;\\u00a0]++)")
            .matcher(text);
    while (values.size() < MAX_KEYS && entry.find()) {
      values.put(
          entry.group(1).strip().toLowerCase(Locale.ROOT),
          entry.group(2).replace("{", "").replace("}", "").strip());
    }
  }

  Path file() {
    return file;
  }

  boolean isEnvi() {
    return envi;
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  /** Returns a value without its braces, or an empty text. */
  String text(String key) {
    return values.getOrDefault(key, "");
  }

  double number(String key, double fallback) {
    return has(key) ? parse(key, text(key)) : fallback;
  }

  /** Returns a number that is a key's value or a part of it. */
  double parse(String key, String text) {
    return GridText.parse(text.strip()).stream()
        .filter(Double::isFinite)
        .findAny()
        .orElseThrow(() -> error(key + " must be a number, not " + Spelling.quote(text)));
  }

  /** Returns a whole number that is not negative. A key with a negative fallback must be there. */
  long count(String key, long fallback) {
    double value = number(key, (double) fallback);
    if (value < 0 || value > 1e12 || value != Math.rint(value)) {
      throw error("the header needs a whole number for " + key);
    }
    return (long) value;
  }

  BadInputException error(String cause) {
    return new BadInputException(file, cause);
  }
}
