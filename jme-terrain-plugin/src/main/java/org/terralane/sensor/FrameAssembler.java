package org.terralane.sensor;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.terralane.check.Internal;
import org.terralane.grid.Pixels;
import org.terralane.render.SurfaceClass;
import org.terralane.render.Thing;
import org.terralane.sensor.internal.pipeline.InstanceIdTable;
import org.terralane.sensor.internal.pipeline.Readback;
import org.terralane.world.CameraSpec;

/** Makes a {@link Frame} from what was read back from the GPU. */
@Internal
public final class FrameAssembler {
  private FrameAssembler() {}

  /** Returns the frame, with an instance mask if the camera asks for one. */
  public static Frame of(Readback read) {
    CameraSpec camera = read.camera();
    return new Frame(
        camera.lens(),
        read.pose(),
        read.picture(),
        read.labels(),
        read.paint(),
        read.shape(),
        read.depth(),
        read.census().classes(),
        camera.truth().contains(CameraSpec.Truth.INSTANCES)
            ? instances(read.numbers(), read.labels(), read.census())
            : null,
        read.normals());
  }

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

    InstanceMask.Instance finish() {
      return new InstanceMask.Instance(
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
  private static InstanceMask instances(int[] numbers, Pixels labels, InstanceIdTable census) {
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
