package org.terralane.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadataNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.outline.SeedFiles;
import org.terralane.format.internal.road.CenterLineFiles;
import org.terralane.grid.HeightField;
import org.terralane.height.Domain;
import org.terralane.height.NoiseSource;
import org.terralane.work.Job;
import org.terralane.world.WorldSpec;

/** Files as people save them give what the clean ones do. */
class SavedFormsTest {
  private static final HeightField HILLS =
      HeightField.of(
          128,
          32,
          Job.inline(),
          (x, y) -> Math.round(120 + 60 * Math.sin(x / 17.0) + 50 * Math.cos(y / 9.0) - 0.05 * x));

  private record Kind(String extension, String text, Function<Path, Object> reader) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind("yaml", "# Côte d'Azur\nseed: 7\nterrain:\n  extent: 500.5\n", WorldSpec::load),
          new Kind(
              "csv",
              "# Côte\nx,y\n0,0\n30.5,1\n60,9.25\n",
              file -> CenterLineFiles.read(file).points()),
          new Kind(
              "csv",
              "x,y,z\n0,0,5\n30.5,1,5\n6,90,5\n",
              file -> SeedFiles.read(file, SeedUnits.AUTO)),
          new Kind(
              "gpx",
              "\n<?xml version='1.0' encoding='UTF-8'?>\n<gpx><trk><name>Côte</name><trkpt lat='48.1' lon='2'/><trkpt lat='48.2' lon='2'/></trk></gpx>",
              file -> CenterLineFiles.read(file).points()),
          new Kind(
              "asc",
              "Côte, by lidar\n\nNCOLS 2\nnrows 2\n# metres\n1,5;2\n\n3\t4\n",
              file ->
                  List.of(
                      Arrays.toString(
                          HeightFiles.read(file, RawLayout.DEFAULT).heights().toArray()))),
          new Kind("cells", "!Côte\n.O\n\nO.\n", PatternFiles::read),
          new Kind("rle", "#C Côte\nx = 2, y = 2, rule = LIFE\nbo$\no!\n", PatternFiles::read));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true,CRLF,tr-TR",
    "UTF-16LE,true,CRLF,ar-EG",
    "UTF-16BE,false,LF,th-TH-u-nu-thai",
    "UTF-16LE,false,CR,de-DE",
    "windows-1252,false,CRLF,fr-FR"
  })
  void textInAnyEncodingAndLocale(String charset, boolean marked, String ends, String locale)
      throws IOException {
    Locale usual = Locale.getDefault();
    for (Kind kind : KINDS) {
      Object clean =
          kind.reader()
              .apply(Files.writeString(folder.resolve("clean." + kind.extension()), kind.text()));
      String text =
          (marked ? "\ufeff" : "")
              + kind.text().replace("\n", ends.replace("CR", "\r").replace("LF", "\n"));
      Path saved =
          Files.writeString(
              folder.resolve("my copy (2)." + kind.extension().toUpperCase(Locale.ROOT)),
              text,
              Charset.forName(charset));
      Locale.setDefault(Locale.forLanguageTag(locale));
      try {
        assertThat(kind.reader().apply(saved)).isEqualTo(clean);
      } finally {
        Locale.setDefault(usual);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.csv|0,1/1,1|sep=;/Run 1 of the survey;/;/left;right/0;1//1;1",
        "a.txt|01/11|0.000000000000000000e+00 1.000000000000000000e+00/1.0 1.0"
      })
  void aPatternMayComeFromASpreadsheetOrNumPy(String name, String clean, String saved)
      throws IOException {
    assertThat(PatternFiles.read(Files.writeString(folder.resolve(name), saved.replace('/', '\n'))))
        .isEqualTo(
            PatternFiles.read(
                Files.writeString(folder.resolve("clean" + name), clean.replace('/', '\n'))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"#DIV/0!,1,0\n1,1,1", "NaN,1,0\n1,1,1", ".x.\n.O.", "0.5,1\n1,1"})
  void aBadFirstRowIsNotTakenForATitle(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), text);
    assertThatThrownBy(() -> PatternFiles.read(file)).hasMessageContaining("a.txt:1: a cell");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// mine\n{\n\t// the land\n\t\"terrain\": {\"size\": 65}\n}",
        "terrain:\n\u00a0\u00a0size:\u00a065"
      })
  void aSceneMayHaveCommentsInJsonAndSpacesFromAWebPage(String text) throws IOException {
    assertThat(WorldSpec.load(Files.writeString(folder.resolve("a.json"), text)))
        .isEqualTo(WorldSpec.builder().size(65).build());
  }

  @Test
  void aGridMayHaveATitleCommentsAndDecimalCommas() throws IOException {
    assertThat(heights(Files.writeString(folder.resolve("a.asc"), KINDS.get(4).text())))
        .containsExactly(1.5f, 2, 3, 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"palette", "alpha", "interlace", "gamma"})
  void aPngsStoredSamplesAreItsHeights(String form) throws IOException {
    byte[] greys = new byte[256];
    IntStream.range(0, 256).forEach(i -> greys[i] = (byte) (255 - i));
    BufferedImage image =
        switch (form) {
          case "palette" ->
              new BufferedImage(
                  128,
                  32,
                  BufferedImage.TYPE_BYTE_INDEXED,
                  new IndexColorModel(8, 256, greys, greys, greys));
          case "alpha" -> new BufferedImage(128, 32, BufferedImage.TYPE_4BYTE_ABGR);
          default -> new BufferedImage(128, 32, BufferedImage.TYPE_BYTE_GRAY);
        };
    paint(image, form.equals("palette"));
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setProgressiveMode(
        form.equals("interlace") ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
    var metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
    if (form.equals("gamma")) {
      IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
      ((IIOMetadataNode) root.appendChild(new IIOMetadataNode("gAMA")))
          .setAttribute("value", "45455");
      metadata.mergeTree(root.getNodeName(), root);
    }
    try (var out = ImageIO.createImageOutputStream(folder.resolve("a.png").toFile())) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, metadata), settings);
    }
    assertThat(heights(folder.resolve("a.png"))).isEqualTo(HILLS.toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_3BYTE_BGR})
  void aJpegIsABaseAndIsNeverPadded(int type) throws IOException {
    Path file = folder.resolve("base.JPG");
    ImageIO.write(paint(new BufferedImage(128, 32, type), false), "jpeg", file.toFile());
    assertThat(heights(file)).containsExactly(HILLS.toArray(), within(3f));
    byte[] whole = Files.readAllBytes(file);
    for (int length = 0; length < whole.length - 2; length += 7) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> heights(file))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("base.JPG");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aTiffWithAPaletteOrWithWhiteForZeroGivesItsGreys(int swapped) throws IOException {
    byte[] greys = new byte[256];
    IntStream.range(0, 256).forEach(i -> greys[i] = (byte) (255 - i));
    // The JDK writes a palette that is a plain falling ramp as white for zero.
    greys[0] = (byte) (256 - swapped);
    BufferedImage image =
        new BufferedImage(
            128,
            32,
            BufferedImage.TYPE_BYTE_INDEXED,
            new IndexColorModel(8, 256, greys, greys, greys));
    ImageIO.write(paint(image, true), "tiff", folder.resolve("a.tif").toFile());
    assertThat(
            HeightFiles.readScaled(folder.resolve("a.tif"), RawLayout.DEFAULT).heights().toArray())
        .containsExactly(HILLS.toArray(), within(0.01f));
  }

  @Test
  void aRawFileThatOnlyHappensToFillASquareIsNotTakenForOne() {
    Path file = folder.resolve("a.r32");
    HeightFiles.write(file, new Elevation(HILLS, 0, null), 0);
    assertThatThrownBy(() -> heights(file)).hasMessageContaining("look like 128x32");
    HeightFiles.write(
        file,
        new Elevation(HeightField.of(32, 128, Job.inline(), (x, y) -> HILLS.get(y, x)), 0, null),
        0);
    assertThatThrownBy(() -> heights(file)).hasMessageContaining("look like 32x128");
  }

  @Test
  void aRawFileOfBytesIsToldFromOneOfSixteenBits() {
    Path file = folder.resolve("a.raw");
    RawLayout wide = new RawLayout(128, 0, RawLayout.Order.AUTO, false);
    HeightFiles.write(file, new Elevation(HILLS, 8, null), 8);
    assertThat(HeightFiles.read(file, wide).heights().toArray()).isEqualTo(HILLS.toArray());
    for (int greatest : new int[] {3, 255, 300, 4000, 65_535}) {
      HeightFiles.write(file, new Elevation(HILLS.mappedTo(0, greatest), 16, null), 16);
      assertThat(HeightFiles.read(file, wide).bits()).as("up to " + greatest).isEqualTo(16);
    }
    HeightFiles.write(file, new Elevation(HILLS, 8, null), 16);
    assertThat(HeightFiles.read(file, wide).bits()).as("with both bytes the same").isEqualTo(16);
  }

  @Test
  void cellsThatStopWithinAFullRowAreCutShort() throws IOException {
    Path file = Files.writeString(folder.resolve("a.cells"), ".O..\n..O.\nOO");
    assertThatThrownBy(() -> PatternFiles.read(file))
        .hasMessageContaining("a.cells:3: the pattern is cut short");
    for (String whole : List.of(".O..\n..O.\nOO\n", ".O\n..O\nOO", "O.O\n.OO\n.O")) {
      assertThat(PatternFiles.read(Files.writeString(file, whole)).cells().height()).isEqualTo(3);
    }
  }

  @Test
  void aSquareRawFileIsAlwaysTakenForOne() {
    List<HeightField> squares = new ArrayList<>();
    for (long seed = 0; seed < 20; seed++) {
      HeightField noise =
          NoiseSource.DEFAULT.generate(new Domain(65, 100 << seed / 2, seed), Job.inline());
      squares.add(HeightField.of(64, 64, Job.inline(), noise::get));
    }
    squares.add(HeightField.of(64, 64, Job.inline(), (x, y) -> x));
    squares.add(HeightField.of(64, 64, Job.inline(), (x, y) -> y));
    squares.add(HeightField.of(64, 64, Job.inline(), (x, y) -> 7));

    for (HeightField square : squares) {
      HeightFiles.write(folder.resolve("a.r32"), new Elevation(square, 0, null), 0);
      assertThat(heights(folder.resolve("a.r32"))).isEqualTo(square.toArray());
    }
  }

  @Test
  void aProjectMayBeZippedAgainByWindowsButReadsNothingOutsideItself() throws IOException {
    Path zip = folder.resolve("again.ZIP");
    Path outside = Files.writeString(folder.resolve("private.csv"), "0,0\n99,0");
    for (String track : List.of("inputs/cote.csv", outside.toString())) {
      try (ZipOutputStream out =
          new ZipOutputStream(Files.newOutputStream(zip), Charset.forName("IBM437"))) {
        for (var entry :
            Map.of(
                    "project.json",
                    "{\"version\": 1}",
                    "scene.json",
                    "road: '" + track + "'",
                    "inputs/cote.csv",
                    "0,0\n50,0",
                    "lisez-moi £.txt",
                    "")
                .entrySet()) {
          out.putNextEntry(new ZipEntry("world/" + entry.getKey()));
          out.write(entry.getValue().getBytes(UTF_8));
        }
      }
      if (track.startsWith("inputs")) {
        assertThat(WorldSpec.load(zip).files().get(0)).hasContent("0,0\n50,0");
      } else {
        assertThatThrownBy(() -> WorldSpec.load(zip)).hasMessageContaining("outside the project");
      }
    }
  }

  @Test
  void xmlLoadsNoEntityAndYamlMakesNoClass() throws IOException {
    Path secret =
        Files.writeString(
            folder.resolve("secret.xml"), "<trkpt lat='1' lon='1'/><trkpt lat='1.1' lon='1'/>");
    Path gpx =
        Files.writeString(
            folder.resolve("a.gpx"),
            "<!DOCTYPE gpx [<!ENTITY e SYSTEM '"
                + secret.toUri()
                + "'>]><gpx><trk>&e;</trk></gpx>");
    assertThatThrownBy(() -> CenterLineFiles.read(gpx))
        .hasMessageContaining("a.gpx:1: not valid GPX");
    Path made = folder.resolve("made");
    Path scene =
        Files.writeString(
            folder.resolve("a.yaml"), "seed: !!java.io.FileOutputStream ['" + made + "']");
    assertThatThrownBy(() -> WorldSpec.load(scene))
        .hasMessageContaining("a.yaml:1: seed must be a single value");
    assertThat(made).doesNotExist();
  }

  private static BufferedImage paint(BufferedImage image, boolean inverted) {
    for (int i = 0; i < 128 * 32; i++) {
      int grey = (int) HILLS.get(i % 128, i / 128);
      image
          .getRaster()
          .setPixel(
              i % 128, i / 128, new int[] {inverted ? 255 - grey : grey, grey, grey, i % 256});
    }
    return image;
  }

  private static float[] heights(Path file) {
    return HeightFiles.read(file, RawLayout.DEFAULT).heights().toArray();
  }
}
