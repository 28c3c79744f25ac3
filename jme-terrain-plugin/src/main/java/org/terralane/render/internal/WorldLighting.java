package org.terralane.render.internal;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.scene.Spatial;
import com.jme3.shader.VarType;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Vec3;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.world.Pose;
import org.terralane.world.SkySpec;

/**
 * Hands the sun, the weather and the headlights to materials, as {@code Daylight.glsllib} reads
 * them.
 */
public final class WorldLighting {
  private static final int FOG = 1;
  private static final int WET = 2;
  private static final int LAMPS = 4;

  /** Where the headlights are on a vehicle, in OpenCV's axes. */
  private static final Vec3 LAMP = new Vec3(0, -0.7, 1.8);

  private final DirectionalLight ownSun = new DirectionalLight();
  private final AmbientLight ownSky = new AmbientLight();
  private final Vector4f[] values =
      Stream.generate(Vector4f::new).limit(9).toArray(Vector4f[]::new);
  private final MatParamOverride conditions = new MatParamOverride(VarType.Int, "Conditions", 0);
  private SkySpec sky;
  private @Nullable Supplier<Pose> carrier;

  /** Makes the light of a sky. */
  public WorldLighting(SkySpec sky) {
    this.sky = sky;
    setSky(sky);
    follow(List.of());
  }

  /** Gives a light the direction and color of a sky's sun. */
  public static void aim(DirectionalLight sun, SkySpec sky) {
    sun.setDirection(Vectors.toEngine(sky.towardSun()).negateLocal());
    sun.setColor(new ColorRGBA(SkyModel.sunLight(sky)));
  }

  /** Changes the sky, from the next {@link #follow} on. */
  void setSky(SkySpec changed) {
    sky = changed;
    aim(ownSun, sky);
    ownSky.setColor(new ColorRGBA(SkyModel.of(sky, 1, sky.sunElevation()).skyLight()));
    conditions.setValue(
        (sky.visibility() < SkyModel.HAZE ? FOG : 0)
            | (sky.wet() > 0 ? WET : 0)
            | (sky.hasHeadlights() ? LAMPS : 0));
  }

  /** Puts the headlights on a vehicle, whose pose is on the ground and in the game's axes. */
  public void driveFrom(Supplier<Pose> vehicle) {
    carrier = vehicle;
  }

  /** Takes the headlights to where their vehicle is now. */
  public void moveLamps() {
    if (carrier == null) {
      return;
    }
    Pose vehicle = carrier.get();
    set(6, Vectors.toEngine(vehicle.toWorld(LAMP)), 0);
    set(7, Vectors.toEngine(vehicle.forward()), 0);
    set(8, Vectors.toEngine(vehicle.down().times(-1)), 0);
  }

  /** Lights everything at and below a spatial. */
  void shineOn(Spatial spatial) {
    spatial.addMatParamOverride(new MatParamOverride(VarType.Vector4Array, "Daylight", values));
    spatial.addMatParamOverride(conditions);
  }

  /** Gives a material the values, which it then follows. */
  public void feed(Material material) {
    material.setParam("Daylight", VarType.Vector4Array, values);
  }

  /** Returns the sky's own sun and ambient light, for the engine's materials. */
  public List<Light> lights() {
    return List.of(ownSun, ownSky);
  }

  /** Returns the way to the sun, unless it sheds no light. */
  public Optional<Vector3f> towardSun() {
    return values[1].x + values[1].y + values[1].z > 0
        ? Optional.of(new Vector3f(values[0].x, values[0].y, values[0].z))
        : Optional.empty();
  }

  /**
   * Takes the brightest directional light and the sum of the ambient ones, or else the sky's own.
   */
  public void follow(Iterable<Light> lights) {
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
    Vector3f toward = sun.getDirection().negate();
    // The scene's own sun may be veiled or set while the sky is still bright.
    boolean own = color(sun).equals(color(ownSun));
    SkyModel air =
        SkyModel.of(sky, own ? 1 : strength(sun), FastMath.asin(toward.y) * FastMath.RAD_TO_DEG);
    set(0, toward, sky.visibility());
    set(1, color(sun), air.brightness());
    set(2, ambient == null ? air.skyLight() : ambient, air.greyness());
    set(3, air.zenith(), sky.wet());
    set(4, air.horizon(), air.fogginess());
    set(5, air.glow(), sky.clouds());
  }

  private void set(int entry, Vector3f vector, double number) {
    values[entry].set(vector.x, vector.y, vector.z, (float) number);
  }

  private static Vector3f color(Light light) {
    return light.isEnabled() ? light.getColor().toVector3f() : new Vector3f();
  }

  private static float strength(Light light) {
    Vector3f color = color(light);
    return Math.max(color.x, Math.max(color.y, color.z));
  }
}
