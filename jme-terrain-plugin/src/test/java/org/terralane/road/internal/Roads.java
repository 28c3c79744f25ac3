package org.terralane.road.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Surface;
import org.terralane.road.Carriageway;
import org.terralane.road.Road;
import org.terralane.road.Slopes;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.road.internal.geometry.HorizontalAlignment;
import org.terralane.road.internal.geometry.SelfCrossing;

/** Roads for tests. */
public final class Roads {
  private Roads() {}

  public static HorizontalAlignment straight(double metres) {
    return HorizontalAlignment.interpolating(
        List.of(new Vec3(0, 0, 0), new Vec3(0, 0, -metres)), false);
  }

  /** A clockwise ring. */
  public static HorizontalAlignment circle(double radius) {
    return HorizontalAlignment.traced(
        IntStream.range(0, 4000)
            .mapToObj(
                i ->
                    new Vec3(Math.cos(Math.PI * i / 2000), 0, Math.sin(Math.PI * i / 2000))
                        .times(radius))
            .toList(),
        true);
  }

  public static Road level(HorizontalAlignment alignment, Carriageway way) {
    return laid(alignment, way, new Land(new HeightField(2, 2, new float[4]), 4000));
  }

  public static Road laid(HorizontalAlignment alignment, Carriageway way, Land land) {
    CrossSection section = CrossSections.of(alignment, way);
    return new Road(
        section,
        ProfileDesign.over(
            Surface.of(land),
            section,
            SelfCrossing.find(section),
            Slopes.DEFAULT,
            Double.NEGATIVE_INFINITY));
  }
}
