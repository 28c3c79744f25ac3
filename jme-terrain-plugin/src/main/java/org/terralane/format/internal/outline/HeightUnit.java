package org.terralane.format.internal.outline;

/** The unit of a file's heights. */
public enum HeightUnit {
  AUTO,
  METRES,
  FEET
}
