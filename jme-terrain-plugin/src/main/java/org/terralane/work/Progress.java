package org.terralane.work;

/**
 * How far a build has come.
 *
 * @param stage what is being made, in a word or two for people to read
 * @param fraction the share of the whole build that is done, 0..1
 */
public record Progress(String stage, double fraction) {
  /** A build that has not started. */
  public static final Progress WAITING = new Progress("waiting", 0);

  /** A finished build. */
  public static final Progress DONE = new Progress("done", 1);
}
