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
 * @param instanceIds for each pixel; empty if the camera needs no further ground truth and sees
 *     none of a game's objects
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
    int[] instanceIds,
    InstanceIdTable idTable) {
  /** The quantization steps of an octahedral normal's coordinate on each side of zero. */
  private static final float NORMAL_STEPS = 2047;

  /**
   * Takes what was read back, from the bottom row up.
   *
   * @param groundTruth for each pixel the depth and the labels, and perhaps the instance id and the
   *     normal
   */
  static Readback of(
      CameraSpec camera,
      Pose pose,
      Pixels picture,
      FloatBuffer groundTruth,
      InstanceIdTable idTable) {
    int width = camera.width();
    int count = width * camera.height();
    int stride = groundTruth.remaining() / count;
    Pixels labels = new Pixels(width, camera.height(), 1);
    Pixels paint = new Pixels(width, camera.height(), 1);
    Pixels shape = new Pixels(width, camera.height(), 1);
    float[] depth = new float[count];
    int[] instanceIds = new int[stride > 2 ? count : 0];
    float[] normals =
        camera.truth().contains(CameraSpec.Truth.NORMALS) ? new float[3 * count] : null;
    float[] line = new float[stride * width];
    for (int start = count - width; start >= 0; start -= width) {
      groundTruth.get(line);
      for (int x = 0; x < width; x++) {
        int i = start + x;
        int code = (int) line[stride * x + 1];
        depth[i] = line[stride * x];
        if (stride > 2) {
          instanceIds[i] = (int) line[stride * x + 2];
          code = code < 0 ? Objects.requireNonNull(idTable.label(instanceIds[i])).id() : code;
          if (normals != null && depth[i] > 0) {
            decodeNormal((int) line[stride * x + 3], normals, 3 * i);
          }
        }
        labels.data()[i] = (byte) code;
        paint.data()[i] = (byte) (code >> 8);
        shape.data()[i] = (byte) (code >> 16);
      }
    }
    return new Readback(
        camera, pose, picture, labels, paint, shape, depth, normals, instanceIds, idTable);
  }

  /** Decodes the octahedral normal of {@code OctahedralNormal.glsllib}. */
  private static void decodeNormal(int code, float[] normals, int at) {
    float x = ((code >> 12) - NORMAL_STEPS - 1) / NORMAL_STEPS;
    float y = ((code & 0xFFF) - NORMAL_STEPS - 1) / NORMAL_STEPS;
    float z = 1 - Math.abs(x) - Math.abs(y);
    x -= Math.copySign(Math.max(-z, 0), x);
    y -= Math.copySign(Math.max(-z, 0), y);
    float length = (float) Math.sqrt(x * x + y * y + z * z);
    normals[at] = x / length;
    normals[at + 1] = y / length;
    normals[at + 2] = -z / length;
  }
}
