package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terralane.format.internal.image.ImageEncoder;
import org.terralane.grid.Pixels;

class BadInputTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gone.yaml|gone.yaml: no such file or preset",
        "satory --set terrain.source={path: gone.png}|names gone.png, but there is no such file",
        "satory --set terrain.source={path: cut.png}|cut.png: damaged PNG",
        "satory --set terrain.extent=500|larger than the terrain of 500 m",
        "satory --frames 0|frames must be in 1..1000000",
        "satory --frames many|--frames",
        "satory --shard 2/2|there is no shard 2/2",
        "satory --fast|Unknown option"
      })
  void exitsWithOneLineAndWritesNothing(String arguments, String message) throws Exception {
    Files.write(
        folder.resolve("cut.png"), Arrays.copyOf(ImageEncoder.png(new Pixels(64, 64, 1)), 50));
    Cli.run(
            folder,
            Stream.concat(
                    Stream.of("capture", "--out", "out"), Stream.of(arguments.split("(?<!:) ")))
                .toArray())
        .assertRefused(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void anOpenRoadSaysHowManyFramesItHasRoomFor() throws Exception {
    Cli.run(folder, "capture", Cli.HILLS, "--out", "out", "--frames", 50)
        .assertRefused("room for 14 frames 61 m apart");
  }

  @Test
  void aFolderOfOtherFilesIsLeftAlone() throws Exception {
    Files.writeString(folder.resolve("thesis.txt"), "mine");
    Cli.run(folder, "capture", Cli.HILLS, "--out", ".")
        .assertRefused("holds other files", "thesis.txt");
    assertThat(folder.toFile().list()).containsExactly("thesis.txt");
  }
}
