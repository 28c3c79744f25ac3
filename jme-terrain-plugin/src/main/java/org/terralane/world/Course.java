package org.terralane.world;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.grid.Land;
import org.terralane.grid.Range;
import org.terralane.internal.check.Require;
import org.terralane.internal.format.InputFile;
import org.terralane.internal.format.OpenDrive;
import org.terralane.internal.marking.Line;
import org.terralane.internal.road.CrossSection;
import org.terralane.internal.road.Crossing;
import org.terralane.internal.road.Plan;
import org.terralane.internal.road.PlanFault;
import org.terralane.internal.road.Profile;
import org.terralane.internal.road.SatoryLayout;
import org.terralane.road.Carriageway;
import org.terralane.road.Road;
import org.terralane.road.Slopes;

/**
 * A road on the map that fits the terrain and can be paved, with what else its file gives.
 *
 * @param profile the file's heights, or null
 * @param marks the file's lines, or none
 * @param notes what in the file is not used
 * @param places the file and line that each station comes from
 */
record Course(
    CrossSection section,
    List<Crossing> crossings,
    @Nullable Profile profile,
    List<Line> marks,
    List<String> notes,
    DoubleFunction<String> places) {
  /** The least and the most metres that a road may be long. */
  static final Range LENGTHS = new Range(20, 1_000_000);

  /** Reads a center line, or says why it cannot be used. */
  static Course of(CenterLine centerline, Carriageway way, double extent) {
    if (!(centerline instanceof CenterLine.InFile source)) {
      String name = "the satory layout";
      return checked(name, CrossSection.of(SatoryLayout.plan(), way), extent, station -> name, "");
    }
    return InputFile.extension(source.path()).equals("xodr")
        ? openDrive(source, way, extent)
        : PointCourse.read(source, way, extent);
  }

  /**
   * Returns the course of a section that fits the terrain, and neither folds nor touches itself.
   *
   * @param hint follows the cause of a fault
   */
  static Course checked(
      Object name,
      CrossSection section,
      double extent,
      DoubleFunction<String> places,
      String hint) {
    Plan plan = section.plan();
    double needed = Math.ceil(Math.max(plan.width(), plan.depth()) + 2 * section.reach());
    if (needed > extent) {
      throw new BadInputException(
          name,
          String.format(
              Locale.ROOT,
              "the track spans %.0f x %.0f m, which with its verges is larger than the terrain of %s m; set terrain.extent to %.0f or more",
              plan.width(),
              plan.depth(),
              Require.plain(extent),
              needed));
    }
    try {
      return new Course(section, Crossing.find(section), null, List.of(), List.of(), places);
    } catch (PlanFault fault) {
      throw new BadInputException(places.apply(fault.station()), fault.getMessage() + hint);
    }
  }

  /** Gives the course its heights. */
  Road laidOn(Land land, Slopes slopes, double waterLevel) {
    try {
      if (profile == null) {
        return new Road(section, Profile.over(land, section, crossings, slopes, waterLevel));
      }
      profile.requireHeadroom(section);
      return new Road(section, profile.settledOn(land, section.plan(), waterLevel));
    } catch (PlanFault fault) {
      throw new BadInputException(
          places.apply(fault.station()), String.valueOf(fault.getMessage()));
    }
  }

  private static Course openDrive(CenterLine.InFile source, Carriageway way, double extent) {
    OpenDrive file = new OpenDrive(source.path(), source.id(), LENGTHS);
    boolean closed =
        source.closure() == CenterLine.Closure.AUTO
            ? file.returns()
            : source.closure() == CenterLine.Closure.CLOSED;
    Plan plan = file.plan(closed).centered();
    Profile profile =
        source.ignored().contains(CenterLine.Part.HEIGHTS) ? null : file.profile(plan).orElse(null);
    OpenDrive.Lanes lanes =
        source.ignored().contains(CenterLine.Part.WIDTHS)
            ? new OpenDrive.Lanes(CrossSection.of(plan, way), List.of())
            : file.lanes(plan, way.shoulder(), profile != null);
    Course bare =
        checked(
            source.path(),
            lanes.section(),
            extent,
            station -> file.place(station / plan.length()),
            "");
    return new Course(
        bare.section,
        bare.crossings,
        profile,
        source.ignored().contains(CenterLine.Part.MARKS) ? List.of() : lanes.lines(),
        file.notes(),
        bare.places);
  }
}
