package org.terralane.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.grid.HeightField;
import org.terralane.grid.Range;
import org.terralane.grid.internal.Bicubic;
import org.terralane.grid.internal.HeightPyramid;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.Sampler;
import org.terralane.grid.internal.Window;
import org.terralane.height.internal.FieldExtension;
import org.terralane.noise.internal.Hash;
import org.terralane.noise.internal.Perlin;
import org.terralane.noise.internal.PerlinPath;
import org.terralane.work.Job;

/** The land between the base grid's samples and beyond its square, for every kind of source. */
class NaturalLandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: noise, form: ridged, warp: 0.3}",
        "{type: noise, basis: simplex}",
        "{type: fourier}",
        "{type: automaton}",
        "{type: contour}",
        "{type: blend, base: {type: noise}, detail: {type: fourier}}",
        "{type: blend, base: {type: file, path: dem.tif}, detail: {type: fourier}}",
        "{type: file, path: dem.tif}"
      })
  void aWindowIsPartOfAnyLargerOneAndTheBaseGridIsKept(String source) {
    Lands.write(
        folder.resolve("dem.tif"),
        Lands.square(1536, 4),
        (x, z) -> Math.hypot(x - 500, z) < 60 ? -9999 : Lands.hills(x, z));
    WorldBuilder builder = new WorldBuilder();
    for (String erosion : new String[] {"", ", erosion: {hydraulic: true}"}) {
      String terrain = "terrain: {size: 65, extent: 1024, source: " + source + erosion;
      HeightPyramid land = Lands.of(folder, "water: 20\n" + terrain + ", resolution: 1}", builder);
      Random random = new Random(1);
      for (int level = 0; level < 9; level++) {
        // Across the middle of the east edge, and then anywhere.
        for (int away = 0; away < 2; away++) {
          int left = (1024 >> level) - 20 + away * (random.nextInt(400) - 200);
          int top = (512 >> level) - 20 + away * (random.nextInt(400) - 200);
          Raster large = Lands.read(land, level, left, top, 48);
          Window part =
              large
                  .window()
                  .part(
                      random.nextInt(24),
                      random.nextInt(24),
                      1 + random.nextInt(24),
                      1 + random.nextInt(24));
          assertThat(land.sampler().sample(part)).isEqualTo(large.part(part).values());
          assertThat(large.range().span()).isFinite();
        }
      }
      HeightPyramid base = Lands.of(folder, "water: 20\n" + terrain + "}", builder);
      assertThat(
              Lands.mostApart(
                  Lands.read(land, 4, 0, 0, 65).values(), Lands.read(base, 0, 0, 0, 65).values()))
          .isLessThan(0.001);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"octaves: 12", "octaves: 10, form: ridged, warp: 0.4"})
  void noiseTilesAreAWholeBuildAtTheirSpacing(String noise) {
    // A tile's heights are mapped from a range that the samples do not change.
    String terrain = "terrain: {extent: 1024, source: {type: noise, tile: [1, 2], " + noise + "}";
    HeightPyramid tiled = Lands.of(folder, terrain + ", size: 65, resolution: 4}");
    HeightPyramid whole = Lands.of(folder, terrain + ", size: 257}");
    assertThat(
            Lands.mostApart(
                Lands.read(tiled, 0, 0, 0, 257).values(), Lands.read(whole, 0, 0, 0, 257).values()))
        .isLessThan(0.0001);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"downs", "moor", "karst", "foothills", "badlands"})
  void theEdgeAndTheHorizonAreAsSteepAndAsCurvedAsTheSquare(String preset) {
    Raster land =
        Lands.read(
            Lands.of(WorldSpec.preset(preset, "road=none", "terrain.size=257")),
            0,
            -128,
            -128,
            513);
    for (int order = 1; order <= 2; order++) {
      double square = differences(land, order, -100, -8);
      // Some sources level off in their last cell.
      double last = Math.max(square, differences(land, order, -1, -1));
      assertThat(differences(land, order, 0, 1) / last).as("edge").isBetween(0.4, 1.6);
      assertThat(differences(land, order, 2, 20) / square).as("beside").isBetween(0.5, 1.6);
      assertThat(differences(land, order, 40, 120) / square).as("beyond").isBetween(0.5, 1.6);
    }
  }

  /** Returns the mean first or second difference outward, some cells outside all four edges. */
  private static double differences(Raster land, int order, int from, int to) {
    double sum = 0;
    for (int side = 0; side < 4; side++) {
      for (int out = from; out <= to; out++) {
        for (int along = 128; along <= 384; along++) {
          double[] three = new double[3];
          for (int i = 0; i < 3; i++) {
            int at = side % 2 == 0 ? 384 + out + i - 1 : 128 - out - i + 1;
            three[i] = side < 2 ? land.get(at, along) : land.get(along, at);
          }
          sum += Math.abs(three[2] - three[1] - (order - 1) * (three[1] - three[0]));
        }
      }
    }
    return sum / (to - from + 1);
  }

  @Tag("slow")
  @Test
  void aMountainStandsAloneUnderAVariedSkyline() {
    HeightPyramid land = Lands.of(WorldSpec.preset("massif", "road=none", "terrain.size=129"));
    Range mountain = Lands.read(land, 0, 0, 0, 129).range();
    for (int i = 0; i < 9; i++) {
      if (i != 4) {
        Range beside = Lands.read(land, 0, (i % 3 - 1) * 128, (i / 3 - 1) * 128, 129).range();
        assertThat(beside.high()).isLessThan(mountain.middle());
      }
    }
    assertThat(Lands.read(land, 3, -128, -128, 256).range().span())
        .isGreaterThan(mountain.span() / 2);
  }

  @Test
  void theSeaOffACoastStaysSeaAndItsHinterlandLand() {
    Lands.write(
        folder.resolve("dem.tif"),
        Lands.square(1024, 8),
        (x, z) -> Lands.hills(x, z) - 450 + x / 3);
    HeightPyramid land =
        Lands.of(folder, "water: 0\nterrain: {size: 129, source: {path: dem.tif}}");
    for (int metres = 520; metres < 30_000; metres += metres / 10) {
      assertThat(land.heightAt(0, -metres, metres / 4.0)).isNegative();
      assertThat(land.heightAt(0, -metres, -metres / 4.0)).isNegative();
    }
    float[] inland = Lands.read(land, 0, 128, 0, 129).values();
    assertThat(IntStream.range(0, inland.length).filter(i -> inland[i] > 0).count())
        .isGreaterThan(inland.length * 9 / 10);
  }

  @Test
  void aLakeStaysFlatAndItsShoreGainsRelief() {
    Lands.write(
        folder.resolve("dem.tif"),
        Lands.square(1024, 16),
        (x, z) -> x < 0 ? 400 : Lands.hills(x, z));
    HeightPyramid land =
        Lands.of(folder, "terrain: {size: 65, resolution: 1, source: {path: dem.tif}}");
    assertThat(Lands.read(land, 0, 332, 300, 128).range()).isEqualTo(new Range(400, 400));
    HeightField base = new HeightField(65, 65, Lands.read(land, 4, 0, 0, 65).values());
    Raster shore = Lands.read(land, 0, 640, 320, 128);
    double[] added =
        IntStream.range(0, 128 * 128)
            .mapToDouble(
                i -> {
                  int row = i / 128;
                  return shore.values()[i] - Bicubic.at(base, 40 + i % 128 / 16.0, 20 + row / 16.0);
                })
            .toArray();
    assertThat(Arrays.stream(added).map(Math::abs).average().orElseThrow()).isBetween(0.1, 2.0);
    assertThat(Arrays.stream(added).average().orElseThrow()).isCloseTo(0, within(0.15));
  }

  @Test
  void aFlatFileHasAFlatHorizon() {
    Lands.write(folder.resolve("dem.tif"), Lands.square(1024, 4), (x, z) -> 12);
    HeightPyramid land =
        Lands.of(folder, "terrain: {size: 65, resolution: 1, source: {path: dem.tif}}");
    for (int level = 0; level < 10; level++) {
      Range heights = Lands.read(land, level, -40, -40, 80).range();
      assertThat(heights.low()).isCloseTo(12, within(1e-4));
      assertThat(heights.high()).isCloseTo(12, within(1e-4));
    }
  }

  @Property(seed = "1", tries = 20)
  void anExtensionHasItsFieldWithinAndIsFiniteAtAnySize(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int power) {
    int cells = 1 << power;
    HeightField field =
        HeightField.of(cells + 1, cells + 1, Job.inline(), (x, y) -> Hash.unit(seed, x, y));
    Sampler extension = new FieldExtension(field, 777, seed);
    for (int level = -2; level < 4; level++) {
      Window window = new Window(-388.5, Math.scalb(777.0 / cells, level), -30, -30, 70, 70);
      assertThat(Raster.of(extension, window).range().span()).isBetween(0.0, 10.0);
    }
    assertThat(extension.sample(new Window(-388.5, 777.0 / cells, 0, 0, cells + 1, cells + 1)))
        .isEqualTo(field.toArray());
  }

  @Property(seed = "1", tries = 100)
  void noiseAlongAPathIsPerlinsToTheBit(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 400) int frequency) {
    Random random = new Random(seed);
    double[] xs = IntStream.range(0, 99).mapToDouble(i -> (i - 50) / 256.0).toArray();
    double[] ys = random.doubles(99, -0.01, 0.01).toArray();
    float[] noise = new float[99];
    PerlinPath.write(seed, xs, ys, frequency, 0.5, noise);
    for (int i = 0; i < 99; i++) {
      assertThat(noise[i])
          .isEqualTo((float) Perlin.at(seed, xs[i] * frequency + 0.5, ys[i] * frequency + 0.5));
    }
  }
}
