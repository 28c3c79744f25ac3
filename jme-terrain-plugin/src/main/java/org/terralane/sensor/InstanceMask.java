package org.terralane.sensor;

import java.util.List;
import org.terralane.render.Thing;

/**
 * Instance segmentation: which dash, stretch of line, symbol, plant or object each pixel shows.
 *
 * @param ids an id for each pixel, from the top row; 0 where there is none
 * @param instances those in sight, whose ids count up from 1
 */
public record InstanceMask(char[] ids, List<Instance> instances) {
  /**
   * One visible object instance.
   *
   * @param label the id of its semantic class
   * @param box its bounding box: the x and y of its top left pixel, and its width and height
   */
  public record Instance(int id, int label, Thing thing, int pixels, List<Integer> box) {}
}
