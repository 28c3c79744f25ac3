package org.terralane.check.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The kebab-case words that stand for enum constants in files and flags. */
public final class EnumWords {
  private EnumWords() {}

  /** Returns the word that stands for a constant in a document. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the constant that a setting's word names, in any case. */
  public static <E extends Enum<E>> E parse(String key, String word, Class<E> type) {
    return option(
        key,
        word,
        Arrays.stream(type.getEnumConstants()).collect(Collectors.toMap(EnumWords::of, e -> e)));
  }

  /** Returns the option that a word names, in any case, or refuses it with the valid words. */
  public static <T> T option(String key, String word, Map<String, T> options) {
    T option = options.get(word.strip().toLowerCase(Locale.ROOT));
    if (option == null) {
      throw new BadSettingException(
          key,
          "must be one of "
              + String.join(", ", new TreeSet<>(options.keySet()))
              + ", not "
              + Spelling.quote(word));
    }
    return option;
  }
}
