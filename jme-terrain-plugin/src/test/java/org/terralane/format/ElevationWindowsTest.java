package org.terralane.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terralane.format.internal.elevation.ElevationDataset;
import org.terralane.grid.HeightField;
import org.terralane.work.Job;

class ElevationWindowsTest {
  private static final int TILE = 512;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"a.tif,false", "a.tif,true", "a.asc,false", "a.r32,true", "a.png,false"})
  void aWindowIsTheMeanOfTheValidSamplesInEachBlock(String name, boolean flip) {
    Path file = folder.resolve(name);
    HeightField stored =
        HeightField.of(
            65,
            65,
            Job.inline(),
            (x, y) -> Math.hypot(x - 20, y - 9) < 6 ? 7 : Rasters.WHOLE_HILL.get(x, y));
    HeightFiles.write(file, new Elevation(stored, 16, null), 0);
    HeightField land = flip ? stored.flipped() : stored;
    ElevationDataset data =
        HeightFiles.open(file, Rasters.layout("flip", flip, "noData", OptionalDouble.of(7)));
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      int left = random.nextInt(-20, 70);
      int top = random.nextInt(-20, 70);
      int columns = random.nextInt(1, 20);
      int step = random.nextInt(1, 6);
      float[] expected = new float[columns * random.nextInt(1, 20)];
      for (int i = 0; i < expected.length; i++) {
        int x = left + i % columns * step;
        int y = top + i / columns * step;
        expected[i] =
            (float)
                IntStream.range(0, 65 * 65)
                    .filter(
                        at ->
                            at % 65 >= x
                                && at % 65 < x + step
                                && at / 65 >= y
                                && at / 65 < y + step)
                    .mapToDouble(at -> land.get(at % 65, at / 65))
                    .filter(sample -> sample != 7)
                    .average()
                    .orElse(Double.NaN);
      }
      assertThat(data.read(left, top, columns, expected.length / columns, step))
          .isEqualTo(expected);
    }
  }

  /**
   * Of its 40,000 tiles, one row is written, beyond the first 4 GB; all others lie past the file's
   * end.
   */
  @Test
  void aWindowOfAHugeTiffReadsOnlyItsOwnTiles() throws IOException {
    int across = 200;
    long bytes = 2L * TILE * TILE;
    long[] starts = new long[across * across];
    Arrays.setAll(starts, i -> i / across == 150 ? (1L << 32) + i % across % 2 * bytes : 1L << 50);
    Map<Integer, Object> tags =
        new HashMap<>(
            Map.of(
                324, starts, 325, LongStream.generate(() -> bytes).limit(starts.length).toArray()));
    Map.of(256, across * TILE, 257, across * TILE, 258, 16, 339, 2, 322, TILE, 323, TILE)
        .forEach((tag, value) -> tags.put(tag, new long[] {value}));
    Path path = folder.resolve("a.tif");
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      Rasters.bigTiff(file, tags);
      for (int tile = 0; tile < 2; tile++) {
        int left = tile * TILE;
        file.seek((1L << 32) + tile * bytes);
        file.write(
            Rasters.bytes(
                HeightField.of(TILE, TILE, Job.inline(), (x, y) -> left + x + 2 * y),
                "i16",
                ByteOrder.BIG_ENDIAN));
      }
    }
    int top = 150 * TILE + 10;
    HeightFiles.open(path, RawLayout.DEFAULT).read(0, top, 1, 1, 1);
    long before = allocated();
    ElevationDataset data = HeightFiles.open(path, RawLayout.DEFAULT);
    assertThat(allocated() - before).as("bytes to open it").isLessThan(200_000);
    float[] window = data.read(100 * TILE + 500, top, 100, 50, 1);
    assertThat(allocated() - before).as("bytes to read two tiles").isLessThan(6 * bytes);
    assertThat(window)
        .isEqualTo(
            HeightField.of(100, 50, Job.inline(), (x, y) -> 500 + x + 2 * (y + 10)).toArray());
    assertThat(data.read(0, top, 3000, 1, 8))
        .as("a window that is decoded in several parts")
        .isEqualTo(
            HeightField.of(3000, 1, Job.inline(), (x, y) -> 8 * x % (2 * TILE) + 3.5 + 2 * 13.5)
                .toArray());
    assertThatThrownBy(() -> data.read(0, 0, 9, 9, 1)).hasMessageContaining("cut short");
    assertThatThrownBy(() -> HeightFiles.read(path, RawLayout.DEFAULT))
        .hasMessageContaining("outside the limits");
  }

  @Test
  void aWindowOfAHugeBinaryGridReadsOnlyItsOwnSamples() throws IOException {
    Files.writeString(
        folder.resolve("a.hdr"),
        "NROWS 40000\nNCOLS 40000\nNBITS 16\nBYTEORDER M\nPIXELTYPE SIGNEDINT");
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve("a.bil").toFile(), "rw")) {
      file.seek(2L * 40_000 * 40_000 - 2);
      file.writeShort(-3);
    }
    assertThat(
            HeightFiles.open(folder.resolve("a.bil"), RawLayout.DEFAULT)
                .read(39_998, 39_999, 3, 1, 1))
        .isEqualTo(new float[] {0, -3, Float.NaN});
  }

  private static long allocated() {
    return ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean())
        .getCurrentThreadAllocatedBytes();
  }
}
