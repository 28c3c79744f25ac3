package org.terralane.sensor.internal.pipeline;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.terralane.grid.Vec3;
import org.terralane.world.Lens;
import org.terralane.world.Pose;

/**
 * Forward optical flow: for each pixel, from the top row, the x and y that lead to where its point
 * lies in the next frame, occluded or not. The sky is infinitely far. Flow is NaN where the point
 * goes behind the camera, and on meshes that deform.
 */
public final class OpticalFlow {
  private OpticalFlow() {}

  /**
   * Returns a task that computes a readback's flow, for any thread. The scene's spatials must now
   * be where the next frame shows them.
   */
  public static Supplier<float[]> toward(Readback readback, Pose next) {
    IntFunction<Optional<Motion>> motions = readback.idTable().motions();
    return () -> toward(readback, next, pixel -> motions.apply(readback.instanceIds()[pixel]));
  }

  private static float[] toward(Readback frame, Pose next, IntFunction<Optional<Motion>> motions) {
    Lens lens = frame.camera().lens();
    Pose pose = frame.pose();
    Pose rotationOnly = new Pose(pose.position(), next.right(), next.down(), next.forward());
    float[] flow = new float[2 * frame.depth().length];
    for (int i = 0; i < frame.depth().length; i++) {
      int x = i % lens.width();
      int y = i / lens.width();
      Vec3 ray = lens.ray(x, y);
      float depth = frame.depth()[i];
      Optional<Lens.Spot> projected =
          depth == 0
              ? lens.project(rotationOnly.toCamera(pose.toWorld(ray)))
              : motions
                  .apply(i)
                  .flatMap(
                      motion ->
                          lens.project(
                              next.toCamera(motion.apply(pose.toWorld(ray.times(depth))))));
      flow[2 * i] = projected.isEmpty() ? Float.NaN : (float) (projected.get().x() - x);
      flow[2 * i + 1] = projected.isEmpty() ? Float.NaN : (float) (projected.get().y() - y);
    }
    return flow;
  }
}
