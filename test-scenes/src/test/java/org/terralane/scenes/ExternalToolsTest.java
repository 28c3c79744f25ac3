package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.automaton.Rule;
import org.terralane.format.Elevation;
import org.terralane.format.HeightFiles;
import org.terralane.format.PatternFiles;
import org.terralane.format.RawLayout;
import org.terralane.grid.HeightField;
import org.terralane.work.Job;

/** Compares files with GDAL and automata with Golly, where those are installed. */
class ExternalToolsTest {
  private static final Elevation LAND =
      new Elevation(
          HeightField.of(300, 270, Job.inline(), (x, y) -> 90 * Math.sin(x / 31.0) + 0.37 * y),
          0,
          new Elevation.Place(500_000, 4_100_000, 30, 30, false, 32_632));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-ot Byte",
        "-ot Int16 -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG",
        "-ot UInt16 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co TILED=YES",
        "-ot Int32 -co COMPRESS=PACKBITS",
        "-ot Float32 -co COMPRESS=DEFLATE -co PREDICTOR=3 -co TILED=YES",
        "-ot Float64 -co COMPRESS=LZW -co BIGTIFF=YES",
        "-b 1 -b 1 -ot UInt16 -co COMPRESS=LZW -co PREDICTOR=2",
        "-b 1 -b 1 -co INTERLEAVE=BAND",
        "-b 1 -b 1 -co COMPRESS=LZW -co PREDICTOR=3",
        "-mo AREA_OR_POINT=Point",
        "-of COG"
      })
  void readsTheTiffsThatGdalWrites(String options) throws Exception {
    assumeTrue(ExternalTool.GDAL.isInstalled());
    HeightFiles.write(folder.resolve("ours.tif"), LAND, 0);
    ExternalTool.GDAL.run(
        Stream.concat(
                Stream.of(options.split(" ")),
                Stream.of("-q", folder.resolve("ours.tif"), folder.resolve("theirs.tif")))
            .toArray());
    Elevation read = HeightFiles.read(folder.resolve("theirs.tif"), RawLayout.DEFAULT);
    assertThat(read.heights().toArray())
        .isEqualTo(ExternalTool.gdalSamples(folder.resolve("theirs.tif"), folder));
    assertThat(read.place()).isEqualTo(LAND.place());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.tif", "a.asc", "a.png"})
  void gdalReadsWhatWeWrite(String name) throws Exception {
    assumeTrue(ExternalTool.GDAL.isInstalled());
    HeightFiles.write(folder.resolve(name), LAND, 0);
    assertThat(ExternalTool.gdalSamples(folder.resolve(name), folder))
        .isEqualTo(HeightFiles.read(folder.resolve(name), RawLayout.DEFAULT).heights().toArray());
  }

  @Test
  void anSrtmTileAndANoDataMarkAreReadAsGdalWritesThem() throws Exception {
    assumeTrue(ExternalTool.GDAL.isInstalled());
    HeightField tile =
        HeightField.of(1201, 1201, Job.inline(), (x, y) -> x == 7 && y == 9 ? -32_768 : x - 2 * y);
    Elevation.Place place =
        new Elevation.Place(-3 - 0.5 / 1200, -44 + 0.5 / 1200, 1.0 / 1200, 1.0 / 1200, true, 4326);
    HeightFiles.write(folder.resolve("ours.tif"), new Elevation(tile, 0, place), 0);
    for (String name : List.of("S45W003.hgt", "marked.tif")) {
      ExternalTool.GDAL.run(
          "-q",
          "-ot",
          "Int16",
          "-a_nodata",
          -32_768,
          folder.resolve("ours.tif"),
          folder.resolve(name));
      Elevation read = HeightFiles.read(folder.resolve(name), RawLayout.DEFAULT);
      assertThat(read.heights().toArray())
          .isEqualTo(HeightField.of(1201, 1201, Job.inline(), (x, y) -> x - 2 * y).toArray());
      assertThat(read.place()).isEqualTo(place);
    }
  }

  @Test
  void aPngsNoDataAndATiffsScaleAndDirectionAreHeeded() throws Exception {
    assumeTrue(ExternalTool.GDAL.isInstalled());
    Path ours = folder.resolve("ours.tif");
    HeightFiles.write(
        ours, new Elevation(new HeightField(1, 3, new float[] {100, 0, 300}), 0, null), 0);
    ExternalTool.GDAL.run("-q", "-ot", "UInt16", "-a_nodata", 0, ours, folder.resolve("a.png"));
    assertThat(HeightFiles.read(folder.resolve("a.png"), RawLayout.DEFAULT).heights().toArray())
        .containsExactly(new float[] {100, 200, 300}, within(0.01f));
    ExternalTool.GDAL.run(
        "-q",
        "-a_scale",
        0.5,
        "-a_offset",
        7,
        "-a_ullr",
        0,
        10,
        2,
        16,
        ours,
        folder.resolve("a.tif"));
    Elevation read = HeightFiles.readScaled(folder.resolve("a.tif"), RawLayout.DEFAULT);
    assertThat(read.heights().toArray()).containsExactly(157, 7, 57);
    assertThat(read.place()).isEqualTo(new Elevation.Place(0, 16, 2, 2, false, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"life|TORUS", "amoeba|TORUS", "coagulations|FIXED", "B13/S012V|TORUS"})
  void evolvesAsGollyDoes(String rule, Automaton.Border border) throws Exception {
    assumeTrue(ExternalTool.GOLLY.isInstalled());
    Automaton automaton = new Automaton(Rule.parse(rule), border, null);
    Cells soup = Cells.random(130, 70, 0.45, 1);
    PatternFiles.write(folder.resolve("soup.rle"), soup, automaton);
    ExternalTool.GOLLY.run(
        "-q", "-q", "-m", 25, "-o", folder.resolve("golly.rle"), folder.resolve("soup.rle"));
    assertThat(PatternFiles.read(folder.resolve("golly.rle")).cells())
        .isEqualTo(automaton.evolve(soup, 25, Job.inline()));
  }
}
