package org.terralane.marking;

/** The color of paint. */
public enum PaintColor {
  /** Slightly warm, as road paint is. */
  WHITE,
  /** That of American center lines, and of road works in Europe. */
  YELLOW
}
