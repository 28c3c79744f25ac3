package org.terralane.format.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.format.SeedUnits;
import org.terralane.geo.internal.Crs;
import org.terralane.geo.internal.Footprint;
import org.terralane.grid.Range;

class CsvSeedsTest {
  private static final String ROWS = "\n60,7,900\n60,7.02,900\n60.01,7.02,900\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat,lon,ele",
        "Latitude (deg),Longitude (deg),z",
        "gps_lat,gps_long,height",
        "lat_y,lon_x,elev"
      })
  void aHeaderOfLatitudeAndLongitudeMeansDegrees(String header) throws IOException {
    OutlineFile file = open(header + ROWS);
    assertThat(file.footprint())
        .isEqualTo(new Footprint(Crs.WGS84, new Range(7, 7.02), new Range(60, 60.01)));
    assertThat(file.seeds(file.toMetres()).get(0).elevation()).hasValue(900);
  }

  @Test
  void theHeaderOverridesAProjectedPrj() throws IOException {
    Files.writeString(folder.resolve("a.prj"), "EPSG:32632");
    assertThat(open("lat,lon,ele" + ROWS).footprint().crs()).isEqualTo(Crs.WGS84);
  }

  @Test
  void xAndYBesideThemAreTakenAsMetres() throws IOException {
    assertThat(open("lat,lon,x,y\n60,7,0,0\n60,8,90,0\n61,8,90,50\n").footprint())
        .isEqualTo(new Footprint(null, new Range(0, 90), new Range(0, 50)));
  }

  @Test
  void aRowWithHemispheresIsRefusedAndNotSkipped() {
    assertThatThrownBy(() -> open("lat,lon,ele\n60 N,7 E," + ROWS))
        .hasMessageContaining("a.csv:2: x must be a number");
  }

  private OutlineFile open(String text) throws IOException {
    return SeedFiles.open(
        Files.writeString(folder.resolve("a.csv"), text), SeedUnits.AUTO, OutlineOptions.DEFAULT);
  }
}
