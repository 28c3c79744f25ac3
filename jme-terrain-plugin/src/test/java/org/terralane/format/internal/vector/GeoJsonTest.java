package org.terralane.format.internal.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.io.InputLimits;
import org.terralane.format.internal.text.DocumentNode;
import org.terralane.format.internal.text.Yaml;
import org.terralane.geo.internal.Crs;

class GeoJsonTest {
  @TempDir Path folder;

  @Property(tries = 100, seed = "1")
  void membersComeInAnyOrderAndNumbersAreExact(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<BigDecimal> numbers =
        IntStream.range(0, 4)
            .mapToObj(i -> BigDecimal.valueOf(random.nextLong() >> 20 * i, random.nextInt(30) - 4))
            .toList();
    String line = "'coordinates':" + List.of(numbers.subList(0, 2), numbers.subList(2, 4));
    String feature =
        shuffled(
            random,
            "'type':'Feature'",
            "'id':7",
            "'properties':{'name':'a\\u00e9\\n\\/','coordinates':[1,{'type':null}]}",
            "'geometry':" + shuffled(random, "'type':'LineString'", line, "'bbox':[0,0,1,1]"));
    String crs = "'crs':{'properties':{'name':'EPSG:32632'}}";
    String text =
        shuffled(random, "'type':'FeatureCollection'", "'features':[" + feature + "]", crs);
    Path file = Files.writeString(Files.createTempFile("a", ".geojson"), text.replace('\'', '"'));
    try {
      GeoJson.Document document = GeoJson.read(file, null);
      GeoJson.Feature read = document.features().get(0);
      assertThat(values(read.lines().get(0)))
          .isEqualTo(numbers.stream().map(BigDecimal::doubleValue).toList());
      assertThat(read.id()).isEqualTo("7");
      assertThat(document.crs()).hasToString(Crs.parse("EPSG:32632").toString());
      DocumentNode features = member(Yaml.read(file), "features");
      DocumentNode expected =
          member(((DocumentNode.Sequence) features).items().get(0), "properties");
      assertThat(read.properties()).isEqualTo(((DocumentNode.Mapping) expected).entries());
    } finally {
      Files.delete(file);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// a road\r\n{\t\"type\":\u00a0\"LineString\", \"coordinates\": [[1, -0.0], [3e0, \"4\"]]}",
        "\ufeff{type: LineString, # by hand\r coordinates: [[1, 0, 9,], [+3, 4.],],}",
        "{'type': 'MultiLineString', 'name': 'l''eau', 'coordinates': [[[1, 0], [3, 4]]]}"
      })
  void takesWhatPeopleType(String text) throws IOException {
    assertThat(values(read(text).features().get(0).lines().get(0)))
        .containsExactly(1.0, 0.0, 3.0, 4.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void theEncodingMayFirstShowLateInTheFile(String encoding) throws IOException {
    String text =
        "{type: Feature, geometry: {type: LineString, coordinates: ["
            + "[1, 2], ".repeat(20_000)
            + "]}, properties: {'H\u00f6he': 5}}";
    Path file = Files.writeString(folder.resolve("a.geojson"), text, Charset.forName(encoding));
    assertThat(GeoJson.read(file, null).features().get(0).properties())
        .containsOnlyKeys("H\u00f6he");
  }

  @Test
  void damagedPointsAreLeftOut() throws IOException {
    GeoJson.Document document =
        read(
            "{type: GeometryCollection, geometries: [{coordinates: [[1, 2], [], [x, 1], [3, 4]], type: MultiPoint},"
                + "{type: Point, coordinates: null}, {type: Point}, {type: Point, coordinates: [5, 6]}]}");
    assertThat(document.points().stream().flatMap(each -> values(each).stream()))
        .containsExactly(1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "{coordinates: [[0, 0],~[1]],~type: LineString}|2: a position needs x and y",
        "{type: LineString, coordinates: [~[[0, 0], [1, 1]]]}|2: a number was expected, not 'a list or object'",
        "{type: Polygon, coordinates: [~[0, 0]]}|2: a list in square brackets was expected",
        "{type: LineString,~coordinates: [[0, 0],~[1,|3: not valid JSON: expected a value or ']', but the file ends",
        "{type: LineString, coordinates: [[0, 0]~[1, 1]]}|2: not valid JSON: expected ',' or ']'",
        "{type: 'Line~|2: not valid JSON: the file ends within quotes from line 1",
        "{type: Point,~type: Point}|2: the key 'type' is given twice",
        "{type: Point}~{type: Point}|2: a second document",
        "~{type: Feature}|2: \"geometry\" is missing",
        "{~type: Topology}|2: GeoJSON has no type 'Topology'"
      })
  void aMistakeNamesItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("a.geojson:" + message);
  }

  @Test
  void onlyAMapMayHaveMorePointsThanACenterLine() throws IOException {
    String start = "{type: LineString, coordinates: [" + "[1,2],\n".repeat(InputLimits.POINTS);
    assertThat(read(start + "]}").features()).hasSize(1);
    assertThatThrownBy(() -> read(start + "[1,2]]}"))
        .hasMessageEndingWith(":200001: the file is over the limit of 200,000 points");
    assertThat(GeoJson.readMap(folder.resolve("a.geojson"), null).features()).hasSize(1);
  }

  @Test
  void linesValuesAndNestingAreLimited() {
    String start = "{type: MultiLineString, coordinates: [";
    assertThatThrownBy(() -> read(start + "[],".repeat(InputLimits.LINES + 1) + "]}"))
        .hasMessageContaining("limit of 200,000 lines");
    assertThatThrownBy(() -> read(start + "[],".repeat(InputLimits.VALUES)))
        .hasMessageContaining("limit of 1,200,000 values");
    assertThatThrownBy(() -> read(start + "[".repeat(100_000))).hasMessageContaining("64 deep");
  }

  private GeoJson.Document read(String text) throws IOException {
    return GeoJson.read(Files.writeString(folder.resolve("a.geojson"), text), null);
  }

  private static DocumentNode member(DocumentNode object, String key) {
    return ((DocumentNode.Mapping) object).entries().getOrDefault(key, object);
  }

  private static String shuffled(Random random, String... members) {
    List<String> order = new ArrayList<>(List.of(members));
    Collections.shuffle(order, random);
    return "{" + String.join(",\n", order) + "}";
  }

  private static List<Double> values(PositionList line) {
    return IntStream.range(0, 2 * line.size())
        .mapToObj(i -> i % 2 == 0 ? line.x(i / 2) : line.y(i / 2))
        .toList();
  }
}
