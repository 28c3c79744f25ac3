package org.terralane.road.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.terralane.grid.Range;
import org.terralane.road.Carriageway;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.road.internal.geometry.HorizontalAlignment;
import org.terralane.road.internal.geometry.LaneBorder;

/** Makes the cross section of a {@link Carriageway}. */
public final class CrossSections {
  private CrossSections() {}

  /** Returns a section of constant width. */
  public static CrossSection of(HorizontalAlignment plan, Carriageway way) {
    return of(
        plan,
        way,
        CrossSection.Edges.of(plan, station -> new Range(-way.halfWidth(), way.halfWidth())));
  }

  /** Returns a section in which the lanes share what the shoulders leave of a given pavement. */
  public static CrossSection of(
      HorizontalAlignment plan, Carriageway way, CrossSection.Edges pavement) {
    CrossSection.Edges lanes =
        new CrossSection.Edges(
            Arrays.stream(pavement.left()).map(edge -> edge + way.shoulder()).toArray(),
            Arrays.stream(pavement.right()).map(edge -> edge - way.shoulder()).toArray());
    List<LaneBorder> borders = new ArrayList<>();
    for (int i = 0; i <= way.lanes(); i++) {
      double share = (double) i / way.lanes();
      LaneBorder.Role between = i == way.oncoming() ? LaneBorder.Role.CENTER : LaneBorder.Role.LANE;
      borders.add(
          new LaneBorder(
              i == 0 ? LaneBorder.Role.LEFT : i == way.lanes() ? LaneBorder.Role.RIGHT : between,
              0,
              plan.length(),
              station -> lanes.across(plan, station, share)));
    }
    return new CrossSection(plan, pavement, lanes, way.lanes(), borders);
  }
}
