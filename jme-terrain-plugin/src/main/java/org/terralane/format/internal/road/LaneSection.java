package org.terralane.format.internal.road;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.text.XmlElement;
import org.terralane.grid.Range;
import org.terralane.road.internal.geometry.LaneBorder;

/**
 * One lane section of an OpenDRIVE road. Its sides are numbered from the left, as are its lanes.
 */
final class LaneSection {
  private static final Set<String> DRIVEN =
      Set.of(
          "driving",
          "bidirectional",
          "entry",
          "exit",
          "onramp",
          "offramp",
          "connectingramp",
          "sliplane",
          "mwyentry",
          "mwyexit",
          "bus",
          "taxi",
          "hov");

  private static final Set<String> PAVED =
      Set.of("shoulder", "stop", "parking", "biking", "restricted");

  private final XmlElement element;
  private final double start;
  private final PiecewiseCubic laneOffset;
  private final List<XmlElement> lanes = new ArrayList<>();
  private final List<PiecewiseCubic> widths = new ArrayList<>();

  /** The side that is the center lane, and the outermost sides of driven and of paved lanes. */
  private final int center;

  private final int firstDriven;
  private final int lastDriven;
  private final int firstPaved;
  private final int lastPaved;

  LaneSection(XmlElement element, PiecewiseCubic laneOffset) {
    this.element = element;
    this.start = element.number("s");
    this.laneOffset = laneOffset;
    if (element.text("singleSide").equals("true")) {
      throw element.error("this lane section is singleSide; only those of both sides are read");
    }
    lanes.addAll(element.all("left", "lane"));
    center = lanes.size();
    lanes.addAll(element.all("right", "lane"));
    lanes.sort(Comparator.comparingDouble(lane -> -lane.number("id")));
    for (XmlElement lane : lanes) {
      if (lane.all("width").isEmpty() && !lane.all("border").isEmpty()) {
        throw lane.error("this lane is given by <border>; only <width> is read");
      }
      widths.add(new PiecewiseCubic(lane.all("width"), "sOffset"));
    }
    int[] driven = IntStream.range(0, lanes.size()).filter(i -> DRIVEN.contains(type(i))).toArray();
    if (driven.length == 0) {
      throw element.error("this lane section has no driving lane");
    }
    firstDriven = driven[0];
    lastDriven = driven[driven.length - 1] + 1;
    int first = firstDriven;
    while (first > 0 && PAVED.contains(type(first - 1))) {
      first--;
    }
    int last = lastDriven;
    while (last < lanes.size() && PAVED.contains(type(last))) {
      last++;
    }
    firstPaved = first;
    lastPaved = last;
  }

  XmlElement element() {
    return element;
  }

  double start() {
    return start;
  }

  /** Returns the sides of the driven lanes, and of any between them. */
  int[] sides() {
    return IntStream.rangeClosed(firstDriven, lastDriven).toArray();
  }

  /** Returns the metres right of the reference line, at the file's s. */
  double offset(int side, double s) {
    double offset = -laneOffset.at(s);
    for (int lane = Math.min(side, center); lane < Math.max(side, center); lane++) {
      offset += (side < center ? -1 : 1) * Math.max(0, widths.get(lane).at(s - start));
    }
    return offset;
  }

  Range driven(double s) {
    return new Range(offset(firstDriven, s), offset(lastDriven, s));
  }

  Range paved(double s) {
    return new Range(offset(firstPaved, s), offset(lastPaved, s));
  }

  LaneBorder.Role role(int side) {
    LaneBorder.Role between = side == center ? LaneBorder.Role.CENTER : LaneBorder.Role.LANE;
    return side == firstDriven
        ? LaneBorder.Role.LEFT
        : side == lastDriven ? LaneBorder.Role.RIGHT : between;
  }

  /** Tells whether a side's marks name their strands from right to left, which is outward there. */
  boolean isLeft(int side) {
    return side < center;
  }

  /** Returns the marks of a side, which the lane inside it holds. */
  List<XmlElement> marks(int side) {
    return side == center
        ? element.all("center", "lane", "roadMark")
        : lanes.get(side < center ? side : side - 1).all("roadMark");
  }

  /** Returns what this section has that is not used. */
  Stream<String> unused() {
    Stream<String> outside =
        IntStream.range(0, lanes.size())
            .filter(i -> i < firstPaved || i >= lastPaved)
            .mapToObj(i -> "lanes of type " + Spelling.quote(lanes.get(i).text("type")));
    Stream<String> marks =
        IntStream.rangeClosed(0, lanes.size())
            .filter(side -> side < firstDriven || side > lastDriven)
            .filter(
                side -> marks(side).stream().anyMatch(mark -> !mark.text("type").equals("none")))
            .mapToObj(side -> "marks outside the driving lanes");
    Stream<String> details =
        lanes.stream()
            .flatMap(lane -> lane.children().stream())
            .map(XmlElement::name)
            .filter(Set.of("height", "material", "speed", "access", "rule")::contains)
            .map(name -> "lane " + name);
    return Stream.concat(outside, Stream.concat(marks, details));
  }

  private String type(int lane) {
    return lanes.get(lane).text("type").toLowerCase(Locale.ROOT);
  }
}
