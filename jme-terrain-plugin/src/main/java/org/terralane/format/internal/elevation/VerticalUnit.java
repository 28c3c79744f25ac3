package org.terralane.format.internal.elevation;

/** The vertical unit. */
public enum VerticalUnit {
  AUTO,
  METRES,
  FEET
}
