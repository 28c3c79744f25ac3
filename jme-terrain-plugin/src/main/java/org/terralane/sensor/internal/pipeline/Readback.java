package org.terralane.sensor.internal.pipeline;

import java.nio.FloatBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Pixels;
import org.terralane.world.CameraSpec;
import org.terralane.world.Pose;

/**
 * The buffers of one frame as they were read back, with the table of its instance ids.
 *
 * @param numbers for each pixel; empty if the camera wants no further truth and sees no game's
 *     things
 */
public record Readback(
    CameraSpec camera,
    Pose pose,
    Pixels picture,
    Pixels labels,
    Pixels paint,
    Pixels shape,
    float[] depth,
    float @Nullable [] normals,
    int[] numbers,
    InstanceIdTable census) {
  /** The two ends of a folded normal's coordinates lie this far from the middle. */
  private static final float NORMAL_STEPS = 2047;

  /**
   * Takes what was read back, from the bottom row up.
   *
   * @param truth for each pixel the depth and the labels, and perhaps the number and the normal
   */
  static Readback of(
      CameraSpec camera, Pose pose, Pixels picture, FloatBuffer truth, InstanceIdTable census) {
    int width = camera.width();
    int count = width * camera.height();
    int stride = truth.remaining() / count;
    Pixels labels = new Pixels(width, camera.height(), 1);
    Pixels paint = new Pixels(width, camera.height(), 1);
    Pixels shape = new Pixels(width, camera.height(), 1);
    float[] depth = new float[count];
    int[] numbers = new int[stride > 2 ? count : 0];
    float[] normals =
        camera.truth().contains(CameraSpec.Truth.NORMALS) ? new float[3 * count] : null;
    float[] line = new float[stride * width];
    for (int start = count - width; start >= 0; start -= width) {
      truth.get(line);
      for (int x = 0; x < width; x++) {
        int i = start + x;
        int code = (int) line[stride * x + 1];
        depth[i] = line[stride * x];
        if (stride > 2) {
          numbers[i] = (int) line[stride * x + 2];
          code = code < 0 ? Objects.requireNonNull(census.label(numbers[i])).id() : code;
          if (normals != null && depth[i] > 0) {
            unfold((int) line[stride * x + 3], normals, 3 * i);
          }
        }
        labels.data()[i] = (byte) code;
        paint.data()[i] = (byte) (code >> 8);
        shape.data()[i] = (byte) (code >> 16);
      }
    }
    return new Readback(
        camera, pose, picture, labels, paint, shape, depth, normals, numbers, census);
  }

  /** Undoes {@code Facing.glsllib}. */
  private static void unfold(int code, float[] normals, int at) {
    float x = ((code >> 12) - NORMAL_STEPS - 1) / NORMAL_STEPS;
    float y = ((code & 0xFFF) - NORMAL_STEPS - 1) / NORMAL_STEPS;
    float toward = 1 - Math.abs(x) - Math.abs(y);
    x -= Math.copySign(Math.max(-toward, 0), x);
    y -= Math.copySign(Math.max(-toward, 0), y);
    float length = (float) Math.sqrt(x * x + y * y + toward * toward);
    normals[at] = x / length;
    normals[at + 1] = y / length;
    normals[at + 2] = -toward / length;
  }
}
