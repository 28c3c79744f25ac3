package org.terralane.dataset;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.terralane.render.internal.WorldView;
import org.terralane.sensor.Frame;
import org.terralane.sensor.Lane;
import org.terralane.sensor.LaneTracer;
import org.terralane.sensor.Reading;
import org.terralane.sensor.internal.WorldCamera;
import org.terralane.traffic.internal.Traffic;
import org.terralane.world.CameraSpec;
import org.terralane.world.Mount;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.build.BuiltRoad;
import org.terralane.world.internal.build.Placement;
import org.terralane.world.internal.drive.FrameSettings;
import org.terralane.world.internal.drive.WorldTraffic;

/** Renders the frames of one capture, in rising order. */
final class FrameCapturer {
  private final WorldView view;
  private final WorldCamera camera;
  private final EgoTrajectory trajectory;
  private final DatasetFolder dataset;
  private final @Nullable Traffic traffic;

  FrameCapturer(
      WorldView view, WorldCamera camera, EgoTrajectory trajectory, DatasetFolder dataset) {
    this.view = view;
    this.camera = camera;
    this.trajectory = trajectory;
    this.dataset = dataset;
    traffic = view.world().builtRoad() == null ? null : WorldTraffic.of(view.world());
  }

  /** Draws a frame of the world that is in view, and returns a task that writes it. */
  Runnable capture(int index, FrameSettings settings) {
    WorldSpec spec = settings.spec();
    Mount mount = spec.camera().mount();
    EgoTrajectory.State ego = moveTo(index);
    Frame frame = camera.capture(mount.on(ego.vehicle()), ego.vehicle(), index);
    Supplier<float[]> flow =
        spec.camera().truth().contains(CameraSpec.Truth.FLOW)
            ? camera.flowToward(mount.on(moveTo(index + 1).vehicle()))
            : null;
    BuiltRoad builtRoad = view.world().builtRoad();
    Placement placement = view.world().placement();
    return () -> {
      List<Lane> lanes =
          builtRoad == null
              ? List.of()
              : LaneTracer.ahead(builtRoad, ego.metres() + mount.ahead(), frame);
      Reading reading =
          new Reading(
              index,
              index * spec.drive().spacing() / spec.drive().speed(),
              frame,
              lanes,
              flow == null ? null : flow.get());
      dataset.write(reading, FrameRecord.of(reading, mount, settings, placement));
    };
  }

  private EgoTrajectory.State moveTo(int frame) {
    EgoTrajectory.State ego = trajectory.at(frame);
    if (traffic != null) {
      double clock = traffic.clockAt(ego.metres());
      view.garage().show(traffic, car -> clock);
    }
    return ego;
  }
}
