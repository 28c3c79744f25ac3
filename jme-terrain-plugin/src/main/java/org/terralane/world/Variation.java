package org.terralane.world;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.terralane.check.Internal;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Require;
import org.terralane.grid.Range;
import org.terralane.marking.Wear;
import org.terralane.spec.internal.DeclaredKey;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.SpecType;
import org.terralane.spec.internal.Specs;

/**
 * Domain randomization: what is drawn anew for each sequence of a capture's frames.
 *
 * @param ranges the ends between which each setting is drawn
 */
@Key(
    value = "To the right of the lane's middle.",
    name = "offset",
    unit = "m",
    min = -30,
    max = 30,
    none = "none")
public record Variation(
    @Key(value = "Frames in a sequence.", min = 1, max = 1_000_000) int every,
    Map<Knob, Range> ranges) {
  /** No change. */
  public static final Variation NONE = new Variation(1, Map.of());

  /** A randomized parameter. */
  public enum Knob {
    /** The amount of {@code road.wear}. */
    WEAR(Wear.class, "amount"),
    /** The hour, which places the sun. */
    TIME(SkySpec.class, "time"),
    /** The sun's bearing; it overrides that of the hour. */
    SUN_AZIMUTH(SkySpec.class, "sunAzimuth"),
    /** The sun's height; it overrides that of the hour. */
    SUN_ELEVATION(SkySpec.class, "sunElevation"),
    /** The share of clouds. */
    CLOUDS(SkySpec.class, "clouds"),
    /** Metres of sight. Its logarithm is drawn evenly, or fog would be rare. */
    VISIBILITY(SkySpec.class, "visibility"),
    /** The road's wetness. */
    WET(SkySpec.class, "wet"),
    /** The camera's exposure. */
    EXPOSURE(Optics.class, "exposure"),
    /** Metres to the right of the lane's middle. */
    OFFSET(Variation.class, "offset");

    private final Class<? extends Record> owner;
    private final String name;

    Knob(Class<? extends Record> owner, String name) {
      this.owner = owner;
      this.name = name;
    }

    /** Returns the key that it varies, which gives its range. */
    @Internal
    public DeclaredKey varies() {
      return SpecType.of(owner).key(name);
    }

    /** Returns its name in a scene and in a frame's record. */
    @Internal
    public String key() {
      return this == WEAR ? "wear" : name;
    }
  }

  /** Checks the ranges, and copies them. */
  public Variation {
    Specs.check(Variation.class, every, ranges);
    Map<Knob, Range> ordered = new EnumMap<>(Knob.class);
    ordered.putAll(ranges);
    ordered.forEach(
        (knob, range) -> {
          Key limits = knob.varies().declaration();
          Require.range(knob.key(), range.low(), limits.min(), limits.max());
          Require.range(knob.key(), range.high(), limits.min(), limits.max());
          if (range.span() < 0 && knob != Knob.TIME) {
            throw new BadSettingException(knob.key(), "must have its lower end first");
          }
        });
    ranges = Collections.unmodifiableMap(ordered);
  }
}
