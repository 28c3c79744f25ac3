package org.terralane.format.internal.road.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Spelling;
import org.terralane.geo.internal.MapPlane;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.Vec3;

/** Makes one road of a file's lines: it picks some, joins them, and takes the longest result. */
public final class LineSelection {
  /** Metres within which the ends of drawn lines meet, and those of recorded tracks. */
  private static final double DRAWN_GAP = 0.5;

  private static final double TRACK_GAP = 50;

  /** Metres across which the segments of one track are joined, as through a tunnel. */
  private static final double SEGMENT_GAP = 2000;

  /** How many times its length a loop counts for. */
  private static final double LOOP_WEIGHT = 2;

  /** The names that a message lists, and the lines of each. */
  private static final int LISTED = 3;

  private final LineFile file;
  private final MapPlane plane;

  /** Takes a file, and a plane to measure it in. */
  public LineSelection(LineFile file, MapPlane plane) {
    this.file = file;
    this.plane = plane;
  }

  /**
   * Returns the road's points.
   *
   * @param id names, ids or numbers of lines, with commas between them; or empty
   * @param remarks takes a clause on what was joined or left out
   * @throws BadInputException if no line has that id. The caller adds the file.
   */
  public List<Waypoint> select(String id, Consumer<String> remarks) {
    if (file.lines().isEmpty()) {
      return List.of();
    }
    boolean picks = !id.isEmpty() && count(file.lines()) > 1;
    List<SourceLine> offered = picks ? picked(id.strip()) : file.lines();
    SourceLine.Kind kind = Collections.min(offered.stream().map(SourceLine::kind).toList());
    Chain road = longest(offered);
    if (!picks && offered.stream().anyMatch(line -> line.kind() != kind)) {
      // Drawn lines that all make one road are that road, whatever their kinds.
      Chain preferred = longest(offered.stream().filter(line -> line.kind() == kind).toList());
      boolean links = !file.tracks() && !preferred.closed();
      road = links && count(road.lines()) == count(offered) ? road : preferred;
    }
    long used = count(road.lines());
    if (kind == SourceLine.Kind.POINTS) {
      remarks.accept("joined its single points in their order");
    } else if (used < count(offered)) {
      Set<Integer> taken =
          road.lines().stream().map(SourceLine::number).collect(Collectors.toSet());
      remarks.accept(
          "took "
              + list(road.lines())
              + ", and left out "
              + list(offered.stream().filter(line -> !taken.contains(line.number())).toList())
              + " (road.id picks others)");
    } else if (road.lines().size() < offered.size()) {
      remarks.accept("took the longest of the parts that do not join");
    } else if (used > 1) {
      remarks.accept("joined " + used + " lines end to end");
    }
    if (!id.isEmpty() && !picks && matching(id.strip()).isEmpty()) {
      remarks.accept("took its only line, though that is not " + Spelling.quote(id));
    }
    return road.points();
  }

  private List<SourceLine> picked(String id) {
    List<SourceLine> whole = matching(id);
    if (!whole.isEmpty()) {
      return whole;
    }
    Set<SourceLine> lines = new LinkedHashSet<>();
    for (String part : id.split(",", -1)) {
      List<SourceLine> found = matching(part.strip());
      if (found.isEmpty()) {
        throw new BadInputException(
            "road.id is "
                + Spelling.quote(part.strip())
                + ", but the file has "
                + list(file.lines()));
      }
      lines.addAll(found);
    }
    return List.copyOf(lines);
  }

  /** A name or an id goes before a number. OpenStreetMap's {@code way/} may be left out. */
  private List<SourceLine> matching(String id) {
    List<SourceLine> named =
        file.lines().stream()
            .filter(
                line ->
                    line.names().stream()
                        .anyMatch(name -> name.equalsIgnoreCase(id) || name.equals("way/" + id)))
            .toList();
    return !named.isEmpty()
        ? named
        : file.lines().stream().filter(line -> String.valueOf(line.number()).equals(id)).toList();
  }

  private Chain longest(List<SourceLine> lines) {
    List<Chain> strokes =
        new Strokes(inSequence(lines), this::metres, file.tracks() ? TRACK_GAP : DRAWN_GAP).all();
    double[] weights = strokes.stream().mapToDouble(this::weight).toArray();
    return strokes.get(
        IntStream.range(0, weights.length).reduce(0, (a, b) -> weights[b] > weights[a] ? b : a));
  }

  /** Joins tracks that were recorded one after the other. */
  private List<Chain> inSequence(List<SourceLine> lines) {
    List<Chain> chains = new ArrayList<>();
    SourceLine before = null;
    for (SourceLine line : lines) {
      if (before == null || !file.tracks() || !continues(before, line)) {
        chains.add(new Chain(new ArrayList<>(), false));
      }
      chains.get(chains.size() - 1).lines().add(line);
      before = line;
    }
    return chains;
  }

  private boolean continues(SourceLine before, SourceLine line) {
    Vec3 end = metres(before.points().get(before.points().size() - 1));
    return metres(line.points().get(0)).minus(end).length()
        <= (line.number() == before.number() ? SEGMENT_GAP : TRACK_GAP);
  }

  /** Returns a chain's metres, with each edge at most a gap long so that no bad fix decides. */
  private double weight(Chain chain) {
    List<Vec3> points = chain.points().stream().map(this::metres).toList();
    double longest = file.tracks() ? SEGMENT_GAP : Double.MAX_VALUE;
    return (chain.closed() && !file.tracks() ? LOOP_WEIGHT : 1)
        * IntStream.range(1, points.size())
            .mapToDouble(i -> Math.min(longest, points.get(i).minus(points.get(i - 1)).length()))
            .sum();
  }

  private Vec3 metres(Waypoint point) {
    MapPoint metres = plane.toMetres(point.point());
    return new Vec3(metres.x(), 0, -metres.y());
  }

  private static long count(List<SourceLine> lines) {
    return lines.stream().map(SourceLine::number).distinct().count();
  }

  /** Names some lines for a message, as in {@code lines 1, 2 'Circuit', 3 'Pit lane'}. */
  private static String list(List<SourceLine> lines) {
    Map<String, Set<Integer>> numbers = new LinkedHashMap<>();
    lines.stream()
        .sorted(Comparator.comparingInt(SourceLine::number))
        .forEach(
            line ->
                numbers.computeIfAbsent(line.name(), name -> new TreeSet<>()).add(line.number()));
    long count = count(lines);
    long more = count;
    List<String> parts = new ArrayList<>();
    for (String name : numbers.keySet().stream().limit(LISTED).toList()) {
      List<String> some =
          Objects.requireNonNull(numbers.get(name)).stream()
              .limit(LISTED)
              .map(String::valueOf)
              .toList();
      parts.add(String.join(", ", some) + (name.isEmpty() ? "" : " " + Spelling.quote(name)));
      more -= some.size();
    }
    return (count == 1 ? "line " : "lines ")
        + String.join(", ", parts)
        + (more > 0 ? " and " + more + " more" : "");
  }
}
