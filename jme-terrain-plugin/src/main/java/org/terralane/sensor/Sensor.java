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
import org.terralane.sensor.internal.pipeline.InstanceIdTable;
import org.terralane.sensor.internal.pipeline.OpticalFlow;
import org.terralane.sensor.internal.pipeline.Readback;
import org.terralane.sensor.internal.pipeline.SensorRenderer;
import org.terralane.work.Workers;
import org.terralane.world.CameraSpec;
import org.terralane.world.Pose;
import org.terralane.world.internal.build.BuiltRoad;
import org.terralane.world.internal.drive.EgoPath;

/**
 * A camera on a spatial of any scene, which gives pictures with their truth:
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
  /** Seconds by which sums of frame times may fall short of a reading's turn. */
  private static final double SLACK = 1e-5;

  private final Spatial carrier;
  private final CameraSpec spec;
  private final List<Consumer<Reading>> listeners = new CopyOnWriteArrayList<>();
  private final Queue<Reading> untold = new ArrayDeque<>();
  private double rate = 10;
  private long seed;
  private double time;
  private double due;
  private boolean triggered;
  private int count;

  /** The carrier and what was above it at the last reading, but for the scene's root. */
  private List<Spatial> lineage = List.of();

  private @Nullable Workers workers;
  private @Nullable SensorRenderer imager;

  /** A reading that waits for the next instant, to which its flow leads. */
  private record Held(Reading reading, Readback shot) {
    Reading with(float[] flow) {
      return new Reading(reading.index(), reading.time(), reading.frame(), reading.lanes(), flow);
    }
  }

  private @Nullable Held held;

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

  /** Asks for a reading of the game's next frame. */
  public void trigger() {
    triggered = true;
  }

  /**
   * Adds a listener, which hears each reading on the render thread and may keep it. With flow, a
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
    imager = new SensorRenderer(spec, true, app.getRenderManager(), app.getAssetManager());
  }

  @Override
  protected void onEnable() {}

  @Override
  public void update(float tpf) {
    time += tpf;
  }

  @Override
  public void render(RenderManager renderManager) {
    boolean turn = rate > 0 && time >= due - SLACK;
    if (imager == null || !(turn || triggered) || !hasScene()) {
      return;
    }
    triggered = false;
    if (turn) {
      due = (Math.floor((time + SLACK) * rate) + 1) / rate;
    }
    Pose pose =
        spec.mount().on(Vectors.poseOf(carrier.getWorldTranslation(), carrier.getWorldRotation()));
    Readback shot = shoot(imager, pose);
    Frame frame = FrameAssembler.of(shot);
    Reading reading = new Reading(count++, time, frame, lanes(imager.views(), frame), null);
    if (spec.truth().contains(CameraSpec.Truth.FLOW)) {
      Held before = held;
      held = new Held(reading, shot);
      if (before != null) {
        tell(before.with(OpticalFlow.toward(before.shot(), pose).get()));
      }
    } else {
      tell(reading);
    }
  }

  /**
   * Tells whether there is something to read: a world that is on its way has come, and the carrier
   * has not been taken out of its scene.
   */
  private boolean hasScene() {
    TerralaneState land = getState(TerralaneState.class);
    if ((land != null
            && land.isEnabled()
            && land.getWorld().isEmpty()
            && land.getFailure().isEmpty())
        || lineage.contains(InstanceIdTable.rootOf(carrier))) {
      return false;
    }
    lineage =
        Stream.iterate(carrier, spatial -> spatial.getParent() != null, Spatial::getParent)
            .toList();
    return true;
  }

  private Readback shoot(SensorRenderer camera, Pose pose) {
    Spatial scene = InstanceIdTable.rootOf(carrier);
    Application app = getApplication();
    try {
      camera.draw(
          scene,
          new SensorRenderer.Moment(
              pose,
              spec.optics().exposure(),
              Hash.of(seed, count, 0),
              app.getCamera().getFrustumFar(),
              app.getViewPort().getBackgroundColor()),
          workers);
      return camera.read();
    } finally {
      camera.views().forEach(WorldView::showOwn);
      scene.updateGeometricState();
    }
  }

  /** Returns the lines of the first road that is near the camera, from the nearest place on it. */
  private static List<Lane> lanes(List<WorldView> views, Frame frame) {
    for (WorldView view : views) {
      BuiltRoad roadway = view.world().roadway();
      Transform placed = view.ground().getWorldTransform();
      Vec3 eye =
          Vectors.fromEngine(
              placed.transformInverseVector(Vectors.toEngine(frame.pose().position()), null));
      OptionalDouble station =
          roadway == null ? OptionalDouble.empty() : stationNear(roadway.road(), eye);
      if (roadway != null && station.isPresent()) {
        return LaneTracer.ahead(
            roadway,
            station.getAsDouble(),
            frame,
            point -> Vectors.fromEngine(placed.transformVector(Vectors.toEngine(point), null)));
      }
    }
    return List.of();
  }

  private static OptionalDouble stationNear(Road road, Vec3 eye) {
    HorizontalAlignment plan = road.plan();
    IntToDoubleFunction distance = i -> Math.hypot(plan.x()[i] - eye.x(), plan.z()[i] - eye.z());
    return road.locate(eye)
        .map(Road.Place::station)
        .or(
            () ->
                IntStream.range(0, plan.count())
                    .filter(i -> distance.applyAsDouble(i) < EgoPath.LOOKAHEAD)
                    .boxed()
                    .min(Comparator.comparingDouble(distance::applyAsDouble))
                    .map(i -> i * plan.step()))
        .map(OptionalDouble::of)
        .orElse(OptionalDouble.empty());
  }

  /** A listener may cause the next reading, or remove another listener. */
  private void tell(Reading reading) {
    untold.add(reading);
    if (untold.size() > 1) {
      return;
    }
    try {
      for (; !untold.isEmpty(); untold.remove()) {
        for (Consumer<Reading> listener : listeners) {
          if (listeners.contains(listener)) {
            listener.accept(untold.element());
          }
        }
      }
    } finally {
      untold.clear();
    }
  }

  @Override
  protected void onDisable() {
    flush();
  }

  /**
   * Tells the reading that waits for its flow, if any, with a flow of NaN. Disabling the sensor
   * does so too.
   */
  public void flush() {
    Held last = held;
    held = null;
    if (last != null) {
      float[] unknown = new float[2 * spec.width() * spec.height()];
      Arrays.fill(unknown, Float.NaN);
      tell(last.with(unknown));
    }
  }

  @Override
  protected void cleanup(Application app) {
    if (imager != null && workers != null) {
      imager.release();
      workers.close();
    }
    imager = null;
    workers = null;
  }
}
