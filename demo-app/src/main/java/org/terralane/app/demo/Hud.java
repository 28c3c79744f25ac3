package org.terralane.app.demo;

import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.terralane.TerralaneState;
import org.terralane.grid.Vec3;
import org.terralane.work.Progress;
import org.terralane.world.Pose;
import org.terralane.world.World;

/**
 * The head-up display: the toolbar, the speedometer, the minimap, the key help and the status line.
 */
final class Hud {
  private static final double MARGIN = 12;
  private static final double MINIMAP_SIZE = Minimap.SIZE;
  private static final String KEY_HELP =
      "W A S D or arrows  drive      R  reset      mouse  orbit and zoom      Z  undo      Y  redo      Esc  quit";

  private static final String WALK_HELP =
      "W A S D  walk      Shift  run      drag  look      R  fetch the car      C  back to the car      B  brushes";
  private static final String FLY_HELP =
      "W A S D  fly      Space, Q  up, down      Shift  fast      drag  look      R  fetch the car      C  back to it";

  /** A build that is shorter, as that of an edit is, is not announced. */
  private static final double QUIET_BUILD_SECONDS = 0.4;

  private final DemoContext context;
  private final Theme theme;
  private final Node node = new Node("hud");
  private final Map<InputAction, Button> buttons = new EnumMap<>(InputAction.class);
  private final Minimap minimap;
  private final Label keyHelp;
  private final Label place;
  private final Label speed;
  private final Label status;
  private final Container statusPanel;
  private double buildSeconds;

  Hud(DemoContext context, Theme theme, int height, Consumer<InputAction> actions) {
    this.context = context;
    this.theme = theme;
    minimap = new Minimap(theme);
    place = theme.label("", Theme.SECONDARY_TEXT);
    addToolbar(height, actions);
    addMinimap(actions);

    Container speedometer = theme.panel(6);
    speed = speedometer.addChild(theme.sized(theme.largeLabel(), 76, 44));
    speed.setTextHAlignment(HAlignment.Center);
    speedometer
        .addChild(theme.label("km/h", Theme.SECONDARY_TEXT))
        .setTextHAlignment(HAlignment.Center);
    put(speedometer, MARGIN + MINIMAP_SIZE + 16, MARGIN + 72);

    Container keys = theme.panel(6);
    keyHelp = keys.addChild(theme.label(KEY_HELP, Theme.SECONDARY_TEXT));
    put(keys, MARGIN + MINIMAP_SIZE + 112, MARGIN + 28);

    statusPanel = theme.panel(8);
    status = statusPanel.addChild(theme.label("", Theme.TEXT));
    status.setMaxWidth(theme.px(610));
    put(statusPanel, MARGIN + MINIMAP_SIZE + 112, MARGIN + 72);
  }

  private void addToolbar(int height, Consumer<InputAction> actions) {
    Container bar = theme.row();
    Map<InputAction, Integer> widths =
        Map.of(
            InputAction.VIEW,
            118,
            InputAction.TRUTH,
            144,
            InputAction.RECORD,
            104,
            InputAction.AUTOPILOT,
            102,
            InputAction.SNAPSHOT,
            106);
    for (InputAction action :
        List.of(
            InputAction.AUTOPILOT,
            InputAction.VIEW,
            InputAction.TRAFFIC,
            InputAction.TRUTH,
            InputAction.SPLIT,
            InputAction.SNAPSHOT,
            InputAction.RECORD,
            InputAction.EDITOR)) {
      bar.addChild(button(action, widths.getOrDefault(action, 80), actions));
    }
    Container toolbar = theme.panel(3);
    toolbar.addChild(bar);
    put(toolbar, MARGIN, 0);
    toolbar.move(0, height - theme.px(MARGIN), 0);
  }

  private void addMinimap(Consumer<InputAction> actions) {
    Container frame = theme.panel(4);
    frame.addChild(
        theme.row(
            button(InputAction.WALK, MINIMAP_SIZE / 2 + 6, actions),
            button(InputAction.FLY, MINIMAP_SIZE / 2 - 6, actions)));
    frame.addChild(theme.sized(place, MINIMAP_SIZE, 22)).setTextHAlignment(HAlignment.Center);
    frame.addChild(theme.picture(minimap.texture(), MINIMAP_SIZE, MINIMAP_SIZE));
    frame.setLocalTranslation(theme.px(MARGIN), theme.px(MARGIN) + frame.getPreferredSize().y, 0);
    node.attachChild(frame);
    minimap
        .markers()
        .setLocalTranslation(
            theme.px(MARGIN) + theme.px(4), theme.px(MARGIN + MINIMAP_SIZE + 4), 5);
    node.attachChild(minimap.markers());
  }

  private Button button(InputAction action, double width, Consumer<InputAction> actions) {
    Button button = theme.button(lowerCase(action), () -> actions.accept(action));
    buttons.put(action, button);
    return theme.sized(button, width, 30);
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private void put(Panel panel, double left, double top) {
    panel.setLocalTranslation(theme.px(left), theme.px(top), 0);
    node.attachChild(panel);
  }

  Node node() {
    return node;
  }

  void update(boolean editorOpen, float seconds) {
    buildSeconds = context.editor().state().isReady() ? 0 : buildSeconds + seconds;
    CameraDisplay display = context.display();
    updateButton(InputAction.AUTOPILOT, "P  Autopilot", context.simulation().isAutopilotOn());
    updateButton(InputAction.VIEW, "C  View: " + lowerCase(context.cameraRig().mode()), false);
    updateButton(InputAction.TRAFFIC, "O  Traffic", context.editor().spec().drive().traffic() > 0);
    updateButton(
        InputAction.TRUTH,
        "T  Truth: " + lowerCase(display.truthView()),
        display.truthView() != GroundTruthView.OFF);
    updateButton(InputAction.SPLIT, "V  Split", display.isSplit());
    updateButton(InputAction.SNAPSHOT, "F  Snapshot", false);
    updateButton(
        InputAction.RECORD,
        context.recording().isRecording()
            ? "G  Stop: " + context.recording().frames()
            : "G  Record",
        context.recording().isRecording());
    updateButton(InputAction.EDITOR, "E  Editor", editorOpen);
    CameraRig.Mode mode = context.cameraRig().mode();
    updateButton(InputAction.WALK, "K Walk", mode == CameraRig.Mode.WALK);
    updateButton(InputAction.FLY, "L Fly", mode == CameraRig.Mode.FLY);
    keyHelp.setText(
        mode == CameraRig.Mode.WALK ? WALK_HELP : mode == CameraRig.Mode.FLY ? FLY_HELP : KEY_HELP);
    double metresPerSecond =
        context
            .cameraRig()
            .free()
            .map(FreeCamera::speed)
            .orElse(context.simulation().car().speed());
    long kmPerHour = Math.round(3.6 * Math.abs(metresPerSecond));
    speed.setText(kmPerHour < 1000 ? Long.toString(kmPerHour) : kmPerHour / 1000 + "k");
    updateStatus();
    context.editor().state().getWorld().ifPresent(this::updateMinimap);
  }

  private void updateButton(InputAction action, String text, boolean on) {
    theme.highlight(Objects.requireNonNull(buttons.get(action)), on).setText(text);
  }

  private void updateStatus() {
    TerralaneState state = context.editor().state();
    Progress progress = state.getProgress();
    boolean building =
        buildSeconds > QUIET_BUILD_SECONDS
            && state.getFailure().isEmpty()
            && !context.statusLine().isError();
    String text =
        building
            ? "Building: " + progress.stage() + ", " + (int) (100 * progress.fraction()) + " %"
            : context.statusLine().text();
    status.setText(Theme.shortened(text, 400));
    status.setColor(Theme.color(context.statusLine().isError() ? Theme.ERROR : Theme.TEXT, 1));
    statusPanel.setCullHint(text.isEmpty() ? Spatial.CullHint.Always : Spatial.CullHint.Inherit);
    statusPanel.setLocalTranslation(
        statusPanel.getLocalTranslation().x,
        theme.px(MARGIN + 36) + statusPanel.getPreferredSize().y,
        0);
  }

  private void updateMinimap(World world) {
    FreeCamera free = context.cameraRig().free().orElse(null);
    Pose car = context.simulation().car().pose();
    Pose player = free == null ? car : free.pose();
    List<Pose> others = new ArrayList<>(context.simulation().otherCars());
    if (free != null) {
      others.add(car);
    }
    minimap.update(
        world, player, context.cameraRig().altitude(), others, !context.brushes().isDragging());
    Vec3 at = context.brushes().target().orElse(player.position());
    place.setText(String.format(Locale.ROOT, "x %d  z %d", Math.round(at.x()), Math.round(at.z())));
  }
}
