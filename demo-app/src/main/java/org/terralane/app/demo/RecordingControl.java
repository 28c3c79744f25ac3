package org.terralane.app.demo;

import com.jme3.app.state.AppStateManager;
import com.jme3.scene.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.dataset.Recorder;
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
  private final StatusLine notices;

  private @Nullable Reel reel;
  private boolean single;

  private record Reel(Sensor sensor, Recorder recorder, Path folder) {}

  RecordingControl(AppStateManager states, Node scene, Path out, StatusLine notices) {
    this.states = states;
    this.out = out;
    this.notices = notices;
    scene.attachChild(rig);
  }

  boolean isRecording() {
    return reel != null && !single;
  }

  int frames() {
    return reel == null ? 0 : reel.recorder().frames();
  }

  /** Starts a recording or a snapshot, or ends the recording. */
  void toggle(CameraSpec camera, boolean snapshot) {
    if (reel != null) {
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
    notices.attempt(
        () -> {
          reel = new Reel(sensor, new Recorder(sensor, folder), folder);
          single = snapshot;
          states.attach(sensor);
        });
  }

  /** Asks for this frame. */
  void update(Pose eye) {
    if (reel != null && (reel.recorder().hasFailed() || (single && frames() > 0))) {
      stop();
    }
    if (reel != null) {
      Pose under = Extrinsics.vehiclePose(reel.sensor().getSpec().mount(), eye);
      rig.setLocalTranslation(Vectors.toEngine(under.position()));
      rig.setLocalRotation(Vectors.turnOf(under));
      reel.sensor().trigger();
    }
  }

  /** Finishes the files of what is being filmed. */
  void stop() {
    Reel done = reel;
    reel = null;
    if (done != null) {
      states.detach(done.sensor());
      notices.attempt(
          () -> {
            done.recorder().close();
            notices.tell(
                "Saved "
                    + done.recorder().frames()
                    + (done.recorder().frames() == 1 ? " frame" : " frames")
                    + " in "
                    + done.folder());
          });
    }
  }
}
