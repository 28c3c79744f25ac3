package org.terralane.format.internal.outline;

/** What a file's lines are taken for. */
public enum OutlineReading {
  AUTO,
  SEEDS,
  MAP
}
