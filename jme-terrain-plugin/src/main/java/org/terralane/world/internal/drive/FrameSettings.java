package org.terralane.world.internal.drive;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.marking.Wear;
import org.terralane.noise.internal.Hash;
import org.terralane.world.Optics;
import org.terralane.world.RoadSpec;
import org.terralane.world.SkySpec;
import org.terralane.world.Variation;
import org.terralane.world.WorldSpec;

/**
 * The settings of one frame of a capture, after domain randomization.
 *
 * @param sequence the number of the run of frames that share them
 * @param sampled the values that vary
 * @param spec the scene with those values
 */
public record FrameSettings(int sequence, Map<Variation.Knob, Double> sampled, WorldSpec spec) {
  /** Steps in a unit to which a draw is rounded, so that the value on record is the one used. */
  private static final double STEPS = 1e4;

  /** Returns the settings of a frame. */
  public static FrameSettings of(WorldSpec scene, int frame) {
    Variation vary = scene.drive().vary();
    int sequence = vary.ranges().isEmpty() ? 0 : frame / vary.every();
    Map<Variation.Knob, Double> sampled = sample(vary, scene.seed(), sequence);
    RoadSpec road = scene.road();
    if (road == null) {
      sampled.keySet().removeAll(List.of(Variation.Knob.WEAR, Variation.Knob.OFFSET));
    } else if (sampled.get(Variation.Knob.WEAR) != null) {
      road =
          road.withWear(
              Wear.of(sampled.get(Variation.Knob.WEAR))
                  .withScars(road.wear().cracking(), road.wear().tireMarks()));
    }
    Double hour = sampled.get(Variation.Knob.TIME);
    SkySpec sky = hour == null ? scene.sky() : scene.sky().atTime(hour);
    Optics optics = scene.camera().optics();
    return new FrameSettings(
        sequence,
        Collections.unmodifiableMap(sampled),
        scene.toBuilder()
            .road(road)
            .sky(
                sky.withSun(
                        sampled.getOrDefault(Variation.Knob.SUN_AZIMUTH, sky.sunAzimuth()),
                        sampled.getOrDefault(Variation.Knob.SUN_ELEVATION, sky.sunElevation()))
                    .withWeather(
                        sampled.getOrDefault(Variation.Knob.CLOUDS, sky.clouds()),
                        sampled.getOrDefault(Variation.Knob.VISIBILITY, sky.visibility()),
                        sampled.getOrDefault(Variation.Knob.WET, sky.wet())))
            .camera(
                scene
                    .camera()
                    .withOptics(
                        optics.withExposure(
                            sampled.getOrDefault(Variation.Knob.EXPOSURE, optics.exposure()))))
            .build());
  }

  /** Returns the metres by which the ego vehicle is to the right of its lane's middle. */
  public double offset() {
    return sampled.getOrDefault(Variation.Knob.OFFSET, 0.0);
  }

  /**
   * Returns a sequence's values. Each depends on the seed, the sequence and its own range alone.
   */
  private static Map<Variation.Knob, Double> sample(Variation vary, long seed, int sequence) {
    Map<Variation.Knob, Double> sampled = new EnumMap<>(Variation.Knob.class);
    vary.ranges()
        .forEach(
            (knob, range) -> {
              double share = Hash.unit(Hash.of(seed, "vary " + knob.key()), sequence, 0);
              double value =
                  switch (knob) {
                    case VISIBILITY ->
                        range.low() * StrictMath.pow(range.high() / range.low(), share);
                    // Hours such as 20 to 4 run through midnight.
                    case TIME ->
                        (range.low()
                                + share * (range.span() < 0 ? range.span() + 24 : range.span()))
                            % 24;
                    default -> ScalarMath.mix(range.low(), range.high(), share);
                  };
              sampled.put(knob, Math.rint(value * STEPS) / STEPS);
            });
    return sampled;
  }
}
