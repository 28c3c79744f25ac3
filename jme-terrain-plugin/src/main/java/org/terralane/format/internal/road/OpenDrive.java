package org.terralane.format.internal.road;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.terralane.check.internal.ErrorContext;
import org.terralane.check.internal.Require;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.text.XmlElement;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.marking.internal.LineStyle;
import org.terralane.marking.internal.MarkingLine;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.road.internal.geometry.HorizontalAlignment;
import org.terralane.road.internal.geometry.LaneBorder;
import org.terralane.road.internal.geometry.VerticalProfile;

/** One road of an OpenDRIVE file: its geometry, elevation, lanes and marks. */
public final class OpenDrive {
  /** Metres within which a lane's side continues one of the section before. */
  private static final double SAME_SIDE = 0.05;

  private static final double WIDEST = 60;

  /** The steepest rise over run, along or across, that is no mistake. */
  private static final double STEEPEST = 0.6;

  private final Path file;
  private final XmlElement road;
  private final List<XmlElement> geometries;
  private final double length;
  private final List<Vec3> points;
  private final NavigableMap<Double, LaneSection> sections = new TreeMap<>();
  private final Set<String> unused = new TreeSet<>();

  /**
   * The lanes of a road.
   *
   * @param lines in new paint; none if the file has no marks at all
   */
  public record Lanes(CrossSection section, List<MarkingLine> lines) {}

  /** A side of a lane that is followed from section to section. */
  private record Chain(
      LaneBorder.Role role,
      NavigableMap<Double, DoubleUnaryOperator> parts,
      NavigableMap<Double, LineStyle> styles) {
    double at(double station) {
      return Objects.requireNonNullElse(parts.floorEntry(station), parts.firstEntry())
          .getValue()
          .applyAsDouble(station);
    }
  }

  /**
   * Reads a road.
   *
   * @param id its id, or an empty text if the file has just one
   * @param lengths the least and the most metres that it may be long
   */
  public OpenDrive(Path file, String id, Range lengths) {
    this.file = file;
    XmlElement root = XmlElement.read(file, "OpenDRIVE");
    road = selectRoad(root, id);
    geometries = road.all("planView", "geometry");
    length =
        geometries.stream().mapToDouble(geometry -> Math.max(0, geometry.number("length"))).sum();
    ErrorContext.at(
        road.location(),
        () -> {
          Require.range(
              "the metres of this road's plan view", length, lengths.low(), lengths.high());
          return length;
        });
    points = ReferenceLine.trace(geometries, length);
    PiecewiseCubic laneOffset = new PiecewiseCubic(road.all("lanes", "laneOffset"), "s");
    for (XmlElement element : road.all("lanes", "laneSection")) {
      LaneSection section = new LaneSection(element, laneOffset);
      if (section.start() < length - 1e-3) {
        sections.put(sections.isEmpty() ? 0 : Math.max(0, section.start()), section);
        section.unused().forEach(unused::add);
      }
    }
    if (sections.isEmpty()) {
      throw road.error("this road has no lane section");
    }
    noteUnused(root);
  }

  /** Tells whether the reference line ends where it starts. */
  public boolean isLoop() {
    return points.get(0).minus(points.get(points.size() - 1)).length() <= ReferenceLine.JOINED;
  }

  /** Returns the reference line. It can be closed only if it {@link #isLoop}. */
  public HorizontalAlignment alignment(boolean closed) {
    if (closed && !isLoop()) {
      throw road.error("this road does not end where it starts, so it cannot be closed");
    }
    return HorizontalAlignment.traced(
        closed ? points.subList(0, points.size() - 1) : points, closed);
  }

  /** Returns the file and line of the geometry at a share of the road's length. */
  public String location(double share) {
    double s = 0;
    for (XmlElement geometry : geometries) {
      s += geometry.number("length");
      if (s >= share * length) {
        return geometry.location();
      }
    }
    return road.location();
  }

  /**
   * Returns the elevation and superelevation along the {@link #alignment}, if there is any
   * elevation.
   */
  public Optional<VerticalProfile> profile(HorizontalAlignment alignment) {
    List<XmlElement> records = road.all("elevationProfile", "elevation");
    List<XmlElement> rolls = road.all("lateralProfile", "superelevation");
    if (records.isEmpty()) {
      rolls.forEach(roll -> unused.add("superelevation, for lack of an elevation"));
      return Optional.empty();
    }
    PiecewiseCubic elevation = new PiecewiseCubic(records, "s");
    PiecewiseCubic roll = new PiecewiseCubic(rolls, "s");
    double scale = length / alignment.length();
    double[] heights = alignment.series(station -> elevation.at(scale * station));
    // A positive roll falls to the right.
    double[] superelevation =
        alignment.series(station -> -StrictMath.tan(roll.at(scale * station)));
    for (int i = 0; i < heights.length; i++) {
      double rise = alignment.at(heights, (i + 1) * alignment.step()) - heights[i];
      if (Math.abs(rise) > STEEPEST * alignment.step() || Math.abs(superelevation[i]) > STEEPEST) {
        throw records
            .get(0)
            .error(
                String.format(
                    Locale.ROOT,
                    "the road steps or slopes by over 60 %% at s = %.0f m; mend it, or set road.ignore to heights",
                    scale * i * alignment.step()));
      }
    }
    return Optional.of(new VerticalProfile(heights, superelevation, 0));
  }

  /**
   * Returns the lanes along the {@link #alignment}, with at least a shoulder of pavement beside
   * them.
   *
   * @param banked whether the {@link #profile} is used; widths lie along its slope, and are less on
   *     the map
   */
  public Lanes lanes(HorizontalAlignment alignment, double shoulder, boolean banked) {
    double scale = length / alignment.length();
    PiecewiseCubic roll =
        new PiecewiseCubic(banked ? road.all("lateralProfile", "superelevation") : List.of(), "s");
    DoubleUnaryOperator narrowing = station -> StrictMath.cos(roll.at(scale * station));
    DoubleFunction<Range> driven =
        station ->
            times(
                sectionAt(scale * station).driven(scale * station),
                narrowing.applyAsDouble(station));
    DoubleFunction<Range> paved =
        station -> {
          LaneSection section = sectionAt(scale * station);
          Range lanes = driven.apply(station);
          Range all = times(section.paved(scale * station), narrowing.applyAsDouble(station));
          if (Math.max(-all.low(), all.high()) > WIDEST || lanes.span() < 1) {
            throw section
                .element()
                .error(
                    String.format(
                        Locale.ROOT,
                        "at s = %.0f m the lanes must be 1 m wide or more, and within 60 m of the reference line",
                        scale * station));
          }
          return new Range(
              Math.min(all.low(), lanes.low() - shoulder),
              Math.max(all.high(), lanes.high() + shoulder));
        };
    CrossSection.Edges pavement = CrossSection.Edges.of(alignment, paved);
    List<MarkingLine> lines = lines(alignment.length(), scale, narrowing);
    int count =
        sections.values().stream()
            .mapToInt(section -> section.sides().length - 1)
            .max()
            .orElseThrow();
    boolean marked =
        sections.values().stream()
            .anyMatch(
                section ->
                    Arrays.stream(section.sides())
                        .anyMatch(side -> !section.marks(side).isEmpty()));
    return new Lanes(
        new CrossSection(
            alignment,
            pavement,
            CrossSection.Edges.of(alignment, driven),
            count,
            lines.stream().map(MarkingLine::border).toList()),
        marked ? lines : List.of());
  }

  /** Returns one line that names what has been passed over so far, if anything has. */
  public List<String> notes() {
    return unused.isEmpty()
        ? List.of()
        : List.of(file + ": not used: " + String.join("; ", unused));
  }

  private static Range times(Range range, double factor) {
    return new Range(range.low() * factor, range.high() * factor);
  }

  private List<MarkingLine> lines(double roadLength, double scale, DoubleUnaryOperator narrowing) {
    List<MarkingLine> lines = new ArrayList<>();
    List<Chain> open = new ArrayList<>();
    for (Map.Entry<Double, LaneSection> entry : sections.entrySet()) {
      LaneSection section = entry.getValue();
      double from = entry.getKey() / scale;
      double to = Objects.requireNonNullElse(sections.higherKey(entry.getKey()), length) / scale;
      List<Chain> next = new ArrayList<>();
      for (int side : section.sides()) {
        DoubleUnaryOperator offsets =
            station -> section.offset(side, scale * station) * narrowing.applyAsDouble(station);
        Chain chain =
            open.stream()
                .filter(
                    old ->
                        old.role() == section.role(side)
                            && Math.abs(old.at(from) - offsets.applyAsDouble(from)) < SAME_SIDE)
                .findFirst()
                .orElseGet(() -> new Chain(section.role(side), new TreeMap<>(), new TreeMap<>()));
        open.removeIf(old -> old.parts().equals(chain.parts()));
        next.add(chain);
        chain.parts().put(from, offsets);
        chain.styles().put(from, RoadMarks.BARE);
        for (XmlElement mark : section.marks(side)) {
          double start = from + Math.max(0, mark.number("sOffset", 0)) / scale;
          if (start < to) {
            chain.styles().put(start, RoadMarks.style(mark, section.isLeft(side), unused::add));
          }
        }
      }
      open.forEach(chain -> lines.add(line(chain, from)));
      open = next;
    }
    open.forEach(chain -> lines.add(line(chain, roadLength)));
    return lines;
  }

  private static MarkingLine line(Chain chain, double to) {
    return new MarkingLine(
        new LaneBorder(chain.role(), chain.parts().firstKey(), to, chain::at), chain.styles());
  }

  private LaneSection sectionAt(double s) {
    return Objects.requireNonNullElse(sections.floorEntry(s), sections.firstEntry()).getValue();
  }

  private static XmlElement selectRoad(XmlElement root, String id) {
    List<XmlElement> roads = root.all("road");
    if (!root.name().equals("OpenDRIVE") || roads.isEmpty()) {
      throw root.error("this is no <OpenDRIVE> with a <road>");
    }
    List<XmlElement> chosen =
        roads.stream().filter(road -> id.isEmpty() || road.text("id").equals(id)).toList();
    if (chosen.size() != 1) {
      List<XmlElement> longest =
          roads.stream()
              .sorted(Comparator.comparingDouble(road -> -road.number("length", 0)))
              .limit(5)
              .toList();
      throw root.error(
          (id.isEmpty()
                  ? "there are " + roads.size() + " roads"
                  : chosen.size() + " roads have the id " + Spelling.quote(id))
              + "; choose one with road.id, such as "
              + longest.stream()
                  .map(road -> Spelling.quote(road.text("id")))
                  .collect(Collectors.joining(", ")));
    }
    return chosen.get(0);
  }

  private void noteUnused(XmlElement root) {
    Map<String, List<XmlElement>> parts =
        Map.of(
            "junctions", root.all("junction"),
            "the geographic reference", root.all("header", "geoReference"),
            "objects", road.all("objects").stream().flatMap(e -> e.children().stream()).toList(),
            "signals", road.all("signals").stream().flatMap(e -> e.children().stream()).toList(),
            "the OpenCRG surface", road.all("surface", "CRG"),
            "the road's type and speed", road.all("type"),
            "crossfall", road.all("lateralProfile", "crossfall"),
            "the lateral shape", road.all("lateralProfile", "shape"),
            "the cross section surface", road.all("lateralProfile", "crossSectionSurface"));
    parts.forEach((name, found) -> found.stream().limit(1).forEach(element -> unused.add(name)));
    if (root.all("road").size() > 1) {
      unused.add("the other roads");
    }
    if (road.text("rule").equals("LHT")) {
      unused.add("left-hand traffic");
    }
  }
}
