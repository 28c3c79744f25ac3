package org.terralane.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terralane.contour.Ring;
import org.terralane.contour.internal.Isoline;
import org.terralane.contour.internal.TracedMap;
import org.terralane.format.SeedUnits;
import org.terralane.format.internal.outline.HeightUnit;
import org.terralane.format.internal.outline.OutlineFile;
import org.terralane.format.internal.outline.OutlineOptions;
import org.terralane.format.internal.outline.OutlineReading;
import org.terralane.format.internal.outline.SeedFiles;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.work.Job;
import org.terralane.world.internal.build.Landform;

class ContourFilesInScenesTest {
  private static final String UTM =
      "'crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::32632'}},";
  private static final DoubleBinaryOperator SLOPE =
      (x, y) -> 603 + 0.1 * x + 0.05 * y + 150 * TracedMap.hill(x - 200, y, 300);
  private static final List<Isoline> MAP = TracedMap.lines(SLOPE, 2000, 40);

  @TempDir Path folder;

  @Test
  void aMapKeepsItsSizeHeightsAndPlaceInVersion2() throws IOException {
    Landform built = build(2, "a.geojson", geoJson(UTM, "ELEV", MAP), "");
    assertThat(built.land().extent()).isCloseTo(2000, within(0.01));
    assertThat(built.placement().inFile(new Vec3(0, 0, 0)))
        .isEqualTo(new MapPoint(601_000, 5_199_000));
    assertThat(TracedMap.error(built.land().heights(), 2000, SLOPE)).isLessThan(4);
    assertThat(built.notes())
        .singleElement()
        .asString()
        .contains("contour map", "'ELEV'")
        .doesNotContain("version");
  }

  @Test
  void version1FitsAMapAndNamesVersion2() throws IOException {
    Landform built = build(1, "a.geojson", geoJson(UTM, "ELEV", MAP), "");
    assertThat(built.land().extent()).isEqualTo(2048);
    assertThat(TracedMap.error(built.land().heights(), 2000, SLOPE)).isLessThan(4);
    assertThat(built.notes()).singleElement().asString().contains("version: 2");
    assertThatThrownBy(
            () ->
                new WorldBuilder()
                    .contours(WorldSpec.load(folder.resolve("scene.yaml")), Job.inline()))
        .hasMessageContaining("a.geojson: it is read as a contour map");
  }

  @Test
  void aTableTakesItsSystemFromThePrjBesideIt() throws IOException {
    Path prj = Files.writeString(folder.resolve("a.prj"), "EPSG:32632");
    String rows =
        MAP.stream()
            .flatMap(
                line ->
                    line.points().stream()
                        .map(
                            p ->
                                (601_000 + p.x())
                                    + ","
                                    + (5_199_000 + p.y())
                                    + ","
                                    + line.elevation() / 0.3048))
            .collect(Collectors.joining("\n", "X,Y,Elev (ft)\n", "\n"));
    Landform built = build(2, "a.csv", rows, "");
    assertThat(TracedMap.error(built.land().heights(), 2000, SLOPE)).isLessThan(4);
    assertThat(built.placement().georeference()).isPresent();
    assertThat(WorldSpec.load(folder.resolve("scene.yaml")).files()).contains(prj);
  }

  @Test
  void seedsInVersion2GetRoomForTheirFoot() throws IOException {
    Landform built =
        build(2, "a.geojson", geoJson("", "ELEV", List.of(ring(500, 900))), ", crs: 'EPSG:32632'");
    assertThat(built.land().extent()).isCloseTo(2000, within(5.0));
    assertThat(built.land().heightAt(500, 0)).isCloseTo(900, within(15.0));
  }

  @Test
  void closedRingsAreSeedsInVersion1AndAMapInVersion2UnlessAKeySaysOtherwise() throws IOException {
    List<Isoline> rings = List.of(ring(600, 100), ring(400, 200), ring(200, 300));
    assertThat(List.of(isMap(1, rings), isMap(2, rings), isMap(2, rings.subList(0, 2))))
        .containsExactly(false, true, false);
    assertThat(isMap(1, List.of(ring(600, 100), ring(400, 200), ring(200, 200))))
        .as("a crater")
        .isTrue();
    String text = geoJson(UTM, "ELEV", rings);
    assertThat(build(2, "a.geojson", text, ", reading: seeds").notes().get(0)).contains("3 seeds");
    assertThat(build(1, "a.geojson", text, ", reading: map").notes().get(0))
        .contains("contour map");
  }

  @ParameterizedTest
  @CsvSource({
    "ContourElevation,1",
    "elev_m,1",
    "Höhe,1",
    "COTA,1",
    "PROP_VALUE,1",
    "level-value,1",
    "Z_VALUE,1",
    "ELEV_FT,0.3048",
    "ElevFeet,0.3048",
    "depth,-1"
  })
  void heightsAreFoundInAnyPlainlyNamedField(String field, double metres) throws IOException {
    assertThat(
            open(geoJson(UTM, field, List.of(ring(500, 1000))), "")
                .seeds(p -> p)
                .get(0)
                .elevation())
        .hasValue(1000 * metres);
  }

  @Test
  void aFieldWithAnotherNameIsOfferedAndChosenByTheKey() throws IOException {
    String text = geoJson(UTM, "NN", MAP);
    assertThat(String.join("; ", open(text, "").describe(false)))
        .contains("no heights were found", "'NN'");
    assertThat(open(text, "nn").isMap(1)).isTrue();
    assertThatThrownBy(() -> open(text, "H"))
        .hasMessageContaining("a.geojson: it has no field 'H', only 'ID', 'NN'");
  }

  @Test
  void bandsGiveTheLinesBetweenThemAndNotTheFrame() throws IOException {
    String bands =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    "{'type':'Feature','properties':{'ELEV_MIN':%d,'ELEV_MAX':%d},'geometry':{'type':'Polygon','coordinates':[[[%d,0],[%d,0],[%d,90],[%d,90]]]}}"
                        .formatted(
                            100 * i, 100 * i + 100, 30 * i, 30 * i + 30, 30 * i + 30, 30 * i))
            .collect(Collectors.joining(",", "{'type':'FeatureCollection','features':[", "]}"));
    OutlineFile file = open(bands, "");
    assertThat(file.isolines(p -> p))
        .containsExactly(
            new Isoline(List.of(new Ring.Point(30, 0), new Ring.Point(30, 90)), 100),
            new Isoline(List.of(new Ring.Point(60, 0), new Ring.Point(60, 90)), 200));
    assertThat(file.footprint().xs()).isEqualTo(new Range(0, 90));
  }

  @Test
  void aTableOfWktSaysWhichRowsItLeavesOut() throws IOException {
    String rows =
        "WKT;level\n;m\nLINESTRING (0 0, 0 90);10,5\nPOINT (1 2);15\nLINESTRING (90 0, 90 90);20,5\n";
    Landform built = build(2, "a.csv", rows, ", units: metres");
    assertThat(built.land().extent()).isEqualTo(90);
    assertThat(built.land().heightAt(0, 0)).isCloseTo(15.5, within(0.01));
    assertThat(built.notes())
        .singleElement()
        .asString()
        .contains("1 row with no line or polygon left out");
  }

  @Test
  void aSeedInPiecesIsJoined() throws IOException {
    List<Ring.Point> points = ring(500, 900).points();
    List<Isoline> halves =
        List.of(new Isoline(points.subList(0, 13), 900), new Isoline(points.subList(12, 25), 900));
    assertThat(open(geoJson(UTM, "ELEV", halves), "").seeds(p -> p))
        .singleElement()
        .satisfies(seed -> assertThat(seed.rings().get(0).points()).hasSize(24));
  }

  @Test
  void theKeysForAFileAreRefusedForSeedsInTheScene() throws IOException {
    Path scene =
        Files.writeString(
            folder.resolve("scene.yaml"),
            "terrain: {source: {type: contour, seeds: [[0, 0], [9, 0], [0, 9]], reading: map}}");
    assertThatThrownBy(() -> WorldSpec.load(scene))
        .hasMessageContaining("reading applies to a file");
  }

  private static Isoline ring(double radius, double elevation) {
    return new Isoline(
        IntStream.rangeClosed(0, 24)
            .mapToObj(
                i ->
                    new Ring.Point(
                        radius * Math.cos(i % 24 * Math.PI / 12),
                        radius * Math.sin(i % 24 * Math.PI / 12)))
            .toList(),
        elevation);
  }

  private static String geoJson(String crs, String field, List<Isoline> lines) {
    return IntStream.range(0, lines.size())
        .mapToObj(
            i ->
                "{'type':'Feature','properties':{'ID':%d,'%s':%s},'geometry':{'type':'LineString','coordinates':%s}}"
                    .formatted(
                        i,
                        field,
                        lines.get(i).elevation(),
                        lines.get(i).points().stream()
                            .map(p -> List.of(601_000 + p.x(), 5_199_000 + p.y()))
                            .toList()))
        .collect(
            Collectors.joining(",\n", "{'type':'FeatureCollection'," + crs + "'features':[", "]}"));
  }

  private boolean isMap(int version, List<Isoline> lines) throws IOException {
    return open(geoJson(UTM, "ELEV", lines), "").isMap(version);
  }

  private OutlineFile open(String text, String field) throws IOException {
    return SeedFiles.open(
        Files.writeString(folder.resolve("a.geojson"), text.replace('\'', '"')),
        SeedUnits.AUTO,
        new OutlineOptions(OutlineReading.AUTO, field, HeightUnit.AUTO, ""));
  }

  private Landform build(int version, String name, String text, String keys) throws IOException {
    Files.writeString(folder.resolve(name), text.replace('\'', '"'));
    Path scene =
        Files.writeString(
            folder.resolve("scene.yaml"),
            "version: %d\nterrain: {size: 129, source: {type: contour, seeds: %s%s}}"
                .formatted(version, name, keys));
    return new WorldBuilder().landform(WorldSpec.load(scene), Job.inline());
  }
}
