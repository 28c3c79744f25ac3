package org.terralane.app.demo;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.terralane.BuildListener;
import org.terralane.TerralaneState;
import org.terralane.scene.internal.SceneWriter;
import org.terralane.world.CameraSpec;
import org.terralane.world.SkySpec;
import org.terralane.world.TerrainSpec;
import org.terralane.world.World;
import org.terralane.world.WorldSpec;

/** The scene that the user is working on. Panels change it here, and poll it. */
final class SceneEditor implements BuildListener {
  /** How far plants keep their detail in fast mode. */
  private static final double FAST_PLANT_DETAIL = 0.3;

  /** Clear air and a low sun, in which the shape of a whole world shows. */
  private static final SkySpec OVERVIEW_SKY =
      SkySpec.DEFAULT.withSun(225, 24).withWeather(0.2, 150_000, 0);

  private final TerralaneState state;
  private final StatusLine statusLine;
  private final UndoHistory history = new UndoHistory();
  private final Set<String> shownNotes = new HashSet<>();
  private WorldSpec spec;
  private boolean fastMode;
  private boolean overviewSky;
  private String mergeKey = "start";
  private String title;
  private int mergeKeyCount;
  private int version;
  private int buildCount;

  /**
   * Starts on a scene.
   *
   * @param name what the history calls it
   */
  SceneEditor(WorldSpec spec, String name, StatusLine statusLine) {
    this.spec = spec;
    this.statusLine = statusLine;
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
  int buildCount() {
    return buildCount;
  }

  /** Tells whether the window draws with less work than the scene asks for. */
  boolean isFastMode() {
    return fastMode;
  }

  void setFastMode(boolean lessWork) {
    fastMode = lessWork;
    state.setPlantDetail(fastMode ? FAST_PLANT_DETAIL : 1);
    show(spec);
    version++;
  }

  /** Shows the world under the overview's sky, or under its own. */
  void setOverviewSky(boolean on) {
    if (on != overviewSky) {
      overviewSky = on;
      show(spec);
    }
  }

  /** Returns the terrain's metres per side, also where the scene leaves that to its files. */
  double extent() {
    double asked = spec.terrain().extent();
    return asked != 0
        ? asked
        : state
            .getWorld()
            .map(world -> world.heights().base().extent())
            .orElse(TerrainSpec.DEFAULT.extent());
  }

  /** Returns the value of a key, as a scene file would have it. */
  Optional<Object> value(String key) {
    Object value = SceneWriter.withPaths(spec);
    for (String part : key.split("\\.", -1)) {
      value = value instanceof Map<?, ?> section ? section.get(part) : null;
    }
    return Optional.ofNullable(value);
  }

  /** Returns a key that merges the steps of one drag into one undo entry. */
  String newMergeKey() {
    return "edit " + ++mergeKeyCount;
  }

  /** Makes one step of a drag, which leaves the panels as they are. */
  void drag(String drag, String what, String... assignments) {
    statusLine.runReportingErrors(
        () -> {
          show(spec.with(assignments));
          mergeKey = drag;
          title = what;
        });
  }

  /** Changes some keys, written as for {@code --set}. */
  void change(String what, String... assignments) {
    drag(newMergeKey(), what, assignments);
    version++;
  }

  /** Starts on another scene. */
  void open(String name, WorldSpec other) {
    mergeKey = newMergeKey();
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
    statusLine.clearError();
    CameraSpec camera = spec.camera();
    state.setSpec(
        spec.toBuilder()
            .sky(overviewSky ? OVERVIEW_SKY.withVisible(spec.sky().visible()) : spec.sky())
            .camera(
                fastMode
                    ? new CameraSpec(
                        camera.width(), camera.height(), camera.fov(), CameraSpec.Quality.FAST)
                    : camera)
            .build());
  }

  @Override
  public void built(World world) {
    if (history.current().filter(entry -> entry.spec.equals(spec)).isEmpty()) {
      history.add(mergeKey, title, spec);
      world.notes().stream().filter(shownNotes::add).forEach(this::showNote);
    }
    buildCount++;
  }

  /** The status line holds only the last note, so the terminal gets them all. */
  private void showNote(String note) {
    statusLine.showMessage(note);
    System.err.println("terralane: " + note);
  }

  @Override
  public void failed(Throwable cause) {
    statusLine.showError(cause);
  }
}
