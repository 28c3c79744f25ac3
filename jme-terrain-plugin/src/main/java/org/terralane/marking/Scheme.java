package org.terralane.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.terralane.check.Internal;
import org.terralane.grid.Range;
import org.terralane.internal.check.Require;
import org.terralane.internal.marking.Line;
import org.terralane.internal.marking.Sight;
import org.terralane.internal.road.Border;
import org.terralane.road.Road;

/**
 * The rules by which a road's lines are chosen.
 *
 * @param sight the metres that a driver must see to pass, 0..500; where there are fewer the center
 *     line is solid, after a warning line. With 0 it never changes.
 */
public record Scheme(Standard standard, RoadType type, double sight) {
  /** That of a major road in France. */
  public static final Scheme DEFAULT = new Scheme(Standard.FRANCE, RoadType.MAJOR, 120);

  /** Metres of warning line for each metre of sight. */
  private static final double WARNING = 0.65;

  /** Checks the range. */
  public Scheme {
    Objects.requireNonNull(standard, "standard");
    Objects.requireNonNull(type, "type");
    Require.range("sight", sight, 0, 500);
  }

  /** Returns a line for each of a road's borders. */
  @Internal
  public List<Line> lines(Road road, Wear wear) {
    List<Line> lines = new ArrayList<>();
    for (Border border : road.section().borders()) {
      Line line = new Line(border, standard.style(border.role(), type, wear));
      lines.add(border.role() == Border.Role.CENTER ? center(line, road) : line);
    }
    return lines;
  }

  private Line center(Line free, Road road) {
    if (road.section().lanes() > 2) {
      return free.repatterned(
          road.plan(), List.of(new Range(0, road.length())), old -> standard.divider());
    }
    List<Range> forward = Sight.blind(road, sight, 1);
    List<Range> oncoming = Sight.blind(road, sight, -1);
    double warned = WARNING * sight;
    List<Range> either = Sight.merged(Stream.concat(forward.stream(), oncoming.stream()));
    List<Range> warnings =
        Sight.merged(
            Stream.concat(
                forward.stream().map(part -> new Range(part.low() - warned, part.high())),
                oncoming.stream().map(part -> new Range(part.low(), part.high() + warned))));
    LinePattern forwardBarred = standard.barrier(false, true, type);
    return free.repatterned(road.plan(), warnings, old -> standard.warning(type))
        .repatterned(road.plan(), either, old -> standard.barrier(true, true, type))
        .repatterned(road.plan(), forward, old -> forwardBarred)
        .repatterned(
            road.plan(), oncoming, old -> standard.barrier(true, old.equals(forwardBarred), type));
  }
}
