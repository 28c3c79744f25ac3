package org.terralane.app.demo;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.BuildListener;
import org.terralane.TerralaneState;
import org.terralane.edit.Edit;
import org.terralane.render.internal.WorldView;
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

  /** The overview's least visibility, in terrain extents. */
  private static final double OVERVIEW_VISIBILITY = 10;

  private final TerralaneState state;
  private final StatusLine statusLine;
  private final UndoHistory history = new UndoHistory();
  private final Set<String> shownNotes = new HashSet<>();
  private WorldSpec spec;

  /** The edits of a stroke under way, which are shown and are not in the scene yet. */
  private List<Edit> previewed = List.of();

  private boolean previewFailed;

  /** The entry of the last stroke, until its world is built. */
  private UndoHistory.@Nullable Entry unbuilt;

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

  /**
   * Shows the scene with some more edits. It waits until the land shows the last ones, so that a
   * slow machine skips steps of a stroke and does not fall behind.
   *
   * @return false if the edits cannot be built, and the stroke has to end
   */
  boolean preview(List<Edit> edits) {
    if (previewFailed || !canEdit()) {
      previewFailed = false;
      return false;
    }
    if (!edits.equals(previewed)
        && state.isReady()
        && (previewed.isEmpty()
            || WorldView.in(state.getNode()).stream().allMatch(WorldView::showsEditedLand))) {
      submit(withEdits(edits));
      previewed = edits;
    }
    return true;
  }

  private boolean isPreviewing() {
    return !previewed.isEmpty();
  }

  void endPreview() {
    previewFailed = false;
    if (isPreviewing()) {
      show(spec);
    }
  }

  /** Adds edits as one undo step, at once, so that quick strokes do not merge. */
  void addEdits(String what, List<Edit> edits) {
    if (!previewFailed && canEdit()) {
      WorldSpec edited = withEdits(edits);
      addToHistory();
      show(edited);
      unbuilt = history.add(newMergeKey(), what, spec);
    }
    previewFailed = false;
  }

  void removeEdits() {
    if (!spec.edits().isEmpty()) {
      open("Remove edits", spec.toBuilder().edits(List.of()).build());
    }
  }

  /** A scene that fails to build is not the world that is shown; its error is shown again. */
  private boolean canEdit() {
    state.getFailure().ifPresent(statusLine::showError);
    return state.getFailure().isEmpty();
  }

  private WorldSpec withEdits(List<Edit> more) {
    return spec.toBuilder()
        .edits(Stream.concat(spec.edits().stream(), more.stream()).toList())
        .build();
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
    previewed = List.of();
    submit(spec);
  }

  private void submit(WorldSpec scene) {
    statusLine.clearError();
    CameraSpec camera = scene.camera();
    SkySpec clear =
        OVERVIEW_SKY
            .withWeather(
                OVERVIEW_SKY.clouds(),
                Math.max(OVERVIEW_SKY.visibility(), OVERVIEW_VISIBILITY * extent()),
                0)
            .withVisible(scene.sky().visible());
    state.setSpec(
        scene.toBuilder()
            .sky(overviewSky ? clear : scene.sky())
            .camera(
                fastMode
                    ? new CameraSpec(
                        camera.width(), camera.height(), camera.fov(), CameraSpec.Quality.FAST)
                    : camera)
            .build());
  }

  @Override
  public void built(World world) {
    addToHistory();
    world.notes().stream().filter(shownNotes::add).forEach(this::showNote);
    unbuilt = null;
    buildCount++;
  }

  private void addToHistory() {
    if (history.current().filter(entry -> entry.spec.equals(spec)).isEmpty()) {
      history.add(mergeKey, title, spec);
    }
  }

  /** The status line holds only the last note, so the terminal gets them all. */
  private void showNote(String note) {
    statusLine.showMessage(note);
    System.err.println("terralane: " + note);
  }

  @Override
  public void failed(Throwable cause) {
    // A stroke that cannot be built, such as a stamp of a damaged file, is taken back.
    previewFailed = isPreviewing();
    if (history
        .current()
        .filter(entry -> entry.equals(unbuilt) && entry.spec.equals(spec))
        .isPresent()) {
      history.discardCurrent();
      showCurrent();
    } else if (previewFailed) {
      show(spec);
    }
    statusLine.showError(cause);
  }
}
