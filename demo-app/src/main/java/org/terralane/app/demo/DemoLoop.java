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
import org.terralane.grid.internal.PixelOps;
import org.terralane.work.Job;
import org.terralane.world.Pose;
import org.terralane.world.WorldSpec;

/** Runs the demo's frame: input, driving, the camera, the picture and the panels, in this order. */
final class DemoLoop extends BaseAppState {
  /** The most seconds that one frame moves the world on. */
  private static final float LONGEST = 0.25f;

  /** The other cars that the toolbar asks for. */
  private static final int TRAFFIC = 24;

  /**
   * Frames for which a new world is drawn before its thumbnail is taken, so that its plants are
   * there.
   */
  private static final int SETTLING = 4;

  private final SimpleApplication app;
  private final DemoContext desk;
  private final DriverInput hands = new DriverInput(this::act);
  private final DynamicResolution governor = new DynamicResolution();
  private final EditorPanel editor;
  private final Deque<InputAction> asked = new ArrayDeque<>();
  private Theme theme;
  private Hud hud;
  private List<Integer> size = List.of();
  private @Nullable Pose eye;
  private int builds;
  private int settled;
  private boolean swinging;

  /**
   * Sets up the demo in an application that has a context. Files go to {@code out} below a folder.
   */
  DemoLoop(SimpleApplication app, SceneEditor editing, StatusLine notices, Path folder) {
    this.app = app;
    desk =
        new DemoContext(
            editing,
            new DrivingSimulation(editing.state()),
            new CameraRig(),
            new CameraDisplay(app, app.getGuiNode()),
            new RecordingControl(
                app.getStateManager(), app.getRootNode(), folder.resolve("out"), notices),
            new FileActions(editing, notices, app::enqueue),
            notices);
    editor = new EditorPanel(desk, folder);
    theme =
        new Theme(app.getCamera().getWidth(), app.getCamera().getHeight(), app.getAssetManager());
    hud = new Hud(desk, theme, app.getCamera().getHeight(), this::act);
    size = List.of(app.getCamera().getWidth(), app.getCamera().getHeight());
    if (editing.spec().road() == null) {
      desk.viewing().overlook();
    }
  }

  DemoContext desk() {
    return desk;
  }

  @Override
  protected void initialize(Application application) {
    app.getGuiNode().attachChild(hud.node());
    app.getGuiNode().attachChild(editor.node());
    GuiGlobals.getInstance().addKeyListener(hands);
    InputManager input = app.getInputManager();
    input.addMapping("swing", new MouseButtonTrigger(MouseInput.BUTTON_LEFT));
    input.addListener((ActionListener) (name, pressed, tpf) -> swinging = pressed, "swing");
    for (int sign = -1; sign <= 1; sign += 2) {
      int way = sign;
      onAxis(
          MouseInput.AXIS_X,
          way,
          value -> {
            if (swinging) {
              desk.viewing().swing(5 * way * value, 0);
            }
          });
      onAxis(
          MouseInput.AXIS_Y,
          way,
          value -> {
            if (swinging) {
              desk.viewing().swing(0, 5 * way * value);
            }
          });
      onAxis(MouseInput.AXIS_WHEEL, way, value -> desk.viewing().zoomOut(-0.04 * way));
    }
  }

  private void onAxis(int axis, int way, DoubleConsumer moved) {
    String name = "axis " + axis + " " + way;
    app.getInputManager().addMapping(name, new MouseAxisTrigger(axis, way < 0));
    app.getInputManager()
        .addListener((AnalogListener) (mapping, value, tpf) -> moved.accept(value), name);
  }

  private void act(InputAction action) {
    asked.add(action);
  }

  private void perform(InputAction action) {
    SceneEditor editing = desk.editing();
    switch (action) {
      case AUTOPILOT -> desk.driving().toggleAutopilot();
      case RESET -> desk.driving().reset();
      case VIEW -> desk.viewing().next();
      case TRUTH -> desk.screen().nextPass();
      case SPLIT -> desk.screen().toggleSplit();
      case TRAFFIC ->
          editing.change(
              "Traffic", "drive.traffic=" + (editing.spec().drive().traffic() > 0 ? 0 : TRAFFIC));
      case SNAPSHOT, RECORD ->
          desk.filming().toggle(editing.spec().camera(), action == InputAction.SNAPSHOT);
      case EDITOR -> editor.toggle();
      case UNDO -> editing.undo();
      case REDO -> editing.redo();
      case QUIT -> app.stop();
    }
  }

  @Override
  public void update(float tpf) {
    hands.poll();
    while (!asked.isEmpty()) {
      perform(asked.removeFirst());
    }
    int width = app.getCamera().getWidth();
    int height = app.getCamera().getHeight();
    if (!size.equals(List.of(width, height))) {
      size = List.of(width, height);
      theme = new Theme(width, height, app.getAssetManager());
      hud.node().removeFromParent();
      hud = new Hud(desk, theme, height, this::act);
      app.getGuiNode().attachChild(hud.node());
    }
    float seconds = desk.filming().isRecording() ? tpf : Math.min(tpf, LONGEST);
    if (desk.editing().state().isReady() && !desk.filming().isRecording()) {
      governor.pass(tpf);
    }
    desk.notices().pass(seconds);
    desk.driving().update(hands.wish(), seconds);
    WorldSpec spec = desk.editing().spec();
    desk.editing()
        .state()
        .getWorld()
        .ifPresent(
            world -> {
              Pose pose =
                  desk.viewing()
                      .pose(world, desk.driving().car().pose(), spec.camera().mount(), seconds);
              eye = pose;
              desk.screen().aim(spec, desk.editing().isPlain(), governor.width(), pose, theme);
              desk.filming().update(pose);
            });
    editor.update(theme, width, height);
    hud.update(editor.isOpen());
  }

  @Override
  public void render(RenderManager renderManager) {
    if (eye == null) {
      return;
    }
    SceneEditor editing = desk.editing();
    desk.screen().draw(app.getRootNode(), eye);
    settled = builds == editing.builds() ? settled + 1 : 0;
    builds = editing.builds();
    if (settled >= SETTLING && editing.state().isReady()) {
      editing
          .history()
          .current()
          .filter(entry -> entry.thumbnail == null)
          .ifPresent(
              entry ->
                  entry.thumbnail =
                      desk.screen()
                          .still()
                          .map(
                              picture ->
                                  thumbnail(
                                      picture,
                                      theme.px(HistoryPage.WIDTH),
                                      theme.px(HistoryPage.HEIGHT)))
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
    desk.filming().stop();
    desk.filing().close();
  }
}
