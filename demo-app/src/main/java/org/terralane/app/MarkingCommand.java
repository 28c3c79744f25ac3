package org.terralane.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.EnumWords;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.text.Json;
import org.terralane.format.internal.texture.MarkingFiles;
import org.terralane.format.internal.texture.MaterialFiles;
import org.terralane.marking.Glyph;
import org.terralane.marking.LinePattern;
import org.terralane.marking.PaintColor;
import org.terralane.marking.Wear;
import org.terralane.marking.internal.LineStyle;
import org.terralane.marking.internal.MarkingTexture;
import org.terralane.marking.internal.WearPresets;
import org.terralane.road.internal.Bitumen;
import org.terralane.scene.internal.SceneWriter;
import org.terralane.work.Workers;
import org.terralane.world.Paving;
import org.terralane.world.RoadSpec;
import org.terralane.world.WorldSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code marking} command. */
@Command(
    name = "marking",
    description =
        "Writes one worn marking for any engine: a texture with alpha, its two masks, and the bitumen beneath it.",
    footer = "%nExample: terralane marking --wear heavy --pattern T2 --out out/marking")
final class MarkingCommand implements Runnable {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new or empty folder, or one that this command wrote.")
  private Path folder = Path.of("");

  @Option(
      names = "--wear",
      paramLabel = "W",
      description = "new, slight (the default), heavy, or a number from 0 (new) to 1 (gone).")
  private String wear = "slight";

  @Option(
      names = "--bitumen",
      paramLabel = "PHOTO",
      description = "A PNG or JPEG of 3 m of bitumen; --set road.bitumen.width gives another size.")
  private @Nullable Path photo;

  @Option(
      names = "--pattern",
      paramLabel = "P",
      description =
          "solid (the default), a name such as T1, metres such as 4/2, or two joined by +.")
  private String pattern = "solid";

  @Option(
      names = "--symbol",
      paramLabel = "S",
      description =
          "Instead of a line: arrow, arrow-left, arrow-right, arrow-ahead-left, arrow-ahead-right, stop-line, give-way or crossing.")
  private @Nullable String symbol;

  @Option(names = "--width", paramLabel = "METRES", description = "Of a line; 0.18 by default.")
  private double width = 0.18;

  @Option(
      names = "--length",
      paramLabel = "METRES",
      description = "Of a line, rounded up so that it tiles; 6 by default.")
  private double length = 6;

  @Option(names = "--color", paramLabel = "C", description = "white (the default) or yellow.")
  private String color = "white";

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Another number gives other holes and stains.")
  private long seed = 1;

  @Option(
      names = "--set",
      paramLabel = "KEY.PATH=VALUE",
      description =
          "Changes a key under road.wear or road.bitumen, such as road.wear.cracking=0.5. Repeatable.")
  private List<String> overrides = new ArrayList<>();

  @Override
  public void run() {
    WearPresets.parse("--wear", wear);
    for (String override : overrides) {
      if (!override.matches("(?s)\\s*road\\.(wear|bitumen)[.=\\s].*")) {
        throw new BadInputException(
            "--set " + Spelling.quote(override),
            "only keys under road.wear and road.bitumen count here");
      }
    }
    RoadSpec road =
        Objects.requireNonNull(
            WorldSpec.preset(
                    "satory",
                    Stream.concat(Stream.of("road.wear=" + wear), overrides.stream())
                        .toArray(String[]::new))
                .road());
    Paving paving = photo == null ? road.paving() : new Paving(photo, road.paving().width(), 0, 0);
    OutputFile.refuseInputsIn(folder, paving.files());
    Map<String, Object> settings =
        Json.object("seed", seed, "wear", SceneWriter.section(road.wear()));
    MarkingTexture sample;
    try (Workers workers = new Workers()) {
      sample =
          paint(
              road.wear(),
              MaterialFiles.bitumen(paving.photo(), paving.width(), workers.newJob()),
              settings);
    } catch (BadSettingException e) {
      throw new BadInputException("--" + e.key() + " " + e.problem());
    }
    List<String> names = MarkingFiles.write(folder, sample, settings);
    System.out.printf(
        Locale.ROOT,
        "Wrote %s into %s: %dx%d texels of 4 mm%n",
        String.join(", ", names),
        folder,
        sample.shape().width(),
        sample.shape().height());
  }

  /** Paints the marking, and adds what it is to the settings. */
  private MarkingTexture paint(Wear worn, Bitumen bitumen, Map<String, Object> settings) {
    PaintColor paint = EnumWords.parse("color", color, PaintColor.class);
    settings.put("color", EnumWords.of(paint));
    if (symbol != null) {
      Glyph glyph = EnumWords.parse("symbol", symbol, Glyph.class);
      settings.put("symbol", EnumWords.of(glyph));
      return MarkingTexture.ofSymbol(glyph, paint, worn, bitumen, seed);
    }
    LineStyle style = new LineStyle(LinePattern.parse(pattern), width, paint, worn);
    settings.putAll(Json.object("pattern", style.pattern().name(), "lineWidth", width));
    return MarkingTexture.ofLine(style, length, bitumen, seed);
  }
}
