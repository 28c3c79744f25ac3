package org.terralane.scenes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.terralane.app.Main;
import org.terralane.format.internal.image.ImageEncoder;
import org.terralane.grid.Pixels;

/** Files past each limit, all given to one process with a heap of 512 MB. */
class LimitsTest {
  private static final int MEGABYTE = 1 << 20;

  @TempDir Path folder;
  private final Map<String, String> expected = new LinkedHashMap<>();

  /** Runs each argument as a command line, and prints its exit status. */
  public static void main(String[] commands) {
    for (String command : commands) {
      System.out.println(Main.run(command.split(" ")));
    }
  }

  @Test
  @Tag("slow")
  void eachIsRefusedInOneLine() throws Exception {
    grids();
    documents();
    points();
    zips();
    List<String> command =
        new ArrayList<>(
            List.of(
                Cli.JAVA,
                "-Xmx512m",
                "-Xms512m",
                Cli.JVM_OPTION,
                "-cp",
                System.getProperty("java.class.path"),
                LimitsTest.class.getName()));
    command.addAll(expected.keySet());
    Cli run = Cli.of(new ProcessBuilder(command).directory(folder.toFile())).assertSucceeded();

    assertThat(run.out().lines()).as(run.err()).hasSize(expected.size()).containsOnly("2");
    assertThat(run.err().lines().toList())
        .zipSatisfy(expected.values(), (line, cause) -> assertThat(line).containsPattern(cause));
  }

  private void grids() throws IOException {
    String over = "outside the limits of 1x1 to 16385x16385";
    heights(sparse("huge.r16", new byte[0], 2L * 17_000 * 17_000), over);
    heights(sparse("N45E006.hgt", new byte[0], 2L * 18_001 * 18_001), over);
    heights(sparse("larger.png", new byte[0], 1025L * MEGABYTE), "limit of 1,024 MB");
    heights(sparse("huge.png", pngHeader(20_000), 600L * MEGABYTE), over);
    heights(sparse("huge.tif", tiffHeader(20_000), 800L * MEGABYTE), over);
    heights(
        sparse("huge.asc", "ncols 20000\nnrows 20000\n1 ".getBytes(UTF_8), 800L * MEGABYTE), over);
    heights(sparse("cut.png", pngHeader(16_000), 1000), "too short for 16000x16000");
    heights(sparse("cut.tif", tiffHeader(16_000), 1000), "too short for its samples");
    heights(
        repeat("cut.asc", "ncols 16000\nnrows 16000\n", "1 ", 9, ""), "too short for 16000x16000");
    expected.put(
        "marking --out out --bitumen " + sparse("photo.png", pngHeader(9000), 600L * MEGABYTE),
        "limit of 8192x8192");
    for (String pattern :
        List.of(
            repeat("wide.cells", "", ".O", 30_000_000, ""),
            repeat("tall.txt", "", "01\n", 20_000_000, ""),
            repeat("huge.rle", "x = 999999999, y = 2\n", "o", 1, "!"))) {
      expected.put("automaton " + pattern + " --generations 1 --out out.rle", "limit of 16384");
    }
  }

  private void documents() throws IOException {
    scene(sparse("long.yaml", new byte[0], 65L * MEGABYTE), "limit of 64 MB");
    scene(repeat("deep.json", "", "[", 60 * MEGABYTE, ""), "nested over the limit of 64");
    scene(repeat("many.yaml", "seed:\n", "- 1\n", 15 * MEGABYTE, ""), "limit of 1,200,000 values");
    scene(repeat("word.yaml", "seed: ", "1", 60 * MEGABYTE, ""), "word.yaml:1: .*limit of 1 MB");
    scene(repeat("tabs.yaml", "seed: 1", "\t", 10 * MEGABYTE, "x"), "tabs.yaml:1: ");
    StringBuilder aliases = new StringBuilder("a0: &a0 [1, 1]\n");
    for (int i = 1; i < 60; i++) {
      aliases.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
    }
    scene(repeat("aliases.yaml", aliases.toString(), "", 0, ""), "limit of 1,200,000 values");
    seeds(repeat("deep.svg", "<svg>", "<g>", 20 * MEGABYTE, ""), "nested over the limit of 64");
    road(
        repeat("many.xodr", "<OpenDRIVE>", "<a b='1'/>", 6 * MEGABYTE, "</OpenDRIVE>"),
        "elements and attributes");
  }

  private void points() throws IOException {
    String over = "limit of 200,000 points";
    road(repeat("many.csv", "x,y\n", "1,2\n", 15 * MEGABYTE, ""), "many.csv:200002: .*" + over);
    road(repeat("wide.csv", "", "1,".repeat(999) + "1\n", 30_000, ""), "limit of 4,000,000 cells");
    road(repeat("many.gpx", "<gpx><trk>", "<trkpt lat='1' lon='2'/>", 2 * MEGABYTE, ""), over);
    road(
        repeat(
            "many.geojson",
            "{\"type\": \"LineString\", \"coordinates\": [",
            "[1,2],",
            200_000,
            "[1,2]]}"),
        over);
    seeds(
        repeat("map.geojson", "{\"coordinates\": [", "[1,2],", 8_000_001, ""),
        "limit of 8,000,000 points");
    seeds(repeat("many.svg", "<svg>", "<circle r='9'/>", 4 * MEGABYTE, ""), over);
    seeds(repeat("path.svg", "<svg><path d='M", "1 2 ", 15 * MEGABYTE, "'/></svg>"), over);
    road(repeat("far.csv", "0,0\n", "", 0, "90000000,0\n"), "between 20 m and 1000 km");
    road(
        repeat(
            "far.xodr",
            "<OpenDRIVE><road><planView>",
            "<geometry length='9e8'/>",
            1,
            "</planView></road></OpenDRIVE>"),
        "must be in 20..1000000");
  }

  private void zips() throws IOException {
    scene(
        zip("many.zip", IntStream.range(0, 1001).mapToObj(i -> "f" + i).toList()),
        "limit of 1,000 entries");
    scene(zip("deep.zip", List.of("a/".repeat(20_000) + "f")), "nested over the limit of 64");
    Path bomb = folder.resolve(zip("bomb.zip", List.of("f")));
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(bomb)).order(ByteOrder.LITTLE_ENDIAN);
    // The directory's entry says how large the file is when unpacked.
    Files.write(bomb, bytes.putInt(bytes.getInt(bytes.limit() - 6) + 24, 0xF0000000).array());
    scene("bomb.zip", "limit of 2 GB");
  }

  private void heights(String file, String cause) {
    expected.put("convert " + file + " out.tif", file + ".*" + cause);
  }

  private void scene(String file, String cause) {
    expected.put("heightmap " + file + " --out out.tif", cause);
  }

  private void road(String file, String cause) {
    scene("satory --set terrain.size=17 --set road.centerline=" + file, cause);
  }

  private void seeds(String file, String cause) {
    scene("massif --set terrain.source.seeds=" + file, cause);
  }

  private String sparse(String name, byte[] start, long length) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
      file.write(start);
      file.setLength(length);
    }
    return name;
  }

  private String repeat(String name, String start, String piece, int times, String end)
      throws IOException {
    Files.writeString(folder.resolve(name), start + piece.repeat(times) + end);
    return name;
  }

  private String zip(String name, List<String> entries) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (String entry : entries) {
        zip.putNextEntry(new ZipEntry(entry));
      }
    }
    return name;
  }

  private static byte[] pngHeader(int side) {
    ByteBuffer png =
        ByteBuffer.wrap(ImageEncoder.png(new Pixels(1, 1, 1))).putInt(16, side).putInt(20, side);
    CRC32 checksum = new CRC32();
    checksum.update(png.array(), 12, 17);
    return png.putInt(29, (int) checksum.getValue()).array();
  }

  /** One strip of 100 bytes, said to hold 16-bit samples. */
  private static byte[] tiffHeader(int side) {
    int[][] tags = {{256, side}, {257, side}, {258, 16}, {259, 8}, {273, 200}, {279, 100}};
    ByteBuffer tiff =
        ByteBuffer.allocate(100).putInt(0x4D4D002A).putInt(8).putShort((short) tags.length);
    for (int[] tag : tags) {
      tiff.putShort((short) tag[0]).putShort((short) 4).putInt(1).putInt(tag[1]);
    }
    return tiff.array();
  }
}
