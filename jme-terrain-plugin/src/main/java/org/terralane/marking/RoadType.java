package org.terralane.marking;

/** The class of a road, which sets the widths and dashes of its lines. */
public enum RoadType {
  /** One carriageway of a motorway. */
  MOTORWAY,
  /** A major country road. */
  MAJOR,
  /** A lesser country road. */
  LOCAL,
  /** A street. */
  URBAN
}
