package org.terralane.format.internal.road.line;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.io.InputLimits;

/** Reads the tracks, routes and waypoints of GPX 1.0 and 1.1. */
final class GpxLines {
  private final LineCollector lines = new LineCollector();

  /** The points that Garmin's software puts between those of a route, to follow the road. */
  private final List<Waypoint> shape = new ArrayList<>();

  private double time = Double.NaN;

  private GpxLines() {}

  static List<SourceLine> read(Path file) {
    GpxLines reader = new GpxLines();
    XmlNode.walk(InputFile.text(file), file.toString(), "GPX", reader::visit);
    return reader.lines.lines();
  }

  private void visit(XmlNode node) {
    switch (node.name()) {
      case "time" ->
          time = node.parentName().equals("trkpt") ? Waypoint.parseTime(node.text()) : time;
      case "name" -> {
        if (node.parentName().matches("trk|rte")) {
          lines.name(node.text());
        }
      }
      case "rpt" -> {
        InputLimits.requirePoints(shape.size() + 1);
        shape.add(point(node));
      }
      case "trkpt", "rtept" -> {
        lines.add(point(node));
        shape.forEach(lines::add);
        shape.clear();
        time = Double.NaN;
      }
      case "wpt" -> lines.addSingle(point(node));
      case "trkseg" -> lines.endSegment(SourceLine.Kind.TRACK);
      case "trk" -> lines.endLine(SourceLine.Kind.TRACK);
      case "rte" -> lines.endLine(SourceLine.Kind.LINE);
      default -> {}
    }
  }

  private Waypoint point(XmlNode node) {
    return new Waypoint(
        Waypoint.parseCoordinate("lon", node.attribute("lon")),
        Waypoint.parseCoordinate("lat", node.attribute("lat")),
        time,
        node.location(0),
        null);
  }
}
