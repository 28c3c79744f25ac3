package org.terralane.world.internal.build;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.check.internal.Notes;
import org.terralane.format.internal.road.Track;
import org.terralane.geo.internal.Crop;
import org.terralane.geo.internal.CropMode;
import org.terralane.geo.internal.Crs;
import org.terralane.geo.internal.Datums;
import org.terralane.geo.internal.Footprint;
import org.terralane.geo.internal.LocalFrame;
import org.terralane.geo.internal.LocalProjection;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * Chooses the square of a georeferenced source that becomes the terrain, and the part of a road
 * that lies on it.
 *
 * @param extent the metres per side that the scene asks for, or 0
 */
public record SiteSelection(PlacedSource source, Crop crop, double extent) {
  /** The least and the most metres per side of a terrain that is sized by its files. */
  public static final Range SIDES = new Range(16, 100_000);

  /** Metres per side from which a source is cropped to its road unasked. */
  private static final double LARGE = 25_000;

  /** Metres from a road's middle to the terrain's edge that its pavement and verges may need. */
  private static final double EDGE_MARGIN = 35;

  /**
   * The least side of a terrain around a road, and the land beside the road: metres, and a share of
   * its span.
   */
  private static final double LEAST_SIDE = 2048;

  private static final double LEAST_SURROUNDINGS = 400;
  private static final double SURROUNDINGS = 0.1;

  /** A square around the origin of a frame. */
  public record Square(LocalFrame frame, double side) {}

  /** Returns the side of a terrain that holds a road of some span, with land around it. */
  public static double sideAround(double span) {
    return ScalarMath.clamp(
        Math.ceil((span + 2 * Math.max(LEAST_SURROUNDINGS, SURROUNDINGS * span)) / 16) * 16,
        LEAST_SIDE,
        SIDES.high());
  }

  /**
   * Tells whether a road's coordinates place it on the source, and refuses one that lies elsewhere
   * on the earth.
   */
  public boolean places(Track road, Path file) {
    Crs ground = source.footprint().crs();
    Crs crs = road.plane().crs();
    List<MapPoint> points = road.inFile();
    if (crs != null && ground == null) {
      throw new BadInputException(
          source.file(),
          "it names no coordinate system, so "
              + file
              + " cannot be placed on it; set terrain.source.crs");
    }
    // Metres near 0 are no longitudes and latitudes, though they may fall within a model's.
    boolean comparable = crs != null || ground == null || !ground.isGeographic();
    if (comparable && points.stream().anyMatch(source.coverage().apply(crs))) {
      if (crs == null && ground != null) {
        Notes.add(
            file, "it names no coordinate system, and is taken to be in that of " + source.file());
      }

      if (crs != null && ground != null) {
        Datums.warning(crs, ground)
            .ifPresent(text -> Notes.add(file + " and " + source.file(), text));
      }
      return true;
    }
    if (crs != null) {
      throw new BadInputException(
          file,
          "the road lies at "
              + Footprint.around(crs, points).describe()
              + ", and "
              + source.file()
              + " at "
              + source.footprint().describe()
              + "; they do not overlap");
    }
    Notes.add(
        file,
        "its coordinates do not lie on "
            + source.file()
            + ", so the road is centered on the terrain; road.crs says where it lies");
    return false;
  }

  /** Returns the terrain's square, for a road that the source {@link #places} or for none. */
  public Square square(@Nullable Track road) {
    Footprint all = source.footprint();
    if (crop.mode() == CropMode.BOX) {
      return over(box());
    }
    if (road == null && crop.mode() == CropMode.ROAD) {
      throw new BadInputException(
          "terrain.crop is road, but the scene has no road whose coordinates place it on "
              + source.file());
    }
    if (road == null || crop.mode() == CropMode.NONE) {
      return over(all);
    }
    Crs crs = road.plane().crs();
    Footprint stretch =
        Footprint.around(
            all.crs(),
            road.inFile().stream()
                .filter(source.coverage().apply(crs))
                .map(all.from(crs))
                .toList());
    if (crop.mode() == CropMode.AUTO && all.metres() <= LARGE) {
      Square whole = over(all);
      if (extent == 0
          || extent
              >= Math.min(all.metres() * 0.99, stretch.sideIn(whole.frame()) + 2 * EDGE_MARGIN)) {
        return whole;
      }
    }
    LocalFrame frame = frame(stretch.middle());
    double side = extent != 0 ? extent : sideAround(stretch.sideIn(frame));
    if (crop.mode() == CropMode.AUTO) {
      Notes.add(
          source.file(),
          "it is cropped to "
              + Math.round(side)
              + " m around the road; terrain.crop chooses another part");
    }
    return new Square(frame, side);
  }

  private Square over(Footprint part) {
    LocalFrame frame = frame(part.middle());
    if (extent != 0) {
      return new Square(frame, extent);
    }
    if (!(part.metres() <= SIDES.high())) {
      Notes.add(
          source.file(),
          "a terrain is 100 km wide at most, so its middle is used; terrain.crop chooses another part");
      return new Square(frame, SIDES.high());
    }
    return new Square(
        frame,
        ScalarMath.clamp(Math.rint(1000 * part.sideIn(frame)) / 1000, SIDES.low(), SIDES.high()));
  }

  private LocalFrame frame(MapPoint middle) {
    return ErrorContext.at(
        source.file(), () -> LocalFrame.around(source.footprint().crs(), middle));
  }

  /**
   * Returns the crop's box in the source's system. It is taken as degrees if it then lies on the
   * source.
   */
  private Footprint box() {
    Footprint all = source.footprint();
    Range xs = new Range(crop.box().get(0), crop.box().get(2));
    Range ys = new Range(crop.box().get(1), crop.box().get(3));
    Footprint own = new Footprint(all.crs(), xs, ys);
    boolean degrees = all.crs() != null && new LocalProjection(xs, ys).isValid();
    Footprint converted =
        degrees
            ? Footprint.around(
                all.crs(),
                new Footprint(Crs.WGS84, xs, ys)
                    .outline().stream().map(all.from(Crs.WGS84)).toList())
            : own;
    return Stream.of(converted, own)
        .filter(
            part ->
                part.xs().low() < all.xs().high()
                    && part.xs().high() > all.xs().low()
                    && part.ys().low() < all.ys().high()
                    && part.ys().high() > all.ys().low())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    source.file(),
                    "it lies at "
                        + all.describe()
                        + ", and terrain.crop at "
                        + (degrees ? converted : own).describe()
                        + "; they do not overlap"));
  }

  /**
   * Returns a road in the square's frame: all of it, or else its longest stretch that lies on both
   * the source and the square.
   */
  public Track clip(Track road, Square square, Path file) {
    Track placed =
        road.in(
            square
                .frame()
                .planeOf(
                    road.plane().crs() != null ? road.plane().crs() : source.footprint().crs()));
    Predicate<MapPoint> covered = source.coverage().apply(road.plane().crs());
    List<MapPoint> own = road.inFile();
    int count = own.size();
    double half = square.side() / 2 - EDGE_MARGIN;
    int first = 0;
    int longest = 0;
    int run = 0;
    for (int i = 0; i < (road.closed() ? 2 * count : count) && longest < count; i++) {
      Vec3 point = placed.points().get(i % count);
      run =
          Math.max(Math.abs(point.x()), Math.abs(point.z())) <= half
                  && covered.test(own.get(i % count))
              ? run + 1
              : 0;
      if (run > longest) {
        longest = run;
        first = i + 1 - run;
      }
    }
    if (longest == count) {
      return placed;
    }
    if (longest < 2) {
      throw new BadInputException(
          file,
          "the road lies at "
              + Footprint.of(road.plane().crs(), own).describe()
              + ", outside the terrain of "
              + Math.round(square.side())
              + " m; set terrain.crop to road");
    }
    Notes.add(
        file,
        "the road leaves the terrain, so its longest stretch on it is used, about "
            + Math.round(100.0 * longest / count)
            + " % of it, from "
            + placed.locations().get(first % count));
    return placed.part(first, longest);
  }
}
