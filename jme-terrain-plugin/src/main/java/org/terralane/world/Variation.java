package org.terralane.world;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.terralane.check.Internal;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Require;
import org.terralane.grid.Range;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;

/**
 * What is drawn anew for each sequence of a capture's frames.
 *
 * @param every frames in a sequence, 1..1000000
 * @param ranges the ends between which each setting is drawn
 */
public record Variation(int every, Map<Knob, Range> ranges) {
  /** No change. */
  public static final Variation NONE = new Variation(1, Map.of());

  /** Steps in a unit to which a draw is rounded, so that the value on record is the one used. */
  private static final double STEPS = 1e4;

  /** A setting that can vary. */
  public enum Knob {
    /** The dial of {@code road.wear}. */
    WEAR("wear", 0, 1),
    /** The hour, which places the sun. */
    TIME("time", 0, 24),
    /** The sun's bearing; it overrides that of the hour. */
    SUN_AZIMUTH("sunAzimuth", 0, 360),
    /** The sun's height; it overrides that of the hour. */
    SUN_ELEVATION("sunElevation", -90, 90),
    /** The share of clouds. */
    CLOUDS("clouds", 0, 1),
    /** Metres of sight. Its logarithm is drawn evenly, or fog would be rare. */
    VISIBILITY("visibility", 10, 10_000_000),
    /** The road's wetness. */
    WET("wet", 0, 1),
    /** The camera's exposure. */
    EXPOSURE("exposure", -10, 10),
    /** Metres to the right of the lane's middle. */
    OFFSET("offset", -30, 30);

    private final String key;
    private final double least;
    private final double most;

    Knob(String key, double least, double most) {
      this.key = key;
      this.least = least;
      this.most = most;
    }

    /** Returns its name in a scene and in a frame's record. */
    @Internal
    public String key() {
      return key;
    }
  }

  /** Checks the ranges, and copies them. */
  public Variation {
    Require.range("every", every, 1, 1_000_000);
    Map<Knob, Range> ordered = new EnumMap<>(Knob.class);
    ordered.putAll(ranges);
    ordered.forEach(
        (knob, range) -> {
          Require.range(knob.key, range.low(), knob.least, knob.most);
          Require.range(knob.key, range.high(), knob.least, knob.most);
          if (range.span() < 0 && knob != Knob.TIME) {
            throw new BadSettingException(knob.key, "must have its lower end first");
          }
        });
    ranges = Collections.unmodifiableMap(ordered);
  }

  /**
   * Returns a sequence's values. Each depends on the seed, the sequence and its own range alone.
   */
  @Internal
  public Map<Knob, Double> draw(long seed, int sequence) {
    Map<Knob, Double> drawn = new EnumMap<>(Knob.class);
    ranges.forEach(
        (knob, range) -> {
          double share = Hash.unit(Hash.of(seed, "vary " + knob.key), sequence, 0);
          double value =
              switch (knob) {
                case VISIBILITY -> range.low() * StrictMath.pow(range.high() / range.low(), share);
                // Hours such as 20 to 4 run through midnight.
                case TIME ->
                    (range.low() + share * (range.span() < 0 ? range.span() + 24 : range.span()))
                        % 24;
                default -> ScalarMath.mix(range.low(), range.high(), share);
              };
          drawn.put(knob, Math.rint(value * STEPS) / STEPS);
        });
    return drawn;
  }
}
