package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terralane.automaton.Cells;
import org.terralane.format.Elevation;
import org.terralane.format.HeightFiles;
import org.terralane.format.PatternFiles;
import org.terralane.geo.internal.Crs;
import org.terralane.geo.internal.MapPlane;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.HeightField;
import org.terralane.work.Job;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.build.Landform;

/** Contour maps as GDAL writes them, and patterns as Golly runs them. */
class ContoursAndPatternsTest {
  private static final int CELLS = 100;

  @TempDir Path folder;

  private static double land(double x, double y) {
    return 500
        + 260 * x
        + 90 * Math.sin(7 * y + 3 * x)
        + 200 * Math.exp(-30 * (Math.pow(x - 0.3, 2) + Math.pow(y - 0.6, 2)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "EPSG:32632|600000 5200000 602000 5198000|a.geojson|-a ELEV",
        "EPSG:4326|7 60.01 7.02 60|a.geojson|-3d",
        "EPSG:2229|6500000 1906000 6506000 1900000|a.geojson|-p -amin ELEV_MIN -amax ELEV_MAX",
        "EPSG:32632|600000 5200000 602000 5198000|a.csv|-a hoehe -lco GEOMETRY=AS_WKT -lco CREATE_CSVT=YES"
      })
  void aMapByGdalGivesBackItsSource(String crs, String corners, String name, String options)
      throws Exception {
    ExternalTool contour = new ExternalTool("gdal_contour");
    assumeTrue(contour.isInstalled());
    HeightField source =
        HeightField.of(
            CELLS, CELLS, Job.inline(), (x, y) -> land((x + 0.5) / CELLS, (y + 0.5) / CELLS));
    HeightFiles.write(folder.resolve("bare.tif"), new Elevation(source, 0, null), 0);
    ExternalTool.GDAL.run(
        arguments("-q -a_srs " + crs + " -a_ullr " + corners, "bare.tif", "dem.tif"));
    contour.run(arguments("-q -i 40 " + options, "dem.tif", name));
    Path scene =
        Files.writeString(
            folder.resolve("a.yaml"),
            "version: 2\nterrain: {size: 129, source: {type: contour, seeds: " + name + "}}");
    Landform built = new WorldBuilder().landform(WorldSpec.load(scene), Job.inline());
    double[] box = Stream.of(corners.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    MapPlane plane = built.placement().frame().planeOf(Crs.parse(crs));
    HeightField error =
        HeightField.of(
            CELLS,
            CELLS,
            Job.inline(),
            (x, y) -> {
              MapPoint at =
                  plane.toMetres(
                      new MapPoint(
                          box[0] + (box[2] - box[0]) * (x + 0.5) / CELLS,
                          box[1] + (box[3] - box[1]) * (y + 0.5) / CELLS));
              return Math.pow(built.land().heightAt(at.x(), -at.y()) - source.get(x, y), 2);
            });
    // The land's standard deviation is 100 m, so this is a correlation above 0.99.
    assertThat(Math.sqrt(error.mean())).isLessThan(5);
  }

  private Object[] arguments(String options, String from, String to) {
    return Stream.concat(
            Stream.of(options.split(" ", -1)), Stream.of(from, to).map(folder::resolve))
        .toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.lif|#Life 1.05~#R 23/36~#P -9 2~.**~**~.*~#P 3 -4~***",
        "a.rle|x = 3, y = 3, rule = B3/S23~b2o$2o$bo!",
        "a.rle|#CXRLE Pos=-9,-7~x = 3, y = 3, rule = B3/S23:P20,17~b2o$2o$bo!",
        "a.rle|x = 3, y = 3, rule = B3/S23:P0,11~b2o$2o$bo!",
        "a.mc|[M2] (golly 2.0)~#R B3/S23:P24,20~$$$$$$..**$.**$~..*$~4 0 1 0 2"
      })
  void aPatternEvolvesAsInGolly(String name, String text) throws Exception {
    assumeTrue(ExternalTool.GOLLY.isInstalled());
    Path file = Files.writeString(folder.resolve(name), text.replace('~', '\n') + "\n");
    Cli.inProcess("automaton", file, "--generations", 90, "--out", folder.resolve("ours.rle"))
        .assertSucceeded();
    ExternalTool.GOLLY.run(
        "-q", "-q", "-a", "HashLife", "-m", 90, "-o", folder.resolve("golly.rle"), file);
    assertThat(shape(folder.resolve("ours.rle")))
        .isNotEmpty()
        .isEqualTo(shape(folder.resolve("golly.rle")));
  }

  /** Returns the live cells, as offsets from the first. */
  private static List<List<Integer>> shape(Path file) {
    Cells cells = PatternFiles.read(file).cells();
    int width = cells.width();
    int[] alive =
        IntStream.range(0, width * cells.height())
            .filter(i -> cells.isAlive(i % width, i / width))
            .toArray();
    return IntStream.of(alive)
        .mapToObj(i -> List.of(i % width - alive[0] % width, i / width - alive[0] / width))
        .toList();
  }
}
