package org.terralane.road.internal;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.Surface;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.road.Road;
import org.terralane.road.internal.geometry.CrossSection;

/**
 * A road on its graded land: the surface mesh of its pavement and verges, cut into segments of
 * equal length, with its structures and the openings in the terrain.
 */
public final class RoadSurface {
  /** Metres that a chord of the mesh may stray from the true curve. */
  private static final double TOLERANCE = 0.001;

  /**
   * The most and the least metres between rows of vertices; the most lets a verge follow the land.
   */
  private static final double MAX_ROW = 2;

  private static final double MIN_ROW = 0.25;

  /** Metres that the berm falls below the pavement's plane. */
  private static final double BERM_FALL = 0.04;

  /** Metres below the land at which a verge ends, so that no gap shows beneath it. */
  private static final double BURIAL = 0.12;

  /** More of them for each metre of a fill bank, whose foot crosses the creases of the land. */
  private static final double BANK_BURIAL = 0.1;

  /** Metres below the pavement's plane at which a verge ends against a cut face or a wall. */
  private static final double DITCH = 0.15;

  /** Metres of land over a tunnel's shell from which roots and footings stay out of it. */
  static final double TOPSOIL = 3;

  private final Corridor corridor;
  private final Road road;
  private final Surface land;
  private final List<Structure> structures;
  private final Chords chords;
  private final List<Excavation> excavations;

  RoadSurface(Corridor corridor, Chords chords) {
    this.chords = chords;
    this.corridor = corridor;
    road = corridor.road();
    land = corridor.land();
    structures = Structure.along(corridor);
    BitSet dug = (BitSet) corridor.cuts().clone();
    dug.or(corridor.tunnels());
    excavations = dug.stream().mapToObj(interval -> new Excavation(corridor, interval)).toList();
  }

  /** Returns the road's geometry. */
  public Road road() {
    return road;
  }

  /** Returns the graded land. */
  public Surface land() {
    return land;
  }

  /** Returns how each station meets the land. */
  public Corridor corridor() {
    return corridor;
  }

  /** Returns the bridges, the tunnels and the retaining walls. */
  public List<Structure> structures() {
    return structures;
  }

  /** Returns those of one kind. */
  public List<Structure> structures(Structure.Kind kind) {
    return structures.stream().filter(structure -> structure.kind() == kind).toList();
  }

  /**
   * Returns the openings in a part of the terrain.
   *
   * @param heights those of the part, and of at least one more sample around it where there is land
   */
  public TerrainCutout cutout(Raster heights, Window part) {
    return new TerrainCutout(excavations, heights, part);
  }

  /** Returns the road as straight pieces, for work on windows of land. */
  public Chords chords() {
    return chords;
  }

  /** Returns how the road is cut into segments. */
  public RoadSegments segments() {
    return RoadSegments.of(road.alignment());
  }

  /**
   * Returns a segment's pavement. It has vertices under each line, so dashes end square in bends.
   */
  public TriangleMesh pavement(int segment) {
    CrossSection section = road.section();
    return mesh(
        segment,
        station -> {
          double left = section.edge(station, -1);
          double right = section.edge(station, 1);
          return DoubleStream.concat(
                  DoubleStream.of(left, ScalarMath.clamp(0, left, right), right),
                  IntStream.rangeClosed(0, section.lanes())
                      .mapToDouble(i -> section.acrossLanes(station, (double) i / section.lanes())))
              .sorted()
              .toArray();
        },
        (station, column) -> true);
  }

  /** Returns a segment's two verges with their fill banks. A bridge or a tunnel has none. */
  public TriangleMesh verges(int segment) {
    return mesh(
        segment,
        station -> {
          double left = road.section().edge(station, -1);
          double right = road.section().edge(station, 1);
          return new double[] {
            left - corridor.toe(station, -1),
            left - CrossSection.BERM,
            left,
            right,
            right + CrossSection.BERM,
            right + corridor.toe(station, 1)
          };
        },
        (station, column) ->
            column != 2 && (hasVerges(station - MAX_ROW / 2) || hasVerges(station + MAX_ROW / 2)));
  }

  /**
   * Returns the height of the land, pavement, verge or bank, whichever is on top at a point of the
   * map. Over a tunnel that is the land.
   */
  public double topAt(double x, double z) {
    return topAt(x, z, land.heightAt(x, z));
  }

  /** Returns the same where the land, after edits, has another height. */
  public double topAt(double x, double z, double landHeight) {
    double ground = landHeight;
    double top = Double.NEGATIVE_INFINITY;
    for (Road.Place place : road.places(x, z, Corridor.WIDEST_BANK)) {
      double station = place.station();
      int side = sideOf(station, place.offset());
      double beyond = road.section().beyond(station, place.offset());
      if (corridor.isTunnel(station)) {
        top =
            beyond <= Tunnel.SHELL
                ? Math.max(top, road.height(station, place.offset()) + Tunnel.ROOF)
                : top;
        continue;
      }
      if (beyond <= (corridor.isBridge(station) ? 0 : corridor.toe(station, side))) {
        top = Math.max(top, heightAt(station, place.offset()));
      }
      if (corridor.isCut(station) && beyond < corridor.crest(station, side)) {
        ground = Math.min(ground, cutAt(station, side, beyond));
      }
    }
    return Math.max(ground, top);
  }

  /**
   * Returns the height of the pavement or verge at a point of the map where the land covers them,
   * else the land's.
   */
  public double floorAt(double x, double z, double landHeight) {
    return road.places(x, z).stream()
        .mapToDouble(place -> road.height(place.station(), place.offset()))
        .reduce(landHeight, Math::min);
  }

  /**
   * Tells whether a point of the map lies on the road or in its clearing, which a deep tunnel
   * lacks.
   */
  public boolean isCleared(double x, double z) {
    return road.isNear(
        x,
        z,
        station ->
            !corridor.isTunnel(station)
                || land.heightAt(x, z) < road.height(station, 0) + Tunnel.ROOF + TOPSOIL);
  }

  /** Tells whether a point of the map is near a structure, or a bank that the land's grid lacks. */
  public boolean isBuiltUp(double x, double z) {
    return road.isNear(
        x, z, station -> !corridor.isPlain(station, -1) || !corridor.isPlain(station, 1));
  }

  /** Returns the metres that a point lies inside a tunnel, from its nearer portal; 0 outside. */
  public double depthInTunnel(Vec3 point) {
    return road.locate(point)
        .filter(place -> point.y() < road.height(place.station(), place.offset()) + Tunnel.ROOF)
        .map(place -> portalsAround(place.station()))
        .map(portals -> Math.max(0, Math.min(-portals.low(), portals.high())))
        .orElse(0.0);
  }

  /**
   * Returns the metres from a station to the start and the end of the nearest tunnel. An end with
   * no portal lies far off, and so do both if there is no tunnel.
   */
  public Range portalsAround(double station) {
    Range nearest = new Range(Tunnel.DARK, Tunnel.DARK);
    for (Structure tunnel : structures(Structure.Kind.TUNNEL)) {
      Range span = tunnel.span();
      boolean closed = road.alignment().closed();
      double middle =
          closed
              ? Math.IEEEremainder(span.middle() - station, road.length())
              : span.middle() - station;
      Range portals =
          new Range(
              middle - span.span() / 2 - (corridor.isTunnel(span.low() - 1) ? Tunnel.DARK : 0),
              middle + span.span() / 2 + (corridor.isTunnel(span.high() + 1) ? Tunnel.DARK : 0));
      if (Math.max(portals.low(), -portals.high()) < Math.max(nearest.low(), -nearest.high())) {
        nearest = portals;
      }
    }
    return nearest;
  }

  private boolean hasVerges(double station) {
    return !corridor.isBridge(station) && !corridor.isTunnel(station);
  }

  private int sideOf(double station, double offset) {
    return 2 * offset < road.section().edge(station, -1) + road.section().edge(station, 1) ? -1 : 1;
  }

  /** Returns the height of a cut face, which starts below the verge. */
  private double cutAt(double station, int side, double beyond) {
    double crest = corridor.crest(station, side);
    Vec3 top = corridor.beside(station, side, crest);
    return beyond <= Excavation.FOOT_WIDTH
        ? Double.NEGATIVE_INFINITY
        : ScalarMath.mix(
            corridor.beside(station, side, Excavation.FOOT_WIDTH).y() - Excavation.FOOT_DEPTH,
            land.heightAt(top.x(), top.z()),
            (beyond - Excavation.FOOT_WIDTH) / (crest - Excavation.FOOT_WIDTH));
  }

  /** Returns the height of the pavement or verge; the outer verge is below the land. */
  private double heightAt(double station, double offset) {
    double beyond = road.section().beyond(station, offset);
    if (beyond <= CrossSection.BERM) {
      return road.height(station, offset) - BERM_FALL * Math.max(0, beyond) / CrossSection.BERM;
    }
    int side = sideOf(station, offset);
    double toe = corridor.toe(station, side);
    Vec3 foot = corridor.beside(station, side, toe);
    double buried =
        land.heightAt(foot.x(), foot.z()) - BURIAL - BANK_BURIAL * (toe - CrossSection.VERGE);
    return ScalarMath.mix(
        corridor.beside(station, side, CrossSection.BERM).y() - BERM_FALL,
        corridor.isBackfilled(station, side)
            ? foot.y() - DITCH
            : Math.min(buried, foot.y() - DITCH),
        (beyond - CrossSection.BERM) / (toe - CrossSection.BERM));
  }

  /** Returns the road's normal, or at the foot of a fill bank that of the bank. */
  private Vec3 normalAt(Road.Stance stance, double station, double offset) {
    return road.section().beyond(station, offset) > CrossSection.VERGE + BURIAL
        ? stance
            .up()
            .plus(stance.right().times(sideOf(station, offset) * Earthworks.SIDE_SLOPE))
            .unit()
        : stance.up();
  }

  /** Builds rows of vertices at each station's offsets, and joins a column to the next if asked. */
  private TriangleMesh mesh(
      int segment, DoubleFunction<double[]> columns, BiPredicate<Double, Integer> joined) {
    CrossSection section = road.section();
    RoadSegments segments = segments();
    int rows = rows(segment);
    TriangleMesh.Builder builder = new TriangleMesh.Builder();
    for (int row = 0; row <= rows; row++) {
      double share = (double) row / rows;
      // The lap's last row is its first, to the bit.
      boolean closing = road.alignment().closed() && segment + share == segments.count();
      double station = closing ? 0 : (segment + share) * segments.length();
      double[] offsets = columns.apply(station);
      double firstLine = section.acrossLanes(station, 0);
      double laneWidth = (section.acrossLanes(station, 1) - firstLine) / section.lanes();
      for (int column = 0; column < offsets.length; column++) {
        double offset = offsets[column];
        Road.Stance stance = road.stance(station, offset);
        int vertex =
            builder.vertex(
                new Vec3(stance.position().x(), heightAt(station, offset), stance.position().z()),
                normalAt(stance, station, offset),
                offset,
                share * segments.length(),
                (offset - firstLine) / laneWidth,
                section.beyond(station, offset));
        if (row < rows
            && column < offsets.length - 1
            && joined.test(station + segments.length() / rows / 2, column)) {
          builder.quad(vertex, vertex + offsets.length);
        }
      }
    }
    return builder.build();
  }

  /** Rows lie as close as the more curved of the pavement's edges needs them. */
  private int rows(int segment) {
    double step = road.alignment().step();
    double length = segments().length();
    double curvature = 0;
    for (double station = segment * length; station < (segment + 1) * length; station += step) {
      if (road.alignment().closed() || (station >= step && station <= road.length() - step)) {
        for (int side = -1; side <= 1; side += 2) {
          Vec3 bend =
              edge(station - step, side)
                  .plus(edge(station + step, side))
                  .minus(edge(station, side).times(2));
          curvature = Math.max(curvature, bend.length() / (step * step));
        }
      }
    }
    return (int)
        Math.ceil(
            length / ScalarMath.clamp(Math.sqrt(8 * TOLERANCE / curvature), MIN_ROW, MAX_ROW));
  }

  private Vec3 edge(double station, int side) {
    return road.point(station, road.section().edge(station, side));
  }
}
