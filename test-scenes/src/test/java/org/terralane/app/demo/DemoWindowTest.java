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
import org.terralane.scenes.Running;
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
          "terrain.size=257",
          "vegetation=none",
          "camera={width: 320, height: 180, quality: fast}");

  @TempDir static Path folder;
  private static Visitor visitor;
  private static Running demo;

  @BeforeAll
  static void open() throws Exception {
    visitor = new Visitor(SMALL, folder);
    demo = visitor.demo;
  }

  /** Escape closes the window, and nothing went wrong in it. */
  @AfterAll
  static void quit() {
    visitor.close();
  }

  @BeforeEach
  void startAfresh() throws Exception {
    demo.run(() -> visitor.desk().editor().open("afresh", SMALL));
    visitor.awaitWorld();
  }

  private static void inEditor(String tab, Executable steps) throws Throwable {
    visitor.tap(GLFW.GLFW_KEY_E);
    try {
      visitor.click(tab);
      steps.execute();
    } finally {
      visitor.tap(GLFW.GLFW_KEY_E);
    }
  }

  @Test
  void keysTakeOverFromTheAutopilotAndResetPutsTheCarBack() throws Exception {
    Road road = visitor.awaitWorld().builtRoad().road();
    Car car = visitor.desk().simulation().car();
    Callable<Double> offset =
        () -> road.locate(car.pose().position()).map(Road.Place::offset).orElse(-99.0);
    visitor.key(GLFW.GLFW_KEY_S, true);
    demo.until(() -> car.speed() < -1);
    visitor.key(GLFW.GLFW_KEY_S, false);
    assertThat(demo.call(visitor.desk().simulation()::isAutopilotOn)).isFalse();
    visitor.key(GLFW.GLFW_KEY_UP, true);
    demo.until(() -> car.speed() > 5);
    visitor.key(GLFW.GLFW_KEY_A, true);
    demo.until(() -> offset.call() < 0);
    visitor.key(GLFW.GLFW_KEY_A, false);
    visitor.key(GLFW.GLFW_KEY_UP, false);
    visitor.tap(GLFW.GLFW_KEY_R);
    assertThat(demo.call(offset)).isCloseTo(1.75, within(0.1));
    visitor.tap(GLFW.GLFW_KEY_P);
    demo.until(() -> car.speed() > 8);
    assertThat(demo.call(offset)).isCloseTo(1.75, within(0.4));
  }

  @Test
  void aSliderChangesTheLandAndTheHistoryBringsItBack() throws Throwable {
    World first = visitor.awaitWorld();
    int entry =
        demo.call(
            () ->
                visitor
                        .desk()
                        .editor()
                        .history()
                        .entries()
                        .indexOf(visitor.desk().editor().history().current().orElseThrow())
                    + 1);
    inEditor(
        "Land",
        () -> {
          visitor.frames(2);
          byte[] before = demo.screenshot();
          visitor.slide("Relief, m", 3);
          World raised = visitor.awaitWorld();
          assertThat(raised.land().heights().range().span())
              .isGreaterThan(2 * first.land().heights().range().span());
          byte[] after = demo.screenshot();
          assertThat(
                  IntStream.range(0, before.length)
                      .filter(i -> Math.abs((before[i] & 0xFF) - (after[i] & 0xFF)) > 12)
                      .count())
              .isGreaterThan(before.length / 50);

          visitor.click("History");
          assertThat(
                  HistoryPage.settings(visitor.desk().editor().history().current().orElseThrow())
                      .get(0))
              .startsWith("terrain.heights: ");
          visitor.click("Entry " + entry);
          assertThat(visitor.awaitWorld().land().heights().toArray())
              .isEqualTo(first.land().heights().toArray());
          visitor.click("Entry " + (entry + 1));
          visitor.tap(GLFW.GLFW_KEY_Z);
          assertThat(visitor.desk().editor().spec()).isEqualTo(SMALL);
          visitor.click("Redo");
          assertThat(visitor.awaitWorld().spec().terrain()).isEqualTo(raised.spec().terrain());
        });
  }

  @Test
  void theSplineAndAContourAreDrawnAndASavedSceneIsTheSameWorld() throws Throwable {
    inEditor(
        "Land",
        () -> {
          visitor.click("Type <");
          visitor.drag(visitor.find("Spline"), 0.5, 0.5, 0.6, 0.2);
          BlendSource blend = (BlendSource) visitor.desk().editor().spec().terrain().source();
          assertThat(blend.base()).isEqualTo(SMALL.terrain().source());
          assertThat(blend.spline().curve().applyAsDouble(0.6)).isCloseTo(0.8, within(0.02));

          visitor.click("Type <");
          visitor.drag(
              visitor.find("Contour"),
              0.1,
              0.1,
              0.4,
              0.1,
              0.4,
              0.3,
              0.25,
              0.4,
              0.1,
              0.3,
              0.1,
              0.11);
          World drawn = visitor.awaitWorld();
          assertThat(drawn.heightAt(-770, -800)).isGreaterThan(drawn.heightAt(770, 800) + 40);

          visitor.click("Files");
          visitor.click("Save");
          demo.until(() -> visitor.desk().statusLine().text().startsWith("Saved"));
          assertThat(WorldSpec.load(folder.resolve("world.yaml")))
              .isEqualTo(visitor.desk().editor().spec());
          visitor.frames(2);
          visitor.click("Save");
          assertThat(visitor.desk().statusLine().text()).contains("save again to replace it");
        });
  }

  @Test
  void anErrorAppearsInTheWindowAndTheWorldStays() throws Exception {
    Path broken = Files.write(folder.resolve("broken.png"), new byte[] {1, 2, 3});
    demo.run(() -> visitor.desk().files().open(broken));
    demo.until(() -> visitor.desk().statusLine().isError());
    visitor.frames(1);
    assertThat(
            demo.call(
                () ->
                    visitor.window.getGuiNode().descendantMatches(Label.class).stream()
                        .map(Label::getText)
                        .toList()))
        .anyMatch(text -> text.contains("broken.png: this is not a PNG"));
    visitor.tap(GLFW.GLFW_KEY_Z);
    assertThat(visitor.awaitWorld().spec().terrain()).isEqualTo(SMALL.terrain());
  }

  @Test
  void framesAreRecordedAFixedTimeApartWithEveryTruthOnShow() throws Exception {
    visitor.click("record");
    demo.until(() -> visitor.desk().recording().frames() >= 3);
    visitor.tap(GLFW.GLFW_KEY_G);
    Dataset dataset = Dataset.open(folder.resolve("out/recording-1"));
    assertThat(dataset.frames()).hasSizeGreaterThan(2).allSatisfy(dataset::verify);
    assertThat(dataset.info(2).time() - dataset.info(1).time()).isCloseTo(0.1, within(1e-5));
    assertThat(dataset.mask(Layer.LABELS, 1))
        .contains(SurfaceClass.VEHICLE.id(), SurfaceClass.MARKING.id());
    assertThat(dataset.info(1).lanes()).hasSize(3);
    visitor.tap(GLFW.GLFW_KEY_F);
    demo.until(() -> visitor.desk().statusLine().text().contains("1 frame in"));

    visitor.tap(GLFW.GLFW_KEY_V);
    byte[] split = demo.screenshot();
    assertThat(Arrays.copyOfRange(split, 4 * (1280 * 700 + 1200), 4 * (1280 * 700 + 1200) + 3))
        .as("the sky's label")
        .containsExactly(0x46, 0x82, 0xB4);
    while (visitor.desk().display().truthView() != GroundTruthView.OFF) {
      visitor.tap(GLFW.GLFW_KEY_T);
    }
  }

  @Test
  void aGamepadsSticksDriveAndItsButtonsActOnce() {
    List<InputAction> acted = new ArrayList<>();
    DriverInput hands = new DriverInput(acted::add);
    double[] axes = {-1, 0, 0, 0, -0.95, 1};
    hands.applyGamepad(axis -> axes[axis], button -> button == GLFW.GLFW_GAMEPAD_BUTTON_B);
    hands.applyGamepad(axis -> axes[axis], button -> button == GLFW.GLFW_GAMEPAD_BUTTON_B);
    assertThat(new double[] {hands.axes().turn(), hands.axes().forward(), hands.axes().back()})
        .containsExactly(new double[] {-1, 1, 0}, within(1e-6));
    assertThat(acted).containsExactly(InputAction.RESET);
  }
}
