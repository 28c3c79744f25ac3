package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.cover.Choice;
import org.terralane.cover.Habitat;
import org.terralane.format.internal.image.ImageEncoder;
import org.terralane.grid.HeightField;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.headless.HeadlessRenderer;
import org.terralane.render.SurfaceClass;
import org.terralane.render.internal.WorldView;
import org.terralane.sensor.Frame;
import org.terralane.sensor.internal.WorldCamera;
import org.terralane.work.Workers;
import org.terralane.world.CoverSpec;
import org.terralane.world.MaterialSource;
import org.terralane.world.Pose;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

/** Looks straight down on level ground of one material, with the tiles' borders between pixels. */
class GroundTest {
  private static final int SIDE = 768;
  private static final WorldBuilder BUILDER = new WorldBuilder();

  @ParameterizedTest
  @CsvSource({"grass,high", "scree,fast", "scree,high"})
  void noLineShowsBetweenTilesAtAnyDistance(String material, String quality) {
    // Hard edges keep the grid straight, so its lines are known.
    Map<Integer, HeightField> views =
        topViews(material, "cover.edges=hard", "camera.quality=" + quality);
    views.forEach(
        (period, grey) ->
            assertThat(borderStep(grey, period)).as("%d pixels a tile", period).isLessThan(1.05));
  }

  @ParameterizedTest
  @ValueSource(strings = {"grass", "scree"})
  void nothingRepeatsWithTheTiles(String material) {
    topViews(material)
        .forEach(
            (period, grey) -> {
              double peak =
                  correlation(grey, period)
                      - (correlation(grey, period * 3 / 4) + correlation(grey, period * 5 / 4)) / 2;
              System.out.printf(
                  Locale.ROOT,
                  "MEASURE %s at %d pixels a tile: peak %.3f%n",
                  material,
                  period,
                  peak);
              assertThat(peak).as("%d pixels a tile", period).isLessThan(0.05);
            });
  }

  @Test
  void bothMeasuresNoticeAnOrdinaryTile(@TempDir Path folder) throws IOException {
    Pixels picture = new Pixels(64, 64, 1);
    IntStream.range(0, 64 * 64).forEach(i -> picture.data()[i] = (byte) (40 + i % 64 + i / 64));
    Path file = Files.write(folder.resolve("tile.png"), ImageEncoder.png(picture));
    HeightField grey =
        topViews("mine", "cover.materials.mine.tiles=[{path: '" + file + "', edges: [a, a, a, a]}]")
            .get(48);
    assertThat(borderStep(grey, 48)).isGreaterThan(2);
    assertThat(correlation(grey, 48) - correlation(grey, 36)).isGreaterThan(0.3);
  }

  @Test
  void thirtyTwoMaterialsEachShowInTheirOwnBand(@TempDir Path folder) throws IOException {
    WorldSpec spec =
        WorldSpec.preset(
            "downs",
            "terrain={size: 17, extent: 512, heights: [0, 3.2]}",
            "vegetation=none",
            "cover.ragged=0",
            "camera={width: 512, height: 64, fov: 30, quality: fast}");
    CoverSpec cover = spec.cover();
    List<Choice> family = new ArrayList<>();
    for (int i = 0; i < 32; i++) {
      Path file =
          Files.write(
              folder.resolve(i + ".png"),
              ImageEncoder.png(
                  new Pixels(
                      1,
                      1,
                      3,
                      new byte[] {
                        (byte) (i % 2 == 0 ? 150 : 40), 30, (byte) (i % 2 == 0 ? 40 : 150)
                      })));
      cover = cover.withMaterial("m" + i, new MaterialSource.Photograph(file, 1, 0));
      family.add(new Choice("m" + i, 1, Habitat.ANYWHERE.between(0.1 * i, 0.1 * i + 0.1)));
    }
    spec =
        spec.toBuilder()
            .source((domain, job) -> HeightField.of(17, 17, job, (x, y) -> x))
            .cover(cover.withFamilies(family, family))
            .build();
    Pixels picture =
        capture(spec, List.of(256 / Math.tan(Math.toRadians(15)) / 3)).get(0).picture();
    // The view spans a third of the land, and 48 pixels a band.
    for (int band = -5; band < 5; band++) {
      int x = 256 + 48 * band + 24;
      assertThat(picture.get(x, 32, 0) > picture.get(x, 32, 2))
          .as("band %d", band)
          .isEqualTo(band % 2 == 0);
    }
  }

  @Test
  void treesWaterAndHousesAreLabelled() {
    Frame frame =
        capture(
                WorldSpec.preset(
                    "village",
                    "terrain.size=129",
                    "water=12",
                    "camera={width: 500, height: 500, fov: 70, quality: fast}"),
                List.of(900.0))
            .get(0);
    assertThat(frame.labels().data())
        .containsOnly(
            SurfaceClass.TERRAIN.id(),
            SurfaceClass.VEGETATION.id(),
            SurfaceClass.WATER.id(),
            SurfaceClass.BUILDING.id());
    assertThat(
            IntStream.range(0, 500 * 500)
                .filter(i -> frame.labels().data()[i] == SurfaceClass.WATER.id())
                .mapToDouble(i -> frame.depth()[i]))
        .allMatch(depth -> Math.abs(depth - 888) < 0.01);
  }

  @Test
  @EnabledIfSystemProperty(named = "terralane.data", matches = ".+")
  void tilesFromARealPhotographShowNoLine() {
    Path photo = Path.of(System.getProperty("terralane.data"), "aerial-grass-rock.jpg");
    topViews("mine", "cover.edges=hard", "cover.materials.mine=" + photo)
        .forEach((period, grey) -> assertThat(borderStep(grey, period)).isLessThan(1.05));
  }

  /** Returns grey pictures by the pixels that a tile spans in them. */
  private static Map<Integer, HeightField> topViews(String material, String... overrides) {
    List<String> all =
        new ArrayList<>(
            List.of(
                "terrain={size: 17, extent: 512, heights: [0, 0]}",
                "vegetation=none",
                "cover.families.dead=[" + material + "]",
                "camera={width: " + SIDE + ", height: " + SIDE + ", fov: 90, quality: fast}"));
    all.addAll(List.of(overrides));
    List<Integer> periods = List.of(192, 48, 12);
    List<Frame> frames =
        capture(
            WorldSpec.preset("downs", all.toArray(String[]::new)),
            periods.stream().map(period -> SIDE / 2.0 * 4 / period).toList());
    return IntStream.range(0, 3)
        .boxed()
        .collect(Collectors.toMap(periods::get, i -> frames.get(i).picture().channel(1)));
  }

  private static List<Frame> capture(WorldSpec spec, List<Double> altitudes) {
    try (Workers workers = new Workers();
        HeadlessRenderer renderer = HeadlessRenderer.open()) {
      WorldView view =
          new WorldView(BUILDER.build(spec, workers.newJob()), renderer.assets(), workers.newJob());
      try (WorldCamera camera =
          new WorldCamera(view, renderer.renderManager(), renderer.assets(), workers)) {
        return altitudes.stream()
            .map(
                altitude ->
                    camera.capture(
                        Pose.looking(
                            new Vec3(0, altitude, 0), Vec3.UP.times(-1), new Vec3(0, 0, -1))))
            .toList();
      }
    }
  }

  /** Returns the mean step across the tiles' borders, over that within them. */
  private static double borderStep(HeightField grey, int period) {
    IntToDoubleFunction step =
        at ->
            IntStream.range(0, SIDE)
                .mapToDouble(
                    i ->
                        Math.abs(grey.get(at, i) - grey.get(at - 1, i))
                            + Math.abs(grey.get(i, at) - grey.get(i, at - 1)))
                .average()
                .orElseThrow();
    double ratio =
        IntStream.range(1, SIDE)
                .filter(at -> at % period == 0)
                .mapToDouble(step)
                .average()
                .orElseThrow()
            / IntStream.range(1, SIDE)
                .filter(at -> at % period != 0)
                .mapToDouble(step)
                .average()
                .orElseThrow();
    System.out.printf(
        Locale.ROOT, "MEASURE border step at %d pixels a tile: %.2f%n", period, ratio);
    return ratio;
  }

  /** Returns the correlation of a picture with itself, moved across and moved down. */
  private static double correlation(HeightField grey, int lag) {
    double mean = grey.mean();
    IntToDoubleFunction covariance =
        shift ->
            IntStream.range(0, SIDE * (SIDE - shift))
                .mapToDouble(
                    i ->
                        (grey.get(i % SIDE, i / SIDE) - mean)
                                * (grey.get(i % SIDE, i / SIDE + shift) - mean)
                            + (grey.get(i / SIDE, i % SIDE) - mean)
                                * (grey.get(i / SIDE + shift, i % SIDE) - mean))
                .average()
                .orElseThrow();
    return covariance.applyAsDouble(lag) / covariance.applyAsDouble(0);
  }
}
