package org.terralane.sensor;

import com.jme3.app.Application;
import com.jme3.app.state.BaseAppState;
import com.jme3.math.Transform;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Spatial;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.TerralaneState;
import org.terralane.check.internal.Require;
import org.terralane.grid.Vec3;
import org.terralane.noise.internal.Hash;
import org.terralane.render.internal.WorldView;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.road.Road;
import org.terralane.road.internal.geometry.HorizontalAlignment;
import org.terralane.road.internal.geometry.LocalOrigin;
import org.terralane.sensor.internal.pipeline.InstanceIdTable;
import org.terralane.sensor.internal.pipeline.Motion;
import org.terralane.sensor.internal.pipeline.OpticalFlow;
import org.terralane.sensor.internal.pipeline.Readback;
import org.terralane.sensor.internal.pipeline.SensorRenderer;
import org.terralane.work.Workers;
import org.terralane.world.CameraSpec;
import org.terralane.world.Pose;
import org.terralane.world.internal.build.BuiltRoad;
import org.terralane.world.internal.drive.EgoPath;

/**
 * A camera sensor on a spatial of any scene, which gives images with their ground truth:
 *
 * <pre>{@code
 * new Label(40, "truck", 0x0000E6).putOn(truck);
 * Sensor front = new Sensor(car, CameraSpec.DEFAULT);
 * front.addListener(reading -> detect(reading.frame().picture()));
 * stateManager.attach(front);
 * }</pre>
 *
 * <p>It draws the whole scene that its carrier is in, after the game's update and before the game's
 * own frame, and waits for all that it needs. The game's filters and shadow renderers have no part
 * in it. Like the scene graph, it belongs to the render thread.
 */
public final class Sensor extends BaseAppState {
  /** Seconds by which sums of frame times may fall short of a reading's due time. */
  private static final double TIME_TOLERANCE = 1e-5;

  private final Spatial carrier;
  private final CameraSpec spec;
  private final List<Consumer<Reading>> listeners = new CopyOnWriteArrayList<>();
  private final Queue<Reading> undelivered = new ArrayDeque<>();
  private double rate = 10;
  private long seed;
  private Vec3 origin = LocalOrigin.ZERO;
  private double time;
  private double due;
  private boolean triggered;
  private int count;

  /** The carrier and what was above it at the last reading, but for the scene's root. */
  private List<Spatial> ancestors = List.of();

  private @Nullable Workers workers;
  private @Nullable SensorRenderer renderer;

  /** A reading that waits for the next frame, which its optical flow needs. */
  private record PendingReading(Reading reading, Readback readback) {
    Reading withFlow(float[] flow) {
      return new Reading(reading.index(), reading.time(), reading.frame(), reading.lanes(), flow);
    }
  }

  private @Nullable PendingReading pending;

  /**
   * Makes a sensor that reads ten times a simulated second.
   *
   * @param carrier its +Z is forward and its +Y up; the camera's mount counts from its origin,
   *     whatever its scale
   */
  public Sensor(Spatial carrier, CameraSpec spec) {
    this.carrier = Objects.requireNonNull(carrier, "carrier");
    this.spec = Objects.requireNonNull(spec, "spec");
    seed = Hash.of(0, carrier.getName() + spec.mount());
  }

  /** Returns the camera. */
  public CameraSpec getSpec() {
    return spec;
  }

  /**
   * Sets the readings in a simulated second. Sensors of one rate that were attached together read
   * the same instants.
   *
   * @param perSecond 0..10000; with 0 it reads only when it is triggered, and it never reads twice
   *     in one frame of the game
   */
  public void setRate(double perSecond) {
    Require.range("rate", perSecond, 0, 10_000);
    rate = perSecond;
    due = time;
  }

  /** Sets the seed of the noise. By default it follows from the carrier's name and the mount. */
  public void setSeed(long value) {
    seed = value;
  }

  /**
   * Sets the floating origin of a game that has one. It is added to the poses and the lane points
   * of readings, so they do not jump when the game shifts its scene.
   *
   * @param origin the point of the world that lies at the scene's origin; by default (0, 0, 0)
   */
  public void setOrigin(Vec3 origin) {
    this.origin = Objects.requireNonNull(origin, "origin");
  }

  /** Asks for a reading of the game's next frame. */
  public void trigger() {
    triggered = true;
  }

  /**
   * Adds a listener, which receives each reading on the render thread and may keep it. With flow, a
   * reading comes when the next one is taken. A listener must not change the scene graph; it can
   * enqueue that.
   */
  public void addListener(Consumer<Reading> listener) {
    listeners.add(Objects.requireNonNull(listener, "listener"));
  }

  /** Removes a listener. */
  public void removeListener(Consumer<Reading> listener) {
    listeners.remove(listener);
  }

  @Override
  protected void initialize(Application app) {
    workers = new Workers();
    renderer = new SensorRenderer(spec, true, app.getRenderManager(), app.getAssetManager());
  }

  @Override
  protected void onEnable() {}

  @Override
  public void update(float tpf) {
    time += tpf;
  }

  @Override
  public void render(RenderManager renderManager) {
    boolean isDue = rate > 0 && time >= due - TIME_TOLERANCE;
    if (renderer == null || !(isDue || triggered) || !hasScene()) {
      return;
    }
    triggered = false;
    if (isDue) {
      due = (Math.floor((time + TIME_TOLERANCE) * rate) + 1) / rate;
    }
    Pose mounted =
        spec.mount().on(Vectors.poseOf(carrier.getWorldTranslation(), carrier.getWorldRotation()));
    // The engine's camera stands at floats, and the ground truth must be that of the image.
    Pose pose = at(Vectors.fromEngine(Vectors.toEngine(mounted.position())), mounted);
    Readback readback = renderFrame(renderer, pose);
    Frame frame = FrameAssembler.of(readback, at(pose.position().plus(origin), pose));
    Reading reading = new Reading(count++, time, frame, lanes(renderer.views(), frame), null);
    if (spec.truth().contains(CameraSpec.Truth.FLOW)) {
      PendingReading before = pending;
      pending = new PendingReading(reading, readback);
      if (before != null) {
        deliver(before.withFlow(OpticalFlow.toward(before.readback(), pose).get()));
      }
    } else {
      deliver(reading);
    }
  }

  private static Pose at(Vec3 position, Pose turned) {
    return new Pose(position, turned.right(), turned.down(), turned.forward());
  }

  /**
   * Tells whether there is something to read: a world that is on its way has come, and the carrier
   * has not been taken out of its scene.
   */
  private boolean hasScene() {
    TerralaneState terralane = getState(TerralaneState.class);
    if ((terralane != null
            && terralane.isEnabled()
            && terralane.getWorld().isEmpty()
            && terralane.getFailure().isEmpty())
        || ancestors.contains(InstanceIdTable.rootOf(carrier))) {
      return false;
    }
    ancestors =
        Stream.iterate(carrier, spatial -> spatial.getParent() != null, Spatial::getParent)
            .toList();
    return true;
  }

  private Readback renderFrame(SensorRenderer sensorRenderer, Pose pose) {
    Spatial scene = InstanceIdTable.rootOf(carrier);
    Application app = getApplication();
    try {
      sensorRenderer.draw(
          scene,
          new SensorRenderer.FrameParameters(
              pose,
              spec.optics().exposure(),
              Hash.of(seed, count, 0),
              app.getCamera().getFrustumFar(),
              app.getViewPort().getBackgroundColor()),
          workers);
      return sensorRenderer.read();
    } finally {
      sensorRenderer.views().forEach(WorldView::showForMainCamera);
      scene.updateGeometricState();
    }
  }

  /**
   * Returns the lane lines of the first road that is near the camera, from the nearest place on it.
   */
  private List<Lane> lanes(List<WorldView> views, Frame frame) {
    for (WorldView view : views) {
      BuiltRoad builtRoad = view.world().builtRoad();
      Transform transform = view.ground().getWorldTransform();
      Vec3 eye =
          Motion.between(transform, Transform.IDENTITY)
              .apply(frame.pose().position().minus(origin));
      Motion toScene = Motion.between(Transform.IDENTITY, transform);
      OptionalDouble station =
          builtRoad == null ? OptionalDouble.empty() : stationNear(builtRoad.road(), eye);
      if (builtRoad != null && station.isPresent()) {
        return LaneTracer.ahead(
            builtRoad, station.getAsDouble(), frame, point -> toScene.apply(point).plus(origin));
      }
    }
    return List.of();
  }

  private static OptionalDouble stationNear(Road road, Vec3 eye) {
    HorizontalAlignment alignment = road.alignment();
    IntToDoubleFunction distance =
        i -> Math.hypot(alignment.x()[i] - eye.x(), alignment.z()[i] - eye.z());
    return road.locate(eye)
        .map(Road.Place::station)
        .or(
            () ->
                IntStream.range(0, alignment.count())
                    .filter(i -> distance.applyAsDouble(i) < EgoPath.LOOKAHEAD)
                    .boxed()
                    .min(Comparator.comparingDouble(distance::applyAsDouble))
                    .map(i -> i * alignment.step()))
        .map(OptionalDouble::of)
        .orElse(OptionalDouble.empty());
  }

  /** A listener may cause the next reading, or remove another listener. */
  private void deliver(Reading reading) {
    undelivered.add(reading);
    if (undelivered.size() > 1) {
      return;
    }
    try {
      for (; !undelivered.isEmpty(); undelivered.remove()) {
        for (Consumer<Reading> listener : listeners) {
          if (listeners.contains(listener)) {
            listener.accept(undelivered.element());
          }
        }
      }
    } finally {
      undelivered.clear();
    }
  }

  @Override
  protected void onDisable() {
    flush();
  }

  /**
   * Delivers the reading that waits for its flow, if any, with a flow of NaN. Disabling the sensor
   * does so too.
   */
  public void flush() {
    PendingReading last = pending;
    pending = null;
    if (last != null) {
      float[] unknown = new float[2 * spec.width() * spec.height()];
      Arrays.fill(unknown, Float.NaN);
      deliver(last.withFlow(unknown));
    }
  }

  @Override
  protected void cleanup(Application app) {
    if (renderer != null && workers != null) {
      renderer.release();
      workers.close();
    }
    renderer = null;
    workers = null;
  }
}
