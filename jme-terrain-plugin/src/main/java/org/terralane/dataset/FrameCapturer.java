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
import org.terralane.world.internal.drive.FrameSettings;
import org.terralane.world.internal.drive.WorldTraffic;

/** Takes the frames of one capture, in rising order. */
final class FrameCapturer {
  private final WorldView view;
  private final WorldCamera camera;
  private final EgoTrajectory route;
  private final DatasetFolder dataset;
  private final @Nullable Traffic traffic;

  FrameCapturer(WorldView view, WorldCamera camera, EgoTrajectory route, DatasetFolder dataset) {
    this.view = view;
    this.camera = camera;
    this.route = route;
    this.dataset = dataset;
    traffic = view.world().roadway() == null ? null : WorldTraffic.of(view.world());
  }

  /** Draws a frame of the world that is in view, and returns the work of writing it. */
  Runnable shoot(int index, FrameSettings take) {
    WorldSpec spec = take.spec();
    Mount mount = spec.camera().mount();
    EgoTrajectory.Stop stop = moveTo(index);
    Frame frame = camera.capture(mount.on(stop.vehicle()), stop.vehicle(), index);
    Supplier<float[]> flow =
        spec.camera().truth().contains(CameraSpec.Truth.FLOW)
            ? camera.flowToward(mount.on(moveTo(index + 1).vehicle()))
            : null;
    BuiltRoad roadway = view.world().roadway();
    return () -> {
      List<Lane> lanes =
          roadway == null
              ? List.of()
              : LaneTracer.ahead(roadway, stop.metres() + mount.ahead(), frame);
      Reading reading =
          new Reading(
              index,
              index * spec.drive().spacing() / spec.drive().speed(),
              frame,
              lanes,
              flow == null ? null : flow.get());
      dataset.write(reading, FrameRecord.of(reading, mount, take));
    };
  }

  private EgoTrajectory.Stop moveTo(int frame) {
    EgoTrajectory.Stop stop = route.at(frame);
    if (traffic != null) {
      double clock = traffic.clockAt(stop.metres());
      view.garage().show(traffic, car -> clock);
    }
    return stop;
  }
}
