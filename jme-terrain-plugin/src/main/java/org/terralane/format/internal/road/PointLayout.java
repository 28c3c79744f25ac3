package org.terralane.format.internal.road;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Notes;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.road.Carriageway;
import org.terralane.road.internal.CrossSections;
import org.terralane.road.internal.geometry.AlignmentException;
import org.terralane.road.internal.geometry.AlignmentIndex;
import org.terralane.road.internal.geometry.AlignmentRepair;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.road.internal.geometry.HorizontalAlignment;

/** Fits a road layout to the points of a center line. */
public final class PointLayout {
  /** The radius that tight bends are rounded to, in times the road's half width with its verge. */
  private static final double MIN_RADIUS = 1.5;

  /** Metres over which a file's widths are smoothed. */
  private static final double WIDTH_SMOOTHING = 6;

  /** Metres ahead within which the next sample's edge is looked for. */
  private static final double SEARCH = 25;

  private static final double NARROWEST_LANE = 2;

  /** Metres that a repair must move the road to be told of with its size. */
  private static final double NOTICEABLE = 0.5;

  private final Track track;
  private final Path file;
  private final Carriageway carriageway;
  private final double extent;
  private final boolean center;

  private PointLayout(
      Track track, Path file, Carriageway carriageway, double extent, boolean center) {
    this.track = track;
    this.file = file;
    this.carriageway = carriageway;
    this.extent = extent;
    this.center = center;
  }

  /**
   * Fits a layout to a track. Where the road has no room for its width, it is narrowed or moved.
   *
   * @param center whether to move it to the middle of the terrain, or else leave it where it is
   */
  public static RoadLayout of(
      Track given, RoadFile source, Carriageway carriageway, double extent, boolean center) {
    Track track = given.vertices();
    PointLayout fit = new PointLayout(track, source.path(), carriageway, extent, center);
    boolean closed = LoopDetection.isClosed(source, track);
    Optional<RoadLayout> plain = fit.plain(closed);
    boolean doubtful = closed && source.closed() == null && !LoopDetection.isCertain(track);
    // A gap that crosses the line once may close a figure of eight.
    if (doubtful && plain.map(loop -> loop.crossings().size() > 1).orElse(true)) {
      RoadLayout open = fit.plain(false).orElseGet(() -> fit.repaired(false));
      if (plain.isEmpty() || open.crossings().size() + 1 < plain.get().crossings().size()) {
        Notes.add(
            source.path(),
            "its ends are near each other, but it is read as open; road.closed makes it a loop");
        return open;
      }
    }
    return plain.orElseGet(() -> fit.repaired(closed));
  }

  /** Returns the layout with no more than its corners rounded, if that can be built. */
  private Optional<RoadLayout> plain(boolean closed) {
    HorizontalAlignment alignment =
        HorizontalAlignment.fitted(track.points(), closed)
            .withMinRadius(MIN_RADIUS * (widestHalf() + CrossSection.VERGE));
    double[] pointIndices = pointIndices(alignment, track.points());
    try {
      return Optional.of(layout(alignment, pointIndices, pavement(alignment, pointIndices)));
    } catch (AlignmentException noRoom) {
      return Optional.empty();
    }
  }

  /**
   * Narrows a file's widths to the scene's own, and moves the center line where that is not enough.
   * If that finds no room, as in a tall stack of switchbacks, the lanes are narrowed too.
   */
  private RoadLayout repaired(boolean closed) {
    double narrowSide =
        track.widths().stream()
            .mapToDouble(w -> Math.min(-w.low(), w.high()))
            .min()
            .orElse(leastWidth());
    double least = Math.max(leastWidth() / 2, leastWidth() - narrowSide);
    HorizontalAlignment fitted = HorizontalAlignment.fitted(track.points(), closed);
    try {
      return repaired(fitted, Math.min(widestHalf(), Math.max(carriageway.halfWidth(), least)));
    } catch (AlignmentException noRoom) {
      try {
        return repaired(fitted, least);
      } catch (AlignmentException e) {
        throw new BadInputException(
            location(
                fitted,
                pointIndices(fitted, track.points()),
                Math.min(e.station(), fitted.length() - fitted.step())),
            e.getMessage() + "; easing it found no room, so leave this part out with road.stretch");
      }
    }
  }

  /**
   * Returns a layout that keeps at least some metres on either side of its center line.
   *
   * @throws AlignmentException if there is no room for that
   */
  private RoadLayout repaired(HorizontalAlignment fitted, double half) {
    HorizontalAlignment alignment = AlignmentRepair.relaxed(fitted, half);
    double[] pointIndices = pointIndices(alignment, track.points());
    CrossSection.Edges wide = pavement(alignment, pointIndices);
    CrossSection.Edges narrow =
        new CrossSection.Edges(
            Arrays.stream(wide.left()).map(edge -> Math.max(edge, -half)).toArray(),
            Arrays.stream(wide.right()).map(edge -> Math.min(edge, half)).toArray());
    RoadLayout layout = layout(alignment, pointIndices, narrow);
    CrossSection.Edges pavement = narrow;
    if (half < widestHalf()) {
      try {
        CrossSection.Edges tapered =
            AlignmentRepair.narrowed(alignment, wide, half, layout.crossings());
        layout = layout(alignment, pointIndices, tapered);
        pavement = tapered;
      } catch (AlignmentException noRoom) {
        // The road is narrow all along.
      }
    }
    note(fitted, alignment, pointIndices, wide, pavement);
    return layout;
  }

  /** Says how far the road was moved and narrowed, and where most. */
  private void note(
      HorizontalAlignment fitted,
      HorizontalAlignment alignment,
      double[] pointIndices,
      CrossSection.Edges wide,
      CrossSection.Edges pavement) {
    AlignmentIndex index = new AlignmentIndex(fitted, SEARCH);
    double[] moved = new double[alignment.count()];
    Arrays.setAll(
        moved,
        i -> {
          int nearest = index.nearest(alignment.x()[i], alignment.z()[i], j -> true);
          return nearest < 0 ? SEARCH : fitted.point(nearest).minus(alignment.point(i)).length();
        });
    double[] lost = new double[moved.length];
    Arrays.setAll(
        lost, i -> wide.right()[i] - wide.left()[i] - pavement.right()[i] + pavement.left()[i]);
    int most =
        IntStream.range(0, moved.length)
            .reduce(0, (a, b) -> moved[b] + lost[b] > moved[a] + lost[a] ? b : a);
    double move = Arrays.stream(moved).max().orElseThrow();
    double loss = Arrays.stream(lost).max().orElseThrow();
    String eased = "eased by up to " + (int) Math.ceil(move) + " m";
    String narrowed = "narrowed by up to " + (int) Math.ceil(loss) + " m";
    Notes.add(
        location(alignment, pointIndices, most * alignment.step()),
        "the road is "
            + (loss < NOTICEABLE
                ? eased
                : move < NOTICEABLE ? narrowed : eased + " and " + narrowed)
            + (fitted.length() - alignment.length() > SEARCH
                ? ", and " + Math.round(fitted.length() - alignment.length()) + " m shorter,"
                : "")
            + " where it bends too tightly or touches itself, most of all here");
  }

  /**
   * Returns the layout of a pavement along an alignment.
   *
   * @throws AlignmentException if it folds or touches itself
   */
  private RoadLayout layout(
      HorizontalAlignment alignment, double[] pointIndices, CrossSection.Edges pavement) {
    Vec3 shift = center ? alignment.middle() : new Vec3(0, 0, 0);
    CrossSection section =
        CrossSections.of(center ? alignment.centered() : alignment, carriageway, pavement);
    RoadLayout.requireFit(file, section, extent);
    return RoadLayout.of(
        section,
        station -> location(alignment, pointIndices, station),
        track.plane().centeredOn(shift.x(), -shift.z()));
  }

  private String location(HorizontalAlignment alignment, double[] pointIndices, double station) {
    int point = (int) Math.round(pointIndices[(int) (station / alignment.step())]);
    return track.locations().get(point % track.points().size());
  }

  private double widestHalf() {
    return track.widths().stream()
        .mapToDouble(w -> Math.max(-w.low(), w.high()))
        .max()
        .orElse(carriageway.halfWidth());
  }

  private double leastWidth() {
    return carriageway.lanes() * NARROWEST_LANE + 2 * carriageway.shoulder();
  }

  /**
   * Returns for each sample the number of the point before it, plus its share of the way to the
   * next.
   */
  private static double[] pointIndices(HorizontalAlignment alignment, List<Vec3> points) {
    int edges = alignment.closed() ? points.size() : points.size() - 1;
    double[] pointIndices = new double[alignment.count()];
    int first = 0;
    for (int i = 0; i < pointIndices.length; i++) {
      double least = Double.MAX_VALUE;
      double passed = 0;
      for (int edge = first; edge < edges && passed < SEARCH; edge++) {
        Vec3 along = points.get((edge + 1) % points.size()).minus(points.get(edge));
        Vec3 away = alignment.point(i).minus(points.get(edge));
        double share = ScalarMath.clamp(away.dot(along) / along.dot(along), 0, 1);
        double distance = away.minus(along.times(share)).length();
        if (distance < least) {
          least = distance;
          pointIndices[i] = edge + share;
        }
        // Straight-line metres, which the wandering of a standstill does not use up.
        passed =
            points
                .get((edge + 1) % points.size())
                .minus(points.get((first + 1) % points.size()))
                .length();
      }
      first = Math.min((int) pointIndices[i], edges - 1);
    }
    return pointIndices;
  }

  private CrossSection.Edges pavement(HorizontalAlignment alignment, double[] pointIndices) {
    List<Range> widths = track.widths();
    if (widths.isEmpty()) {
      Range edges = new Range(-carriageway.halfWidth(), carriageway.halfWidth());
      return CrossSection.Edges.of(alignment, station -> edges);
    }
    double least = leastWidth();
    for (int i = 0; i < widths.size(); i++) {
      if (widths.get(i).span() < least) {
        throw new BadInputException(
            track.locations().get(i),
            String.format(
                Locale.ROOT,
                "the road is %.2f m wide here, but its lanes and shoulders need %.2f m; lower road.lanes, or set road.ignore to widths",
                widths.get(i).span(),
                least));
      }
    }
    CrossSection.Edges rough =
        CrossSection.Edges.of(
            alignment,
            station -> track.widthsAt(pointIndices[(int) Math.round(station / alignment.step())]));
    return new CrossSection.Edges(
        alignment.smooth(rough.left(), WIDTH_SMOOTHING),
        alignment.smooth(rough.right(), WIDTH_SMOOTHING));
  }
}
