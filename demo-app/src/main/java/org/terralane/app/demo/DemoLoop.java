package org.terralane.app.demo;

import com.jme3.app.Application;
import com.jme3.app.SimpleApplication;
import com.jme3.app.state.BaseAppState;
import com.jme3.renderer.RenderManager;
import com.simsilica.lemur.GuiGlobals;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.PixelOps;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.work.Job;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.WorldSpec;

/** Runs the demo's frame: input, driving, the camera, the picture and the panels, in this order. */
final class DemoLoop extends BaseAppState {
  /** The longest time step of one frame, in seconds. */
  private static final float MAX_TIME_STEP = 0.25f;

  /** The other cars that the toolbar asks for. */
  private static final int TRAFFIC_CARS = 24;

  /**
   * Frames for which a new world is drawn before its thumbnail is taken, so that its plants are
   * there.
   */
  private static final int THUMBNAIL_DELAY = 4;

  /** Notches of the radius's slider that a key moves it by. */
  private static final int RESIZE_NOTCHES = 3;

  /** How far before the brush a walk starts, in its radii, so that its result is in view. */
  private static final double STANDOFF_RADII = 2;

  private final SimpleApplication app;
  private final DemoContext context;
  private final DriverInput driverInput = new DriverInput(this::enqueue);
  private final DynamicResolution resolution = new DynamicResolution();
  private final EditorPanel editorPanel;
  private final MouseControl mouse;
  private final BrushCursor cursor;
  private final Deque<InputAction> pendingActions = new ArrayDeque<>();
  private Theme theme;
  private Hud hud;
  private List<Integer> windowSize = List.of();
  private @Nullable Pose cameraPose;
  private int buildCount;
  private int framesSinceBuild;
  private UndoHistory.@Nullable Entry lastPictured;

  /**
   * Sets up the demo in an application that has a context. Files go to {@code out} below a folder.
   */
  DemoLoop(
      SimpleApplication app,
      SceneEditor editor,
      StatusLine statusLine,
      MouseQueue mouseQueue,
      Path folder) {
    this.app = app;
    context =
        new DemoContext(
            editor,
            new DrivingSimulation(editor.state()),
            new CameraRig(),
            new BrushControl(editor, statusLine),
            new CameraDisplay(app, app.getGuiNode()),
            new RecordingControl(
                app.getStateManager(), app.getRootNode(), folder.resolve("out"), statusLine),
            new FileActions(editor, statusLine, app::enqueue),
            statusLine);
    editorPanel = new EditorPanel(context, folder);
    mouse = new MouseControl(mouseQueue, context.cameraRig(), context.brushes());
    cursor = new BrushCursor(app.getAssetManager());
    theme =
        new Theme(app.getCamera().getWidth(), app.getCamera().getHeight(), app.getAssetManager());
    hud = new Hud(context, theme, app.getCamera().getHeight(), this::enqueue);
    windowSize = List.of(app.getCamera().getWidth(), app.getCamera().getHeight());
    if (editor.spec().road() == null) {
      context.cameraRig().showOverview();
    }
  }

  DemoContext context() {
    return context;
  }

  @Override
  protected void initialize(Application application) {
    app.getGuiNode().attachChild(hud.node());
    app.getGuiNode().attachChild(editorPanel.node());
    GuiGlobals.getInstance().addKeyListener(driverInput);
    app.getGuiNode().attachChild(cursor.geometry());
  }

  private void enqueue(InputAction action) {
    pendingActions.add(action);
  }

  private void perform(InputAction action) {
    SceneEditor editor = context.editor();
    BrushControl brushes = context.brushes();
    switch (action) {
      case AUTOPILOT -> context.simulation().toggleAutopilot();
      case RESET -> reset();
      case VIEW -> context.cameraRig().nextMode();
      case TRUTH -> context.display().nextTruthView();
      case SPLIT -> context.display().toggleSplit();
      case TRAFFIC ->
          editor.change(
              "Traffic",
              "drive.traffic=" + (editor.spec().drive().traffic() > 0 ? 0 : TRAFFIC_CARS));
      case SNAPSHOT, RECORD ->
          context.recording().toggle(editor.spec().camera(), action == InputAction.SNAPSHOT);
      case EDITOR -> editorPanel.toggle();
      case WALK, FLY -> toggleFreeCamera(action == InputAction.WALK);
      case BRUSH -> editorPanel.toggleBrushes();
      case SMALLER, LARGER -> {
        brushes.brush().resize(action == InputAction.LARGER ? RESIZE_NOTCHES : -RESIZE_NOTCHES);
        editorPanel.refresh();
      }
      case APPLY -> brushes.apply();
      case REMOVE_POINT -> brushes.removeLastPoint();
      case UNDO -> cancelBrushOr(editor::undo);
      case REDO -> cancelBrushOr(editor::redo);
      case QUIT -> cancelBrushOr(app::stop);
    }
  }

  private void cancelBrushOr(Runnable action) {
    if (!context.brushes().cancel()) {
      action.run();
    }
  }

  private void reset() {
    CameraRig rig = context.cameraRig();
    if (rig.free().isPresent()) {
      context.simulation().bringTo(rig.free().get().pose());
      rig.setMode(CameraRig.Mode.CHASE);
    } else {
      context.simulation().reset();
    }
  }

  /** Each key leads back to the car from its own mode. */
  private void toggleFreeCamera(boolean walk) {
    CameraRig rig = context.cameraRig();
    Pose car = context.simulation().car().pose();
    if (rig.mode() == (walk ? CameraRig.Mode.WALK : CameraRig.Mode.FLY)) {
      rig.setMode(CameraRig.Mode.CHASE);
    } else if (walk) {
      Vec3 spot = context.brushes().target().orElse(null);
      double before = STANDOFF_RADII * context.brushes().brush().radius;
      context.editor().state().getWorld().ifPresent(world -> rig.walk(world, car, spot, before));
    } else {
      rig.fly(car);
    }
  }

  @Override
  public void update(float tpf) {
    driverInput.poll();
    context.brushes().setInverted(driverInput.isControlHeld());
    mouse.update(List.of(hud.node(), editorPanel.node()));
    while (!pendingActions.isEmpty()) {
      perform(pendingActions.removeFirst());
    }
    int width = app.getCamera().getWidth();
    int height = app.getCamera().getHeight();
    if (!windowSize.equals(List.of(width, height))) {
      windowSize = List.of(width, height);
      theme = new Theme(width, height, app.getAssetManager());
      hud.node().removeFromParent();
      hud = new Hud(context, theme, height, this::enqueue);
      app.getGuiNode().attachChild(hud.node());
    }
    float seconds = context.recording().isRecording() ? tpf : Math.min(tpf, MAX_TIME_STEP);
    if (context.editor().state().isReady() && !context.recording().isRecording()) {
      resolution.addFrameTime(tpf);
    }
    context.statusLine().update(seconds);
    context.editor().state().getWorld().ifPresent(world -> advance(world, seconds));
    editorPanel.update(theme, width, height);
    hud.update(editorPanel.isOpen(), seconds);
  }

  /** Moves the car and the camera, and then what depends on the camera. */
  private void advance(World world, float seconds) {
    DrivingSimulation simulation = context.simulation();
    FreeCamera free = context.cameraRig().free().orElse(null);
    if (free == null) {
      simulation.update(driverInput.axes(), seconds);
    } else {
      free.update(world, driverInput.motion(), seconds);
      simulation.update(DriverInput.Axes.NONE, seconds, free.pose().position());
    }
    WorldSpec spec = context.editor().spec();
    Pose pose =
        context.cameraRig().pose(world, simulation.car().pose(), spec.camera().mount(), seconds);
    Vec3 origin = simulation.car().origin();
    Pose inScene = Vectors.relativeTo(origin, pose);
    cameraPose = inScene;
    context
        .display()
        .prepare(spec, context.editor().isFastMode(), resolution.width(), inScene, theme);
    context.recording().update(inScene, origin);
    WindowView view = context.display().view(pose);
    context.brushes().update(world, view, seconds);
    cursor.update(context.brushes(), world, view);
  }

  @Override
  public void render(RenderManager renderManager) {
    if (cameraPose == null) {
      return;
    }
    SceneEditor editor = context.editor();
    context.display().draw(app.getRootNode(), cameraPose);
    framesSinceBuild = buildCount == editor.buildCount() ? framesSinceBuild + 1 : 0;
    buildCount = editor.buildCount();
    // A stroke that follows another at once is the last chance to picture the first.
    if (context.brushes().isDragging()
        || (framesSinceBuild >= THUMBNAIL_DELAY && editor.state().isReady())) {
      editor
          .history()
          .current()
          .filter(entry -> entry.thumbnail == null && !entry.equals(lastPictured))
          .ifPresent(this::takeThumbnail);
    }
  }

  /** Reads the picture back, and scales it down off the render thread. */
  private void takeThumbnail(UndoHistory.Entry entry) {
    int width = theme.px(HistoryPage.THUMBNAIL_WIDTH);
    int height = theme.px(HistoryPage.THUMBNAIL_HEIGHT);
    Pixels picture = context.display().readImage().orElse(null);
    if (picture != null) {
      lastPictured = entry;
      ForkJoinPool.commonPool()
          .execute(
              () -> {
                Pixels small = thumbnail(picture, width, height);
                app.enqueue(
                    () -> {
                      entry.thumbnail = small;
                    });
              });
    }
  }

  private static Pixels thumbnail(Pixels picture, int width, int height) {
    Pixels small = picture;
    while (small.width() > 4 * width && small.height() > 4 * height) {
      small = PixelOps.nextMip(small);
    }
    return small.resized(width, height, Job.inline());
  }

  @Override
  protected void onEnable() {}

  @Override
  protected void onDisable() {}

  @Override
  protected void cleanup(Application application) {
    context.recording().stop();
    context.files().close();
  }
}
