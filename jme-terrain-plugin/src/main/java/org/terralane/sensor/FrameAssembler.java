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
import org.terralane.world.Pose;

/** Makes a {@link Frame} from what was read back from the GPU. */
@Internal
public final class FrameAssembler {
  private FrameAssembler() {}

  /** Returns the frame, with an instance mask if the camera asks for one. */
  public static Frame of(Readback readback) {
    return of(readback, readback.pose());
  }

  /** The same for a scene with a floating origin, with the camera's pose in the world. */
  public static Frame of(Readback readback, Pose pose) {
    CameraSpec camera = readback.camera();
    return new Frame(
        camera.lens(),
        pose,
        readback.picture(),
        readback.labels(),
        readback.paint(),
        readback.shape(),
        readback.depth(),
        readback.idTable().classes(),
        camera.truth().contains(CameraSpec.Truth.INSTANCES)
            ? instances(readback.instanceIds(), readback.labels(), readback.idTable())
            : null,
        readback.normals());
  }

  /** Accumulates one instance's pixel count and bounding box. */
  private static final class InstanceStats {
    final int id;

    final int label;
    final Thing thing;
    final IntSummaryStatistics columns = new IntSummaryStatistics();
    final IntSummaryStatistics rows = new IntSummaryStatistics();

    InstanceStats(int id, int label, Thing thing) {
      this.id = id;
      this.label = label;
      this.thing = thing;
    }

    InstanceMask.Instance finish() {
      return new InstanceMask.Instance(
          id,
          label,
          thing,
          (int) columns.getCount(),
          List.of(
              columns.getMin(),
              rows.getMin(),
              columns.getMax() - columns.getMin() + 1,
              rows.getMax() - rows.getMin() + 1));
    }
  }

  /**
   * Assigns mask ids from the bottom row up, so that if there are too many instances the farthest
   * go without.
   */
  private static InstanceMask instances(int[] instanceIds, Pixels labels, InstanceIdTable idTable) {
    char[] maskIds = new char[instanceIds.length];
    Map<String, InstanceStats> statsByTrack = new LinkedHashMap<>();
    InstanceStats[] byInstanceId = new InstanceStats[idTable.size()];
    for (int i = instanceIds.length - 1; i >= 0; i--) {
      int instanceId = instanceIds[i];
      if (instanceId != 0
          && byInstanceId[instanceId] == null
          && statsByTrack.size() < Character.MAX_VALUE) {
        int seen = labels.data()[i] & 0xFF;
        // A hole in a dash shows road, and is part of the dash all the same.
        int label =
            seen == SurfaceClass.ROAD.id() && idTable.label(instanceId) == null
                ? SurfaceClass.MARKING.id()
                : seen;
        Thing thing = idTable.thing(instanceId);
        byInstanceId[instanceId] =
            statsByTrack.computeIfAbsent(
                thing.track(), track -> new InstanceStats(statsByTrack.size() + 1, label, thing));
      }
      InstanceStats stats = byInstanceId[instanceId];
      if (stats != null) {
        maskIds[i] = (char) stats.id;
        stats.columns.accept(i % labels.width());
        stats.rows.accept(i / labels.width());
      }
    }
    return new InstanceMask(
        maskIds, statsByTrack.values().stream().map(InstanceStats::finish).toList());
  }
}
