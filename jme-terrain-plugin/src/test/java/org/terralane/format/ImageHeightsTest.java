package org.terralane.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terralane.check.BadInputException;
import org.terralane.grid.HeightField;
import org.terralane.work.Job;

class ImageHeightsTest {
  @TempDir Path folder;

  @Test
  void keepsEverySixteenBitValueWithTheTopRowFirst() throws IOException {
    HeightField field = read(png(512, 128, 16, 0, i -> i));
    assertThat(field.width()).isEqualTo(512);
    float[] expected = HeightField.of(512, 128, Job.inline(), (x, y) -> 512 * y + x).toArray();
    assertThat(field.toArray()).isEqualTo(expected);
  }

  /** Color types: 0 grey, 2 RGB, 4 grey with alpha, 6 RGBA. */
  @ParameterizedTest
  @CsvSource({"8,0", "8,2", "8,4", "8,6", "16,2", "16,4", "16,6"})
  void greyIsTheStoredValueInEveryLayout(int bits, int colorType) throws IOException {
    assertThat(read(png(3, 1, bits, colorType, i -> 127 * i + 1)).toArray())
        .containsExactly(1, 128, 255);
  }

  @Test
  void refusesAFileThatIsCutAnywhere() throws IOException {
    byte[] whole = png(5, 4, 16, 0, i -> 999 * i);
    for (int length = 0; length < whole.length; length++) {
      assertRefused(Arrays.copyOf(whole, length));
    }
  }

  @Test
  void refusesAFileWithAnyByteChanged() throws IOException {
    for (int at = 0; at < png(5, 4, 16, 0, i -> 999 * i).length; at++) {
      byte[] damaged = png(5, 4, 16, 0, i -> 999 * i);
      damaged[at] ^= 0x10;
      assertRefused(damaged);
    }
  }

  @Test
  void refusesTooFewRowsUnderGoodChecksums() throws IOException {
    byte[] bytes = png(5, 4, 8, 0, i -> i);
    System.arraycopy(png(5, 9, 8, 0, i -> i), 0, bytes, 0, 33);
    assertRefused(bytes);
  }

  private void assertRefused(byte[] bytes) {
    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("dem.png: ");
  }

  private HeightField read(byte[] bytes) throws IOException {
    return HeightFiles.read(Files.write(folder.resolve("dem.png"), bytes), RawLayout.DEFAULT)
        .heights();
  }

  /** Encodes by the specification, without ImageIO, and with a gamma chunk that must be ignored. */
  private static byte[] png(int width, int height, int bits, int colorType, IntUnaryOperator sample)
      throws IOException {
    int bands = new int[] {1, 0, 3, 0, 2, 0, 4}[colorType];
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream rows = new DeflaterOutputStream(packed)) {
      for (int i = 0; i < width * height * bands; i++) {
        if (i % (width * bands) == 0) {
          rows.write(0);
        }
        for (int shift = bits - 8; shift >= 0; shift -= 8) {
          rows.write(sample.applyAsInt(i / bands) >> shift);
        }
      }
    }
    ByteBuffer file = ByteBuffer.allocate(packed.size() + 73).putLong(0x89504E470D0A1A0AL);
    chunk(
        file,
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(width)
            .putInt(height)
            .put((byte) bits)
            .put((byte) colorType)
            .array());
    chunk(file, "gAMA", ByteBuffer.allocate(4).putInt(45_455).array());
    chunk(file, "IDAT", packed.toByteArray());
    chunk(file, "IEND", new byte[0]);
    return file.array();
  }

  private static void chunk(ByteBuffer file, String type, byte[] data) {
    CRC32 checksum = new CRC32();
    checksum.update(type.getBytes(UTF_8));
    checksum.update(data);
    file.putInt(data.length).put(type.getBytes(UTF_8)).put(data).putInt((int) checksum.getValue());
  }
}
