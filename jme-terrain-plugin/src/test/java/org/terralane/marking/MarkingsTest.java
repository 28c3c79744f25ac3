package org.terralane.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.terralane.grid.Pixels;

class MarkingsTest {
  private static final double PIECE = Markings.ROWS * Markings.TEXEL;

  @Test
  void linesHaveTheFrenchWidthsAndDashes() {
    Pixels decal = markings(Wear.NEW, 1).decal(0);
    double[][] widthAndPaintedLength = {
      {0.18, 3 + 3 + 2.36}, {0.12, 3 + 2.36}, {0.18, 3 + 3 + 2.36}
    };
    for (int line = 0; line < 3; line++) {
      int left = line * Markings.STRIP;
      long across =
          IntStream.range(left, left + Markings.STRIP)
              .filter(x -> decal.get(x, 0, Markings.SHAPE) > 0)
              .count();
      long along =
          IntStream.range(0, Markings.ROWS)
              .filter(y -> decal.get(left + Markings.STRIP / 2, y, Markings.SHAPE) > 0)
              .count();
      assertThat(new double[] {across * Markings.TEXEL, along * Markings.TEXEL})
          .containsExactly(widthAndPaintedLength[line], within(0.006));
    }
  }

  @Property(seed = "1")
  void aWholeNumberOfDashesGoesRoundALap(
      @ForAll @DoubleRange(min = 200, max = 50_000) double length) {
    for (Line line : Line.french(3.5, length, true)) {
      assertThat(length / line.period()).isCloseTo(Math.rint(length / line.period()), within(1e-6));
      assertThat(line.period())
          .isCloseTo(line.modulation().dash() + line.modulation().gap(), withinPercentage(4));
    }
  }

  @Test
  void wearTearsMoreOutFromNewToHeavy() {
    assertThat(paintedShare(Wear.NEW)).isEqualTo(1);
    assertThat(paintedShare(Wear.SLIGHT)).isBetween(0.94, 0.99);
    assertThat(paintedShare(Wear.HEAVY)).isBetween(0.85, paintedShare(Wear.SLIGHT) - 0.02);
    assertThat(markings(Wear.HEAVY, 1).paintedShare())
        .isCloseTo(paintedShare(Wear.HEAVY), within(0.015));
  }

  @Test
  void aDecalDependsOnItsSeedAndNotOnOrder() {
    Markings markings = markings(Wear.HEAVY, 1);
    markings.decal(2);
    assertThat(markings.decal(3).data())
        .isEqualTo(markings(Wear.HEAVY, 1).decal(3).data())
        .isNotEqualTo(markings(Wear.HEAVY, 2).decal(3).data());
  }

  /** Counts texels, and checks on the way that all paint lies within the shape. */
  private static double paintedShare(Wear wear) {
    int[] texels = new int[4];
    for (int piece = 0; piece < 6; piece++) {
      byte[] data = markings(wear, 1).decal(piece).data();
      for (int i = 0; i < data.length; i += 2) {
        texels[(data[i + Markings.PAINT] & 1) + (data[i + Markings.SHAPE] & 2)]++;
      }
    }
    assertThat(texels[1]).as("paint outside the shape").isZero();
    return texels[3] / (double) (texels[2] + texels[3]);
  }

  private static Markings markings(Wear wear, long seed) {
    return new Markings(Line.french(3.5, 1000, false), wear, seed, PIECE);
  }
}
