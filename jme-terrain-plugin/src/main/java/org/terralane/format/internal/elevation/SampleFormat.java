package org.terralane.format.internal.elevation;

/** The kind of number in a RAW file. */
public enum SampleFormat {
  AUTO,
  UNSIGNED,
  SIGNED,
  FLOAT
}
