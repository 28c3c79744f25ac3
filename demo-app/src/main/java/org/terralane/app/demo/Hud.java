package org.terralane.app.demo;

import com.jme3.math.FastMath;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.TerralaneState;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.work.Progress;
import org.terralane.world.Pose;
import org.terralane.world.World;

/**
 * The head-up display: the toolbar, the speedometer, the minimap, the key help and the status line.
 */
final class Hud {
  private static final double MARGIN = 12;
  private static final double MINIMAP_SIZE = 132;
  private static final String KEY_HELP =
      "W A S D or arrows  drive      R  reset      mouse  orbit and zoom      Z  undo      Y  redo      Esc  quit";

  private final DemoContext context;
  private final Theme theme;
  private final Node node = new Node("hud");
  private final Map<InputAction, Button> buttons = new EnumMap<>(InputAction.class);
  private final DynamicTexture minimapTexture = new DynamicTexture();
  private final Label speed;
  private final Label status;
  private final Container statusPanel;
  private final Node markers = new Node("markers");
  private @Nullable WorldMap minimap;
  private @Nullable CompletableFuture<Pixels> pendingMinimap;

  Hud(DemoContext context, Theme theme, int height, Consumer<InputAction> actions) {
    this.context = context;
    this.theme = theme;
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
      buttons.put(
          action,
          bar.addChild(
              theme.sized(
                  theme.button(lowerCase(action), () -> actions.accept(action)),
                  widths.getOrDefault(action, 80),
                  30)));
    }
    Container toolbar = theme.panel(3);
    toolbar.addChild(bar);
    put(toolbar, MARGIN, 0);
    toolbar.move(0, height - theme.px(MARGIN), 0);

    Container frame = theme.panel(4);
    frame.addChild(theme.picture(minimapTexture, MINIMAP_SIZE, MINIMAP_SIZE));
    put(frame, MARGIN, MARGIN + MINIMAP_SIZE + 8);
    markers.setLocalTranslation(
        theme.px(MARGIN) + theme.px(4), theme.px(MARGIN + MINIMAP_SIZE + 4), 5);
    node.attachChild(markers);

    Container speedometer = theme.panel(6);
    speed = speedometer.addChild(theme.sized(theme.largeLabel(), 76, 44));
    speed.setTextHAlignment(HAlignment.Center);
    speedometer
        .addChild(theme.label("km/h", Theme.SECONDARY_TEXT))
        .setTextHAlignment(HAlignment.Center);
    put(speedometer, MARGIN + MINIMAP_SIZE + 16, MARGIN + 72);

    Container keys = theme.panel(6);
    keys.addChild(theme.label(KEY_HELP, Theme.SECONDARY_TEXT));
    put(keys, MARGIN + MINIMAP_SIZE + 112, MARGIN + 28);

    statusPanel = theme.panel(8);
    status = statusPanel.addChild(theme.label("", Theme.TEXT));
    status.setMaxWidth(theme.px(610));
    put(statusPanel, MARGIN + MINIMAP_SIZE + 112, MARGIN + 72);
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

  void update(boolean editorOpen) {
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
    speed.setText(Long.toString(Math.round(3.6 * Math.abs(context.simulation().car().speed()))));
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
        !state.isReady() && state.getFailure().isEmpty() && !context.statusLine().isError();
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
    if (minimap == null || !minimap.world().cover().equals(world.cover())) {
      WorldMap wanted = WorldMap.aroundRoad(world);
      minimap = wanted;
      pendingMinimap = CompletableFuture.supplyAsync(() -> wanted.draw(theme.px(MINIMAP_SIZE)));
    }
    if (pendingMinimap != null && pendingMinimap.isDone()) {
      minimapTexture.upload(pendingMinimap.join());
      pendingMinimap = null;
    }
    List<Pose> cars =
        Stream.concat(
                Stream.of(context.simulation().car().pose()),
                context.simulation().otherCars().stream())
            .toList();
    if (markers.getQuantity() != cars.size()) {
      markers.detachAllChildren();
      IntStream.range(0, cars.size())
          .forEach(
              i ->
                  markers.attachChild(
                      i == 0 ? theme.dot(Theme.ACCENT, 10) : theme.dot(0x5AB4FF, 5)));
    }
    for (int i = 0; i < cars.size(); i++) {
      Vec3 at = cars.get(i).position();
      markers
          .getChild(i)
          .setLocalTranslation(
              theme.px(MINIMAP_SIZE) * FastMath.saturate((float) minimap.normalize(at.x())),
              -theme.px(MINIMAP_SIZE) * FastMath.saturate((float) minimap.normalize(at.z())),
              i == 0 ? 1 : 0);
    }
  }
}
