package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.terralane.automaton.Cells;
import org.terralane.contour.Growth;
import org.terralane.format.HeightFiles;
import org.terralane.format.PatternFiles;
import org.terralane.format.RawLayout;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.work.Job;
import org.terralane.world.ContourSource;
import org.terralane.world.Seeds;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

/** Reads the public files in the folder that {@code terralane.data} names; this needs GDAL. */
@EnabledIfSystemProperty(named = "terralane.data", matches = ".+")
class RealHeightsTest {
  private static final Path DATA = Path.of(System.getProperty("terralane.data", ""));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "mont-blanc.png,647,0,65535",
    "etopo1.tif,361,-9200,5855",
    "west-bijou-gully.asc,43,1680.779,1725.433"
  })
  void convertKeepsWhatGdalReadsAndFillsTheRest(String name, int width, float low, float high)
      throws Exception {
    Cli.inProcess("convert", DATA.resolve(name), folder.resolve("out.tif")).assertSucceeded();
    float[] expected =
        ExternalTool.gdalSamples(Files.copy(DATA.resolve(name), folder.resolve(name)), folder);
    HeightField ours =
        new HeightField(
            width,
            expected.length / width,
            ExternalTool.gdalSamples(folder.resolve("out.tif"), folder));
    float[] samples = ours.toArray();
    assertThat(
            IntStream.range(0, expected.length)
                .filter(i -> expected[i] >= low && samples[i] != expected[i]))
        .isEmpty();
    assertThat(new float[] {ours.min(), ours.max()})
        .containsExactly(new float[] {low, high}, within(0.001f));
  }

  @Test
  void theGosperGunComesBackAfterThirtyGenerations() throws Exception {
    Cli.inProcess(
            "automaton",
            DATA.resolve("gosper-gun.cells"),
            "--rule",
            "23/3",
            "--generations",
            30,
            "--size",
            "100x61",
            "--out",
            folder.resolve("gun.cells"))
        .assertSucceeded();
    Cells gun = PatternFiles.read(DATA.resolve("gosper-gun.cells")).cells().centeredOn(100, 61);
    Cells later = PatternFiles.read(folder.resolve("gun.cells")).cells();
    assertThat(Cells.of(100, 61, (x, y) -> y < 35 && later.isAlive(x, y))).isEqualTo(gun);
    assertThat(later.population()).isEqualTo(41);
  }

  /** The contour is in pixels from the image's middle, so a terrain of 646 m lies on the image. */
  @ParameterizedTest
  @EnumSource(Growth.Method.class)
  void montBlancGrownFromItsContourResemblesTheRealOne(Growth.Method method) {
    HeightField real =
        HeightFiles.read(DATA.resolve("mont-blanc.png"), RawLayout.DEFAULT)
            .heights()
            .mappedTo(454, 4810);
    ContourSource source =
        new ContourSource(
            Seeds.of(DATA.resolve("mont-blanc-3000m.geojson")),
            Growth.DEFAULT.withMethod(method, Growth.Join.BISECTOR),
            false);
    Land grown =
        new WorldBuilder()
            .landform(WorldSpec.builder().extent(646).source(source).build(), Job.inline())
            .land();
    HeightField ours =
        HeightField.of(647, 647, Job.inline(), (x, y) -> grown.heightAt(x - 323, y - 323));
    double inside = correlation(ours, real, 3000);
    double foot = ours.min() + 0.1 * (3000 - ours.min());
    System.out.printf(
        Locale.ROOT,
        "%s: correlation %.2f within the seed, %.2f down to the foot%n",
        method,
        inside,
        correlation(ours, real, foot));
    assertThat(inside).isGreaterThan(0.5);
  }

  /** Pearson's, over the samples where the first field is above a height. */
  private static double correlation(HeightField first, HeightField second, double above) {
    float[] a = first.toArray();
    float[] b = second.toArray();
    int[] chosen = IntStream.range(0, a.length).filter(i -> a[i] > above).toArray();
    ToDoubleFunction<IntToDoubleFunction> mean =
        value -> Arrays.stream(chosen).mapToDouble(value).average().orElseThrow();
    double meanA = mean.applyAsDouble(i -> a[i]);
    double meanB = mean.applyAsDouble(i -> b[i]);
    return mean.applyAsDouble(i -> (a[i] - meanA) * (b[i] - meanB))
        / Math.sqrt(
            mean.applyAsDouble(i -> Math.pow(a[i] - meanA, 2))
                * mean.applyAsDouble(i -> Math.pow(b[i] - meanB, 2)));
  }
}
