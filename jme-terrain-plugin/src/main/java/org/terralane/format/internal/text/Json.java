package org.terralane.format.internal.text;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.terralane.check.internal.Require;

/** Writes maps, lists, text, numbers and booleans as JSON, with one top-level key to a line. */
public final class Json {
  private Json() {}

  /** Returns a map that keeps the order of its keys, from keys and values in turn. */
  public static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  /** Returns a document, which ends with a line break. */
  public static String document(Map<String, ?> root) {
    return members(root).collect(Collectors.joining(",\n  ", "{\n  ", "\n}\n"));
  }

  /** Returns a value on one line, with no line break. */
  public static String line(Object value) {
    return text(value);
  }

  private static Stream<String> members(Map<?, ?> map) {
    return map.entrySet().stream()
        .map(e -> quote(e.getKey().toString()) + ": " + text(e.getValue()));
  }

  private static String text(Object value) {
    if (value instanceof Map<?, ?> map) {
      return members(map).collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Json::text).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Double number) {
      if (!Double.isFinite(number)) {
        throw new IllegalArgumentException("JSON has no " + number);
      }
      String plain = Require.plain(number);
      return plain.contains(".") ? plain : plain + ".0";
    }
    boolean bare = value instanceof Integer || value instanceof Long || value instanceof Boolean;
    return bare ? value.toString() : quote(value.toString());
  }

  /** Writes ASCII alone, so that no reader's default encoding matters. */
  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~') {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
