package org.terralane.format.internal.road;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.check.BadInputException;
import org.terralane.grid.Vec3;

class CenterLineFilesTest {
  private static final List<Vec3> POINTS =
      List.of(new Vec3(1.5, 0, -2), new Vec3(-30, 0, 4.25), new Vec3(60, 0, -7));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5,2\n-30,-4.25\n60,7",
        ",pos_x,pos_y\n0,1.5,2\n1,-30,-4.25\n2,60,7",
        "# x_m,y_m,w_tr_right_m,w_tr_left_m\n1.5,2,7,7\n-30,-4.25,7,7\n60,7,7,7\n",
        "Lap one; dry\r\n\r\nX (m);Y (m)\r\n1,5;2\r\n-30;-4,25\r\n;\r\n60;7\r\n",
        "name\tY\tX\na\t2\t1.5\nb\t-4.25\t-30\nc\t7\t6e1\n",
        "  1.5   2\n# a bend\n-30 -4.25\n60 7\n",
        "\"x\",\"y\"\r\"1,5\",\"2\"\r\"-30\",\"-4,25\"\r\"60\",\"7\"\r",
        "x, y\n1.5, 2\n1.5, 2\n-30, -4.25\n60, 7\n"
      })
  void readsTablesAsPeopleSaveThem(String text) throws IOException {
    for (String encoding :
        List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")) {
      assertThat(read(text.getBytes(encoding)).points()).as(encoding).isEqualTo(POINTS);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,y/0,0/5,abc|track.csv:3: y must be a number, not 'abc'",
        "x,y/0,0/NaN,1|track.csv:3: x must be a number",
        "0,0/10,0/5|track.csv:3: y is missing",
        ",a,b/0,5,5/1,90,5|track.csv:1: the header does not say which columns",
        "0,0/#REF!,4/9,9|track.csv:2: a cell holds the spreadsheet error #REF!",
        "0.5;0/1,400;7/9;9|track.csv:2: a number has a comma, but one on line 1 has a point",
        "x,y/0,0/0,0|two or more different points",
        "x,y/0,0/1e300,0|track.csv:3: the point is over",
        "x,y/1,5,2,5/3,5,4,5|track.csv:2: there are more numbers than the header has columns"
      })
  void namesTheLineAndTheCause(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n').getBytes(UTF_8)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "a.geojson|{'type':'MultiLineString','coordinates':[[[7,60],[7.002,60]],[[7.002,60.002],[7.002,60]]]}",
        "a.GPX|<gpx xmlns='http://www.topografix.com/GPX/1/1'><wpt lat='1' lon='1'/><trk><trkseg><trkpt lat='60' lon='7'><ele>9</ele></trkpt><trkpt lon='7.002' lat='60'/></trkseg><trkseg><trkpt lat='60.002' lon='7.002'/></trkseg></trk></gpx>",
        "a.gpx|<gpx><rte><rtept lat='60' lon='7'/><rtept lat='60' lon='7.002'/><rtept lat='60.002' lon='7.002'/></rte></gpx>",
        "a.json|{'type':'LineString','coordinates':[[500000,0],[500111.2,0],[500111.2,222.4]]}"
      })
  void readsOneBendInEachFormat(String name, String text) throws IOException {
    List<Vec3> points =
        CenterLineFiles.read(Files.writeString(folder.resolve(name), text.replace('\'', '"')))
            .points();
    assertThat(points).hasSize(3);
    assertThat(points.get(1).minus(points.get(0)).minus(new Vec3(111.2, 0, 0)).length())
        .isLessThan(0.05);
    assertThat(points.get(2).minus(points.get(1)).minus(new Vec3(0, 0, -222.4)).length())
        .isLessThan(0.05);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "a.gpx|<gpx><trk><trkseg>~<trkpt lat='x' lon='7'/></trkseg></trk></gpx>|a.gpx:2: lat must be a number",
        "a.gpx|<gpx><trk>|not valid GPX",
        "a.gpx|<gpx/>|two or more different points"
      })
  void refusesWhatIsNotOneLine(String name, String text, String message) {
    assertThatThrownBy(
            () ->
                CenterLineFiles.read(
                    Files.writeString(
                        folder.resolve(name), text.replace('\'', '"').replace('~', '\n'))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aRepeatedFirstPointClosesTheRing() throws IOException {
    Track track = read("1.5,2\n-30,-4.25\n60,7\n1.5,2".getBytes(UTF_8));
    assertThat(track.closed()).isTrue();
    assertThat(track.points()).isEqualTo(POINTS);
  }

  private Track read(byte[] bytes) throws IOException {
    return CenterLineFiles.read(Files.write(folder.resolve("track.csv"), bytes));
  }
}
