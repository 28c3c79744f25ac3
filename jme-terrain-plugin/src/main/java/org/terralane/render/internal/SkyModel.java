package org.terralane.render.internal;

import com.jme3.math.Vector3f;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.world.SkySpec;

/**
 * The colors of the sun and the sky in some weather, all in linear light.
 *
 * @param brightness 1 by day, and next to nothing at night
 * @param overcast how far clouds or fog have taken the place of the blue sky, 0..1
 * @param fogginess how far the haze is fog, 0..1
 * @param reddening how far the sun is reddened, 0..1
 */
record SkyModel(float brightness, float overcast, float fogginess, float reddening) {
  /** Metres of visibility from which haze begins to be fog, and at which it is. */
  static final double HAZE_VISIBILITY = 5000;

  private static final double FOG_VISIBILITY = 400;

  /** The cloud cover from which they veil the sun. */
  private static final double OVERCAST_CLOUDS = 0.65;

  /** Degrees of elevation from which the sun is no longer reddened. */
  private static final double HIGH_ELEVATION = 25;

  /** The brightness of a moonless sky, as a camera that is set for the night shows it. */
  private static final double NIGHT_BRIGHTNESS = 0.006;

  private static final Vector3f HIGH_SUN = new Vector3f(1, 0.95f, 0.86f);
  private static final Vector3f LOW_SUN = new Vector3f(1, 0.6f, 0.3f);
  private static final Vector3f CLEAR_LIGHT = new Vector3f(0.22f, 0.26f, 0.34f);
  private static final Vector3f GREY_LIGHT = new Vector3f(0.47f, 0.49f, 0.53f);
  private static final Vector3f CLEAR_ZENITH = new Vector3f(0.085f, 0.215f, 0.56f);
  private static final Vector3f GREY_ZENITH = new Vector3f(0.5f, 0.53f, 0.58f);
  private static final Vector3f CLEAR_HORIZON = new Vector3f(0.56f, 0.68f, 0.82f);
  private static final Vector3f DUSK_HORIZON = new Vector3f(0.78f, 0.62f, 0.58f);
  private static final Vector3f GREY_HORIZON = new Vector3f(0.58f, 0.6f, 0.63f);
  private static final Vector3f DUSK_GLOW = new Vector3f(4, 2.1f, 0.1f);

  /**
   * Returns the model of a sky under a sun of some strength and elevation, which may be a game's.
   */
  static SkyModel of(SkySpec sky, double strength, double elevation) {
    double fog =
        ScalarMath.smoothstep(
            Math.log(HAZE_VISIBILITY), Math.log(FOG_VISIBILITY), Math.log(sky.visibility()));
    double day = ScalarMath.smoothstep(-8.6, 11.5, elevation);
    return new SkyModel(
        (float) ScalarMath.mix(NIGHT_BRIGHTNESS, 1, Math.min(1, strength) * day),
        (float) Math.max(fog, ScalarMath.smoothstep(OVERCAST_CLOUDS, 1, sky.clouds())),
        (float) fog,
        (float) ScalarMath.smoothstep(HIGH_ELEVATION, 0, elevation));
  }

  /** Returns the sunlight that reaches the ground under a sky. */
  static Vector3f sunLight(SkySpec sky) {
    SkyModel model = of(sky, 1, sky.sunElevation());
    return mix(HIGH_SUN, LOW_SUN, model.reddening)
        .multLocal((float) ScalarMath.smoothstep(-1, 3, sky.sunElevation()) * (1 - model.overcast));
  }

  Vector3f skyLight() {
    return blendOvercast(CLEAR_LIGHT, GREY_LIGHT);
  }

  Vector3f zenith() {
    return blendOvercast(CLEAR_ZENITH, GREY_ZENITH);
  }

  Vector3f horizon() {
    return blendOvercast(mix(CLEAR_HORIZON, DUSK_HORIZON, dusk()), GREY_HORIZON);
  }

  /** Returns the color of the glow around the sun. */
  Vector3f glow() {
    return blendOvercast(mix(HIGH_SUN, DUSK_GLOW, dusk()), HIGH_SUN.mult(0.25f));
  }

  /** The weight of the dusk colors. It rises late, and is 0 again once the sky is dark. */
  private float dusk() {
    return reddening
        * reddening
        * reddening
        * (float) ScalarMath.smoothstep(NIGHT_BRIGHTNESS, 0.08, brightness);
  }

  private Vector3f blendOvercast(Vector3f clear, Vector3f grey) {
    return mix(clear, grey, overcast).multLocal(brightness);
  }

  private static Vector3f mix(Vector3f from, Vector3f to, float weight) {
    return new Vector3f().interpolateLocal(from, to, weight);
  }
}
