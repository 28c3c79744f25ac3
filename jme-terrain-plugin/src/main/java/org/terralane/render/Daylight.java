package org.terralane.render;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.material.MatParamOverride;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.shader.VarType;
import java.util.List;
import org.terralane.grid.Ramp;
import org.terralane.world.SkySpec;

/** Hands the sun and the sky's light to every material of a world. */
public final class Daylight {
  private static final ColorRGBA HIGH_SUN = new ColorRGBA(1, 0.95f, 0.86f, 1);
  private static final ColorRGBA LOW_SUN = new ColorRGBA(1, 0.6f, 0.3f, 1);

  /** Degrees of elevation from which the sun is no longer reddened. */
  private static final double HIGH = 25;

  /** The light of a clear sky under a sun of strength 1. */
  private static final Vector3f SKY_LIGHT = new Vector3f(0.2f, 0.26f, 0.38f);

  private final DirectionalLight ownSun = new DirectionalLight();
  private final Vector3f towardSun = new Vector3f();
  private final Vector3f sunLight = new Vector3f();
  private final Vector3f skyLight = new Vector3f();
  private final float visibility;

  Daylight(SkySpec sky) {
    aim(ownSun, sky);
    visibility = (float) sky.visibility();
    follow(List.of());
  }

  /** Gives a light the direction and color of a sky's sun. */
  public static void aim(DirectionalLight sun, SkySpec sky) {
    sun.setDirection(Vectors.toEngine(sky.towardSun()).negateLocal());
    sun.setColor(
        new ColorRGBA()
            .interpolateLocal(LOW_SUN, HIGH_SUN, (float) Ramp.smooth(0, HIGH, sky.sunElevation())));
  }

  /** Lights everything at and below a spatial. */
  void shineOn(Spatial spatial) {
    spatial.addMatParamOverride(new MatParamOverride(VarType.Vector3, "TowardSun", towardSun));
    spatial.addMatParamOverride(new MatParamOverride(VarType.Vector3, "SunLight", sunLight));
    spatial.addMatParamOverride(new MatParamOverride(VarType.Vector3, "SkyLight", skyLight));
    spatial.addMatParamOverride(new MatParamOverride(VarType.Float, "Visibility", visibility));
  }

  /**
   * Takes the brightest directional light and the sum of the ambient ones, or else the sky's own.
   */
  void follow(Iterable<Light> lights) {
    DirectionalLight brightest = null;
    Vector3f ambient = null;
    for (Light light : lights) {
      if (light instanceof DirectionalLight sun
          && (brightest == null || strength(sun) > strength(brightest))) {
        brightest = sun;
      } else if (light instanceof AmbientLight) {
        ambient = ambient == null ? color(light) : ambient.add(color(light));
      }
    }
    DirectionalLight sun = brightest == null ? ownSun : brightest;
    towardSun.set(sun.getDirection()).negateLocal();
    sunLight.set(color(sun));
    skyLight.set(ambient == null ? SKY_LIGHT.mult(Math.min(1, strength(sun))) : ambient);
  }

  private static Vector3f color(Light light) {
    return light.isEnabled() ? light.getColor().toVector3f() : new Vector3f();
  }

  private static float strength(Light light) {
    Vector3f color = color(light);
    return Math.max(color.x, Math.max(color.y, color.z));
  }
}
