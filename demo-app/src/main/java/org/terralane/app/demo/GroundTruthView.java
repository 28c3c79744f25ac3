package org.terralane.app.demo;

import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.terralane.grid.Pixels;
import org.terralane.sensor.Frame;
import org.terralane.sensor.InstanceMask;
import org.terralane.sensor.internal.GroundTruthColors;
import org.terralane.world.CameraSpec;

/** The ground truth layer that is shown beside the picture. */
enum GroundTruthView {
  OFF,
  LABELS,
  PAINT,
  SHAPE,
  DEPTH,
  INSTANCES,
  NORMALS,
  FLOW;

  GroundTruthView next() {
    return Stream.of(values()).filter(other -> other.compareTo(this) > 0).findFirst().orElse(OFF);
  }

  /** Returns the optional ground truth that the camera must render for it. */
  CameraSpec.Truth[] requiredTruth() {
    return Stream.of(CameraSpec.Truth.values())
        .filter(truth -> truth.name().equals(name()))
        .toArray(CameraSpec.Truth[]::new);
  }

  /** Returns the layer in false color. {@code flow} is called for optical flow alone. */
  Pixels colorize(Frame frame, Supplier<float[]> flow) {
    return GroundTruthColors.picture(
        frame.lens().width(),
        frame.lens().height(),
        switch (this) {
          case OFF, LABELS -> {
            int[] colors = GroundTruthColors.ofClasses(frame.classes());
            yield i -> colors[frame.labels().data()[i] & 0xFF];
          }
          case PAINT -> i -> GroundTruthColors.ofPaint(frame.paint().data()[i] & 0xFF);
          case SHAPE -> i -> GroundTruthColors.ofPaint(frame.shape().data()[i] & 0xFF);
          case DEPTH -> i -> GroundTruthColors.ofDepth(frame.depth()[i]);
          case INSTANCES -> {
            InstanceMask mask = Objects.requireNonNull(frame.instances());
            int[] colors =
                mask.instances().stream()
                    .mapToInt(instance -> GroundTruthColors.ofInstance(instance.thing()))
                    .toArray();
            yield i -> mask.ids()[i] == 0 ? 0 : colors[mask.ids()[i] - 1];
          }
          case NORMALS -> {
            float[] normals = Objects.requireNonNull(frame.normals());
            yield i ->
                frame.depth()[i] == 0
                    ? 0
                    : GroundTruthColors.ofNormal(
                        normals[3 * i], normals[3 * i + 1], normals[3 * i + 2]);
          }
          case FLOW -> {
            float[] pixels = flow.get();
            yield i -> GroundTruthColors.ofFlow(pixels[2 * i], pixels[2 * i + 1]);
          }
        });
  }
}
