package org.terralane.marking;

import org.terralane.internal.marking.Style;
import org.terralane.internal.road.Border;

/** A country's way of painting lines. The figures come from secondary sources. */
public enum Standard {
  /** Modulations T1 to T4, with widths in the unit u of the road's type. */
  FRANCE,
  /** Dashes of 10 ft, and yellow between opposing lanes. */
  US,
  /** Gaps twice as long as dashes, and solid edges. */
  GERMANY;

  private static final double INCH = 0.0254;

  /** Returns the usual line on a border, where passing is free. */
  Style style(Border.Role role, RoadType type, Wear wear) {
    boolean edge = role == Border.Role.LEFT || role == Border.Role.RIGHT;
    boolean motorway = type == RoadType.MOTORWAY;
    double width =
        switch (this) {
          case FRANCE -> (edge ? 3 : 2) * (motorway ? 0.075 : type == RoadType.MAJOR ? 0.06 : 0.05);
          case US -> (motorway ? 6 : 4) * INCH;
          case GERMANY ->
              motorway ? (edge ? 0.3 : 0.15) : edge && type == RoadType.MAJOR ? 0.25 : 0.12;
        };
    boolean yellow =
        this == US && (role == Border.Role.CENTER || (motorway && role == Border.Role.LEFT));
    return new Style(
        edge ? edge(role, type) : LinePattern.of(broken(type)),
        width,
        yellow ? PaintColor.YELLOW : PaintColor.WHITE,
        wear);
  }

  /** Returns the center line where neither direction, or only one, may pass. */
  LinePattern barrier(boolean oncoming, boolean forward, RoadType type) {
    return this == US
        ? LinePattern.of(
            oncoming ? Dashes.SOLID : broken(type), forward ? Dashes.SOLID : broken(type))
        : LinePattern.SOLID;
  }

  /** Returns the center line of a road with more than a lane each way. */
  LinePattern divider() {
    return this == FRANCE ? LinePattern.SOLID : LinePattern.of(Dashes.SOLID, Dashes.SOLID);
  }

  /**
   * Returns the center line that announces a barrier. A German one swaps dash and gap, at half the
   * length.
   */
  LinePattern warning(RoadType type) {
    return switch (this) {
      case FRANCE -> LinePattern.parse("T3");
      case US -> LinePattern.of(broken(type));
      case GERMANY -> LinePattern.of(Dashes.of(broken(type).dash(), broken(type).dash() / 2));
    };
  }

  private LinePattern edge(Border.Role role, RoadType type) {
    if (this != FRANCE || (type == RoadType.MOTORWAY && role == Border.Role.LEFT)) {
      return LinePattern.SOLID;
    }
    return LinePattern.parse(type == RoadType.MOTORWAY ? "T4" : "T2");
  }

  private Dashes broken(RoadType type) {
    boolean urban = type == RoadType.URBAN;
    String name =
        switch (this) {
          case FRANCE -> urban ? "T'1" : "T1";
          case US -> "us-broken";
          case GERMANY ->
              type == RoadType.MOTORWAY ? "de-motorway" : urban ? "de-urban" : "de-rural";
        };
    return LinePattern.parse(name).strands().get(0);
  }
}
