package org.terralane.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Notes;
import org.terralane.format.internal.elevation.Sidecars;
import org.terralane.format.internal.elevation.VerticalUnit;
import org.terralane.format.internal.io.ZipArchive;
import org.terralane.grid.HeightField;
import org.terralane.scene.internal.SceneWriter;
import org.terralane.work.Job;
import org.terralane.world.WorldSpec;

/** Units, sidecars, and the formats that need no GDAL to make. */
class ElevationFormatsTest {
  private static final String FEET_PRJ =
      "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],"
          + "VERTCS[\"NAVD_1988\",VDATUM[\"NAVD\"],PARAMETER[\"Direction\",1.0],UNIT[\"Foot\",0.3048]]";

  private static final float[] HILL = Rasters.WHOLE_HILL.toArray();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "4096,6360,1,'',0.3048006096,0",
    "4099,9002,0,'',0.3048,0",
    "4096,5715,0,'',-1,0",
    "4096,5703,0.1,'',0.1,5",
    "1025,1,30,'',1,0",
    "1025,1,0,unittype\">ft,0.3048,0",
    "4099,9002,0,offset\">100,0.3048,30.48"
  })
  void aGeoTiffsVerticalAxisIsHonoured(
      int key, int code, double zScale, String item, double factor, double offset)
      throws IOException {
    Path file =
        Rasters.tiff(
            folder.resolve("a.tif"),
            Rasters.HILL,
            Map.of(
                33_550, new double[] {30, 30, zScale},
                33_922, new double[] {0, 0, 0, 600_000, 5_200_000, zScale == 0.1 ? offset : 0},
                34_735, new long[] {1, 1, 0, 1, key, 0, 1, code},
                42_112, "<Item sample=\"0\" role=\"" + item + "</Item>"));
    float[] metres = Rasters.map(Rasters.HILL, h -> h * factor + offset).toArray();
    assertThat(Rasters.read(file).heights()).containsExactly(metres, within(1e-3f));
    assertThat(
            Notes.collect(
                note -> {}, () -> HeightFiles.open(file, RawLayout.DEFAULT).read(0, 0, 65, 65, 1)))
        .containsExactly(metres, within(1e-3f));
  }

  @Test
  void sidecarsGiveAPlaceASystemAndAUnitAndAreListed() throws IOException {
    Path file = folder.resolve("a.png");
    HeightFiles.write(file, new Elevation(Rasters.WHOLE_HILL, 16, null), 16);
    assertThat(HeightFiles.open(file, RawLayout.DEFAULT).isInMetres()).isFalse();
    Path world =
        Files.writeString(folder.resolve("a.PGW"), "0,5\r\n0\r\n0\r\n-0,25\r\n10,25\r\n49,875\r\n");
    Path prj = Files.writeString(folder.resolve("a.prj"), FEET_PRJ);
    Path aux =
        Files.writeString(
            folder.resolve("a.png.aux.xml"),
            "<PAMDataset><PAMRasterBand band=\"1\"><Scale>2</Scale></PAMRasterBand></PAMDataset>");
    Files.writeString(folder.resolve("a.hdr"), "another file's");
    Rasters.Reading reading = Rasters.read(file);
    assertThat(reading.elevation().place())
        .isEqualTo(new Elevation.Place(10, 50, 0.5, 0.25, true, 0, FEET_PRJ));
    assertThat(reading.heights()[0]).isCloseTo(HILL[0] * 2 * 0.3048f, within(1e-3f));
    assertThat(reading.notes()).singleElement().asString().contains("heights in feet");
    assertThat(Rasters.read(file, "unit", VerticalUnit.METRES).heights()[0]).isEqualTo(2 * HILL[0]);
    assertThat(Sidecars.of(file)).hasSize(3).contains(prj, aux);

    // The copy is in metres, and shares a .prj that says feet.
    HeightFiles.write(folder.resolve("a.asc"), reading.elevation(), 0);
    assertThat(prj).hasContent(FEET_PRJ);
    assertThat(Rasters.read(folder.resolve("a.asc")).heights()).isEqualTo(reading.heights());

    Files.writeString(world, "0.5 0.1 0.1 -0.5 10 50");
    assertThatThrownBy(() -> Rasters.read(file))
        .hasMessageContaining("rotated")
        .hasMessageContaining("gdalwarp");
  }

  @Test
  void aRotatedGeoTiffIsRefused() throws IOException {
    Path file =
        Rasters.tiff(
            folder.resolve("a.tif"),
            Rasters.HILL,
            Map.of(34_264, new double[] {30, 2, 0, 0, 2, -30, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1}));
    assertThatThrownBy(() -> Rasters.read(file))
        .hasMessageContaining("gdalwarp")
        .hasMessageEndingWith("a-converted.tif");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.bil|i16|BYTEORDER M/NROWS 65/NCOLS 65/NBITS 16/NODATA -9999/ULXMAP 600015/ULYMAP 5199985/XDIM 30/YDIM 30",
        "a.dem|i16|nrows 65/ncols 65/ulxmap 600015/ulymap 5199985/xdim 30/ydim 30",
        "a.flt|f32|ncols 65/nrows 65/xllcorner 600000/yllcorner 5198050/cellsize 30/byteorder MSBFIRST",
        "a.img|f64|ENVI/samples = 65/lines = 65/data type = 5/byte order = 1/map info = {UTM, 1.5, 1.5, 600015,/ 5199985, 30, 30, 32, North, WGS-84}"
      })
  void aHeaderDescribesABinaryGrid(String name, String type, String header) throws IOException {
    byte[] bytes = Rasters.bytes(Rasters.WHOLE_HILL, type, ByteOrder.BIG_ENDIAN);
    Path file = Files.write(folder.resolve(name), bytes);
    Files.writeString(folder.resolve("a.hdr"), header.replace('/', '\n'));
    Files.writeString(
        folder.resolve("a.prj"), "Projection UTM\nZone 32\nDatum WGS84\nZunits NO\nUnits METERS\n");
    assertThat(Rasters.read(file).heights()).isEqualTo(HILL);
    HeightFiles.write(folder.resolve("b.tif"), Rasters.read(file).elevation(), 0);
    assertThat(Rasters.read(folder.resolve("b.tif")).elevation().place()).isEqualTo(Rasters.UTM);
    Files.write(file, Arrays.copyOf(bytes, bytes.length - 130));
    assertThatThrownBy(() -> Rasters.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.bin", "a.data", "a.raw", "a"})
  void plainSamplesAreReadUnderAnyNameAndIgnoreAnotherFilesHeader(String name) throws IOException {
    HeightField stretched = Rasters.map(Rasters.HILL.mappedTo(0, 65_535), Math::rint);
    Files.writeString(folder.resolve("a.hdr"), "NROWS 65\nNCOLS 65\nNBITS 16\nPIXELTYPE SIGNEDINT");
    Files.write(folder.resolve("a.bil"), new byte[2 * 65 * 65]);
    Path file =
        Files.write(folder.resolve(name), Rasters.bytes(stretched, "i16", ByteOrder.LITTLE_ENDIAN));
    assertThat(Rasters.read(file).heights()).isEqualTo(stretched.toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.xyz||%1$.0f %2$.0f %3$.0f",
        "a.csv|id,Height (m),Northing,Easting|7, %3$.1f, %2$.1f, %1$.1f",
        "a.txt|# x;y;dem|%1$.0f,0;%2$.0f,0;%3$.0f,00",
        "a.XYZ|Survey of 2020|%1$e\t%2$e\t%3$e"
      })
  void pointsMayComeInAnyOrderAndWithGaps(String name, String header, String line)
      throws IOException {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < HILL.length; i++) {
      int row = i / 65;
      if (i % 65 != 3 && i != 660) {
        lines.add(
            String.format(
                Locale.ROOT, line, 600_015.0 + i % 65 * 30, 5_199_985.0 - row * 30, HILL[i]));
      }
    }
    Collections.shuffle(lines, new Random(1));
    lines.add(0, header == null ? "" : header);
    Rasters.Reading reading = Rasters.read(Files.write(folder.resolve(name), lines));
    assertThat(reading.heights()).containsExactly(HILL, within(4f));
    assertThat(reading.elevation().place())
        .isEqualTo(new Elevation.Place(600_000, 5_200_000, 30, 30, false, 0));
    assertThat(reading.notes())
        .singleElement()
        .asString()
        .contains("no point for 66 of its 65x65 cells");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 0 1/1 0 x|a.xyz:2: a number was expected, not 'x'",
        "0 0 1/1 0|a.xyz:2: a point needs 3 values",
        "0 0 1/1 1 2/0 0 3|a.xyz:3: an earlier line",
        "0 0 1/1 1 1/2.5 2 1/4.2 3 1|gdal_grid",
        "0 0 1/1 1 1/9000 9000 1|gdal_grid",
        "x y z|at least two rows"
      })
  void badPointsAreRefused(String text, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("a.xyz"), text.replace('/', '\n'));
    assertThatThrownBy(() -> Rasters.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"S45W003.hgt.gz", "download.SRTMGL1.hgt.zip"})
  void aPackedTileIsThePlainOneAndIsVerified(String name) throws IOException {
    byte[] tile =
        Rasters.bytes(
            HeightField.of(61, 61, Job.inline(), Rasters.HILL::get), "i16", ByteOrder.BIG_ENDIAN);
    Rasters.Reading plain = Rasters.read(Files.write(folder.resolve("S45W003.hgt"), tile));
    Path file = folder.resolve(name);
    if (name.endsWith("zip")) {
      ZipArchive.write(file, Map.of("tiles/S45W003.hgt", tile));
    } else {
      try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
        out.write(tile);
      }
    }
    assertThat(Rasters.read(file).heights()).isEqualTo(plain.heights());
    assertThat(Rasters.read(file).elevation().place()).isEqualTo(plain.elevation().place());
    byte[] whole = Files.readAllBytes(file);
    for (int at = 100; at < whole.length - 100; at += 97) {
      byte[] changed = whole.clone();
      changed[at] ^= 4;
      for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, at))) {
        Files.write(file, damaged);
        assertThatThrownBy(() -> Rasters.read(file))
            .isInstanceOf(BadInputException.class)
            .hasMessageContaining(name);
      }
    }
  }

  @Test
  void theNewKeysAreReadAndWrittenOnlyWhenSet() throws IOException {
    String keys =
        "sampleFormat: signed, encoding: terrain-rgb, unit: feet, noData: 0, voids: declared";
    WorldSpec spec =
        WorldSpec.load(
            Files.writeString(
                folder.resolve("a.yaml"),
                "terrain: {source: {type: file, path: a.yaml, " + keys + "}}"));
    assertThat(SceneWriter.document(spec).toString())
        .contains("sampleFormat=signed, encoding=mapbox, unit=feet, noData=0", "voids=declared");
    WorldSpec old =
        WorldSpec.load(
            Files.writeString(
                folder.resolve("a.yaml"),
                "terrain: {source: {type: file, path: a.yaml, flip: true}}"));
    assertThat(SceneWriter.document(old).toString()).contains("flip=true}");
  }
}
