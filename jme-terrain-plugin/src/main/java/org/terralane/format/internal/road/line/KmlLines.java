package org.terralane.format.internal.road.line;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.io.ZipArchive;
import org.terralane.geo.internal.Crs;

/** Reads the placemarks of KML 2.2 and of KMZ: lines, rings, {@code gx:Track}s and points. */
final class KmlLines {
  /** Longitude, latitude and any altitude. Some writers put spaces after the commas. */
  private static final Pattern TUPLE = Pattern.compile("[^\\s,]++(?: *+,[ \\t]*+[^\\s,]*+){0,2}");

  private final LineCollector lines = new LineCollector();

  /** The times of the present track, which come before its coordinates or in turn with them. */
  private final Deque<Double> times = new ArrayDeque<>();

  private boolean tracks;

  private KmlLines() {}

  static LineFile read(Path file) {
    KmlLines reader = new KmlLines();
    if (InputFile.extension(file).equals("kmz")) {
      Path document = document(file);
      XmlNode.walk(
          ErrorContext.at(file, () -> InputFile.text(document)),
          file + "!" + document.getFileName(),
          "KML",
          reader::visit);
    } else {
      XmlNode.walk(InputFile.text(file), file.toString(), "KML", reader::visit);
    }
    reader.lines.endLine(SourceLine.Kind.LINE);
    return new LineFile(reader.lines.lines(), Crs.WGS84, reader.tracks);
  }

  /** Takes the largest KML file, since GDAL's {@code doc.kml} only links to its layer. */
  private static Path document(Path file) {
    try (Stream<Path> entries = Files.walk(ZipArchive.unpack(file))) {
      return entries
          .filter(entry -> InputFile.extension(entry).equals("kml") && Files.isRegularFile(entry))
          .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("._"))
          .sorted()
          .max(
              Comparator.comparing(KmlLines::hasCoordinates)
                  .thenComparingLong(entry -> entry.toFile().length()))
          .orElseThrow(() -> new BadInputException(file, "the KMZ holds no .kml file"));
    } catch (IOException e) {
      throw new BadInputException(file, InputFile.reason(e));
    }
  }

  private static boolean hasCoordinates(Path document) {
    return InputFile.text(document).contains("coord");
  }

  private void visit(XmlNode node) {
    switch (node.name()) {
      case "name" -> {
        if (node.parentName().equals("Placemark")) {
          lines.name(node.text());
        }
      }
      case "when" -> {
        if (node.parentName().equals("Track")) {
          times.add(Waypoint.parseTime(node.text()));
        }
      }
      case "coord" ->
          lines.add(
              point(node.text().strip().split("[\\s,]+", 3), node.location(0))
                  .withTime(Objects.requireNonNullElse(times.poll(), Double.NaN)));
      case "coordinates" -> {
        if (node.parentName().matches("LineString|LinearRing|Point")) {
          tuples(node, node.parentName().equals("Point") ? lines::addSingle : lines::add);
        }
      }
      case "Track" -> {
        lines.endSegment(SourceLine.Kind.TRACK);
        times.clear();
        tracks = true;
      }
      case "LineString" -> lines.endSegment(SourceLine.Kind.LINE);
      case "LinearRing" ->
          lines.endSegment(
              node.parentName().endsWith("BoundaryIs")
                  ? SourceLine.Kind.OUTLINE
                  : SourceLine.Kind.LINE);
      case "Placemark" -> {
        lines.name(node.attribute("id"));
        lines.endLine(SourceLine.Kind.LINE);
      }
      default -> {}
    }
  }

  private static void tuples(XmlNode node, Consumer<Waypoint> sink) {
    String text = node.text();
    Matcher tuple = TUPLE.matcher(text);
    int line = 0;
    int passed = 0;
    while (tuple.find()) {
      for (; passed < tuple.start(); passed++) {
        line += text.charAt(passed) == '\n' ? 1 : 0;
      }
      String[] numbers = tuple.group().split(",", -1);
      if (numbers.length < 2 || text.startsWith(",", tuple.end())) {
        throw new BadInputException(
            "coordinates must be longitude,latitude or longitude,latitude,altitude, with spaces between points; found "
                + Spelling.quote(text.substring(passed).strip()));
      }
      sink.accept(point(numbers, node.location(line)));
    }
  }

  private static Waypoint point(String[] numbers, String location) {
    return new Waypoint(
        Waypoint.parseCoordinate("a longitude", numbers[0]),
        Waypoint.parseCoordinate("a latitude", numbers.length > 1 ? numbers[1] : ""),
        location);
  }
}
