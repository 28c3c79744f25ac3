package org.terralane.app.demo;

import com.jme3.app.state.AppStateManager;
import com.jme3.scene.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.dataset.Recorder;
import org.terralane.grid.Vec3;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.sensor.Sensor;
import org.terralane.world.CameraSpec;
import org.terralane.world.Pose;
import org.terralane.world.internal.drive.Extrinsics;

/**
 * Snapshots and recordings of what the window shows, by the scene's own camera. Each is a dataset
 * in a new folder.
 */
final class RecordingControl {
  private final AppStateManager states;
  private final Node rig = new Node("camera rig");
  private final Path out;
  private final StatusLine statusLine;

  private @Nullable Recording recording;
  private boolean singleFrame;

  private record Recording(Sensor sensor, Recorder recorder, Path folder) {}

  RecordingControl(AppStateManager states, Node scene, Path out, StatusLine statusLine) {
    this.states = states;
    this.out = out;
    this.statusLine = statusLine;
    scene.attachChild(rig);
  }

  boolean isRecording() {
    return recording != null && !singleFrame;
  }

  int frames() {
    return recording == null ? 0 : recording.recorder().frames();
  }

  /** Starts a recording or a snapshot, or ends the recording. */
  void toggle(CameraSpec camera, boolean snapshot) {
    if (recording != null) {
      stop();
      return;
    }
    String name = snapshot ? "snapshot-" : "recording-";
    Path folder =
        Stream.iterate(1, number -> number + 1)
            .map(number -> out.resolve(name + number))
            .filter(path -> !Files.exists(path))
            .findFirst()
            .orElseThrow();
    Sensor sensor =
        new Sensor(
            rig,
            snapshot
                ? camera.withTruth(
                    camera.truth().stream()
                        .filter(truth -> truth != CameraSpec.Truth.FLOW)
                        .toArray(CameraSpec.Truth[]::new))
                : camera);
    sensor.setRate(0);
    statusLine.runReportingErrors(
        () -> {
          recording = new Recording(sensor, new Recorder(sensor, folder), folder);
          singleFrame = snapshot;
          states.attach(sensor);
        });
  }

  /**
   * Moves the sensor to the window's camera in a scene with a floating origin, and triggers it for
   * this frame.
   */
  void update(Pose cameraPose, Vec3 origin) {
    if (recording != null && (recording.recorder().hasFailed() || (singleFrame && frames() > 0))) {
      stop();
    }
    if (recording != null) {
      Pose vehicle = Extrinsics.vehiclePose(recording.sensor().getSpec().mount(), cameraPose);
      rig.setLocalTranslation(Vectors.toEngine(vehicle.position()));
      rig.setLocalRotation(Vectors.rotationOf(vehicle));
      recording.sensor().setOrigin(origin);
      recording.sensor().trigger();
    }
  }

  /** Ends the recording or the snapshot, and finishes its files. */
  void stop() {
    Recording done = recording;
    recording = null;
    if (done != null) {
      states.detach(done.sensor());
      statusLine.runReportingErrors(
          () -> {
            done.recorder().close();
            statusLine.showMessage(
                "Saved "
                    + done.recorder().frames()
                    + (done.recorder().frames() == 1 ? " frame" : " frames")
                    + " in "
                    + done.folder());
          });
    }
  }
}
