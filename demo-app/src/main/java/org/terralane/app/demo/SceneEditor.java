package org.terralane.app.demo;

import java.util.Map;
import java.util.Optional;
import org.terralane.BuildListener;
import org.terralane.TerralaneState;
import org.terralane.scene.internal.SceneWriter;
import org.terralane.world.CameraSpec;
import org.terralane.world.SkySpec;
import org.terralane.world.World;
import org.terralane.world.WorldSpec;

/** The scene that the user is working on. Panels change it here, and poll it. */
final class SceneEditor implements BuildListener {
  /** How far plants keep their detail in a plain window. */
  private static final double PLAIN_PLANTS = 0.3;

  /** Clear air and a low sun, in which the shape of a whole world shows. */
  private static final SkySpec SURVEY =
      SkySpec.DEFAULT.withSun(225, 24).withWeather(0.2, 150_000, 0);

  private final TerralaneState state;
  private final StatusLine notices;
  private final UndoHistory history = new UndoHistory();
  private WorldSpec spec;
  private boolean plain;
  private boolean surveying;
  private String topic = "start";
  private String title;
  private int topics;
  private int version;
  private int builds;

  /**
   * Starts on a scene.
   *
   * @param name what the history calls it
   */
  SceneEditor(WorldSpec spec, String name, StatusLine notices) {
    this.spec = spec;
    this.notices = notices;
    title = name;
    state = new TerralaneState(spec);
    state.setAdjustCamera(false);
    state.addListener(this);
  }

  TerralaneState state() {
    return state;
  }

  UndoHistory history() {
    return history;
  }

  /** Returns the scene as it is saved and captured. */
  WorldSpec spec() {
    return spec;
  }

  /** Returns a number that grows when the scene changes by other means than a drag. */
  int version() {
    return version;
  }

  /** Returns a number that grows with each world that is built. */
  int builds() {
    return builds;
  }

  /** Tells whether the window draws with less work than the scene asks for. */
  boolean isPlain() {
    return plain;
  }

  void setPlain(boolean lessWork) {
    plain = lessWork;
    state.setPlantDetail(plain ? PLAIN_PLANTS : 1);
    show(spec);
    version++;
  }

  /** Shows the world under a sky for surveying it, or under its own. */
  void setSurveying(boolean on) {
    if (on != surveying) {
      surveying = on;
      show(spec);
    }
  }

  /** Returns the value of a key, as a scene file would have it. */
  Optional<Object> value(String key) {
    Object value = SceneWriter.withPaths(spec);
    for (String part : key.split("\\.", -1)) {
      value = value instanceof Map<?, ?> section ? section.get(part) : null;
    }
    return Optional.ofNullable(value);
  }

  /** Returns a topic for the steps of one drag. */
  String newTopic() {
    return "edit " + ++topics;
  }

  /** Makes one step of a drag, which leaves the panels as they are. */
  void drag(String drag, String what, String... assignments) {
    notices.attempt(
        () -> {
          show(spec.with(assignments));
          topic = drag;
          title = what;
        });
  }

  /** Changes some keys, written as for {@code --set}. */
  void change(String what, String... assignments) {
    drag(newTopic(), what, assignments);
    version++;
  }

  /** Starts on another scene. */
  void open(String name, WorldSpec other) {
    topic = newTopic();
    title = name;
    show(other);
    version++;
  }

  void restore(UndoHistory.Entry entry) {
    history.select(entry);
    showCurrent();
  }

  /** Takes back the last edit, whether it was built or not. */
  void undo() {
    if (history.current().filter(entry -> entry.spec.equals(spec)).isPresent()) {
      history.undo();
    }
    showCurrent();
  }

  void redo() {
    history.redo();
    showCurrent();
  }

  private void showCurrent() {
    history.current().ifPresent(entry -> show(entry.spec));
    version++;
  }

  private void show(WorldSpec wanted) {
    spec = wanted;
    notices.clearError();
    CameraSpec camera = spec.camera();
    state.setSpec(
        spec.toBuilder()
            .sky(surveying ? SURVEY.withVisible(spec.sky().visible()) : spec.sky())
            .camera(
                plain
                    ? new CameraSpec(
                        camera.width(), camera.height(), camera.fov(), CameraSpec.Quality.FAST)
                    : camera)
            .build());
  }

  @Override
  public void built(World world) {
    if (history.current().filter(entry -> entry.spec.equals(spec)).isEmpty()) {
      history.add(topic, title, spec);
      world.notes().forEach(notices::tell);
    }
    builds++;
  }

  @Override
  public void failed(Throwable cause) {
    notices.complain(cause);
  }
}
