package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terralane.format.Elevation;
import org.terralane.format.HeightFiles;
import org.terralane.format.RawLayout;
import org.terralane.format.internal.elevation.ElevationDataset;
import org.terralane.geo.internal.Crs;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.HeightField;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;

/** Compares elevation formats, windows and sidecars with GDAL, where it is installed. */
class GdalElevationTest {
  private static final Elevation.Place UTM =
      new Elevation.Place(600_000, 5_200_000, 30, 30, false, 32_632);

  /** Rough land, a terrace and a flat sea, which LERC stores in different ways. */
  private static final HeightField LAND =
      HeightField.of(
          320,
          256,
          Job.inline(),
          (x, y) ->
              x < 40
                  ? 0
                  : y < 40
                      ? 300 * ((x + y) / 9 % 2)
                      : 400 + 500 * Math.sin(x / 31.0) + y + 3 * Hash.unit(1, x, y));

  @TempDir Path folder;
  private Path source;

  @BeforeEach
  void writeSource() {
    assumeTrue(ExternalTool.GDAL.isInstalled());
    source = folder.resolve("source.tif");
    HeightFiles.write(source, new Elevation(LAND, 0, UTM), 0);
  }

  private Path translate(Path from, String options, String name) throws Exception {
    ExternalTool.GDAL.run(
        Stream.concat(Stream.of(options.split(" ")), Stream.of("-q", from, folder.resolve(name)))
            .toArray());
    return folder.resolve(name);
  }

  @ParameterizedTest
  @CsvSource({
    "a.tif,-co COMPRESS=ZSTD -co PREDICTOR=3 -co TILED=YES -co ZSTD_LEVEL=20",
    "a.tif,-ot Int16 -co COMPRESS=ZSTD -co PREDICTOR=2",
    "a.tif,-ot Int16 -co COMPRESS=LERC",
    "a.tif,-co COMPRESS=LERC_ZSTD -co MAX_Z_ERROR=0.1 -co TILED=YES",
    "a.tif,-ot Float64 -b 1 -b 1 -co COMPRESS=LERC_DEFLATE",
    "a.bil,-of EHdr -ot Int16 -b 1 -b 1",
    "a.bip,-of ENVI -b 1 -b 1 -co INTERLEAVE=BIP",
    "a.xyz,-of XYZ",
    "a.png,-of PNG -ot UInt16"
  })
  void aFileAndAWindowOfItAreWhatGdalReads(String name, String options) throws Exception {
    Path file = translate(source, options, name);
    Elevation read = HeightFiles.read(file, RawLayout.DEFAULT);
    HeightField theirs = new HeightField(320, 256, ExternalTool.gdalSamples(file, folder));
    assertThat(read.heights().toArray()).isEqualTo(theirs.toArray());
    assertThat(read.place())
        .usingRecursiveComparison()
        .ignoringFields("epsg", "definition")
        .isEqualTo(UTM);
    Path window =
        translate(
            file, "-ot Float32 -srcwin 37 21 240 210 -outsize 80 70 -r average", "window.tif");
    // GDAL rounds the means of whole numbers.
    assertThat(HeightFiles.open(file, RawLayout.DEFAULT).read(37, 21, 80, 70, 3))
        .containsExactly(
            ExternalTool.gdalSamples(window, folder),
            within(options.contains("Int") ? 0.51f : 1e-3f));
  }

  @Test
  void lercsMaskMarksVoids() throws Exception {
    Path file = translate(source, "-a_nodata nan -srcwin -5 -3 100 90 -co COMPRESS=LERC", "a.tif");
    float[] theirs = ExternalTool.gdalSamples(file, folder);
    assertThat(theirs[0]).isNaN();
    assertThat(HeightFiles.open(file, RawLayout.DEFAULT).read(0, 0, 100, 90, 1)).isEqualTo(theirs);
  }

  @Test
  void aCoarseWindowComesFromAnOverviewInItsRightPlace() throws Exception {
    HeightField ramp = HeightField.of(515, 389, Job.inline(), (x, y) -> x + 2 * y);
    HeightFiles.write(source, new Elevation(ramp, 0, UTM), 0);
    Path file =
        translate(
            source,
            "-of COG -co BLOCKSIZE=128 -co RESAMPLING=AVERAGE -co COMPRESS=DEFLATE",
            "a.tif");
    // The full resolution comes last, so without the file's end only overviews can be read.
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length - 50));
    ElevationDataset data = HeightFiles.open(file, RawLayout.DEFAULT);
    assertThatThrownBy(() -> data.read(5, 4, 510, 385, 1)).hasMessageContaining("cut short");
    assertThat(data.read(5, 4, 102, 77, 5))
        .containsExactly(
            HeightField.of(102, 77, Job.inline(), (x, y) -> ramp.get(7 + 5 * x, 6 + 5 * y))
                .toArray(),
            within(1.5f));
  }

  @ParameterizedTest
  @CsvSource({
    "a.img,-of HFA",
    "a.tif,-co COMPRESS=LZMA",
    "a.tif,-ot UInt16 -co NBITS=12",
    "a.tif,-co NBITS=16"
  })
  void theLineInARefusalMakesAFileThatIsRead(String name, String options) throws Exception {
    Path file = translate(source, options, name);
    String message = catchThrowable(() -> HeightFiles.read(file, RawLayout.DEFAULT)).getMessage();
    String[] line = message.split("convert it with: gdal_translate ")[1].split(" ");
    ExternalTool.GDAL.run((Object[]) line);
    assertThat(
            HeightFiles.read(Path.of(line[line.length - 1]), RawLayout.DEFAULT).heights().toArray())
        .isEqualTo(ExternalTool.gdalSamples(file, folder));
  }

  @ParameterizedTest
  @CsvSource({
    "a.asc,EPSG:27700,400000,300000",
    "a.asc,EPSG:2227,6000000,2100000",
    "a.asc,EPSG:2056,2650000,1150000",
    "a.asc,EPSG:3857,800000,5700000",
    "a.asc,+proj=aea +lat_0=23 +lon_0=-96 +lat_1=29.5 +lat_2=45.5 +datum=NAD83,100000,2000000",
    "a.tif,+proj=utm +zone=13 +datum=NAD83,600000,5200000"
  })
  void gdalPlacesWhatWeWriteWhereWeDo(String name, String system, double west, double north)
      throws Exception {
    Path file = folder.resolve(name);
    HeightFiles.write(
        file,
        new Elevation(
            new HeightField(1, 1, new float[] {5}),
            0,
            new Elevation.Place(west - 1, north + 1, 2, 2, false, 0, system)),
        0);
    MapPoint expected = Crs.parse(system).to(Crs.WGS84).apply(new MapPoint(west, north));
    MapPoint again =
        HeightFiles.open(file, RawLayout.DEFAULT)
            .geoTransform()
            .crs()
            .to(Crs.WGS84)
            .apply(new MapPoint(west, north));
    new ExternalTool("gdalwarp")
        .run("-q", "-t_srs", "EPSG:4326", "-ts", 1, 1, file, folder.resolve("degrees.tif"));
    Elevation.Place theirs =
        HeightFiles.read(folder.resolve("degrees.tif"), RawLayout.DEFAULT).place();
    assertThat(new double[] {again.x(), again.y()})
        .containsExactly(new double[] {expected.x(), expected.y()}, within(1e-7));
    // GDAL may shift a datum by a grid, a few metres from where its seven parameters do.
    assertThat(
            new double[] {
              theirs.west() + theirs.cellWidth() / 2, theirs.north() - theirs.cellHeight() / 2
            })
        .containsExactly(new double[] {expected.x(), expected.y()}, within(4e-5));
  }
}
