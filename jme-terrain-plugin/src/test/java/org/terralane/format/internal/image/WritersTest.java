package org.terralane.format.internal.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.terralane.format.internal.io.AtomicFile;
import org.terralane.format.internal.text.Json;
import org.terralane.grid.Pixels;
import org.terralane.noise.internal.Hash;

class WritersTest {
  @Property(seed = "4")
  void aPngDecodesToItsPixels(
      @ForAll @IntRange(min = 1, max = 90) int width,
      @ForAll @IntRange(min = 1, max = 4) int channels,
      @ForAll boolean flat)
      throws IOException {
    Pixels pixels = new Pixels(width, 7, channels);
    new Random(width).nextBytes(pixels.data());
    Arrays.fill(pixels.data(), 0, flat ? pixels.data().length * 9 / 10 : 0, (byte) 200);
    assertThat(
            ImageIO.read(new ByteArrayInputStream(ImageEncoder.png(pixels)))
                .getRaster()
                .getDataElements(0, 0, width, 7, null))
        .isEqualTo(pixels.data());
  }

  @Property(seed = "1")
  void anyTextAndNumberSurviveJson(@ForAll String text, @ForAll double number) {
    Map<String, Object> document =
        Json.object("text", text + "\"\\\n", "list", List.of(number, 3, true));
    assertThat(new Load(LoadSettings.builder().build()).loadFromString(Json.document(document)))
        .isEqualTo(document);
  }

  @Test
  void aTiffKeepsEveryBit() throws IOException {
    float[] values = {0, 1e-7f, 3.1415927f, 12345.678f, -2, Float.MAX_VALUE};
    Raster read =
        ImageIO.read(new ByteArrayInputStream(ImageEncoder.tiff(3, 2, values))).getRaster();
    assertThat(read.getSamples(0, 0, 3, 2, 0, new float[6])).isEqualTo(values);
  }

  @Property(seed = "5")
  void aTiffWithStretchesOfZerosDecodesToItsSamples(
      @ForAll @IntRange(min = 1, max = 150) int width,
      @ForAll @IntRange(min = 1, max = 40) int height,
      @ForAll @IntRange(min = 1, max = 70) int stretch)
      throws IOException {
    float[] values = new float[width * height];
    for (int i = 0; i < values.length; i++) {
      values[i] = Hash.unit(width, i / stretch, 0) < 0.5 ? 0 : (float) Hash.unit(1, i, 0);
    }

    Raster read =
        ImageIO.read(new ByteArrayInputStream(ImageEncoder.tiff(width, height, values)))
            .getRaster();

    assertThat(read.getSamples(0, 0, width, height, 0, new float[values.length])).isEqualTo(values);
  }

  @Test
  void jsonRefusesWhatIsNoNumber() {
    for (double number : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThatThrownBy(() -> Json.document(Json.object("x", number)))
          .isInstanceOf(IllegalArgumentException.class);
    }
  }

  @Test
  void aMaskIsAnEightBitGreyPng() throws IOException {
    byte[] png = ImageEncoder.png(new Pixels(2, 2, 1, new byte[] {0, 3, (byte) 253, (byte) 255}));
    assertThat(Arrays.copyOfRange(png, 24, 26))
        .as("bit depth and color type")
        .containsExactly(8, 0);
    assertThat(
            ImageIO.read(new ByteArrayInputStream(png))
                .getRaster()
                .getSamples(0, 0, 2, 2, 0, new int[4]))
        .containsExactly(0, 3, 253, 255);
  }

  @Test
  void aFailedWriteNamesTheFileAndLeavesNoDraft(@TempDir Path folder) throws IOException {
    Path blocked = Files.createDirectories(folder.resolve("a.png/inner")).getParent();
    assertThatThrownBy(() -> AtomicFile.write(blocked, new byte[1]))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageStartingWith(blocked + ": cannot write");
    assertThat(folder.toFile().list()).containsExactly("a.png");
  }
}
