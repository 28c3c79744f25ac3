package org.terralane.marking;

/** The shape of a road marking symbol. The proportions are our own, near those of French roads. */
public enum Glyph {
  /** An arrow straight on, 4 m long. */
  ARROW,
  /** An arrow that turns left. */
  ARROW_LEFT,
  /** An arrow that turns right. */
  ARROW_RIGHT,
  /** An arrow straight on, with a branch to the left. */
  ARROW_AHEAD_LEFT,
  /** An arrow straight on, with a branch to the right. */
  ARROW_AHEAD_RIGHT,
  /** A bar across a lane, 0.5 m thick. */
  STOP_LINE,
  /** A row of 0.5 m squares across a lane. */
  GIVE_WAY,
  /** A zebra crossing of 0.5 m bars, 3 m long. */
  CROSSING
}
