package org.terralane.height;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Range;
import org.terralane.grid.internal.Sampler;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.height.internal.SourceSampler;

/**
 * A {@link BlendSource} at any place, on its base's own heights.
 *
 * @param baseRange the base's heights that are 0 and 1 on the base grid
 * @param fine the high frequencies of the detail
 * @param share how much of them a base in 0..1 gets
 * @param sumRange the range of the sum on the base grid, which becomes {@code filled}
 */
record BlendSampler(
    SourceSampler base,
    Range baseRange,
    Sampler fine,
    DoubleUnaryOperator share,
    Range sumRange,
    Range filled,
    double resolution)
    implements SourceSampler {
  @Override
  public float[] heights(Window window) {
    float[] heights = base.heights(window);
    float[] detail = fine.sample(window);
    double scale = sumRange.span() > 0 ? filled.span() / sumRange.span() : 0;
    for (int i = 0; i < heights.length; i++) {
      double shape = (heights[i] - baseRange.low()) / baseRange.span();
      double sum = shape + share.applyAsDouble(ScalarMath.clamp(shape, 0, 1)) * detail[i];
      heights[i] = (float) (filled.low() + (sum - sumRange.low()) * scale);
    }
    return heights;
  }

  @Override
  public float @Nullable [] coverage(Window window) {
    return base.coverage(window);
  }
}
