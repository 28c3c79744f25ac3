package org.terralane.marking.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.terralane.grid.Range;
import org.terralane.marking.LinePattern;
import org.terralane.marking.RoadType;
import org.terralane.marking.Scheme;
import org.terralane.marking.Wear;
import org.terralane.road.Road;
import org.terralane.road.internal.geometry.LaneBorder;

/**
 * Chooses a road's lines by a {@link Scheme}, with no-passing zones where the sight distance is
 * short.
 */
public final class LineLayout {
  /** Metres of warning line for each metre of sight distance. */
  private static final double WARNING = 0.65;

  private LineLayout() {}

  /** Returns a line for each of a road's borders. */
  public static List<MarkingLine> lines(Scheme scheme, Road road, Wear wear) {
    StandardLines standard = new StandardLines(scheme.standard());
    List<MarkingLine> lines = new ArrayList<>();
    for (LaneBorder border : road.section().borders()) {
      MarkingLine line =
          new MarkingLine(border, standard.style(border.role(), scheme.type(), wear));
      lines.add(border.role() == LaneBorder.Role.CENTER ? center(scheme, line, road) : line);
    }
    return lines;
  }

  private static MarkingLine center(Scheme scheme, MarkingLine free, Road road) {
    StandardLines standard = new StandardLines(scheme.standard());
    RoadType type = scheme.type();
    double sight = scheme.sight();
    if (road.section().lanes() > 2) {
      return free.repatterned(
          road.alignment(), List.of(new Range(0, road.length())), old -> standard.divider());
    }
    List<Range> forward = SightDistance.noPassingZones(road, sight, 1);
    List<Range> oncoming = SightDistance.noPassingZones(road, sight, -1);
    double warningLength = WARNING * sight;
    List<Range> either = SightDistance.merged(Stream.concat(forward.stream(), oncoming.stream()));
    List<Range> warnings =
        SightDistance.merged(
            Stream.concat(
                forward.stream().map(part -> new Range(part.low() - warningLength, part.high())),
                oncoming.stream().map(part -> new Range(part.low(), part.high() + warningLength))));
    LinePattern forwardBarred = standard.noPassing(false, true, type);
    return free.repatterned(road.alignment(), warnings, old -> standard.warning(type))
        .repatterned(road.alignment(), either, old -> standard.noPassing(true, true, type))
        .repatterned(road.alignment(), forward, old -> forwardBarred)
        .repatterned(
            road.alignment(),
            oncoming,
            old -> standard.noPassing(true, old.equals(forwardBarred), type));
  }
}
