package org.terralane.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.format.internal.elevation.HeightEncoding;
import org.terralane.format.internal.elevation.SampleFormat;
import org.terralane.geo.internal.Crs;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.HeightField;
import org.terralane.height.Domain;
import org.terralane.height.NoiseSource;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;

/** RAW files and colors, whose meaning is detected from their samples. */
class DetectedSamplesTest {
  @TempDir Path folder;

  @Property(seed = "1", tries = 120)
  void anyTypeAndOrderOfFractalLandIsRecognized(
      @ForAll long seed,
      @ForAll @IntRange(max = 7) int kind,
      @ForAll boolean big,
      @ForAll boolean odd)
      throws IOException {
    String type = List.of("i16", "i16", "i16", "i32", "f32", "f32", "f32", "f64").get(kind);
    double[] range =
        new double[][] {
              {0, 65_535},
              {15_000, 18_000},
              {-400, 600},
              {-50, 3000},
              {0.5, 0.9},
              {-30, 900},
              {700, 1500},
              {-30, 900}
            }
            [kind];
    HeightField noise = NoiseSource.DEFAULT.generate(new Domain(65, 500, seed), Job.inline());
    HeightField land =
        HeightField.of(odd ? 65 : 64, odd ? 65 : 64, Job.inline(), noise::get)
            .mappedTo(range[0], range[1]);
    land = type.startsWith("i") || kind == 6 ? Rasters.map(land, Math::round) : land;
    Path file = Files.createTempFile("land", ".raw");
    try {
      Files.write(
          file, Rasters.bytes(land, type, big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN));
      Rasters.Reading reading = Rasters.read(file);
      assertThat(reading.heights()).isEqualTo(land.toArray());
      assertThat(reading.notes()).hasSize(kind < 2 ? 0 : 1);
      assertThat(HeightFiles.open(file, RawLayout.DEFAULT).isInMetres())
          .isEqualTo(kind >= 2 && kind != 4);
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void cliffsAreNotTakenForASign() throws IOException {
    for (int top : new int[] {40_000, 60_000, 65_535}) {
      HeightField mesa =
          HeightField.of(
              64, 64, Job.inline(), (x, y) -> Math.hypot(x - 30, y - 30) < 12 ? top : x + y);
      Path file =
          Files.write(folder.resolve("a.raw"), Rasters.bytes(mesa, "i16", ByteOrder.LITTLE_ENDIAN));
      assertThat(Rasters.read(file).heights()).isEqualTo(mesa.toArray());
    }
  }

  @Test
  void dotsOnAPlainAreNeitherSpikesNorWideSamples() throws IOException {
    HeightField dots =
        HeightField.of(
            128,
            128,
            Job.inline(),
            (x, y) -> Hash.unit(1, x, y) < 0.005 ? Math.rint(30_000 * Hash.unit(2, x, y)) : 0);
    Path file =
        Files.write(folder.resolve("a.r16"), Rasters.bytes(dots, "i16", ByteOrder.LITTLE_ENDIAN));
    assertThat(Rasters.read(file, "order", RawLayout.Order.LITTLE).heights())
        .isEqualTo(dots.toArray());
  }

  @Test
  void aKeySaysWhatCannotBeDetected() throws IOException {
    HeightField sea = Rasters.map(Rasters.WHOLE_HILL, h -> -h);
    Path file =
        Files.write(folder.resolve("a.raw"), Rasters.bytes(sea, "i16", ByteOrder.LITTLE_ENDIAN));
    assertThat(Rasters.read(file, "sampleFormat", SampleFormat.SIGNED).heights())
        .isEqualTo(sea.toArray());
    assertThatThrownBy(() -> Rasters.read(file, "sampleFormat", SampleFormat.FLOAT, "bits", 16))
        .hasMessageContaining("floats have 32 or 64 bits");
  }

  @Test
  void noiseIsReadOnlyUnderARawNameAndWithANote() throws IOException {
    byte[] noise = new byte[2 * 64 * 64];
    new Random(1).nextBytes(noise);
    assertThat(Rasters.read(Files.write(folder.resolve("a.raw"), noise)).notes())
        .singleElement()
        .asString()
        .contains("look like noise");
    Path other = Files.write(folder.resolve("my dem.img"), noise);
    assertThatThrownBy(() -> Rasters.read(other))
        .hasMessageEndingWith(
            "gdal_translate -ot Float32 \""
                + other
                + "\" \""
                + folder.resolve("my dem.tif")
                + "\"");
  }

  @Property(seed = "1", tries = 60)
  void tilesOfAnyReliefAreDecoded(
      @ForAll long seed,
      @ForAll boolean terrarium,
      @ForAll @IntRange(min = -400, max = 3000) int base,
      @ForAll @IntRange(min = 2, max = 12) int octaves)
      throws IOException {
    HeightField land =
        NoiseSource.DEFAULT
            .generate(new Domain(65, 2000, seed), Job.inline())
            .mappedTo(base, base + (1 << octaves));
    Path file = Files.createTempFile("tile", ".png");
    try {
      Rasters.Reading reading =
          Rasters.read(
              picture(
                  file,
                  land,
                  terrarium
                      ? DetectedSamplesTest::terrarium
                      : h -> (int) Math.round((h + 10_000) * 10)));
      assertThat(reading.heights())
          .containsExactly(land.toArray(), within(terrarium ? 0.003f : 0.051f));
      assertThat(reading.notes())
          .singleElement()
          .asString()
          .contains(terrarium ? "Terrarium" : "Terrain-RGB");
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void picturesKeepTheirLuma() throws IOException {
    HeightField shade = Rasters.map(Rasters.HILL.mappedTo(0, 255), Math::rint);
    List<DoubleToIntFunction> palettes =
        List.of(
            v -> (int) v * 0x010101,
            v -> (int) (100 + v / 8) * 0x010101,
            v -> ((int) v << 16) | 0x8040,
            v -> ((int) v << 8) | (255 - (int) v), // no red
            v -> ((int) (110 + v / 8) << 16) | ((int) (140 - v / 8) << 8) | 0xFF, // a normal map
            v -> 0x800000 | ((int) v << 8) | (int) v / 2);
    for (DoubleToIntFunction palette : palettes) {
      HeightField luma =
          Rasters.map(
              shade,
              v -> {
                int color = palette.applyAsInt(v);
                return 0.299 * (color >> 16) + 0.587 * ((color >> 8) & 255) + 0.114 * (color & 255);
              });
      assertThat(Rasters.read(picture(folder.resolve("a.png"), shade, palette)).heights())
          .containsExactly(luma.toArray(), within(0.001f));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"12/2125/1459.png", "12/2125/1459@2x.pngraw", "alps-12-2125-1459.png"})
  void aTilesPathGivesItsPlace(String name) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Rasters.Reading reading =
        Rasters.read(picture(file, Rasters.HILL, DetectedSamplesTest::terrarium));
    Elevation.Place place = reading.elevation().place();
    MapPoint corner =
        Crs.ofEpsg(place.epsg())
            .to(Crs.WGS84)
            .apply(new MapPoint(place.west() + 65 * place.cellWidth(), place.north()));
    assertThat(corner.x()).isCloseTo(2126 * 360.0 / 4096 - 180, within(1e-9));
    assertThat(corner.y())
        .isCloseTo(
            Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 1459 / 2048.0)))), within(1e-9));
    assertThat(reading.notes()).singleElement().asString().contains("tile 12/2125/1459");
    Elevation asPicture = Rasters.read(file, "encoding", HeightEncoding.GREY).elevation();
    assertThat(asPicture.place()).isNull();
    assertThat(asPicture.bits()).isEqualTo(8);
  }

  private static int terrarium(double height) {
    return (int) Math.round((height + 32_768) * 256);
  }

  private static Path picture(Path file, HeightField field, DoubleToIntFunction color)
      throws IOException {
    BufferedImage image = new BufferedImage(65, 65, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 65 * 65)
        .forEach(i -> image.setRGB(i % 65, i / 65, color.applyAsInt(field.get(i % 65, i / 65))));
    ImageIO.write(image, "png", file.toFile());
    return file;
  }
}
