package org.terralane.format.internal.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class DeflateTest {
  @Property(seed = "8", tries = 200)
  void theJdkInflatesItToTheSameBytes(
      @ForAll @Size(max = 12) List<@IntRange(max = 700) Integer> stretches, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    for (int length : stretches) {
      byte[] stretch = new byte[length];
      if (random.nextBoolean()) {
        random.nextBytes(stretch);
      }
      data.write(stretch);
    }
    assertThat(inflated(Deflate.of(data.toByteArray()))).isEqualTo(data.toByteArray());
  }

  @Test
  void countsThatWouldNeedLongCodesAreWrittenToo() throws IOException {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    for (int symbol = 1; symbol <= 20; symbol++) {
      byte[] same = new byte[1 << (symbol - 1)];
      Arrays.fill(same, (byte) symbol);
      data.write(same);
    }
    byte[] packed = Deflate.of(data.toByteArray());

    assertThat(inflated(packed)).isEqualTo(data.toByteArray());
    assertThat(8.0 * packed.length / data.size())
        .as("bits for a byte, whose entropy is 2")
        .isBetween(2.0, 2.05);
  }

  @Test
  void zerosTakeNextToNoRoom() {
    assertThat(Deflate.of(new byte[1 << 20])).hasSizeLessThan(1300);
  }

  private static byte[] inflated(byte[] packed) throws IOException {
    return new InflaterInputStream(new ByteArrayInputStream(packed)).readAllBytes();
  }
}
