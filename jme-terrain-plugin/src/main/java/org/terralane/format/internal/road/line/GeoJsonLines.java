package org.terralane.format.internal.road.line;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.io.InputLimits;
import org.terralane.format.internal.text.DocumentNode;
import org.terralane.format.internal.text.Yaml;
import org.terralane.format.internal.vector.GeoJson;
import org.terralane.format.internal.vector.PositionList;
import org.terralane.geo.internal.Crs;

/** Reads the lines of a GeoJSON file, with the names and tags that OpenStreetMap exports have. */
final class GeoJsonLines {
  private static final List<String> NAMES =
      List.of("name", "Name", "NAME", "title", "ref", "id", "@id", "osm_id");

  private static final Pattern MINOR_HIGHWAY =
      Pattern.compile("service|footway|path|cycleway|steps|pedestrian|bridleway|corridor|.*_link");

  private static final Pattern PIT_LANE = Pattern.compile("(?i)\\bpit(s|[ _-]?lane)?\\b");

  /** Units across which a line may be degrees; a road in metres is wider. */
  private static final double DEGREES_SPAN = 5;

  /** Units between points below which they are degrees whatever their span. */
  private static final double DEGREES_STEP = 0.005;

  private GeoJsonLines() {}

  static LineFile read(Path file, @Nullable Crs given, Consumer<String> remarks) {
    GeoJson.Document document = GeoJson.read(file, given);
    boolean tagged = document.features().stream().anyMatch(f -> !tag(f, "highway").isEmpty());
    List<SourceLine> lines = new ArrayList<>();
    for (GeoJson.Feature feature : document.features()) {
      List<String> names = new ArrayList<>(NAMES.stream().map(key -> tag(feature, key)).toList());
      names.add(feature.id());
      for (PositionList line : feature.lines()) {
        lines.add(new SourceLine(lines.size() + 1, names, kind(feature, tagged), points(line)));
      }
    }
    if (lines.isEmpty()) {
      if (document.points().stream().mapToInt(PositionList::size).sum() > InputLimits.POINTS) {
        throw new BadInputException(file, InputLimits.exceeded(InputLimits.POINTS, "points"));
      }
      List<Waypoint> singles =
          document.points().stream().flatMap(each -> points(each).stream()).toList();
      lines.add(new SourceLine(1, List.of(), SourceLine.Kind.POINTS, singles));
    }
    List<Waypoint> all = lines.stream().flatMap(line -> line.points().stream()).toList();
    Crs crs = document.crs();
    if (crs == null && Degrees.areLikely(all, DEGREES_SPAN, DEGREES_STEP)) {
      crs = Crs.WGS84;
    } else if (given == null && crs != null && crs.isGeographic() && !Degrees.arePossible(all)) {
      remarks.accept("read as metres, since its points do not fit the degrees that its crs names");
      crs = null;
    }
    return new LineFile(lines, crs, false);
  }

  private static SourceLine.Kind kind(GeoJson.Feature feature, boolean tagged) {
    String highway = tag(feature, "highway");
    if (feature.polygon()) {
      return SourceLine.Kind.OUTLINE;
    }
    if (MINOR_HIGHWAY.matcher(highway).matches()
        || (tagged && highway.isEmpty())
        || PIT_LANE.matcher(tag(feature, "name") + " " + tag(feature, "raceway")).find()) {
      return SourceLine.Kind.MINOR;
    }
    return SourceLine.Kind.LINE;
  }

  private static String tag(GeoJson.Feature feature, String key) {
    return feature.properties().get(key) instanceof DocumentNode.Scalar value
            && !Yaml.isEmpty(value)
        ? value.text()
        : "";
  }

  private static List<Waypoint> points(PositionList line) {
    return IntStream.range(0, line.size())
        .mapToObj(i -> new Waypoint(line.x(i), line.y(i), line.location(i)))
        .toList();
  }
}
