package org.terralane.app.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.simsilica.lemur.Label;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.glfw.GLFW;
import org.terralane.dataset.Dataset;
import org.terralane.dataset.Layer;
import org.terralane.height.BlendSource;
import org.terralane.physics.Car;
import org.terralane.render.SurfaceClass;
import org.terralane.road.Road;
import org.terralane.scenes.AppDriver;
import org.terralane.world.World;
import org.terralane.world.WorldSpec;

@DisabledOnOs(
    value = OS.MAC,
    disabledReason = "a window needs the first thread, which the test runner has")
@Tag("window")
class DemoWindowTest {
  private static final WorldSpec SMALL =
      WorldSpec.preset(
          "satory",
          "terrain.horizon=false",
          "terrain.size=257",
          "vegetation=none",
          "cover.cellSize=16",
          "camera={width: 320, height: 180, quality: fast}");

  @TempDir static Path folder;
  private static DemoDriver ui;
  private static AppDriver demo;

  @BeforeAll
  static void open() throws Exception {
    ui = new DemoDriver(SMALL, folder);
    demo = ui.demo;
  }

  /** Escape closes the window, and nothing went wrong in it. */
  @AfterAll
  static void quit() {
    ui.close();
  }

  @BeforeEach
  void reopenScene() throws Exception {
    demo.run(() -> ui.context().editor().open("afresh", SMALL));
    ui.awaitWorld();
  }

  private static void inEditor(String tab, Executable steps) throws Throwable {
    ui.tap(GLFW.GLFW_KEY_E);
    try {
      ui.click(tab);
      steps.execute();
    } finally {
      ui.tap(GLFW.GLFW_KEY_E);
    }
  }

  @Test
  void keysTakeOverFromTheAutopilotAndResetPutsTheCarBack() throws Exception {
    Road road = ui.awaitWorld().builtRoad().road();
    Car car = ui.context().simulation().car();
    Callable<Double> offset =
        () -> road.locate(car.pose().position()).map(Road.Place::offset).orElse(-99.0);
    ui.key(GLFW.GLFW_KEY_S, true);
    demo.until(() -> car.speed() < -1);
    ui.key(GLFW.GLFW_KEY_S, false);
    assertThat(demo.call(ui.context().simulation()::isAutopilotOn)).isFalse();
    ui.key(GLFW.GLFW_KEY_UP, true);
    demo.until(() -> car.speed() > 5);
    ui.key(GLFW.GLFW_KEY_A, true);
    demo.until(() -> offset.call() < 0);
    ui.key(GLFW.GLFW_KEY_A, false);
    ui.key(GLFW.GLFW_KEY_UP, false);
    ui.tap(GLFW.GLFW_KEY_R);
    assertThat(demo.call(offset)).isCloseTo(1.75, within(0.1));
    ui.tap(GLFW.GLFW_KEY_P);
    demo.until(() -> car.speed() > 8);
    assertThat(demo.call(offset)).isCloseTo(1.75, within(0.4));
  }

  @Test
  void aSliderChangesTheLandAndTheHistoryBringsItBack() throws Throwable {
    World first = ui.awaitWorld();
    int entry =
        demo.call(
            () ->
                ui.context()
                        .editor()
                        .history()
                        .entries()
                        .indexOf(ui.context().editor().history().current().orElseThrow())
                    + 1);
    inEditor(
        "Land",
        () -> {
          demo.frames(2);
          byte[] before = demo.screenshot();
          ui.slide("Relief, m", 3);
          World raised = ui.awaitWorld();
          assertThat(raised.land().heights().range().span())
              .isGreaterThan(2 * first.land().heights().range().span());
          byte[] after = demo.screenshot();
          assertThat(
                  IntStream.range(0, before.length)
                      .filter(i -> Math.abs((before[i] & 0xFF) - (after[i] & 0xFF)) > 12)
                      .count())
              .isGreaterThan(before.length / 50);

          ui.click("History");
          assertThat(
                  HistoryPage.settings(ui.context().editor().history().current().orElseThrow())
                      .get(0))
              .startsWith("terrain.heights: ");
          ui.click("Entry " + entry);
          assertThat(ui.awaitWorld().land().heights().toArray())
              .isEqualTo(first.land().heights().toArray());
          ui.click("Entry " + (entry + 1));
          ui.tap(GLFW.GLFW_KEY_Z);
          assertThat(ui.context().editor().spec()).isEqualTo(SMALL);
          ui.click("Redo");
          assertThat(ui.awaitWorld().spec().terrain()).isEqualTo(raised.spec().terrain());
        });
  }

  @Test
  void theSplineAndAContourAreDrawnAndASavedSceneIsTheSameWorld() throws Throwable {
    inEditor(
        "Land",
        () -> {
          ui.click("Type <");
          ui.drag(ui.find("Spline"), 0.5, 0.5, 0.6, 0.2);
          BlendSource blend = (BlendSource) ui.context().editor().spec().terrain().source();
          assertThat(blend.base()).isEqualTo(SMALL.terrain().source());
          assertThat(blend.spline().curve().applyAsDouble(0.6)).isCloseTo(0.8, within(0.02));

          ui.click("Type <");
          ui.drag(ui.find("Contour"), 0.1, 0.1, 0.4, 0.1, 0.4, 0.3, 0.25, 0.4, 0.1, 0.3, 0.1, 0.11);
          World drawn = ui.awaitWorld();
          assertThat(drawn.heightAt(-770, -800)).isGreaterThan(drawn.heightAt(770, 800) + 40);

          ui.click("Files");
          ui.click("Save");
          demo.until(() -> ui.context().statusLine().text().startsWith("Saved"));
          assertThat(WorldSpec.load(folder.resolve("world.yaml")))
              .isEqualTo(ui.context().editor().spec());
          demo.frames(2);
          ui.click("Save");
          assertThat(ui.context().statusLine().text()).contains("save again to replace it");
        });
  }

  @Test
  void anErrorAppearsInTheWindowAndTheWorldStays() throws Exception {
    Path broken = Files.write(folder.resolve("broken.png"), new byte[] {1, 2, 3});
    demo.run(() -> ui.context().files().open(broken));
    demo.until(() -> ui.context().statusLine().isError());
    demo.frames(1);
    assertThat(
            demo.call(
                () ->
                    ui.window.getGuiNode().descendantMatches(Label.class).stream()
                        .map(Label::getText)
                        .toList()))
        .anyMatch(text -> text.contains("broken.png: this is not a PNG"));
    ui.tap(GLFW.GLFW_KEY_Z);
    assertThat(ui.awaitWorld().spec().terrain()).isEqualTo(SMALL.terrain());
  }

  @Test
  void framesAreRecordedAFixedTimeApartWithEveryGroundTruthView() throws Exception {
    ui.click("record");
    demo.until(() -> ui.context().recording().frames() >= 3);
    ui.tap(GLFW.GLFW_KEY_G);
    Dataset dataset = Dataset.open(folder.resolve("out/recording-1"));
    assertThat(dataset.frames()).hasSizeGreaterThan(2).allSatisfy(dataset::verify);
    assertThat(dataset.info(2).time() - dataset.info(1).time()).isCloseTo(0.1, within(1e-5));
    assertThat(dataset.mask(Layer.LABELS, 1))
        .contains(SurfaceClass.VEHICLE.id(), SurfaceClass.MARKING.id());
    assertThat(dataset.info(1).lanes()).hasSize(3);
    ui.tap(GLFW.GLFW_KEY_F);
    demo.until(() -> ui.context().statusLine().text().contains("1 frame in"));

    ui.tap(GLFW.GLFW_KEY_V);
    byte[] split = demo.screenshot();
    assertThat(Arrays.copyOfRange(split, 4 * (1280 * 700 + 1200), 4 * (1280 * 700 + 1200) + 3))
        .as("the sky's label")
        .containsExactly(0x46, 0x82, 0xB4);
    while (ui.context().display().truthView() != GroundTruthView.OFF) {
      ui.tap(GLFW.GLFW_KEY_T);
    }
  }

  @Test
  void aGamepadsSticksDriveAndItsButtonsActOnce() {
    List<InputAction> acted = new ArrayList<>();
    DriverInput input = new DriverInput(acted::add);
    double[] axes = {-1, 0, 0, 0, -0.95, 1};
    input.applyGamepad(axis -> axes[axis], button -> button == GLFW.GLFW_GAMEPAD_BUTTON_B);
    input.applyGamepad(axis -> axes[axis], button -> button == GLFW.GLFW_GAMEPAD_BUTTON_B);
    assertThat(new double[] {input.axes().turn(), input.axes().forward(), input.axes().back()})
        .containsExactly(new double[] {-1, 1, 0}, within(1e-6));
    assertThat(acted).containsExactly(InputAction.RESET);
  }
}
