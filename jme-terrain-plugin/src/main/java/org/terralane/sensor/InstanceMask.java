package org.terralane.sensor;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.terralane.check.Internal;
import org.terralane.grid.Pixels;
import org.terralane.internal.sensor.Census;
import org.terralane.render.SurfaceClass;
import org.terralane.render.Thing;

/**
 * Which dash, stretch of line, symbol, plant or object each pixel shows.
 *
 * @param ids an id for each pixel, from the top row; 0 where there is none
 * @param instances those in sight, whose ids count up from 1
 */
public record InstanceMask(char[] ids, List<Instance> instances) {
  /**
   * One thing in sight.
   *
   * @param label the id of its class
   * @param box the x and y of its top left pixel, and its width and height
   */
  public record Instance(int id, int label, Thing thing, int pixels, List<Integer> box) {}

  /** Gathers one instance's pixels. */
  private static final class Tally {
    final int id;
    final int label;
    final Thing thing;
    final IntSummaryStatistics across = new IntSummaryStatistics();
    final IntSummaryStatistics down = new IntSummaryStatistics();

    Tally(int id, int label, Thing thing) {
      this.id = id;
      this.label = label;
      this.thing = thing;
    }

    Instance finish() {
      return new Instance(
          id,
          label,
          thing,
          (int) across.getCount(),
          List.of(
              across.getMin(),
              down.getMin(),
              across.getMax() - across.getMin() + 1,
              down.getMax() - down.getMin() + 1));
    }
  }

  /**
   * Gives ids from the bottom row up, so that if there are too many things the farthest go without.
   */
  @Internal
  public static InstanceMask of(int[] numbers, Pixels labels, Census census) {
    char[] ids = new char[numbers.length];
    Map<String, Tally> tallies = new LinkedHashMap<>();
    Tally[] byNumber = new Tally[census.size()];
    for (int i = numbers.length - 1; i >= 0; i--) {
      int number = numbers[i];
      if (number != 0 && byNumber[number] == null && tallies.size() < Character.MAX_VALUE) {
        int seen = labels.data()[i] & 0xFF;
        // A hole in a dash shows road, and is part of the dash all the same.
        int label =
            seen == SurfaceClass.ROAD.id() && census.label(number) == null
                ? SurfaceClass.MARKING.id()
                : seen;
        Thing thing = census.thing(number);
        byNumber[number] =
            tallies.computeIfAbsent(
                thing.track(), track -> new Tally(tallies.size() + 1, label, thing));
      }
      Tally tally = byNumber[number];
      if (tally != null) {
        ids[i] = (char) tally.id;
        tally.across.accept(i % labels.width());
        tally.down.accept(i / labels.width());
      }
    }
    return new InstanceMask(ids, tallies.values().stream().map(Tally::finish).toList());
  }
}
