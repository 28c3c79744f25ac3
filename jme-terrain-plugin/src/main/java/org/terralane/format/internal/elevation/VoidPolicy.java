package org.terralane.format.internal.elevation;

/** Which samples are voids. NaN always is. */
public enum VoidPolicy {
  /** The declared ones, and undeclared no-data values and spikes. */
  AUTO,
  DECLARED,
  NONE
}
