package org.terralane.format.internal.road.line;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.terralane.format.internal.io.InputFile;

/** Reads the activities and courses of Garmin's Training Center XML. Laps are segments. */
final class TcxLines {
  private final LineCollector lines = new LineCollector();

  /** The values within the present track point. */
  private final Map<String, Double> values = new HashMap<>();

  private TcxLines() {}

  static List<SourceLine> read(Path file) {
    TcxLines reader = new TcxLines();
    XmlNode.walk(InputFile.text(file), file.toString(), "TCX", reader::visit);
    return reader.lines.lines();
  }

  private void visit(XmlNode node) {
    switch (node.name()) {
      case "Time" -> values.put("Time", Waypoint.parseTime(node.text()));
      case "LatitudeDegrees", "LongitudeDegrees" ->
          values.put(node.name(), Waypoint.parseCoordinate(node.name(), node.text()));
      case "Id", "Name" -> {
        if (node.parentName().matches("Activity|Course")) {
          lines.name(node.text());
        }
      }
      case "Trackpoint" -> {
        lines.add(
            new Waypoint(
                values.getOrDefault("LongitudeDegrees", Double.NaN),
                values.getOrDefault("LatitudeDegrees", Double.NaN),
                values.getOrDefault("Time", Double.NaN),
                node.location(0),
                null));
        values.clear();
      }
      case "BeginPosition", "EndPosition", "CoursePoint" -> values.clear();
      case "Track" -> lines.endSegment(SourceLine.Kind.TRACK);
      case "Activity", "Course" -> lines.endLine(SourceLine.Kind.TRACK);
      default -> {}
    }
  }
}
