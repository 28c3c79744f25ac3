package org.terralane.marking.internal;

import org.terralane.marking.Dashes;
import org.terralane.marking.LinePattern;
import org.terralane.marking.PaintColor;
import org.terralane.marking.RoadType;
import org.terralane.marking.Standard;
import org.terralane.marking.Wear;
import org.terralane.road.internal.geometry.LaneBorder;

/** The widths, patterns and colors that a country's standard gives to lines. */
record StandardLines(Standard standard) {

  private static final double INCH = 0.0254;

  /** Returns the usual line on a border, where passing is free. */
  LineStyle style(LaneBorder.Role role, RoadType type, Wear wear) {
    boolean edge = role == LaneBorder.Role.LEFT || role == LaneBorder.Role.RIGHT;
    boolean motorway = type == RoadType.MOTORWAY;
    double width =
        switch (standard) {
          case FRANCE -> (edge ? 3 : 2) * (motorway ? 0.075 : type == RoadType.MAJOR ? 0.06 : 0.05);
          case US -> (motorway ? 6 : 4) * INCH;
          case GERMANY ->
              motorway ? (edge ? 0.3 : 0.15) : edge && type == RoadType.MAJOR ? 0.25 : 0.12;
        };
    boolean yellow =
        standard == Standard.US
            && (role == LaneBorder.Role.CENTER || (motorway && role == LaneBorder.Role.LEFT));
    return new LineStyle(
        edge ? edge(role, type) : LinePattern.of(broken(type)),
        width,
        yellow ? PaintColor.YELLOW : PaintColor.WHITE,
        wear);
  }

  /** Returns the center line where neither direction, or only one, may pass. */
  LinePattern noPassing(boolean oncoming, boolean forward, RoadType type) {
    return standard == Standard.US
        ? LinePattern.of(
            oncoming ? Dashes.SOLID : broken(type), forward ? Dashes.SOLID : broken(type))
        : LinePattern.SOLID;
  }

  /** Returns the center line of a road with more than a lane each way. */
  LinePattern divider() {
    return standard == Standard.FRANCE
        ? LinePattern.SOLID
        : LinePattern.of(Dashes.SOLID, Dashes.SOLID);
  }

  /**
   * Returns the center line that announces a no-passing zone. A German one swaps dash and gap, at
   * half the length.
   */
  LinePattern warning(RoadType type) {
    return switch (standard) {
      case FRANCE -> LinePattern.parse("T3");
      case US -> LinePattern.of(broken(type));
      case GERMANY -> LinePattern.of(Dashes.of(broken(type).dash(), broken(type).dash() / 2));
    };
  }

  private LinePattern edge(LaneBorder.Role role, RoadType type) {
    if (standard != Standard.FRANCE
        || (type == RoadType.MOTORWAY && role == LaneBorder.Role.LEFT)) {
      return LinePattern.SOLID;
    }
    return LinePattern.parse(type == RoadType.MOTORWAY ? "T4" : "T2");
  }

  private Dashes broken(RoadType type) {
    boolean urban = type == RoadType.URBAN;
    String name =
        switch (standard) {
          case FRANCE -> urban ? "T'1" : "T1";
          case US -> "us-broken";
          case GERMANY ->
              type == RoadType.MOTORWAY ? "de-motorway" : urban ? "de-urban" : "de-rural";
        };
    return LinePattern.parse(name).strands().get(0);
  }
}
