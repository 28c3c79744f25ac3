package org.terralane.dataset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.terralane.automaton.Rule;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.format.HeightFiles;
import org.terralane.format.PatternFiles;
import org.terralane.format.RawLayout;
import org.terralane.format.SeedUnits;
import org.terralane.format.internal.outline.SeedFiles;
import org.terralane.format.internal.road.CenterLineFiles;
import org.terralane.format.internal.road.OpenDrive;
import org.terralane.grid.Range;
import org.terralane.road.internal.geometry.HorizontalAlignment;
import org.terralane.world.WorldSpec;

/**
 * Gives bytes to one of our parsers, which must read them or refuse them with a {@link
 * BadInputException}. {@link #fuzzerTestOneInput} is the entry point for Jazzer; the docs of the
 * architecture have its command.
 */
public final class Parsers {
  /** A reader for each name that a file may have. */
  static final Map<String, Consumer<Path>> BY_NAME = new LinkedHashMap<>();

  static {
    for (String name : List.of("a.png", "a.tif", "a.asc", "a.raw", "a.r32", "a.hgt")) {
      BY_NAME.put(name, file -> HeightFiles.readScaled(file, RawLayout.DEFAULT).aspect());
    }
    for (String name : List.of("a.rle", "a.cells")) {
      BY_NAME.put(
          name,
          file ->
              PatternFiles.read(file)
                  .rule()
                  .ifPresent(
                      rule -> ErrorContext.at(file, () -> Rule.parse(rule.split(":", -1)[0]))));
    }
    for (String name : List.of("seeds.svg", "seeds.geojson", "seeds.csv")) {
      BY_NAME.put(name, file -> SeedFiles.read(file, SeedUnits.AUTO));
    }
    for (String name : List.of("line.csv", "line.geojson", "line.gpx", "line.kml")) {
      BY_NAME.put(name, CenterLineFiles::read);
    }
    BY_NAME.put("a.yaml", file -> WorldSpec.load(file).with());
    BY_NAME.put(
        "a.xodr",
        file -> {
          OpenDrive road = new OpenDrive(file, "", new Range(20, 2000));
          HorizontalAlignment alignment = road.alignment(road.isLoop());
          road.lanes(alignment, 0.5, road.profile(alignment).isPresent());
        });
    BY_NAME.put("frame.json", FrameInfo::read);
  }

  private static Path folder;

  private Parsers() {}

  /** The first byte chooses the parser. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (folder == null) {
      folder = Files.createTempDirectory("terralane-fuzz");
    }
    if (input.length > 0) {
      String name =
          List.copyOf(BY_NAME.keySet()).get(Byte.toUnsignedInt(input[0]) % BY_NAME.size());
      refusal(Files.write(folder.resolve(name), Arrays.copyOfRange(input, 1, input.length)));
    }
  }

  /** Returns why a file is refused, or an empty text if it is read. */
  static String refusal(Path file) {
    try {
      BY_NAME.get(file.getFileName().toString()).accept(file);
      return "";
    } catch (BadInputException e) {
      return e.getMessage();
    }
  }
}
