package org.terralane.geo.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.proj4j.geodesic.Geodesic;
import org.terralane.check.BadInputException;
import org.terralane.geo.Georeference;
import org.terralane.geo.Location;
import org.terralane.grid.Vec3;

class CrsTest {
  private static final String ESRI_UTM =
      "PROJCS[\"WGS_1984_UTM_Zone_33S\",GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"False_Easting\",500000.0],PARAMETER[\"False_Northing\",10000000.0],PARAMETER[\"Central_Meridian\",15.0],PARAMETER[\"Scale_Factor\",0.9996],PARAMETER[\"Latitude_Of_Origin\",0.0],UNIT[\"Meter\",1.0]]";

  @ParameterizedTest
  @CsvSource({
    "EPSG:32632,32632",
    "epsg:2056,2056",
    "25832,25832",
    "urn:ogc:def:crs:EPSG::3857,3857",
    "urn:ogc:def:crs:EPSG:6.6:27700,27700",
    "http://www.opengis.net/def/crs/EPSG/0/2154,2154",
    "urn:ogc:def:crs:OGC:1.3:CRS84,4326",
    "EPSG:900913,3857",
    "ESRI:102100,3857",
    "EPSG:9794,2154"
  })
  void aCodeIsReadInEverySpelling(String text, int code) {
    assertThat(Crs.parse(text).epsg()).isEqualTo(code);
  }

  @Test
  void esrisTextGivesItsZoneAndItsVerticalUnit() {
    String text =
        ESRI_UTM
            + ",VERTCS[\"NAVD_1988\",VDATUM[\"North_American_Vertical_Datum_1988\"],UNIT[\"Foot_US\",0.3048006096012192]]";
    assertThat(Crs.parse(text).epsg()).isEqualTo(32_733);
    assertThat(Wkt.verticalUnit(text)).hasValueCloseTo(1200.0 / 3937, within(1e-12));
    assertThat(Wkt.verticalUnit(ESRI_UTM)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "north",
        "EPSG:99999",
        "EPSG:4978",
        "+proj=nothing",
        "+init=/etc/passwd:1",
        "+proj=longlat +nadgrids=some.gsb",
        "PROJCS[\"a\"",
        "PROJCS[]",
        "LOCAL_CS[\"a\"]",
        "GEOGCS[\"a\"]"
      })
  void whatIsNoSystemIsRefusedInOneLine(String text) {
    assertThatThrownBy(() -> Crs.parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("coordinate system");
  }

  @Test
  void onlyAMapThatIsTrueToScaleIsKeptAsTheFrame() {
    assertThat(LocalFrame.around(Crs.ofEpsg(32_632), new MapPoint(600_000, 5_200_000)).crs().epsg())
        .isEqualTo(32_632);
    assertThat(
            LocalFrame.around(Crs.ofEpsg(2263), new MapPoint(1_100_000, 220_000)).metresPerUnit())
        .isCloseTo(1200.0 / 3937, within(1e-12));
    assertThat(LocalFrame.around(Crs.ofEpsg(3857), new MapPoint(900_000, 5_800_000)).crs().epsg())
        .isZero();
  }

  @Test
  void aShiftBetweenOldDatumsIsWarnedOf() {
    assertThat(Datums.warning(Crs.WGS84, Crs.ofEpsg(25_832))).isEmpty();
    assertThat(Datums.warning(Crs.WGS84, Crs.ofEpsg(3857))).isEmpty();
    assertThat(Datums.warning(Crs.ofEpsg(4277), Crs.ofEpsg(27_700))).isEmpty();
    assertThat(Datums.warning(Crs.WGS84, Crs.ofEpsg(26_713)))
        .get()
        .asString()
        .contains("a few metres");
    assertThat(Datums.warning(Crs.WGS84, Crs.parse("+proj=utm +zone=20 +ellps=intl")))
        .get()
        .asString()
        .contains("no shift");
  }

  /** Geodesics are computed apart from projections, so they check the frame's lengths. */
  @Property(seed = "1")
  void aFrameKeepsLengthsAndLeadsBackAnywhereOnEarth(@ForAll long seed) {
    Random random = new Random(seed);
    MapPoint origin =
        new MapPoint(
            random.nextBoolean() ? 179.99 : random.nextDouble(-180, 180),
            random.nextDouble(-84, 84));
    Georeference earth = new Georeference(LocalFrame.around(Crs.WGS84, origin));
    Vec3 point =
        new Vec3(random.nextDouble(-20_000, 20_000), 0, random.nextDouble(-20_000, 20_000));
    Location at = earth.toLocation(point);
    assertThat(Geodesic.WGS84.Inverse(origin.y(), origin.x(), at.latitude(), at.longitude()).s12)
        .isCloseTo(point.length(), within(0.1));
    assertThat(earth.toWorld(at).minus(point).length()).isLessThan(0.01);
  }
}
