package org.terralane.vegetation;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.terralane.check.Internal;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Spelling;

/** The built-in models, each made by code at three levels of detail. */
public enum Species {
  /** A spruce. */
  CONIFER(15),
  /** A tree with a round crown. */
  BROADLEAF(12),
  /** A palm. */
  PALM(9),
  /** A shrub. */
  BUSH(2),
  /** A tuft of tall grass. */
  TUFT(0.4),
  /** A tuft with yellow flowers. */
  BUTTERCUP(0.45),
  /** A tuft with blue flowers. */
  BLUEBELL(0.45),
  /** A tall cactus. */
  CACTUS(4),
  /** A boulder. */
  ROCK(1.5),
  /** A white house under red tiles. */
  COTTAGE(6),
  /** A timber barn under slate. */
  BARN(7);

  private static final Map<String, Species> BY_WORD =
      Stream.of(values()).collect(Collectors.toMap(Species::word, species -> species));

  private final double height;

  Species(double height) {
    this.height = height;
  }

  /** Returns the species that a scene knows by a name. */
  public static Optional<Species> named(String word) {
    return Optional.ofNullable(BY_WORD.get(word));
  }

  /** Returns the name that a scene knows it by. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns its size in metres, before scaling. */
  public double height() {
    return height;
  }

  /** Tells whether it stands on a cell's plot, one to a cell. */
  public boolean isBuilding() {
    return this == COTTAGE || this == BARN;
  }

  /** Refuses a name that is neither a species nor an asset path. */
  @Internal
  public static void requireModel(String key, String model) {
    if (named(model).isEmpty() && !model.contains(".")) {
      throw new BadSettingException(
          key,
          "must be an asset path or one of "
              + Stream.of(values()).map(Species::word).collect(Collectors.joining(", "))
              + ", not "
              + Spelling.quote(model));
    }
  }
}
