package org.terralane.app;

import java.nio.file.Path;
import org.terralane.automaton.Automaton;
import org.terralane.format.internal.texture.CoverFiles;
import org.terralane.work.Workers;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code cover} command. */
@Command(
    name = "cover",
    description =
        "Writes a scene's ground cover for other engines: splat maps, the placement map, the Wang tiles and the automaton's final population.",
    footer = "%nExample: terralane cover meadow --out out/meadow")
final class CoverCommand implements Runnable {
  @Parameters(paramLabel = "SCENE", description = SceneOptions.SCENE_HELP)
  private String scene = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new or empty folder, or one that this command wrote.")
  private Path folder = Path.of("");

  @Mixin private SceneOptions options = new SceneOptions();

  @Override
  public void run() {
    WorldSpec spec = options.resolve(scene);
    OutputFile.refuseInputsIn(folder, spec.files());
    try (Workers workers = new Workers()) {
      World world = new WorldBuilder().build(spec, workers.newJob());
      int files =
          CoverFiles.write(
              folder,
              spec.edits().isEmpty()
                  ? world.cover()
                  : world.tiles().square(world.scatter(), workers.newJob()),
              world.land().extent(),
              new Automaton(spec.cover().population().rule()));
      System.out.println("Wrote " + files + " files into " + folder);
    }
  }
}
