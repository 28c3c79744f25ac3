package org.terralane.format.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.check.BadInputException;
import org.terralane.contour.Ring;
import org.terralane.contour.Seed;
import org.terralane.contour.internal.Contour;
import org.terralane.contour.internal.SeedGeometry;
import org.terralane.format.SeedUnits;

class SeedFilesTest {
  private static final Seed TRIANGLE =
      new Seed(List.of(Ring.through(10, 20, 110, 20, 60, 90)), OptionalDouble.of(700));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "a.csv|x,y,elevation~10,20,700~110,20,700~60,90,700",
        "a.csv|id;Z;Y;X~1;700;20;10~2;700;20;110~3;700;90;60~4;700;20;10",
        "a.geojson|{'type':'Feature','properties':{'ELEV':700},'geometry':{'type':'Polygon','coordinates':[[[10,20],[110,20],[60,90],[10,20]]]}}",
        "a.json|{'type':'GeometryCollection','geometries':[{'type':'Point','coordinates':[1,2]},{'type':'LineString','coordinates':[[10,20,700],[110,20,700],[60,90,700]]}]}",
        "a.svg|<svg><polygon data-elevation='700' points='10,-20 110,-20 60,-90'/></svg>"
      })
  void readsOneSeedInEachFormat(String name, String text) throws IOException {
    assertThat(read(name, text)).containsExactly(TRIANGLE);
  }

  @Test
  void readsADrawingAsInkscapeSavesIt() throws IOException {
    assertThat(
            read(
                "Drawing.SVG",
                """
        <?xml version="1.0" encoding="UTF-8" standalone="no"?>
        <svg width="210mm" viewBox="0 0 210 297" xmlns="http://www.w3.org/2000/svg"
           xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"
           xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd">
          <sodipodi:namedview id="view"/>
          <defs><marker><path d="M 0,0 5,5 0,9 z"/></marker></defs>
          <g inkscape:label="sketch" style="display:none"><rect width="9" height="9"/></g>
          <g inkscape:label="700 m" inkscape:groupmode="layer" transform="translate(10,-20)">
            <path style="fill:none" transform="matrix(2,0,0,2,0,0)" d="m 0,0 h 5e1 l -25-35z"/>
          </g>
        </svg>"""))
        .containsExactly(TRIANGLE);
  }

  /** Each is a circle of radius 50 around 100,-100, or very nearly. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<circle cx='100' cy='100' r='50'/>",
        "<ellipse rx='25' ry='50' transform='rotate(90 0 100) scale(2,1)'/>",
        "<path d='M150,100 A50,50 0 0 1 100,150 a50 50 30 1150-50z'/>",
        "<path d='M150,100 A50,50 0 1 0 100,150 A50,50 0 0 0 150,100'/>",
        "<path d='M150,100 a1,1 0 0 0 -100,0 1,1 0 0 0 100,0'/>",
        "<path d='M150 100c0 27.6-22.4 50-50 50s-50-22.4-50-50 22.4-50 50-50S150 72.4 150 100'/>"
      })
  void flattensCurves(String shape) throws IOException {
    List<Seed> seeds = read("a.svg", "<svg>" + shape + "</svg>");
    assertThat(seeds.get(0).rings().get(0).points())
        .hasSizeGreaterThan(30)
        .allMatch(p -> Math.abs(Math.hypot(p.x() - 100, p.y() + 100) - 50) < 0.1);
    assertThat(List.of(SeedGeometry.xRange(seeds).span(), SeedGeometry.yRange(seeds).span()))
        .allMatch(span -> span > 99.7);
  }

  @Test
  void longitudeAndLatitudeBecomeMetres() throws IOException {
    List<Seed> seeds =
        read(
            "a.geojson",
            "{'type':'Polygon','coordinates':[[[7,59.99],[7.02,59.99],[7.02,60.01]]]}");
    assertThat(SeedGeometry.xRange(seeds).span()).isCloseTo(1112, within(1.0));
    assertThat(SeedGeometry.yRange(seeds).high()).isCloseTo(1112, within(1.0));
  }

  @Test
  void aTableMayHoldSeveralRings() throws IOException {
    assertThat(read("a.csv", "0,0~9,0~0,9~0,0~20,0~29,0~20,9")).hasSize(2);
    assertThat(read("a.csv", "name,x,y~a,0,0~a,9,0~a,0,9~b,20,0~b,29,0~b,20,9")).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.svg", "out.geojson"})
  void writtenContoursAreReadAgainWithTheirHoles(String name) {
    List<Ring> rings = List.of(TRIANGLE.rings().get(0), Ring.through(50, 30, 60, 50, 70, 30));
    ContourFiles.write(folder.resolve(name), List.of(new Contour(700, List.of(rings))), 400);
    assertThat(SeedFiles.read(folder.resolve(name), SeedUnits.AUTO))
        .containsExactly(new Seed(rings, OptionalDouble.of(700)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "a.csv|0,0~9,9|a.csv:2: a contour needs three",
        "a.geojson|{'type':'Polygon',~'coordinates':[[[0,0],~[1,'x'],[2,2]]]}|a.geojson:3: a number was expected",
        "a.geojson|{'type':'Point','coordinates':[1,2]}|holds no polygon",
        "a.geojson|[1]|a.geojson:1: a GeoJSON object",
        "a.svg|<svg>~<path d='M0,0 L 5'/></svg>|a.svg:2: a path or transform cannot be read at its end",
        "a.svg|<svg>~<g></svg>|a.svg:2: not valid SVG",
        "a.svg|<!DOCTYPE svg [<!ENTITY e SYSTEM 'other.xml'>]><svg>&e;</svg>|not valid SVG",
        "a.shp|x|contours are read from"
      })
  void aMistakeNamesItsLine(String name, String text, String message) {
    assertThatThrownBy(() -> read(name, text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private List<Seed> read(String name, String text) throws IOException {
    return SeedFiles.read(
        Files.writeString(folder.resolve(name), text.replace('~', '\n').replace('\'', '"')),
        SeedUnits.AUTO);
  }
}
