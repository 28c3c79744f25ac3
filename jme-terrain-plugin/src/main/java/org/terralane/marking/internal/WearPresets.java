package org.terralane.marking.internal;

import java.util.Locale;
import java.util.Map;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Spelling;
import org.terralane.marking.Wear;

/** Parses a wear that is given as one word. */
public final class WearPresets {
  private static final Map<String, Wear> PRESETS =
      Map.of("new", Wear.NEW, "slight", Wear.SLIGHT, "heavy", Wear.HEAVY);

  private WearPresets() {}

  /**
   * Returns the wear that a preset's name or a number in 0..1 stands for.
   *
   * @param key the setting to name in an error message
   */
  public static Wear parse(String key, String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (word.matches("0?\\.\\d{1,20}|0|1(\\.0{1,20})?")) {
      return Wear.of(Double.parseDouble(word));
    }
    Wear preset = PRESETS.get(word);
    if (preset == null) {
      throw new BadSettingException(
          key,
          "must be one of heavy, new, slight, or a number from 0 (new) to 1 (gone), not "
              + Spelling.quote(text));
    }
    return preset;
  }
}
