package org.terralane.app.demo;

import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.TerralaneState;
import org.terralane.check.internal.EnumWords;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.work.Progress;
import org.terralane.world.Pose;
import org.terralane.world.World;

/** What is always on the screen: the toolbar, the speed, the map, the keys and the notices. */
final class Hud {
  private static final double MARGIN = 12;
  private static final double MAP = 132;
  private static final String KEYS =
      "W A S D or arrows  drive      R  reset      mouse  orbit and zoom      Z  undo      Y  redo      Esc  quit";

  private final DemoContext desk;
  private final Theme theme;
  private final Node node = new Node("hud");
  private final Map<InputAction, Button> buttons = new EnumMap<>(InputAction.class);
  private final DynamicTexture map = new DynamicTexture();
  private final Label speed;
  private final Label notice;
  private final Container noticePanel;
  private final Node markers = new Node("markers");
  private @Nullable WorldMap atlas;
  private @Nullable CompletableFuture<Pixels> drawing;

  Hud(DemoContext desk, Theme theme, int height, Consumer<InputAction> actions) {
    this.desk = desk;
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
                  theme.button(EnumWords.of(action), () -> actions.accept(action)),
                  widths.getOrDefault(action, 80),
                  30)));
    }
    Container toolbar = theme.panel(3);
    toolbar.addChild(bar);
    put(toolbar, MARGIN, 0);
    toolbar.move(0, height - theme.px(MARGIN), 0);

    Container frame = theme.panel(4);
    frame.addChild(theme.picture(map, MAP, MAP));
    put(frame, MARGIN, MARGIN + MAP + 8);
    markers.setLocalTranslation(theme.px(MARGIN) + theme.px(4), theme.px(MARGIN + MAP + 4), 5);
    node.attachChild(markers);

    Container dial = theme.panel(6);
    speed = dial.addChild(theme.sized(theme.largeLabel(), 76, 44));
    speed.setTextHAlignment(HAlignment.Center);
    dial.addChild(theme.label("km/h", Theme.FAINT)).setTextHAlignment(HAlignment.Center);
    put(dial, MARGIN + MAP + 16, MARGIN + 72);

    Container keys = theme.panel(6);
    keys.addChild(theme.label(KEYS, Theme.FAINT));
    put(keys, MARGIN + MAP + 112, MARGIN + 28);

    noticePanel = theme.panel(8);
    notice = noticePanel.addChild(theme.label("", Theme.TEXT));
    notice.setMaxWidth(theme.px(610));
    put(noticePanel, MARGIN + MAP + 112, MARGIN + 72);
  }

  private void put(Panel panel, double left, double top) {
    panel.setLocalTranslation(theme.px(left), theme.px(top), 0);
    node.attachChild(panel);
  }

  Node node() {
    return node;
  }

  void update(boolean editorOpen) {
    CameraDisplay screen = desk.screen();
    show(InputAction.AUTOPILOT, "P  Autopilot", desk.driving().isAutomatic());
    show(InputAction.VIEW, "C  View: " + EnumWords.of(desk.viewing().mode()), false);
    show(InputAction.TRAFFIC, "O  Traffic", desk.editing().spec().drive().traffic() > 0);
    show(
        InputAction.TRUTH,
        "T  Truth: " + EnumWords.of(screen.pass()),
        screen.pass() != GroundTruthView.OFF);
    show(InputAction.SPLIT, "V  Split", screen.isSplit());
    show(InputAction.SNAPSHOT, "F  Snapshot", false);
    show(
        InputAction.RECORD,
        desk.filming().isRecording() ? "G  Stop: " + desk.filming().frames() : "G  Record",
        desk.filming().isRecording());
    show(InputAction.EDITOR, "E  Editor", editorOpen);
    speed.setText(Long.toString(Math.round(3.6 * Math.abs(desk.driving().car().speed()))));
    showNotice();
    desk.editing().state().getWorld().ifPresent(this::showMap);
  }

  private void show(InputAction action, String text, boolean on) {
    theme.light(Objects.requireNonNull(buttons.get(action)), on).setText(text);
  }

  private void showNotice() {
    TerralaneState state = desk.editing().state();
    Progress progress = state.getProgress();
    boolean building =
        !state.isReady() && state.getFailure().isEmpty() && !desk.notices().isError();
    String text =
        building
            ? "Building: " + progress.stage() + ", " + (int) (100 * progress.fraction()) + " %"
            : desk.notices().text();
    notice.setText(Theme.shortened(text, 400));
    notice.setColor(Theme.color(desk.notices().isError() ? Theme.ERROR : Theme.TEXT, 1));
    noticePanel.setCullHint(text.isEmpty() ? Spatial.CullHint.Always : Spatial.CullHint.Inherit);
    noticePanel.setLocalTranslation(
        noticePanel.getLocalTranslation().x,
        theme.px(MARGIN + 36) + noticePanel.getPreferredSize().y,
        0);
  }

  private void showMap(World world) {
    if (atlas == null || !atlas.world().cover().equals(world.cover())) {
      WorldMap wanted = WorldMap.aroundRoad(world);
      atlas = wanted;
      drawing = CompletableFuture.supplyAsync(() -> wanted.draw(theme.px(MAP)));
    }
    if (drawing != null && drawing.isDone()) {
      map.show(drawing.join());
      drawing = null;
    }
    List<Pose> cars =
        Stream.concat(Stream.of(desk.driving().car().pose()), desk.driving().otherCars().stream())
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
              (float) (theme.px(MAP) * ScalarMath.clamp(atlas.share(at.x()), 0, 1)),
              (float) (-theme.px(MAP) * ScalarMath.clamp(atlas.share(at.z()), 0, 1)),
              i == 0 ? 1 : 0);
    }
  }
}
