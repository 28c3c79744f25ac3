package org.terralane.app.demo;

import com.jme3.app.Application;
import com.jme3.app.SimpleApplication;
import com.jme3.app.state.BaseAppState;
import com.jme3.input.InputManager;
import com.jme3.input.MouseInput;
import com.jme3.input.controls.ActionListener;
import com.jme3.input.controls.AnalogListener;
import com.jme3.input.controls.MouseAxisTrigger;
import com.jme3.input.controls.MouseButtonTrigger;
import com.jme3.renderer.RenderManager;
import com.simsilica.lemur.GuiGlobals;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.PixelOps;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.work.Job;
import org.terralane.world.Pose;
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

  private final SimpleApplication app;
  private final DemoContext context;
  private final DriverInput driverInput = new DriverInput(this::enqueue);
  private final DynamicResolution resolution = new DynamicResolution();
  private final EditorPanel editorPanel;
  private final Deque<InputAction> pendingActions = new ArrayDeque<>();
  private Theme theme;
  private Hud hud;
  private List<Integer> windowSize = List.of();
  private @Nullable Pose cameraPose;
  private int buildCount;
  private int framesSinceBuild;
  private boolean orbiting;

  /**
   * Sets up the demo in an application that has a context. Files go to {@code out} below a folder.
   */
  DemoLoop(SimpleApplication app, SceneEditor editor, StatusLine statusLine, Path folder) {
    this.app = app;
    context =
        new DemoContext(
            editor,
            new DrivingSimulation(editor.state()),
            new CameraRig(),
            new CameraDisplay(app, app.getGuiNode()),
            new RecordingControl(
                app.getStateManager(), app.getRootNode(), folder.resolve("out"), statusLine),
            new FileActions(editor, statusLine, app::enqueue),
            statusLine);
    editorPanel = new EditorPanel(context, folder);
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
    InputManager input = app.getInputManager();
    input.addMapping("swing", new MouseButtonTrigger(MouseInput.BUTTON_LEFT));
    input.addListener((ActionListener) (name, pressed, tpf) -> orbiting = pressed, "swing");
    for (int sign = -1; sign <= 1; sign += 2) {
      int direction = sign;
      onAxis(
          MouseInput.AXIS_X,
          direction,
          value -> {
            if (orbiting) {
              context.cameraRig().orbit(5 * direction * value, 0);
            }
          });
      onAxis(
          MouseInput.AXIS_Y,
          direction,
          value -> {
            if (orbiting) {
              context.cameraRig().orbit(0, 5 * direction * value);
            }
          });
      onAxis(
          MouseInput.AXIS_WHEEL,
          direction,
          value -> context.cameraRig().zoomOut(-0.04 * direction));
    }
  }

  private void onAxis(int axis, int direction, DoubleConsumer moved) {
    String name = "axis " + axis + " " + direction;
    app.getInputManager().addMapping(name, new MouseAxisTrigger(axis, direction < 0));
    app.getInputManager()
        .addListener((AnalogListener) (mapping, value, tpf) -> moved.accept(value), name);
  }

  private void enqueue(InputAction action) {
    pendingActions.add(action);
  }

  private void perform(InputAction action) {
    SceneEditor editor = context.editor();
    switch (action) {
      case AUTOPILOT -> context.simulation().toggleAutopilot();
      case RESET -> context.simulation().reset();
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
      case UNDO -> editor.undo();
      case REDO -> editor.redo();
      case QUIT -> app.stop();
    }
  }

  @Override
  public void update(float tpf) {
    driverInput.poll();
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
    context.simulation().update(driverInput.axes(), seconds);
    WorldSpec spec = context.editor().spec();
    context
        .editor()
        .state()
        .getWorld()
        .ifPresent(
            world -> {
              Pose pose =
                  context
                      .cameraRig()
                      .pose(
                          world, context.simulation().car().pose(), spec.camera().mount(), seconds);
              Vec3 origin = context.simulation().car().origin();
              Pose inScene = Vectors.relativeTo(origin, pose);
              cameraPose = inScene;
              context
                  .display()
                  .prepare(spec, context.editor().isFastMode(), resolution.width(), inScene, theme);
              context.recording().update(inScene, origin);
            });
    editorPanel.update(theme, width, height);
    hud.update(editorPanel.isOpen());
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
    if (framesSinceBuild >= THUMBNAIL_DELAY && editor.state().isReady()) {
      editor
          .history()
          .current()
          .filter(entry -> entry.thumbnail == null)
          .ifPresent(
              entry ->
                  entry.thumbnail =
                      context
                          .display()
                          .readImage()
                          .map(
                              picture ->
                                  thumbnail(
                                      picture,
                                      theme.px(HistoryPage.THUMBNAIL_WIDTH),
                                      theme.px(HistoryPage.THUMBNAIL_HEIGHT)))
                          .orElse(null));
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
