package org.terralane.marking.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.terralane.grid.HeightField;
import org.terralane.grid.Range;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.marking.Dirt;
import org.terralane.marking.EdgeShuffle;
import org.terralane.marking.LinePattern;
import org.terralane.marking.Octaves;
import org.terralane.marking.PaintColor;
import org.terralane.marking.TearOut;
import org.terralane.marking.Wear;
import org.terralane.noise.internal.Hash;
import org.terralane.road.internal.Bitumen;
import org.terralane.road.internal.RoadSegments;
import org.terralane.work.Job;

/** Each stage of the wear model against its equation. */
class WearTest {
  private static final Bitumen BITUMEN = Bitumen.procedural();

  @Test
  void thePresetsAreThePapersTable() {
    assertThat(Stream.of(Wear.NEW, Wear.SLIGHT, Wear.HEAVY))
        .extracting(
            w ->
                List.of(
                    w.tearOut().threshold(),
                    w.edgeShuffle().percent(),
                    w.bitumenImpact(),
                    w.dirt().impact(),
                    w.uniform().darkest(),
                    w.uniform().palest(),
                    w.cracking() + w.tireMarks()))
        .containsExactly(
            List.of(-1.0, 30.0, 75.0, 10.0, 60.0, 172.0, 0.0),
            List.of(-0.75, 50.0, 70.0, 20.0, 70.0, 160.0, 0.0),
            List.of(-0.6, 100.0, 60.0, 25.0, 90.0, 145.0, 0.0));
    assertThat(List.of(Wear.HEAVY.tearOut().noise(), Wear.HEAVY.dirt().noise()))
        .containsExactly(new Octaves(6, 4, 0.2), new Octaves(6, 0.5, 0.6));
  }

  @Property(seed = "1", tries = 30)
  void aHoleIsWhereTheNoiseIsBelowTheThreshold(
      @ForAll long seed, @ForAll @DoubleRange(min = -0.99, max = 0.99) double threshold) {
    TearOut tearOut = new TearOut(threshold, new Octaves(6, 4, 0.5));
    RoadNoise noise = new RoadNoise(tearOut.noise(), seed, 1000);
    double[] row = new double[40];
    for (int y = 0; y < 1000; y += 37) {
      noise.row(-20, y, 40, row);
      for (int x = -20; x < 20; x++) {
        assertThat(WearModel.isHole(tearOut, noise, x, y)).isEqualTo(noise.at(x, y) < threshold);
        assertThat(row[x + 20]).isCloseTo(noise.at(x, y), within(1e-9));
      }
    }
  }

  @Test
  void theNoiseSpansItsRangeAndClosesRoundALap() {
    RoadNoise noise = new RoadNoise(new Octaves(6, 4, 0.2), 1, 3072);
    HeightField values = HeightField.of(400, 3072, Job.inline(), noise::at);
    assertThat(values.range()).isEqualTo(new Range(-1, 1));
    assertThat(IntStream.range(0, 400).mapToDouble(x -> noise.at(x, 0) - noise.at(x, 3071)))
        .allMatch(step -> Math.abs(step) < 0.15);
  }

  @Test
  void theEdgeShuffleTakesEachNeighbourEquallyOftenForItsShare() {
    Map<Integer, Long> shifts =
        IntStream.range(0, 80_000)
            .mapToObj(i -> WearModel.shuffleOffset(new EdgeShuffle(40, 1), Hash.of(1, i, 0), 100))
            .collect(Collectors.groupingBy(shift -> shift, Collectors.counting()));
    assertThat(shifts.remove(0)).isCloseTo(48_000, withinPercentage(1));
    assertThat(shifts).containsOnlyKeys(-101, -100, -99, -1, 1, 99, 100, 101);
    assertThat(shifts.values()).allMatch(count -> Math.abs(count - 4000) < 200);
  }

  @Test
  void theBitumenImpactIsEquationOne() {
    // The square 100 110 120 / 90 130 110 / 120 100 110 has the mean 110 and the deviation 11.547.
    int[] square = {100, 110, 120, 90, 130, 110, 120, 100, 110};
    GrainStatistics grain = new GrainStatistics(1, 1, 1, (x, y) -> square[3 * (y + 1) + x + 1]);
    grain.nextRow();
    assertThat(new double[] {grain.grey(0), grain.mean(0), grain.deviation(0)})
        .containsExactly(new double[] {130, 110, 11.547}, within(0.001));
    assertThat(WearModel.paintGrey(Wear.NEW, 110, 110, 20)).isEqualTo(255 - 0.75 * 20);
    assertThat(WearModel.paintGrey(Wear.NEW, 100, 110, 20)).isEqualTo(255 - 0.75 * 30);
    assertThat(WearModel.paintGrey(Wear.NEW, 200, 110, 20)).isEqualTo(255);
    assertThat(WearModel.paintGrey(Wear.HEAVY, 0, 110, 20)).isEqualTo(255 - 0.6 * 40);
  }

  @Test
  void dirtIsEquationTwoAndOnlyDarkens() {
    Dirt dirt = Wear.SLIGHT.dirt();
    assertThat(
            new double[] {
              WearModel.dirtyGrey(dirt, 240, -1),
              WearModel.dirtyGrey(dirt, 240, 0),
              WearModel.dirtyGrey(dirt, 240, 1)
            })
        .containsExactly(new double[] {240, 214.5, 189}, within(1e-9));
  }

  @Test
  void uniformWearKeepsPaintBetweenItsGreys() {
    assertThat(
            IntStream.of(89, 90, 145, 146)
                .mapToObj(grey -> WearModel.keepsPaint(Wear.HEAVY.uniform(), grey)))
        .containsExactly(false, true, true, false);
  }

  @Property(seed = "2", tries = 8)
  void aDecalEqualsTheStagesDoneNaively(
      @ForAll long seed, @ForAll @DoubleRange(max = 0.8) double amount) {
    Wear wear = Wear.of(amount);
    Range across = new Range(1, 1.12);
    List<MarkingQuad> dash =
        List.of(
            new MarkingQuad(
                new MarkingPaint(254, PaintColor.WHITE, wear, 0.12), 0.04, 0.44, across, across));
    Decal decal =
        new WearRasterizer(BITUMEN, seed, RoadSegments.TEXEL, 0)
            .rasterize(dash, new DecalColumns(dash), 0, 120);
    RoadNoise holes = new RoadNoise(wear.tearOut().noise(), Hash.of(seed, "holes"), 0);
    RoadNoise stains = new RoadNoise(wear.dirt().noise(), Hash.of(seed, "dirt"), 0);
    BiPredicate<Integer, Integer> shape = (x, y) -> x >= 250 && x < 280 && y >= 10 && y < 110;
    for (int i = 0; i < 40 * 120; i++) {
      int x = 245 + i % 40;
      int y = i / 40;
      int from =
          1000 * y
              + x
              + WearModel.shuffleOffset(
                  wear.edgeShuffle(), Hash.of(Hash.of(seed, "shuffle"), x, y), 1000);
      int column = Math.floorMod(from, 1000);
      int row = Math.floorDiv(from, 1000);
      boolean paint =
          shape.test(column, row) && holes.at(column, row) >= wear.tearOut().threshold();
      double[] around =
          IntStream.range(0, 31 * 31)
              .mapToDouble(k -> BITUMEN.grey(x + k % 31 - 15, y + k / 31 - 15, 0))
              .toArray();
      double mean = Arrays.stream(around).average().orElseThrow();
      double deviation =
          Math.sqrt(
              Arrays.stream(around).map(g -> (g - mean) * (g - mean)).average().orElseThrow());
      int t = BITUMEN.grey(x, y, 0);
      double grey =
          255
              - wear.bitumenImpact()
                  / 100
                  * (mean + deviation - ScalarMath.clamp(t, mean - deviation, mean + deviation));
      grey -= wear.dirt().impact() * 2.55 * (stains.at(x, y) + 1) / 2;
      boolean seen = paint && t >= wear.uniform().darkest() && t <= wear.uniform().palest();
      assertThat(
              List.of(
                  decal.get(x, y, Decal.SHAPE) > 0,
                  decal.hasPaint(x, y),
                  decal.get(x, y, Decal.COVERAGE) > 0))
          .containsExactly(shape.test(x, y), paint, seen);
      assertThat(255 * ScalarMath.toSrgb(decal.get(x, y, Decal.TONE) / 255.0))
          .isCloseTo(seen ? grey : 0, within(1.2));
    }
  }

  @Test
  void thePaintedShareFallsAlongTheDialToNothing() {
    double[] shares =
        DoubleStream.of(0, 0.25, 0.5, 0.6, 0.75, 0.9, 1)
            .map(amount -> share(line(Wear.of(amount))))
            .toArray();
    assertThat(shares[0]).isCloseTo(1, within(0.003));
    assertThat(shares[1]).isBetween(0.94, 0.99);
    assertThat(shares[2]).isBetween(0.85, shares[1] - 0.02);
    assertThat(IntStream.range(1, shares.length)).allMatch(i -> shares[i] < shares[i - 1]);
    assertThat(shares[6]).isZero();
  }

  @Test
  void cracksTakePaintAndTireMarksOnlyDarkenIt() {
    MarkingTexture plain = line(Wear.NEW);
    assertThat(share(line(Wear.NEW.withScars(1, 0))))
        .isBetween(0.7, share(line(Wear.NEW.withScars(0.4, 0))) - 0.05);
    MarkingTexture streaked = line(Wear.NEW.withScars(0, 1));
    assertThat(streaked.paint().data()).isEqualTo(plain.paint().data());
    assertThat(streaked.preview().channel(1).mean())
        .isLessThan(plain.preview().channel(1).mean() - 3);
  }

  private static MarkingTexture line(Wear wear) {
    return MarkingTexture.ofLine(
        new LineStyle(LinePattern.SOLID, 0.18, PaintColor.WHITE, wear), 24, BITUMEN, 1);
  }

  private static double share(MarkingTexture sample) {
    return sample.paint().channel(0).mean() / sample.shape().channel(0).mean();
  }
}
