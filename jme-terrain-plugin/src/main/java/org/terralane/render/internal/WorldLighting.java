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
 * The lighting uniforms of a world: sun, weather and headlights, as {@code Lighting.glsllib} reads
 * them. Stored {@code .j3o} files fix the parameter names {@code Daylight} and {@code Conditions}.
 */
public final class WorldLighting {
  private static final int FOG = 1;
  private static final int WET = 2;
  private static final int HEADLIGHTS = 4;

  /** Where the headlights are on a vehicle, in OpenCV's axes. */
  private static final Vec3 HEADLIGHT_POSITION = new Vec3(0, -0.7, 1.8);

  private final DirectionalLight ownSun = new DirectionalLight();
  private final AmbientLight ownSky = new AmbientLight();
  private final Vector4f[] uniforms =
      Stream.generate(Vector4f::new).limit(9).toArray(Vector4f[]::new);
  private final MatParamOverride conditions = new MatParamOverride(VarType.Int, "Conditions", 0);
  private SkySpec sky;
  private @Nullable Supplier<Pose> egoPose;

  /** Makes the lighting of a sky. */
  public WorldLighting(SkySpec sky) {
    this.sky = sky;
    setSky(sky);
    update(List.of());
  }

  /** Gives a light the direction and color of a sky's sun. */
  public static void aim(DirectionalLight sun, SkySpec sky) {
    sun.setDirection(Vectors.toEngine(sky.towardSun()).negateLocal());
    sun.setColor(new ColorRGBA(SkyModel.sunLight(sky)));
  }

  /** Changes the sky, from the next {@link #update} on. */
  void setSky(SkySpec changed) {
    sky = changed;
    aim(ownSun, sky);
    ownSky.setColor(new ColorRGBA(SkyModel.of(sky, 1, sky.sunElevation()).skyLight()));
    conditions.setValue(
        (sky.visibility() < SkyModel.HAZE_VISIBILITY ? FOG : 0)
            | (sky.wet() > 0 ? WET : 0)
            | (sky.hasHeadlights() ? HEADLIGHTS : 0));
  }

  /**
   * Puts the headlights on the ego vehicle, whose pose is on the ground and in the game's world
   * space.
   */
  public void setEgoVehicle(Supplier<Pose> vehicle) {
    egoPose = vehicle;
  }

  /** Takes the headlights to where their vehicle is now. */
  public void updateHeadlights() {
    if (egoPose == null) {
      return;
    }
    Pose vehicle = egoPose.get();
    set(6, Vectors.toEngine(vehicle.toWorld(HEADLIGHT_POSITION)), 0);
    set(7, Vectors.toEngine(vehicle.forward()), 0);
    set(8, Vectors.toEngine(vehicle.down().times(-1)), 0);
  }

  /** Lights everything at and below a spatial. */
  void addOverridesTo(Spatial spatial) {
    spatial.addMatParamOverride(new MatParamOverride(VarType.Vector4Array, "Daylight", uniforms));
    spatial.addMatParamOverride(conditions);
  }

  /** Binds the uniforms to a material, which then sees every change to them. */
  public void bindTo(Material material) {
    material.setParam("Daylight", VarType.Vector4Array, uniforms);
  }

  /** Returns the sky's own sun and ambient light, for the engine's materials. */
  public List<Light> lights() {
    return List.of(ownSun, ownSky);
  }

  /** Returns the direction to the sun, unless it sheds no light. */
  public Optional<Vector3f> towardSun() {
    return uniforms[1].x + uniforms[1].y + uniforms[1].z > 0
        ? Optional.of(new Vector3f(uniforms[0].x, uniforms[0].y, uniforms[0].z))
        : Optional.empty();
  }

  /**
   * Takes the brightest directional light and the sum of the ambient ones, or else the sky's own.
   */
  public void update(Iterable<Light> lights) {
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
    SkyModel model =
        SkyModel.of(sky, own ? 1 : strength(sun), FastMath.asin(toward.y) * FastMath.RAD_TO_DEG);
    set(0, toward, sky.visibility());
    set(1, color(sun), model.brightness());
    set(2, ambient == null ? model.skyLight() : ambient, model.overcast());
    set(3, model.zenith(), sky.wet());
    set(4, model.horizon(), model.fogginess());
    set(5, model.glow(), sky.clouds());
  }

  private void set(int entry, Vector3f vector, double number) {
    uniforms[entry].set(vector.x, vector.y, vector.z, (float) number);
  }

  private static Vector3f color(Light light) {
    return light.isEnabled() ? light.getColor().toVector3f() : new Vector3f();
  }

  private static float strength(Light light) {
    Vector3f color = color(light);
    return Math.max(color.x, Math.max(color.y, color.z));
  }
}
