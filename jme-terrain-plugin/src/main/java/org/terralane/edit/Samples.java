package org.terralane.edit;

import java.util.List;
import org.terralane.check.Internal;
import org.terralane.check.internal.Require;
import org.terralane.grid.Vec3;
import org.terralane.spec.internal.Key;

/** Sets single samples of the land, as {@code TerrainQuad.setHeight} does. */
@Internal
public record Samples(
    @Key(
            value = "Each is `[x, y, z]`, and gives the sample nearest to x and z the height y.",
            unit = "m",
            required = "it is a list of [x, y, z]")
        List<Vec3> points)
    implements Edit {
  /** Checks the settings. */
  public Samples {
    points = List.copyOf(points);
    for (Vec3 point : points) {
      Require.range("points", point.x(), -Point.LIMIT, Point.LIMIT);
      Require.range("points", point.y(), -Point.LIMIT, Point.LIMIT);
      Require.range("points", point.z(), -Point.LIMIT, Point.LIMIT);
    }
  }
}
