package org.terralane.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.check.internal.Notes;
import org.terralane.format.Elevation;
import org.terralane.format.HeightFiles;
import org.terralane.format.RawLayout;
import org.terralane.format.internal.elevation.ElevationDataset;
import org.terralane.format.internal.elevation.ElevationMosaic;
import org.terralane.format.internal.elevation.ElevationSampler;
import org.terralane.format.internal.elevation.GeoTransform;
import org.terralane.geo.internal.LocalFrame;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.internal.HeightPyramid;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.Sampler;
import org.terralane.grid.internal.Window;
import org.terralane.height.internal.SourceSampler;
import org.terralane.work.Job;

/** Tiles and horizons that have an elevation file's own samples. */
class FileTilesTest {
  private static final String TERRAIN = "terrain: {size: 65, extent: 512, resolution: 2, source: ";

  @TempDir Path folder;

  private HeightPyramid land(String path) {
    return Lands.of(folder, TERRAIN + "{path: " + path + "}}");
  }

  private Path dem(int side, DoubleBinaryOperator heights) {
    return Lands.write(folder.resolve("dem.tif"), Lands.square(side, 2), heights);
  }

  private static void assertHills(Raster tile) {
    assertThat(Lands.mostApart(tile.values(), Sampler.of(Lands::hills).sample(tile.window())))
        .isLessThan(1e-4);
  }

  private void gdal(String line) throws InterruptedException {
    try {
      Process process =
          new ProcessBuilder(line.split(" ")).directory(folder.toFile()).inheritIO().start();
      assertThat(process.waitFor()).isZero();
    } catch (IOException absent) {
      abort("GDAL is not installed");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dem.tif", "dem.asc"})
  void tilesHaveTheFilesSamples(String name) {
    Lands.write(folder.resolve(name), Lands.square(512, 2), Lands::hills);
    assertHills(Lands.read(land(name), 0, 0, 0, 257));
  }

  @Test
  void fractalDetailLeavesThemWhereTheyAre() {
    Lands.write(folder.resolve("dem.tif"), Lands.square(512, 4), Lands::hills);
    HeightPyramid land =
        Lands.of(folder, "terrain: {size: 65, resolution: 1, source: {path: dem.tif}}");
    for (int i = -256; i < 256; i += 28) {
      assertThat(land.heightAt(0, i, 100)).isCloseTo(Lands.hills(i, 100), within(1e-3));
    }
  }

  @Test
  void soHaveThoseOfAMosaicAcrossItsSeam() {
    Window all = Lands.square(512, 2);
    Lands.write(folder.resolve("a.tif"), all.part(0, 0, 101, 257), Lands::hills);
    Lands.write(folder.resolve("b.tif"), all.part(101, 0, 156, 257), Lands::hills);
    assertHills(Lands.read(land("[a.tif, b.tif]"), 0, 0, 0, 257));
  }

  @Test
  void soHaveThoseOfAFittedFileThatIsNotSquare() {
    Window at = Lands.square(512, 2).part(0, 64, 257, 129);
    HeightField field = new HeightField(257, 129, Sampler.of(Lands::hills).sample(at));
    HeightFiles.write(folder.resolve("dem.tif"), new Elevation(field, 0, null), 0);
    assertHills(Raster.of(land("dem.tif").sampler(), at));
  }

  @Test
  void aBlendWithNoDetailHasThoseOfItsBase() {
    dem(512, Lands::hills);
    String blend =
        "{type: blend, base: {path: dem.tif}, detail: {type: fourier}, spline: [[0, 0]]}";
    Raster tile = Lands.read(Lands.of(folder, TERRAIN + blend + "}"), 0, 0, 0, 257);
    assertThat(Lands.mostApart(tile.values(), Sampler.of(Lands::hills).sample(tile.window())))
        .isLessThan(1e-3);
  }

  @Test
  void aReprojectedFileIsResampledAsGdalDoes() throws InterruptedException {
    dem(1024, Lands::hills);
    gdal("gdalwarp -q -t_srs EPSG:3857 -r cubic -co TILED=YES -tr 3 3 dem.tif web.tif");
    gdal(
        "gdalwarp -q -et 0 -t_srs EPSG:32632 -r cubic -wo XSCALE=1 -wo YSCALE=1 -tr 2 2"
            + " -te 399679 4999679 400321 5000321 web.tif back.tif");
    // A corner in UTM comes first, so that the world has its axes, and the crop is in its metres.
    Lands.write(folder.resolve("utm.tif"), Lands.square(1024, 2).part(0, 0, 8, 8), Lands::hills);
    HeightPyramid land =
        Lands.of(
            folder,
            TERRAIN + "{path: [utm.tif, web.tif]}, crop: [399744, 4999744, 400256, 5000256]}");
    float[] gdal =
        HeightFiles.read(folder.resolve("back.tif"), RawLayout.DEFAULT).heights().toArray();
    assertThat(Lands.mostApart(Lands.read(land, 0, -32, -32, 321).values(), gdal))
        .isLessThan(0.005);
  }

  @Test
  void coarseLevelsAreMeans() {
    // Point samples of every second column would all be 10 m high.
    dem(2048, (x, z) -> Lands.hills(x, z) + (x % 4 == 0 ? 10 : -10));
    HeightPyramid land = land("dem.tif");
    for (int level = 0; level <= 4; level++) {
      assertThat(
              errors(Lands.read(land, level, -64 >> level, -64 >> level, 384 >> level))
                  .average()
                  .orElseThrow())
          .isCloseTo(0, within(0.15));
    }
  }

  /** Returns a tile's differences from the hills. */
  private static DoubleStream errors(Raster tile) {
    float[] hills = Sampler.of(Lands::hills).sample(tile.window());
    return IntStream.range(0, hills.length).mapToDouble(i -> tile.values()[i] - hills[i]);
  }

  @Test
  void voidsAndSpikesAreFilledWithNoStep() {
    DoubleBinaryOperator slope = (x, z) -> 300 + 0.2 * x - 0.1 * z;
    dem(
        512,
        (x, z) ->
            Math.hypot(x - 40, z) < 50
                ? -9999
                : x == -100 && z == 60 ? 4000 : slope.applyAsDouble(x, z));
    Raster tile = Lands.read(land("dem.tif"), 0, 0, 0, 257);
    assertThat(Lands.mostApart(tile.values(), Sampler.of(slope).sample(tile.window())))
        .isLessThan(1.5);
    assertThat(steepest(tile)).isLessThan(0.35);
  }

  private static double steepest(Raster tile) {
    double most = 0;
    for (int y = 1; y < tile.window().height(); y++) {
      for (int x = 1; x < tile.window().width(); x++) {
        most = Math.max(most, Math.abs(tile.get(x, y) - tile.get(x - 1, y)));
        most = Math.max(most, Math.abs(tile.get(x, y) - tile.get(x, y - 1)));
      }
    }
    return most / tile.window().spacing();
  }

  @Test
  void theHorizonIsTheFilesLandAndEndsWithNoStep() {
    dem(2048, Lands::hills);
    assertHills(Lands.read(land("dem.tif"), 0, -192, -192, 641));
    // The file's rim is far above anything that the square suggests.
    dem(2048, (x, z) -> Lands.hills(x, z) + Math.max(0, Math.hypot(x, z) - 400) / 4);
    HeightPyramid land = land("dem.tif");
    assertThat(steepest(Lands.read(land, 1, -320, -320, 769)))
        .isLessThan(2 * steepest(Lands.read(land, 1, 0, 0, 129)));
  }

  @Test
  void threadsInAnyOrderGetTheSameTiles() {
    dem(2048, (x, z) -> Math.abs(x - z) < 20 ? -9999 : Lands.hills(x, z));
    HeightPyramid first = land("dem.tif");
    HeightPyramid second = land("dem.tif");
    List<float[]> inOrder =
        IntStream.range(0, 24)
            .mapToObj(i -> Lands.read(first, i % 3, 9 * i, 7 * i, 40).values())
            .toList();
    IntStream.range(0, 24)
        .map(i -> 23 - i)
        .parallel()
        .forEach(
            i ->
                assertThat(Lands.read(second, i % 3, 9 * i, 7 * i, 40).values())
                    .isEqualTo(inOrder.get(i)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"deleted", "garbled", "replaced"})
  void aFileThatChangesLeavesCoarserLandAndOneNote(String how) throws IOException {
    Path file = dem(512, Lands::hills);
    HeightPyramid land = land("dem.tif");
    switch (how) {
      case "deleted" -> Files.delete(file);
      case "garbled" -> Files.writeString(file, "no heights".repeat(100_000));
      default -> dem(1024, (x, z) -> x);
    }
    List<String> notes = new ArrayList<>();
    Raster tile = Notes.collect(notes::add, () -> Lands.read(land, 0, 0, 0, 257));
    assertThat(errors(tile).map(Math::abs).average().orElseThrow()).isBetween(0.01, 1.0);
    assertThat(notes).singleElement().asString().contains("dem.tif", "has changed");
  }

  @Test
  void littleOfAHugeFileIsRead() {
    Counting data = new Counting(200_000, 200_000, new AtomicLong());
    GeoTransform grid = new GeoTransform(-100_000, 100_000, 1, 1, false, 0);
    ElevationMosaic mosaic =
        new ElevationMosaic(List.of(new ElevationMosaic.Tile(folder, data, grid, null)));
    LocalFrame frame = new LocalFrame(null, new MapPoint(0, 0));
    Land base = new Land(mosaic.resample(frame, 257, 2048, Job.inline()), 2048);
    Lattice lattice = Lattice.of(2048, 257, 1, true);
    SourceSampler sampler =
        ElevationSampler.of(mosaic, frame, base, lattice, Job.inline()).orElseThrow();
    for (int level = 0; level < 11; level++) {
      Window window = lattice.window(level, (1024 >> level) - 200, (1024 >> level) - 200, 400);
      assertThat(sampler.heights(window)[0]).isEqualTo(7);
    }
    assertThat(data.samples().get()).isLessThan(60_000_000);
  }

  /** A tiled file with no overviews, which counts the samples that it would decode. */
  private record Counting(int width, int height, AtomicLong samples) implements ElevationDataset {
    @Override
    public @Nullable GeoTransform geoTransform() {
      return null;
    }

    @Override
    public boolean isInMetres() {
      return true;
    }

    @Override
    public boolean isTiled() {
      return true;
    }

    @Override
    public float[] read(int left, int top, int columns, int rows, int step) {
      samples.addAndGet((long) columns * rows * step * step);
      float[] means = new float[columns * rows];
      Arrays.fill(means, 7);
      return means;
    }
  }
}
