package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkingCommandTest {
  @TempDir Path folder;

  @Test
  void writesATextureWithAlphaAndBothMasks() throws Exception {
    Cli.inProcess(
            "marking",
            "--wear",
            "heavy",
            "--pattern",
            "T2",
            "--color",
            "yellow",
            "--out",
            folder.resolve("m"))
        .assertSucceeded();
    Raster texture = read("marking.png");
    Raster paint = read("paint.png");
    Raster shape = read("shape.png");
    assertThat(List.of(texture.getNumBands(), texture.getHeight())).containsExactly(4, 1625);
    int[] texels = new int[3];
    for (int y = 0; y < texture.getHeight(); y++) {
      for (int x = 0; x < texture.getWidth(); x++) {
        texels[0] += shape.getSample(x, y, 0) / 255;
        texels[1] += paint.getSample(x, y, 0) / 255;
        texels[2] += texture.getSample(x, y, 3) / 255;
        assertThat(
                texture.getSample(x, y, 3) <= paint.getSample(x, y, 0)
                    && texture.getSample(x, y, 0) > texture.getSample(x, y, 2) + 60)
            .isTrue();
      }
    }
    assertThat(texels[0]).as("3 m by 18 cm").isEqualTo(750 * 45);
    assertThat(texels[1]).isBetween(texels[2] + 1000, texels[0] - 1000);
    assertThat(Files.readString(folder.resolve("m/marking.json")))
        .contains("\"version\": 1", "\"length\": 6.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--wear 3|--wear must be one of heavy",
        "--bitumen gone.jpg|gone.jpg",
        "--width 0|--width must be in 0.04..1",
        "--symbol star|--symbol must be one of arrow",
        "--set seed=3|only keys under road.wear"
      })
  void refusesBadInputAndWritesNothing(String arguments, String message) throws Exception {
    Cli.run(folder, (Object[]) ("marking --out m " + arguments).split(" ")).assertRefused(message);
    assertThat(folder.resolve("m")).doesNotExist();
  }

  private Raster read(String name) throws IOException {
    return ImageIO.read(folder.resolve("m").resolve(name).toFile()).getRaster();
  }
}
