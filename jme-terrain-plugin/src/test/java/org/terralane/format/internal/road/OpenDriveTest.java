package org.terralane.format.internal.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terralane.check.BadInputException;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.road.Road;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.road.internal.geometry.HorizontalAlignment;

class OpenDriveTest {
  private static final String LINE =
      "<geometry s='0' x='0' y='0' hdg='0' length='100'><line/></geometry>";
  private static final String TWO_LANES =
      section(0, lane(1, "driving", 3, 0, "solid"), "broken", lane(-1, "driving", 3.5, 0, "solid"));

  @TempDir Path folder;

  /** The spiral's end is given by the Fresnel integrals C(1) and S(1). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<line/>|100|100|0",
        "<arc curvature='0.02'/>|78.5398163|50|50",
        "<arc curvature='-0.02'/>|78.5398163|50|-50",
        "<spiral curvStart='0' curvEnd='0.0314159265'/>|100|77.98934|43.82591",
        "<poly3 a='0' b='0' c='0.005' d='0'/>|114.77936|100|50",
        "<paramPoly3 aU='0' bU='100' cU='0' dU='0' aV='0' bV='0' cV='50' dV='0' pRange='normalized'/>|114.77936|100|50",
        "<paramPoly3 aU='0' bU='0.6' cU='0' dU='0' aV='0' bV='0.8' cV='0' dV='0' pRange='arcLength'/>|100|60|80"
      })
  void eachGeometryEndsWhereItShould(String shape, double length, double ahead, double left)
      throws IOException {
    HorizontalAlignment alignment =
        read(
                "<geometry s='0' x='10' y='20' hdg='1.57079633' length='"
                    + length
                    + "'>"
                    + shape
                    + "</geometry>",
                "",
                TWO_LANES)
            .alignment(false);
    assertThat(alignment.length()).isCloseTo(length, within(0.02));
    assertThat(
            alignment
                .point(alignment.count() - 1)
                .minus(new Vec3(10 - left, 0, -20 - ahead))
                .length())
        .isLessThan(0.005);
  }

  @Test
  void elevationAndSuperelevationAreKept() throws IOException {
    OpenDrive file =
        read(
            LINE,
            "<elevationProfile><elevation s='0' a='5' b='0.1' c='0' d='0'/><elevation s='50' a='10' b='0.1' c='-0.001' d='0'/></elevationProfile>"
                + "<lateralProfile><superelevation s='0' a='0.04' b='0' c='0' d='0'/></lateralProfile>",
            TWO_LANES);
    HorizontalAlignment alignment = file.alignment(false);
    Road road =
        new Road(file.lanes(alignment, 0.5, true).section(), file.profile(alignment).orElseThrow());
    assertThat(new double[] {road.height(20, 0), road.height(100, 0), road.height(20, 3)})
        .containsExactly(new double[] {7, 12.5, 6.88}, within(0.001));
    assertThat(file.lanes(alignment, 0.5, true).lines().get(2).border().offsets().applyAsDouble(20))
        .isCloseTo(3.5 * Math.cos(0.04), within(1e-6));
    assertThat(file.notes()).isEmpty();
  }

  @Test
  void aSectionOfOneSideIsRefused() {
    assertThatThrownBy(
            () ->
                read(LINE, "", TWO_LANES.replace("<laneSection", "<laneSection singleSide='true'")))
        .hasMessageContaining("singleSide");
  }

  @Test
  void linesRunOnThroughSectionsWhileALaneOpensBetweenThem() throws IOException {
    String left = lane(2, "shoulder", 1.5, 0, "none") + lane(1, "driving", 3, 0, "solid broken");
    OpenDrive file =
        read(
            LINE,
            "<objects><object/></objects>",
            "<laneOffset s='0' a='1' b='0' c='0' d='0'/>"
                + section(0, left, "solid broken", lane(-1, "driving", 3.5, 0, "solid"))
                + section(
                    50,
                    left,
                    "botts dots",
                    lane(-1, "driving", 0, 0.06, "broken")
                        + lane(-2, "driving", 3.5, 0, "solid")
                        + lane(-3, "sidewalk", 2, 0, "none")));
    HorizontalAlignment alignment = file.alignment(false);
    OpenDrive.Lanes lanes = file.lanes(alignment, 0.5, false);
    CrossSection section = lanes.section();
    assertThat(new double[] {section.edge(10, -1), section.edge(10, 1), section.edge(100, 1)})
        .containsExactly(new double[] {-5.5, 3, 6}, within(0.001));
    assertThat(lanes.lines())
        .extracting(
            line ->
                String.format(
                    Locale.ROOT,
                    "%d %.0f %.1f %s",
                    line.label(),
                    line.border().from(),
                    line.border().offsetAt(100),
                    line.styles().values().stream().map(style -> style.pattern().name()).toList()))
        .containsExactly(
            "253 0 -4.0 [3/9+solid]",
            "254 0 -1.0 [solid+3/9, none]",
            "254 50 2.0 [3/9]",
            "255 0 5.5 [solid]");
    assertThat(file.notes())
        .singleElement()
        .asString()
        .endsWith(
            "road.xodr: not used: lanes of type 'sidewalk'; marks of type 'botts dots'; objects");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<line/>|<bend/>|road.xodr:2: a geometry must hold a line",
        "hdg='0'|hdg='north'|road.xodr:2: hdg must be a number",
        "hdg='0'|\"\"|road.xodr:2: <geometry> lacks its hdg",
        "length='100'|length='1e8'|road.xodr:1: the metres of this road's plan view must be in 20..1000000",
        "</planView>|<geometry s='100' x='103' y='0' hdg='0' length='9'><line/></geometry></planView>|starts 3.00 m from the end",
        "driving|sidewalk|road.xodr:3: this lane section has no driving lane",
        "a='3.5'|a='400'|within 60 m of the reference line",
        "<width |<border |only <width> is read",
        "</OpenDRIVE>|<road id='b' length='900'/></OpenDRIVE>|there are 2 roads; choose one with road.id, such as 'b', 'a'",
        "</OpenDRIVE>|\"\"|not valid OpenDRIVE"
      })
  void aFaultIsNamedWithItsLine(String good, String bad, String message) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("road.xodr"), text(LINE, "", TWO_LANES).replace(good, bad));
    assertThatThrownBy(
            () -> {
              OpenDrive read = new OpenDrive(file, "", new Range(20, 1e6));
              read.lanes(read.alignment(false), 0.5, false);
            })
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private OpenDrive read(String geometry, String more, String lanes) throws IOException {
    return new OpenDrive(
        Files.writeString(folder.resolve("road.xodr"), text(geometry, more, lanes)),
        "a",
        new Range(20, 1e6));
  }

  private static String text(String geometry, String more, String lanes) {
    return "<OpenDRIVE><road id='a'>\n<planView>"
        + geometry
        + "</planView>"
        + more
        + "\n<lanes>"
        + lanes
        + "</lanes></road></OpenDRIVE>";
  }

  private static String section(int s, String left, String center, String right) {
    return "<laneSection s='"
        + s
        + "'><left>"
        + left
        + "</left><center>"
        + lane(0, "none", 0, 0, center)
        + "</center><right>"
        + right
        + "</right></laneSection>";
  }

  private static String lane(int id, String type, double width, double growth, String mark) {
    return "<lane id='"
        + id
        + "' type='"
        + type
        + "'><width sOffset='0' a='"
        + width
        + "' b='"
        + growth
        + "' c='0' d='0'/><roadMark sOffset='0' type='"
        + mark
        + "'/></lane>";
  }
}
