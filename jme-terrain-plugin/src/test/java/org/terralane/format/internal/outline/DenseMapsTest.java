package org.terralane.format.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.terralane.contour.internal.Isoline;
import org.terralane.format.SeedUnits;
import org.terralane.work.Job;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.build.Landform;

/** Files with more points than seeds may have. The maps show a cone with a slope of 1. */
class DenseMapsTest {
  private static final int RING_POINTS = 21_000;

  @TempDir Path folder;

  @Test
  void linesAreThinnedAndGiveTheirLand() throws IOException {
    write(10, i -> feature("ELEV: " + (900 - 100 * i), circle(0, 100 * i + 100)));
    Path scene =
        Files.writeString(
            folder.resolve("scene.yaml"),
            "version: 2\nterrain: {size: 65, source: {type: contour, seeds: a.geojson, units: metres}}");
    Landform built = new WorldBuilder().landform(WorldSpec.load(scene), Job.inline());
    assertThat(built.land().extent()).isEqualTo(2000);
    for (int radius = 150; radius < 1000; radius += 100) {
      assertThat(built.land().heightAt(0.6 * radius, 0.8 * radius))
          .isCloseTo(1000 - radius, within(5.0));
    }
    assertThat(built.notes()).singleElement().asString().contains("thinned to within 0.20 m");
  }

  @Test
  void bandsGiveTheLinesThatTheyShare() throws IOException {
    OutlineFile file =
        open(
            6,
            i ->
                feature(
                    "ELEV_MIN: " + (800 - 100 * i) + ", ELEV_MAX: " + (900 - 100 * i),
                    circle(0, 100 * i + 200) + "," + circle(0, 100 * i + 100)));
    List<Isoline> lines = file.thinned(p -> p, 2000).lines();
    assertThat(lines).extracting(Isoline::elevation).containsExactly(400., 500., 600., 700., 800.);
    for (Isoline line : lines) {
      assertThat(line.points())
          .hasSizeBetween(50, 500)
          .allMatch(p -> Math.abs(Math.hypot(p.x(), p.y()) + line.elevation() - 1000) < 0.01);
    }
  }

  @Test
  void ringsThatLieApartAreSeedsAndKeepTheirLimit() throws IOException {
    OutlineFile file = open(10, i -> feature("ELEV: " + 100 * i, circle(300 * i, 100)));
    assertThat(file.isMap(2)).isFalse();
    assertThatThrownBy(() -> file.seeds(p -> p))
        .hasMessageContaining("a.geojson: the file is over the limit of 200,000 points for seeds");
  }

  private OutlineFile open(int features, IntFunction<String> feature) throws IOException {
    return SeedFiles.open(write(features, feature), SeedUnits.AUTO, OutlineOptions.DEFAULT);
  }

  private Path write(int features, IntFunction<String> feature) throws IOException {
    return Files.writeString(
        folder.resolve("a.geojson"),
        IntStream.range(0, features)
            .mapToObj(feature)
            .collect(Collectors.joining(",\n", "{type: FeatureCollection, features: [", "]}")));
  }

  private static String feature(String properties, String rings) {
    return "{type: Feature, properties: {%s}, geometry: {type: Polygon, coordinates: [%s]}}"
        .formatted(properties, rings);
  }

  private static String circle(double east, double radius) {
    return IntStream.range(0, RING_POINTS)
        .mapToDouble(i -> 2 * Math.PI * i / RING_POINTS)
        .mapToObj(
            a ->
                "["
                    + (float) (east + radius * Math.cos(a))
                    + ","
                    + (float) (radius * Math.sin(a))
                    + "]")
        .collect(Collectors.joining(",", "[", "]"));
  }
}
