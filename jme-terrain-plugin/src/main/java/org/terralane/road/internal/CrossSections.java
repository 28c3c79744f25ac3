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
  public static CrossSection of(HorizontalAlignment alignment, Carriageway carriageway) {
    return of(
        alignment,
        carriageway,
        CrossSection.Edges.of(
            alignment, station -> new Range(-carriageway.halfWidth(), carriageway.halfWidth())));
  }

  /** Returns a section in which the lanes share what the shoulders leave of a given pavement. */
  public static CrossSection of(
      HorizontalAlignment alignment, Carriageway carriageway, CrossSection.Edges pavement) {
    CrossSection.Edges lanes =
        new CrossSection.Edges(
            Arrays.stream(pavement.left()).map(edge -> edge + carriageway.shoulder()).toArray(),
            Arrays.stream(pavement.right()).map(edge -> edge - carriageway.shoulder()).toArray());
    List<LaneBorder> borders = new ArrayList<>();
    for (int i = 0; i <= carriageway.lanes(); i++) {
      double share = (double) i / carriageway.lanes();
      LaneBorder.Role between =
          i == carriageway.oncoming() ? LaneBorder.Role.CENTER : LaneBorder.Role.LANE;
      borders.add(
          new LaneBorder(
              i == 0
                  ? LaneBorder.Role.LEFT
                  : i == carriageway.lanes() ? LaneBorder.Role.RIGHT : between,
              0,
              alignment.length(),
              station -> lanes.across(alignment, station, share)));
    }
    return new CrossSection(alignment, pavement, lanes, carriageway.lanes(), borders);
  }
}
