package org.terralane.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terralane.check.internal.Notes;
import org.terralane.format.internal.elevation.VoidPolicy;
import org.terralane.grid.HeightField;
import org.terralane.height.Domain;
import org.terralane.height.NoiseSource;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;

class OutliersTest {
  @TempDir Path folder;

  private static HeightField with(HeightField field, int at, int count, float value) {
    float[] samples = field.toArray();
    Arrays.fill(samples, at, at + count, value);
    return new HeightField(field.width(), field.height(), samples);
  }

  private Rasters.Reading read(HeightField field, Object... keys) {
    return Rasters.read(Rasters.write(folder.resolve("a.tif"), field), keys);
  }

  @ParameterizedTest
  @CsvSource({
    "32767,1,1 sample of 32767",
    "-9999,1,1 sample of -9999",
    "-32768,9,9 samples of -32768",
    "4000,1,'a spike of 4000 at column 10, row 10'",
    "0,1,a spike of 0"
  })
  void aSpikeOrAnUndeclaredVoidIsFilledAndNamed(float value, int count, String note) {
    HeightField damaged = with(Rasters.WHOLE_HILL, 660, count, value);
    Rasters.Reading reading = read(damaged);
    assertThat(reading.heights()).containsExactly(Rasters.WHOLE_HILL.toArray(), within(4f));
    assertThat(reading.notes()).singleElement().asString().contains(note);
    assertThat(read(damaged, "voids", VoidPolicy.DECLARED).heights()).isEqualTo(damaged.toArray());
  }

  @Test
  void cleanLandKeepsItsBits() {
    List<DoubleBinaryOperator> lands =
        List.of(
            (x, y) -> x + y > 60 ? 2000 : 3, // a cliff
            (x, y) -> Math.hypot(x - 30, y - 30) < 2 ? 1500 : 100 + x % 3, // a butte
            (x, y) -> x == y ? 900 : 10, // a wall
            (x, y) -> -10_030 + x + y, // a trench that passes -9999
            (x, y) -> Math.min(32_767, 31_000 + 40 * x), // a clipped plateau
            (x, y) -> x == 9 && y == 9 ? 40 : y / 30, // a tree on a plain
            (x, y) -> 3000 * Hash.unit(1, (int) x, (int) y));
    for (DoubleBinaryOperator land : lands) {
      HeightField field = HeightField.of(65, 65, Job.inline(), land::applyAsDouble);
      assertThat(read(field).heights()).isEqualTo(field.toArray());
    }
  }

  @Test
  void anIslandOnACoarseGridIsNoSpike() {
    HeightField ocean = with(Rasters.map(Rasters.HILL, h -> -5000 + h / 10), 660, 1, 2000);
    HeightFiles.write(
        folder.resolve("a.tif"),
        new Elevation(ocean, 0, new Elevation.Place(0, 40, 1, 1, true, 4326)),
        0);
    assertThat(Rasters.read(folder.resolve("a.tif")).heights()).isEqualTo(ocean.toArray());
  }

  @Test
  void aHotPixelOfAHeightmapIsFilled() {
    HeightFiles.write(
        folder.resolve("a.png"),
        new Elevation(with(Rasters.WHOLE_HILL, 660, 1, 65_535), 16, null),
        16);
    assertThat(Rasters.read(folder.resolve("a.png")).heights())
        .containsExactly(Rasters.WHOLE_HILL.toArray(), within(4f));
  }

  @Test
  void aKeySetsTheNoDataValueOrTurnsItOff() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.asc"), "ncols 5\nnrows 1\nnodata_value 4\n2 4 2 0 2");
    assertThat(Rasters.read(file).heights()).containsExactly(2, 2, 2, 0, 2);
    assertThat(Rasters.read(file, "noData", OptionalDouble.of(0)).heights())
        .containsExactly(2, 4, 2, 2, 2);
    assertThat(Rasters.read(file, "voids", VoidPolicy.NONE).heights())
        .containsExactly(2, 4, 2, 0, 2);
  }

  @Test
  void aWildPatchThatIsLeftIsNamed() {
    assertThat(read(with(Rasters.HILL, 660, 4, 20_000)).notes())
        .singleElement()
        .asString()
        .contains("20000.0 m, beyond any on Earth");
  }

  @Property(seed = "1", tries = 40)
  void inFractalLandOnlyTheSpikeIsAVoid(
      @ForAll long seed, @ForAll @IntRange(max = 65 * 65 - 1) int at, @ForAll boolean up)
      throws IOException {
    HeightField land =
        NoiseSource.DEFAULT.generate(new Domain(65, 1920, seed), Job.inline()).mappedTo(200, 700);
    Path file = Files.createTempFile("spike", ".tif");
    try {
      Rasters.write(file, with(land, at, 1, up ? 8000 : -8000));
      float[] expected = land.toArray();
      expected[at] = Float.NaN;
      assertThat(
              Notes.collect(
                  note -> {},
                  () -> HeightFiles.open(file, RawLayout.DEFAULT).read(0, 0, 65, 65, 1)))
          .isEqualTo(expected);
    } finally {
      Files.delete(file);
    }
  }
}
