package org.terralane.format.internal.road;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Notes;
import org.terralane.check.internal.Require;
import org.terralane.geo.internal.MapPlane;
import org.terralane.grid.Range;
import org.terralane.marking.internal.MarkingLine;
import org.terralane.road.Carriageway;
import org.terralane.road.internal.CrossSections;
import org.terralane.road.internal.SatoryLayout;
import org.terralane.road.internal.geometry.AlignmentException;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.road.internal.geometry.HorizontalAlignment;
import org.terralane.road.internal.geometry.SelfCrossing;
import org.terralane.road.internal.geometry.VerticalProfile;

/**
 * A road's alignment and cross section, checked to fit the terrain and be buildable, with what else
 * its file gives.
 *
 * @param profile the file's heights, or null
 * @param marks the file's lines, or none
 * @param notes what in the file is not used
 * @param locations the file and line that each station comes from
 * @param plane the mapping between the file's coordinates and the world's
 */
public record RoadLayout(
    CrossSection section,
    List<SelfCrossing> crossings,
    @Nullable VerticalProfile profile,
    List<MarkingLine> marks,
    List<String> notes,
    DoubleFunction<String> locations,
    MapPlane plane) {
  /** The least and the most metres that a road may be long. */
  static final Range LENGTHS = new Range(20, 1_000_000);

  /** Returns the built-in circuit. */
  public static RoadLayout satory(Carriageway carriageway, double extent) {
    String name = "the satory layout";
    return checked(
        name, CrossSections.of(SatoryLayout.alignment(), carriageway), extent, station -> name);
  }

  /**
   * Returns the layout of a section alone.
   *
   * @throws AlignmentException if it folds or touches itself
   */
  static RoadLayout of(CrossSection section, DoubleFunction<String> locations, MapPlane plane) {
    return new RoadLayout(
        section, SelfCrossing.find(section), null, List.of(), List.of(), locations, plane);
  }

  /** Refuses a section that does not fit the terrain. */
  static void requireFit(Object name, CrossSection section, double extent) {
    HorizontalAlignment alignment = section.alignment();
    double needed = Math.ceil(Math.max(alignment.width(), alignment.depth()) + 2 * section.reach());
    if (needed > extent) {
      throw new BadInputException(
          name,
          String.format(
              Locale.ROOT,
              "the track spans %.0f x %.0f m, which with its verges is larger than the terrain of %s m; set terrain.extent to %.0f or more",
              alignment.width(),
              alignment.depth(),
              Require.plain(extent),
              needed));
    }
  }

  /**
   * Returns the layout of a section that fits the terrain, and neither folds nor touches itself.
   */
  static RoadLayout checked(
      Object name, CrossSection section, double extent, DoubleFunction<String> locations) {
    requireFit(name, section, extent);
    try {
      return of(section, locations, MapPlane.METRES);
    } catch (AlignmentException e) {
      throw new BadInputException(locations.apply(e.station()), String.valueOf(e.getMessage()));
    }
  }

  /** Reads one road of an OpenDRIVE file, and centers it. */
  public static RoadLayout openDrive(RoadFile source, Carriageway carriageway, double extent) {
    if (source.crs() != null || source.stretch() != null) {
      Notes.add(source.path(), "road.crs and road.stretch are not used for an OpenDRIVE road");
    }
    OpenDrive file = new OpenDrive(source.path(), source.id(), LENGTHS);
    boolean closed = Objects.requireNonNullElseGet(source.closed(), file::isLoop);
    HorizontalAlignment given = file.alignment(closed);
    HorizontalAlignment alignment = given.centered();
    VerticalProfile profile = !source.heights() ? null : file.profile(alignment).orElse(null);
    OpenDrive.Lanes lanes =
        !source.widths()
            ? new OpenDrive.Lanes(CrossSections.of(alignment, carriageway), List.of())
            : file.lanes(alignment, carriageway.shoulder(), profile != null);
    RoadLayout bare =
        checked(
            source.path(),
            lanes.section(),
            extent,
            station -> file.location(station / alignment.length()));
    return new RoadLayout(
        bare.section,
        bare.crossings,
        profile,
        !source.marks() ? List.of() : lanes.lines(),
        file.notes(),
        bare.locations,
        MapPlane.METRES.centeredOn(given.middle().x(), -given.middle().z()));
  }
}
