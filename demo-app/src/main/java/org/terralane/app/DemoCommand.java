package org.terralane.app;

import com.jme3.system.JmeSystem;
import com.jme3.system.Platform;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.lwjgl.glfw.GLFW;
import org.terralane.dataset.Capture;
import org.terralane.world.WorldSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code demo} command. */
@Command(
    name = "demo",
    description =
        "Opens a window that drives through a scene. With no display, captures a short preview into out/preview.",
    footer = "%nExample: terralane demo satory --set road.wear=heavy")
final class DemoCommand implements Runnable {
  private static final Path PREVIEW = Path.of("out", "preview");
  private static final int PREVIEW_FRAMES = 8;

  /** Spreads the preview's frames around the built-in circuit. */
  private static final String SATORY_SPACING = "drive.spacing=420";

  @Parameters(
      paramLabel = "SCENE",
      arity = "0..1",
      description = "A scene file, or a preset: alpine, satory (the default).")
  private String scene = "satory";

  @Mixin private SceneOptions options = new SceneOptions();

  @Override
  public void run() {
    WorldSpec spec = options.resolve(scene);
    if (hasDisplay()) {
      new DemoWindow(spec).runUntilClosed();
      return;
    }
    System.out.println("There is no display, so this captures a short labelled preview instead.");
    CaptureCommand.runWithProgress(
        new Capture(
            scene.equals("satory") ? options.resolve(scene, SATORY_SPACING) : spec,
            PREVIEW,
            PREVIEW_FRAMES));
  }

  private static boolean hasDisplay() {
    if (JmeSystem.getPlatform().getOs() != Platform.Os.Linux) {
      return true;
    }
    boolean named =
        Stream.of("DISPLAY", "WAYLAND_DISPLAY")
            .map(System::getenv)
            .anyMatch(name -> name != null && !name.isEmpty());
    // The name may be left over from a connection that has ended.
    boolean answers = named && GLFW.glfwInit();
    if (answers) {
      GLFW.glfwTerminate();
    }
    return answers;
  }
}
