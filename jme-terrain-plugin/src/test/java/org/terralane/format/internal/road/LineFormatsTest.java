package org.terralane.format.internal.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Notes;
import org.terralane.format.internal.io.ZipArchive;
import org.terralane.geo.internal.Crs;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.world.CenterLine;
import org.terralane.world.WorldSpec;

/** One road from each format, and from files that hold several lines. */
class LineFormatsTest {
  private static final List<Vec3> COURSE =
      Courses.winding(new Random(1), new Vec3(0, 0, 0), 0, 960);
  private static final List<Vec3> FIXES = Courses.every(16, COURSE);

  @TempDir Path folder;

  /** The columns are a name, a document with @ for its points, a point, and what parts points. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "a.csv|latitude,longitude~@|%2$.7f,%1$.7f|~",
        "a.csv|Lon;Lat~@|%.7f;%.7f|~",
        "a.csv|X,Y~@|%.7f,%.7f|~",
        "a.csv|time,gps_lat,gps_lng,accel_x,accel_y~2024-05-01 09:59:59,,,0,0~@|2024-05-01 10:00:00,%2$.7f,%1$.7f,0.1,9.8|~",
        "a.csv|Latitude (°),Longitude (°)~@|%2$.7f°N,%1$.7f°E|~",
        "a.kml|<kml><Placemark><LineString><coordinates>@</coordinates></LineString></Placemark></kml>|%.7f,%.7f,0|^ ^",
        "a.kml|<kml><Placemark><MultiGeometry><Point><coordinates>1,2</coordinates></Point><LineString><coordinates><![CDATA[@]]></coordinates></LineString></MultiGeometry></Placemark></kml>|%.7f, %.7f|~",
        "a.kml|<kml><Placemark><gx:Track>@</gx:Track></Placemark></kml>|<when>2020</when><gx:coord>%.7f %.7f 5</gx:coord>|~",
        "a.kml|<kml><Folder>@</Folder></kml>|<Placemark><Point><coordinates>%.7f,%.7f</coordinates></Point></Placemark>|~",
        "a.tcx|<TrainingCenterDatabase><Activity><Lap><Track><Trackpoint/>@</Track></Lap></Activity></TrainingCenterDatabase>|<Trackpoint><Position><LatitudeDegrees>%2$.7f</LatitudeDegrees><LongitudeDegrees>%1$.7f</LongitudeDegrees></Position></Trackpoint>|~",
        "a.gpx|<gpx>@</gpx>|<wpt lon='%.7f' lat='%.7f'/>|~",
        "a.gpx|<gpx><rte><rtept lon='8' lat='46.5'><extensions>@</extensions></rtept></rte></gpx>|<gpxx:rpt lon='%.7f' lat='%.7f'/>|~",
        "a.geojson|{'type':'FeatureCollection','features':[@]}|{'type':'Feature','geometry':{'type':'Point','coordinates':[%.7f,%.7f]}}|,"
      })
  void eachFormatGivesTheRoadOfTheGpx(String name, String document, String point, String between)
      throws IOException {
    Path file = write(name, document.replace("@", Courses.degrees(FIXES, point, between)));
    assertThat(read(file, "").points()).isEqualTo(plainGpx());
  }

  @Test
  void aKmzIsReadFromItsLayer() throws IOException {
    String layer =
        "<kml><Placemark><LineString><coordinates>"
            + Courses.degrees(FIXES, "%.7f,%.7f", " ")
            + "</coordinates></LineString></Placemark></kml>";
    Path file = folder.resolve("a.kmz");
    ZipArchive.write(
        file,
        Map.of(
            "doc.kml", "<kml><NetworkLink/></kml>".getBytes(StandardCharsets.UTF_8),
            "layers/a.kml", layer.getBytes(StandardCharsets.UTF_8)));
    assertThat(read(file, "").points()).isEqualTo(plainGpx());
  }

  @Property(tries = 30, seed = "1")
  void waysInAnyOrderAndDirectionGiveOneRoad(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> ways = new ArrayList<>();
    for (int from = 0; from < 60; ) {
      int to = Math.min(60, from + 1 + random.nextInt(15));
      List<Vec3> part = FIXES.subList(from, to + 1);
      ways.add(way("", random.nextBoolean() ? part : Courses.reversed(part)));
      from = to;
    }
    Collections.shuffle(ways, random);
    Courses.Result road = Courses.road("a.geojson", collection(ways).replace('\'', '"'));
    assertThat(road.line().length()).isCloseTo(960, withinPercentage(0.2));
    assertThat(road.strayFrom(COURSE)).isLessThan(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Pit lane", "Boxengasse", ""})
  void theCircuitIsTakenFromBesideItsPitLane(String pit) throws IOException {
    List<Vec3> lap = new ArrayList<>(Courses.every(20, Courses.circuit(new Random(2), 240)));
    lap.add(lap.get(0));
    String name = pit.isEmpty() ? "" : "Circuit";
    Path file =
        write(
            "a.geojson",
            collection(
                List.of(
                    way(pit, List.of(lap.get(10), lap.get(15).times(0.9), lap.get(20))),
                    way(name, lap.subList(0, 11)),
                    way(name, lap.subList(20, lap.size())),
                    way(name, lap.subList(10, 21)))));
    Courses.Result road = Courses.road(file);
    assertThat(road.line().closed()).isTrue();
    assertThat(Courses.farthest(lap, road.points())).isLessThan(5);
    assertThat(road.notes())
        .singleElement()
        .asString()
        .contains("took lines 2, 3, 4", "left out line 1");
    assertThat(read(file, pit.isEmpty() ? "1" : pit.toUpperCase(Locale.ROOT)).points()).hasSize(3);
    assertThat(read(file, "2, 4").points()).hasSize(21);
    assertThatThrownBy(() -> read(file, "Oval"))
        .hasMessageContaining("a.geojson: road.id is 'Oval', but the file has lines 1");
  }

  @Test
  void tracksThatJoinAreOneRoadAndOthersAreLeftOut() throws IOException {
    List<Vec3> elsewhere =
        FIXES.subList(0, 20).stream().map(p -> p.plus(new Vec3(0, 0, 900))).toList();
    Path file =
        write(
            "a.gpx",
            "<gpx>"
                + track("Walk", elsewhere)
                + track("One", FIXES.subList(0, 30))
                + track("Two", FIXES.subList(30, 61))
                + "</gpx>");
    assertThat(read(file, "").points()).isEqualTo(plainGpx());
    assertThat(read(file, "walk").points()).hasSize(20);
    assertThat(read(file, "3").points()).hasSize(31);
  }

  /** A degree of latitude is 111.2 km, and one of longitude at 60° half of that. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "a.gpx|<gpx><rte><rtept lat='60' lon='179.995'/><rtept lat='60' lon='-179.995'/></rte></gpx>||556",
        "a.geojson|{'type':'LineString','coordinates':[[-179.995,60],[179.995,60]]}||556",
        "a.geojson|{'type':'LineString','crs':{'properties':{'name':'EPSG:3857'}},'coordinates':[[0,8399738],[1000,8399738]]}||501",
        "a.geojson|{'type':'LineString','crs':{'properties':{'name':'local'}},'coordinates':[[0,8399738],[1000,8399738]]}|EPSG:3857|501",
        "a.csv|x,y~0,8399738~1000,8399738|EPSG:3857|501",
        "a.csv|x,y~6000000,2100000~6001000,2100000|EPSG:2227|304.8"
      })
  void lengthsAreThoseOnTheGround(String name, String text, String crs, double metres)
      throws IOException {
    RoadFile file =
        new RoadFile(
            write(name, text),
            null,
            "",
            true,
            true,
            true,
            crs == null ? null : Crs.parse(crs),
            null,
            true);
    assertThat(Courses.road(file).line().length()).isCloseTo(metres, withinPercentage(0.2));
  }

  @Test
  void aPrjSaysWhereATableLies() throws IOException {
    write("a.prj", "EPSG:32632");
    assertThat(read(write("a.csv", "x,y~423000,5150000~424000,5150000"), "").plane().crs())
        .isEqualTo(Crs.ofEpsg(32_632));
  }

  @Test
  void aSceneTakesTheKeys() throws IOException {
    write("a.csv", "0,0~900,0");
    Path scene =
        write(
            "a.yaml",
            "road: {centerline: a.csv, crs: 'EPSG:32632', stretch: [10, 500], clean: false}");
    WorldSpec spec = WorldSpec.load(scene);
    assertThat(spec.road().centerline())
        .isEqualTo(
            new CenterLine.InFile(
                folder.resolve("a.csv"),
                CenterLine.Closure.AUTO,
                "",
                Set.of(),
                "EPSG:32632",
                new Range(10, 500),
                false));
    assertThat(spec.with()).isEqualTo(spec);
    assertThatThrownBy(() -> WorldSpec.load(scene, "road.stretch=[9, 3]"))
        .hasMessageContaining("road.stretch");
    assertThatThrownBy(() -> WorldSpec.load(scene, "road.crs=mars"))
        .hasMessageContaining("road.crs cannot be used");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "a.csv|46.5,8.0~46.51,8.0|no header says which is which",
        "a.csv|lat,lon~5150000,423000~5150000,424000|a.csv:2: longitude 423000 and latitude 5150000 are not on the globe",
        "a.csv|lat,lon~46.5,8~46.6,east|a.csv:3: longitude must be a number, not 'east'",
        "a.kml|<kml><LineString>~<coordinates>8 46.5 8.1 46.5</coordinates></LineString></kml>|a.kml:2: coordinates must be longitude,latitude",
        "a.kml|<kml><LineString><coordinates>8,0,46,5,0 8,1,46,5,0</coordinates></LineString></kml>|a.kml:1: coordinates must be",
        "a.kml|<kml><Placemark>|not valid KML",
        "a.kmz|<kml/>|this is no zip",
        "a.csv|WKT,name~'LINESTRING (8 46,8.1 46)',a|ogr2ogr -f GeoJSON road.geojson a.csv",
        "a.shp|x|ogr2ogr -f GeoJSON road.geojson a.shp"
      })
  void refusesWithThePlaceAndTheCause(String name, String text, String message) {
    assertThatThrownBy(() -> read(write(name, text), ""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private List<Vec3> plainGpx() throws IOException {
    return read(write("plain.gpx", Courses.gpx(Courses.trackPoints(FIXES))), "").points();
  }

  private static Track read(Path file, String id) {
    return Notes.collect(
        note -> {},
        () ->
            CenterLineFiles.read(new RoadFile(file, null, id, true, true, true, null, null, true))
                .vertices());
  }

  private static String track(String name, List<Vec3> points) {
    return "<trk><name>"
        + name
        + "</name><trkseg>"
        + Courses.trackPoints(points)
        + "</trkseg></trk>";
  }

  private static String way(String name, List<Vec3> points) {
    return "{'type':'Feature','properties':{'name':'"
        + name
        + "'},'geometry':{'type':'LineString','coordinates':["
        + Courses.degrees(points, "[%.7f,%.7f]", ",")
        + "]}}";
  }

  private static String collection(List<String> features) {
    return "{'type':'FeatureCollection','features':[" + String.join(",", features) + "]}";
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('\'', '"').replace('~', '\n'));
  }
}
