package org.terralane.app;

import com.jme3.system.JmeSystem;
import com.jme3.system.Platform;
import java.nio.file.Path;
import org.lwjgl.glfw.GLFW;
import org.terralane.app.demo.DemoWindow;
import org.terralane.dataset.Capture;
import org.terralane.dataset.FolderInUseException;
import org.terralane.dataset.Shard;
import org.terralane.world.CenterLine;
import org.terralane.world.WorldSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code demo} command. */
@Command(
    name = "demo",
    description =
        "Opens a window in which to drive through a scene, edit it and capture it. With no display, captures a short preview into out/preview.",
    footer = "%nExample: terralane demo satory --set road.wear=heavy")
final class DemoCommand implements Runnable {

  private static final int PREVIEW_FRAMES = 8;

  /** Spreads the preview's frames around the built-in circuit. */
  private static final String SATORY_SPACING = "drive.spacing=420";

  @Parameters(paramLabel = "SCENE", arity = "0..1", description = SceneOptions.SCENE_HELP)
  private String scene = "satory";

  @Mixin private SceneOptions options = new SceneOptions();

  @Override
  public void run() {
    WorldSpec spec = options.resolve(scene);
    if (mayHaveDisplay() && new DemoWindow(spec, scene, Path.of("")).runUntilClosed()) {
      return;
    }
    System.out.println(
        "There is no display to open a window on, so this captures a labelled preview.");
    boolean circuit = spec.road() != null && spec.road().centerline().equals(CenterLine.SATORY);
    preview(circuit ? options.resolve(scene, SATORY_SPACING) : spec, 1);
  }

  /** An earlier preview of another scene is kept, and this one goes beside it. */
  private static void preview(WorldSpec spec, int attempt) {
    try {
      CaptureCommand.runWithProgress(
          new Capture(
              spec,
              Path.of("out", attempt == 1 ? "preview" : "preview-" + attempt),
              PREVIEW_FRAMES,
              true,
              Shard.ALL));
    } catch (FolderInUseException e) {
      preview(spec, attempt + 1);
    }
  }

  /** A display that is named may still be gone, which the window finds out. */
  private static boolean mayHaveDisplay() {
    if (JmeSystem.getPlatform().getOs() != Platform.Os.Linux || isSet("WAYLAND_DISPLAY")) {
      return true;
    }
    if (isSet("DISPLAY")) {
      // Looking for Wayland where there is none prints an error.
      GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
    }
    return isSet("DISPLAY");
  }

  private static boolean isSet(String variable) {
    return !System.getenv().getOrDefault(variable, "").isEmpty();
  }
}
