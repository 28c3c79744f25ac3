package org.terralane.physics;

/**
 * The driver's inputs: steering, throttle and brake.
 *
 * @param steering radians by which the front wheels turn to the right
 * @param throttle from -1, which is full reverse, to 1
 * @param brake 0..1
 */
public record Controls(double steering, double throttle, double brake) {
  /** Standing on the brake. */
  public static final Controls PARKED = new Controls(0, 0, 1);
}
