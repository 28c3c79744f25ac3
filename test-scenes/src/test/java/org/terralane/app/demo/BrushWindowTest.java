package org.terralane.app.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.simsilica.lemur.TextField;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.glfw.GLFW;
import org.terralane.edit.Area;
import org.terralane.edit.Edit;
import org.terralane.edit.Stamp;
import org.terralane.grid.Vec3;
import org.terralane.scenes.AppDriver;
import org.terralane.work.Job;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

@DisabledOnOs(
    value = OS.MAC,
    disabledReason = "a window needs the first thread, which the test runner has")
@Tag("window")
@Tag("slow")
class BrushWindowTest {
  private static final WorldSpec LARGE =
      WorldSpec.DEFAULT.with(
          "version=2",
          "terrain={size: 65, extent: 16384, resolution: 2, heights: [0, 60]}",
          "vegetation=none",
          "camera={width: 160, height: 90, quality: fast}");

  /** The brushes work here, 50 km from the origin. */
  private static final Vec3 EYE = new Vec3(36_000, 190, -35_000);

  @TempDir static Path folder;
  private static DemoDriver ui;
  private static AppDriver demo;
  private static SceneEditor editor;

  @BeforeAll
  static void open() throws Exception {
    ui = new DemoDriver(LARGE, folder);
    demo = ui.demo;
    editor = ui.context().editor();
    ui.tap(GLFW.GLFW_KEY_B);
  }

  @AfterAll
  static void quit() {
    ui.close();
  }

  @BeforeEach
  void reopenScene() throws Exception {
    demo.run(
        () -> {
          editor.open("afresh", LARGE);
          ui.context().cameraRig().flyFrom(Pose.looking(EYE, new Vec3(0, -1, -1), Vec3.UP));
        });
    ui.awaitWorld();
    ui.click("Raise");
    ui.click("Shape circle");
  }

  private static Vec3 landAt(int x, int y) throws Exception {
    ui.moveCursor(x, y);
    return ui.context().brushes().target().orElseThrow();
  }

  private static double riseAt(Vec3 point) throws Exception {
    return demo.call(
        () -> editor.state().getWorld().orElseThrow().heightAt(point.x(), point.z()) - point.y());
  }

  private static String title() {
    return editor.history().current().orElseThrow().title;
  }

  private static void type(String field, String text) throws Exception {
    ui.click(field);
    TextField widget = (TextField) ui.find(field);
    demo.run(() -> widget.setText(text));
    ui.tap(GLFW.GLFW_KEY_ENTER);
    demo.frames(1);
  }

  @Test
  void aDragShowsAsItGoesAndIsOneUndoStepThatRebuildsNothing() throws Exception {
    Object garage = demo.call(editor.state()::getGarage);
    Vec3 car = ui.context().simulation().car().pose().position();
    int entries = editor.history().entries().size();
    Vec3 middle = landAt(640, 360);
    assertThat(middle.x()).isCloseTo(EYE.x(), within(0.2));
    assertThat(EYE.z() - middle.z()).isCloseTo(EYE.y() - middle.y(), within(0.5));

    ui.moveCursor(300, 360);
    ui.mouseButton(true);
    ui.moveCursor(850, 360);
    demo.until(
        () ->
            editor.state().getWorld().orElseThrow().heightAt(middle.x(), middle.z())
                > middle.y() + 1);
    assertThat(editor.spec()).isEqualTo(LARGE);
    // It ends over the panel.
    ui.moveCursor(1000, 200);
    ui.mouseButton(false);
    ui.awaitWorld();
    assertThat(riseAt(middle)).isCloseTo(3, within(0.2));
    assertThat(editor.history().entries()).hasSize(entries + 1);
    assertThat(title()).isEqualTo("Raise 3 m");

    ui.tap(GLFW.GLFW_KEY_Z);
    ui.awaitWorld();
    assertThat(riseAt(middle)).isZero();
    ui.tap(GLFW.GLFW_KEY_Y);
    ui.click("Remove all edits");
    assertThat(ui.awaitWorld().spec().edits()).isEmpty();
    ui.click("Undo");
    ui.awaitWorld();
    assertThat(riseAt(middle)).isCloseTo(3, within(0.2));
    assertThat(demo.call(editor.state()::getGarage)).isSameAs(garage);
    assertThat(ui.context().simulation().car().pose().position()).isEqualTo(car);
  }

  @Test
  void aPolygonIsClickedAndEscapeDropsOneWithoutQuitting() throws Exception {
    Vec3 inside = landAt(500, 350);
    ui.click("Lower");
    ui.click("Shape polygon");
    ui.stroke(100, 200);
    ui.tap(GLFW.GLFW_KEY_ENTER);
    assertThat(ui.context().statusLine().text()).contains("three corners");
    ui.tap(GLFW.GLFW_KEY_ESCAPE);
    assertThat(ui.context().brushes().points()).isEmpty();
    for (int[] pixel : new int[][] {{300, 250}, {700, 250}, {500, 500}, {300, 250}}) {
      ui.stroke(pixel[0], pixel[1]);
    }
    assertThat(ui.awaitWorld().spec().edits()).hasSize(1);
    assertThat(riseAt(inside)).isCloseTo(-3, within(1e-3));
  }

  @Test
  void aDamagedStampIsTakenBackAndAGoodOneIsSavedInAProject() throws Exception {
    Files.write(folder.resolve("broken.png"), new byte[] {1, 2, 3});
    BufferedImage peak = new BufferedImage(3, 3, BufferedImage.TYPE_USHORT_GRAY);
    peak.getRaster().setSample(1, 1, 0, 60_000);
    ImageIO.write(peak, "png", folder.resolve("peak.png").toFile());
    List<UndoHistory.Entry> before = List.copyOf(editor.history().entries());
    ui.click("Stamp");
    ui.stroke(500, 350);
    assertThat(ui.context().statusLine().text()).contains("no height file");
    type("Path", "broken.png");
    ui.stroke(500, 350);
    demo.until(() -> editor.state().isReady() && ui.context().statusLine().isError());
    assertThat(ui.context().statusLine().text()).contains("broken.png").hasLineCount(1);
    assertThat(editor.spec()).isEqualTo(LARGE);
    assertThat(editor.history().entries()).isEqualTo(before);

    type("Path", "peak.png");
    Vec3 top = landAt(500, 350);
    ui.stroke(400, 300, 500, 350);
    World stamped = ui.awaitWorld();
    assertThat(riseAt(top)).isCloseTo(15, within(0.5));
    assertThat(title()).isEqualTo("Stamp peak.png");
    demo.run(() -> ui.context().files().save(folder.resolve("project.zip")));
    demo.until(() -> ui.context().statusLine().text().startsWith("Saved"));
    Files.delete(folder.resolve("peak.png"));
    WorldSpec saved = WorldSpec.load(folder.resolve("project.zip"));
    assertThat(saved.edits()).singleElement().isInstanceOf(Stamp.class);
    assertThat(new WorldBuilder().build(saved, Job.inline()).heightAt(top.x(), top.z()))
        .isEqualTo(stamped.heightAt(top.x(), top.z()));
  }

  @Test
  void theCursorIsInTheWindowAndNotInASnapshot() throws Exception {
    ui.moveCursor(640, 360);
    assertThat(demo.screenshot()[4 * (1280 * 360 + 640)])
        .isEqualTo((byte) (BrushTool.RAISE.color >> 16));
    List<byte[]> withCursor = snapshot("snapshot-1");
    ui.moveCursor(1000, 200);
    assertThat(ui.context().brushes().target()).isEmpty();
    assertThat(snapshot("snapshot-2")).hasSizeGreaterThan(1).containsExactlyElementsOf(withCursor);
  }

  /** Takes a snapshot, and returns its picture and its ground truth. */
  private static List<byte[]> snapshot(String name) throws Exception {
    ui.tap(GLFW.GLFW_KEY_F);
    demo.until(() -> ui.context().statusLine().text().endsWith(name));
    List<byte[]> images = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder.resolve("out").resolve(name))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".png")).sorted().toList()) {
        images.add(Files.readAllBytes(file));
      }
    }
    return images;
  }

  @Test
  void aWalkerBrushesAndFetchesTheCarWhichRidesUpOnAnEdit() throws Exception {
    Vec3 spot = landAt(640, 360);
    ui.tap(GLFW.GLFW_KEY_K);
    FreeCamera walker = ui.context().cameraRig().free().orElseThrow();
    assertThat(walker.pose().position().z()).isCloseTo(spot.z() + 40, within(0.01));
    ui.key(GLFW.GLFW_KEY_W, true);
    demo.until(() -> walker.pose().position().z() < spot.z() + 39);
    ui.key(GLFW.GLFW_KEY_W, false);
    ui.moveCursor(500, 400);
    ui.mouseButton(GLFW.GLFW_MOUSE_BUTTON_RIGHT, true);
    ui.moveCursor(600, 500);
    ui.mouseButton(GLFW.GLFW_MOUSE_BUTTON_RIGHT, false);
    assertThat(walker.pose().forward().x()).isPositive();
    assertThat(walker.pose().forward().y()).isNegative();
    Vec3 eye = walker.pose().position();
    ui.stroke(640, 400);
    ui.awaitWorld();
    assertThat(walker.pose().position().y()).isGreaterThan(eye.y() + 2);
    assertThat(-riseAt(walker.pose().position())).isCloseTo(Walker.EYE_HEIGHT, within(1e-6));
    assertThat(ui.window.getCamera().getLocation().length()).isLessThan(1500);

    ui.tap(GLFW.GLFW_KEY_R);
    demo.run(
        () ->
            editor.addEdits(
                "Plateau", List.of(Edit.flatten(Area.circle(eye.x(), eye.z(), 60), 120))));
    ui.awaitWorld();
    demo.run(() -> ui.context().simulation().update(DriverInput.Axes.NONE, 2));
    Vec3 car = ui.context().simulation().car().pose().position();
    assertThat(car.minus(new Vec3(eye.x(), 120, eye.z())).length()).isLessThan(3);
    assertThat(car.y()).isCloseTo(120, within(0.05));
  }
}
