package org.terralane.dataset;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.terralane.internal.render.WorldView;
import org.terralane.internal.sensor.WorldCamera;
import org.terralane.internal.world.Roadway;
import org.terralane.internal.world.Take;
import org.terralane.internal.world.Traffic;
import org.terralane.sensor.Frame;
import org.terralane.sensor.Lane;
import org.terralane.sensor.Reading;
import org.terralane.world.CameraSpec;
import org.terralane.world.Mount;
import org.terralane.world.WorldSpec;

/** Takes the frames of one capture, in rising order. */
final class Crew {
  private final WorldView view;
  private final WorldCamera camera;
  private final Route route;
  private final DatasetFolder dataset;
  private final @Nullable Traffic traffic;

  Crew(WorldView view, WorldCamera camera, Route route, DatasetFolder dataset) {
    this.view = view;
    this.camera = camera;
    this.route = route;
    this.dataset = dataset;
    traffic = view.world().roadway() == null ? null : new Traffic(view.world());
  }

  /** Draws a frame of the world that is in view, and returns the work of writing it. */
  Runnable shoot(int index, Take take) {
    WorldSpec spec = take.spec();
    Mount mount = spec.camera().mount();
    Route.Stop stop = moveTo(index);
    Frame frame = camera.capture(mount.on(stop.vehicle()), stop.vehicle(), index);
    Supplier<float[]> flow =
        spec.camera().truth().contains(CameraSpec.Truth.FLOW)
            ? camera.flowToward(mount.on(moveTo(index + 1).vehicle()))
            : null;
    Roadway roadway = view.world().roadway();
    return () -> {
      List<Lane> lanes =
          roadway == null ? List.of() : Lane.ahead(roadway, stop.metres() + mount.ahead(), frame);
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

  private Route.Stop moveTo(int frame) {
    Route.Stop stop = route.at(frame);
    if (traffic != null) {
      double clock = traffic.clockAt(stop.metres());
      view.garage().show(traffic, car -> clock);
    }
    return stop;
  }
}
