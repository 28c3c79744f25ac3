package org.terralane.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.elevation.ElevationRaster;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Pixels;
import org.terralane.grid.internal.TerrainMaps;
import org.terralane.height.Domain;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;
import org.terralane.world.FileSource;

class HeightFilesTest {
  private static final HeightField HILL =
      HeightField.of(21, 21, Job.inline(), (x, y) -> 300 * Math.sin(x / 7.0) + 11.3 * y - 40);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a.tif", "a.TIFF", "a.asc", "a.r32"})
  void floatsComeBackToTheBit(String name) {
    assertThat(HeightFiles.write(folder.resolve(name), new Elevation(HILL, 0, null), 0)).isEmpty();
    assertThat(read(name).heights().toArray()).isEqualTo(HILL.toArray());
  }

  @ParameterizedTest
  @CsvSource({"a.png,16", "a.png,8", "a.raw,16", "a.raw,8", "a.r16,16"})
  void wholeNumbersSpanTheRangeToHalfAStep(String name, int bits) {
    assertThat(HeightFiles.write(folder.resolve(name), new Elevation(HILL, 0, null), bits))
        .contains(HILL.range());
    assertThat(read(name).bits()).isEqualTo(bits);
    assertThat(read(name).heights().toArray())
        .containsExactly(HILL.mappedTo(0, (1 << bits) - 1).toArray(), within(0.5f));
  }

  @Test
  void wholeNumbersAreNotStretchedAgain() {
    HeightFiles.write(
        folder.resolve("a.png"),
        new Elevation(new HeightField(2, 1, new float[] {3, 200}), 8, null),
        16);
    assertThat(read("a.png").heights().toArray()).containsExactly(3 * 257, 200 * 257);
  }

  @ParameterizedTest
  @CsvSource({"a.r16,16", "a.r32,32"})
  void aRawFileOfEitherByteOrderAndAnyShapeIsRead(String name, int bits) throws IOException {
    HeightField whole =
        HeightField.of(21, 12, Job.inline(), (x, y) -> Math.round(50 * (HILL.get(x, y) + 50)));
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      ByteBuffer bytes = ByteBuffer.allocate(21 * 12 * bits / 8).order(order);
      for (float sample : whole.toArray()) {
        bytes = bits == 16 ? bytes.putShort((short) (int) sample) : bytes.putFloat(sample);
      }
      Path file = Files.write(folder.resolve(name), bytes.array());
      assertThat(
              HeightFiles.read(file, new RawLayout(21, 0, RawLayout.Order.AUTO, false))
                  .heights()
                  .toArray())
          .as("%s", order)
          .isEqualTo(whole.toArray());
      assertThat(
              HeightFiles.read(file, new RawLayout(21, 0, RawLayout.Order.AUTO, true))
                  .heights()
                  .get(4, 0))
          .isEqualTo(whole.get(4, 11));
    }
    assertThatThrownBy(() -> read(name)).hasMessageContaining("needs its width");
  }

  @Test
  void anSrtmTileHasItsVoidsFilledAndIsNarrowedByItsLatitude() throws IOException {
    ByteBuffer tile = ByteBuffer.allocate(2 * 121 * 121);
    IntStream.range(0, 121 * 121)
        .forEach(
            i ->
                tile.putShort(
                    (short)
                        (Math.hypot(i % 121 - 60, i / 121 - 60) < 20
                            ? -32_768
                            : 10 * (i % 121) - 30)));
    Path file = Files.write(folder.resolve("N60W003.hgt"), tile.array());
    assertThat(read("N60W003.hgt").heights().toArray())
        .containsExactly(
            HeightField.of(121, 121, Job.inline(), (x, y) -> 10 * x - 30).toArray(), within(8f));
    assertThat(new FileSource(file).generate(new Domain(129, 1000, 1), Job.inline()).width())
        .isEqualTo(64);
  }

  @Property(seed = "1")
  void filledVoidsStayWithinTheDataAndLeaveItAlone(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 40) int width,
      @ForAll @IntRange(min = 1, max = 40) int height,
      @ForAll @DoubleRange(max = 1) double missing) {
    float[] samples =
        HeightField.of(
                width,
                height,
                Job.inline(),
                (x, y) ->
                    x + y > 0 && Hash.unit(seed, x, y) < missing
                        ? -9999
                        : 1700 + Hash.unit(seed, y, -x))
            .toArray();
    float[] filled = ElevationRaster.filled(Path.of("a"), width, samples.clone(), -9999).toArray();
    assertThat(IntStream.range(0, samples.length))
        .allMatch(
            i -> samples[i] < 0 ? filled[i] >= 1700 && filled[i] <= 1701 : filled[i] == samples[i]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.tif", "a.png", "a.r16", "a.r32", "a.asc"})
  void aFileThatIsCutShortIsNeverPadded(String name) throws IOException {
    HeightFiles.write(folder.resolve(name), new Elevation(HILL, 0, null), 0);
    byte[] whole = Files.readAllBytes(folder.resolve(name));
    for (int length : new int[] {0, 5, 101, whole.length / 2 + 3, whole.length - 16}) {
      Files.write(folder.resolve(name), Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> read(name))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(name);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ncols 2/nrows 1/1 x|a.asc:3: a number was expected, not 'x'",
        "ncols 2/nrows 1/1 2 3|a.asc:3: there are more",
        "nrows 1/1 2|needs a whole number for ncols",
        "ncols 1/nrows 1/-9999|every sample is marked as no data",
        "ncols 99999/nrows 99999/1|outside the limits"
      })
  void aBadGridNamesItsLine(String text, String message) throws IOException {
    Files.writeString(folder.resolve("a.asc"), text.replace('/', '\n'));
    assertThatThrownBy(() -> read("a.asc"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aNormalMapLeansAwayFromTheRise() {
    Pixels normals =
        TerrainMaps.normals(new Land(HeightField.of(5, 5, Job.inline(), (x, y) -> x + 4 - y), 4));
    assertThat(IntStream.range(0, 3).map(channel -> normals.get(2, 2, channel)))
        .as("rising to the north-east")
        .containsExactly(54, 54, 201);
  }

  private Elevation read(String name) {
    return HeightFiles.read(folder.resolve(name), RawLayout.DEFAULT);
  }
}
