package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.Raster;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terralane.contour.Seed;
import org.terralane.cover.internal.WangEdges;
import org.terralane.format.SeedUnits;
import org.terralane.format.internal.outline.SeedFiles;
import org.terralane.grid.Land;
import org.terralane.work.Job;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

class CommandsTest {
  @TempDir Path folder;

  @Test
  void aHeightmapIsTheWorldsOwnMetresAlsoByWayOfAProject() throws Exception {
    Cli.run(folder, "heightmap", Cli.HILLS, "--out", "new/hills.zip").assertSucceeded();
    Cli.run(folder, "heightmap", "new/hills.zip", "--out", "hills.tif").assertSucceeded();
    float[] expected =
        new WorldBuilder()
            .landform(WorldSpec.load(Cli.HILLS), Job.inline())
            .land()
            .heights()
            .toArray();
    assertThat(
            ImageIO.read(folder.resolve("hills.tif").toFile())
                .getRaster()
                .getSamples(0, 0, 257, 257, 0, (float[]) null))
        .isEqualTo(expected);
    assertThat(Cli.run(folder, "convert", "hills.tif", "hills.r16").assertSucceeded().out())
        .contains("257x257, in which 0..65535 stands for");
    assertThat(folder.resolve("hills.r16")).hasSize(2 * 257 * 257);
  }

  @ParameterizedTest
  @CsvSource({"heights,1,16", "flow,1,16", "rgba,4,8", "normals,3,8", "preview,3,8"})
  void writesEachKindOfPicture(String kind, int bands, int bits) throws Exception {
    Cli.inProcess(
            "heightmap",
            "badlands",
            "--set",
            "terrain.size=65",
            "--as",
            kind,
            "--out",
            folder.resolve("map.png"))
        .assertSucceeded();
    Raster raster = ImageIO.read(folder.resolve("map.png").toFile()).getRaster();
    assertThat(raster.getSampleModel().getSampleSize()).hasSize(bands).containsOnly(bits);
    assertThat(Arrays.stream(raster.getSamples(0, 0, 65, 65, 0, (int[]) null)).distinct().count())
        .isGreaterThan(50);
  }

  @Test
  void writtenTilesLoadAgainAsAUsersOwn() throws Exception {
    Cli.inProcess("cover", "village", "--set", "terrain.size=33", "--out", folder.resolve("maps"))
        .assertSucceeded();
    assertThat(folder.resolve("maps").toFile().list())
        .contains("cover.json", "placement.png", "splat-0.png", "population.cells", "tile-23.png");
    String tiles =
        IntStream.range(0, 8)
            .mapToObj(
                i -> "{path: maps/tile-" + i + ".png, edges: " + WangEdges.of(i).clockwise() + "}")
            .toList()
            .toString();
    Files.writeString(
        folder.resolve("own.yaml"),
        "terrain: {size: 17, extent: 64}\ncover: {families: {dead: [mine]}, materials: {mine: {tiles: "
            + tiles
            + "}}}");
    Cli.inProcess("heightmap", folder.resolve("own.yaml"), "--out", folder.resolve("own.zip"))
        .assertSucceeded();
    Cli.inProcess("cover", folder.resolve("own.zip"), "--out", folder.resolve("again"))
        .assertSucceeded();
    assertThat(Files.readString(folder.resolve("again/cover.json")))
        .contains("[\"mine\"]", "tile-7.png");
  }

  @Test
  void tilesMeetInSixteenBitsToo() throws Exception {
    List<int[]> edges = new ArrayList<>();
    for (int east = 0; east < 2; east++) {
      Cli.inProcess(
              "heightmap",
              "downs",
              "--set",
              "terrain={size: 33, source: {tile: [" + east + ", 0]}}",
              "--out",
              folder.resolve("tile.png"))
          .assertSucceeded();
      edges.add(
          ImageIO.read(folder.resolve("tile.png").toFile())
              .getRaster()
              .getSamples(32 - 32 * east, 0, 1, 33, 0, new int[33]));
    }
    assertThat(edges.get(1)).isEqualTo(edges.get(0));
  }

  @Test
  void writtenContoursLieOnTheWrittenHeights() throws Exception {
    Files.writeString(
        folder.resolve("peak.yaml"), "terrain: {size: 513, heights: [100, 900], source: contour}");
    Cli.inProcess("heightmap", folder.resolve("peak.yaml"), "--out", folder.resolve("peak.geojson"))
        .assertSucceeded();
    Land land =
        new WorldBuilder()
            .landform(WorldSpec.load(folder.resolve("peak.yaml")), Job.inline())
            .land();
    List<Seed> contours = SeedFiles.read(folder.resolve("peak.geojson"), SeedUnits.AUTO);
    assertThat(contours)
        .hasSizeGreaterThan(20)
        .allSatisfy(
            contour ->
                assertThat(
                        contour.rings().get(0).points().stream()
                            .filter(p -> Math.max(Math.abs(p.x()), Math.abs(p.y())) < 1024)
                            .mapToDouble(p -> land.heightAt(p.x(), -p.y()))
                            .average()
                            .orElseThrow())
                    .isCloseTo(contour.elevation().getAsDouble(), within(4.0)));
  }

  @Test
  void aGliderCrossesATorusAndARunCanBeContinued() throws Exception {
    Files.writeString(folder.resolve("glider.cells"), ".O\n..O\nOOO");
    Cli.inProcess(
            "automaton",
            folder.resolve("glider.cells"),
            "--rule",
            "life",
            "--generations",
            13,
            "--size",
            "7x7",
            "--out",
            folder.resolve("part.rle"))
        .assertSucceeded();
    Cli.inProcess(
            "automaton",
            folder.resolve("part.rle"),
            "--generations",
            15,
            "--out",
            folder.resolve("round.cells"))
        .assertSucceeded();
    assertThat(folder.resolve("round.cells"))
        .hasContent(".......\n.......\n...O...\n....O..\n..OOO..\n.......\n.......");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "heightmap alpine --out a.bmp|a.bmp: heights are written as",
        "heightmap alpine --out a.tif --as normals|is written as .png",
        "heightmap alpine --out a.svg|only a source of type contour",
        "heightmap downs --out a.tif --set terrain.source.beta=9|beta must be in 1..2.9",
        "convert in.asc in.asc|this is an input",
        "convert in.asc a.hgt|heights are written as",
        "convert gone.tif a.png|gone.tif: no such file",
        "automaton random --size 9x9 --rule B9/S --generations 1 --out a.cells|rule has a count outside 0..8",
        "automaton random --size 9 --generations 1 --out a.cells|--size: write it as WxH"
      })
  void badInputExitsWithOneLineAndWritesNothing(String arguments, String message) throws Exception {
    Files.writeString(folder.resolve("in.asc"), "ncols 1\nnrows 1\n5");
    Cli.run(folder, (Object[]) arguments.split(" ")).assertRefused(message);
    assertThat(folder.toFile().list()).containsExactly("in.asc");
  }
}
