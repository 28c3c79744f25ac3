package org.terralane.vegetation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.cover.internal.CoverCell;
import org.terralane.cover.internal.CoverCursor;
import org.terralane.cover.internal.CoverField;
import org.terralane.cover.internal.MaterialPalette;
import org.terralane.cover.internal.Relief;
import org.terralane.cover.internal.VillageTiles;
import org.terralane.cover.internal.WangEdges;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;
import org.terralane.noise.internal.Perlin;
import org.terralane.road.internal.RoadSurface;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.vegetation.Species;
import org.terralane.vegetation.Stand;
import org.terralane.vegetation.Zone;

/**
 * Finds one stand's plants in one box: each point of a jittered grid whose site suits the stand.
 */
final class StandSampler {
  static final double HECTARE = 10_000;

  /** Metres from a building's middle to its furthest corner. */
  private static final double FOOTPRINT = 6.8;

  /** Metres over which a hedge or a row of trees comes and goes. */
  private static final double STRETCH = 140;

  /** Metres above the water that a plant needs. */
  private static final double FREEBOARD = 0.4;

  /** A hedge's ranks end here, so that it stays whole further away than a wood does. */
  private static final double HEDGE_RANKS = 0.27;

  /** Metres that a hedge's plant may stand off its line, each way. */
  private static final double HEDGE_JITTER = 0.45;

  /** The most metres between the plants of a hedge that has no gaps. */
  private static final double EVEN_PITCH = 3;

  private final Scatter scatter;
  private final Stand kind;
  private final Box box;
  private final StandRule rule;
  private final CoverCursor cursor;
  private final long key;
  private final boolean building;

  /** Beside a road, all but buildings and grass comes in hedges and rows. */
  private final boolean inStretches;

  /** Gives the metres to the pavement, or is null if the road is too far to matter. */
  private final @Nullable DoubleBinaryOperator roadDistance;

  StandSampler(Scatter scatter, int stand, Box box, CoverCursor cursor) {
    this.scatter = scatter;
    this.box = box;
    kind = scatter.natural().get(stand);
    rule = new StandRule(kind, scatter.cover().palette());
    this.cursor = cursor;
    key = Hash.of(Hash.of(scatter.seed(), kind.model()), stand, 0);
    Optional<Species> species = Species.named(kind.model());
    building = species.filter(Species::isBuilding).isPresent();
    inStretches =
        !building && species.filter(own -> own.height() < Species.ROCK.height()).isEmpty();
    RoadSurface road = scatter.road();
    double reach = kind.roadside() != null ? kind.roadside().high() : roadReach();
    roadDistance =
        road == null || !road.chords().isNear(box, reach)
            ? null
            : road.chords().distanceWithin(box, reach);
  }

  List<PlantInstance> plants(double maxRank) {
    List<PlantInstance> plants = new ArrayList<>();
    if (kind.density() == 0 || (kind.roadside() != null && roadDistance == null)) {
      return plants;
    }
    Lattice lattice = scatter.land().lattice();
    double half = lattice.extent() / 2;
    double pitch = building ? scatter.cover().cellSize() : Math.sqrt(HECTARE / kind.density());
    // Where cells are smaller than a building, only some are built on.
    long stride = building ? (long) Math.ceil(4 * FOOTPRINT * kind.scale().high() / pitch) : 1;
    boolean hedge = kind.zone() == Zone.HEDGE;
    Box searched = hedge ? box.grown(pitch + HEDGE_JITTER) : box;
    double west = lattice.clamp(searched.west()) + half;
    double east = lattice.clamp(searched.east()) + half;
    double south = lattice.clamp(searched.south()) + half;
    for (long j = first(lattice.clamp(searched.north()) + half, pitch, stride);
        (double) j * pitch < south;
        j += stride) {
      for (long i = first(west, pitch, stride); (double) i * pitch < east; i += stride) {
        long bits = Hash.of(key, i, j);
        double rank = building ? 0 : Hash.unit(bits, 5, 0) * (hedge ? HEDGE_RANKS : 1);
        if (rank >= maxRank || (building && Hash.unit(bits, 2, 0) >= kind.density() / 100)) {
          continue;
        }
        Vec3 point = hedge ? inHedge(i, j, pitch, bits) : jittered(i, j, pitch, bits);
        if (point == null) {
          continue;
        }
        // As floats, so that a plant lies in the box that it is found in.
        float x = (float) point.x();
        float z = (float) point.z();
        if (box.contains(x, z)
            && (lattice.horizon() || lattice.square().contains(x, z))
            && isInBand(x, z)
            && suits(x, z, bits)) {
          plants.add(plant(x, z, bits, rank));
        }
      }
    }
    return plants;
  }

  private Vec3 jittered(long i, long j, double pitch, long bits) {
    Vec3 jitter =
        building
            ? VillageTiles.plot(variant(cursor.cell((int) i, (int) j)))
            : new Vec3(Hash.unit(bits, 0, 0), 0, Hash.unit(bits, 1, 0));
    return new Vec3(
        metres((double) i + jitter.x(), pitch), 0, metres((double) j + jitter.z(), pitch));
  }

  /**
   * Moves a point of the grid onto a hedge that passes within half a pitch, which gives the hedge
   * one plant for each pitch. The gaps that this leaves are even, so trees are jittered first.
   */
  private @Nullable Vec3 inHedge(long i, long j, double pitch, long bits) {
    Vec3 point =
        pitch > EVEN_PITCH
            ? jittered(i, j, pitch, bits)
            : new Vec3(metres((double) i + 0.5, pitch), 0, metres((double) j + 0.5, pitch));
    Vec3 foot = cursor.hedgeNear(point.x(), point.z(), pitch / 2);
    return foot == null
        ? null
        : foot.plus(
            new Vec3(Hash.unit(bits, 7, 0) - 0.5, 0, Hash.unit(bits, 8, 0) - 0.5)
                .times(2 * HEDGE_JITTER));
  }

  /** Returns the x of a column of the grid, or the z of a row. */
  private double metres(double index, double pitch) {
    return index * pitch - scatter.land().lattice().extent() / 2;
  }

  private static long first(double metres, double pitch, long stride) {
    return Math.floorDiv((long) Math.floor(metres / pitch) - 1, stride) * stride;
  }

  private PlantInstance plant(float x, float z, long bits, double rank) {
    double yaw =
        building
            ? Math.PI / 2 * Math.floor(4 * Hash.unit(bits, 3, 0))
                + 0.2 * Hash.unit(bits, 6, 0)
                - 0.1
            : 2 * Math.PI * Hash.unit(bits, 3, 0);
    return new PlantInstance(
        x,
        (float) cursor.heightAt(x, z),
        z,
        (float) yaw,
        (float) ScalarMath.mix(kind.scale().low(), kind.scale().high(), Hash.unit(bits, 4, 0)),
        (float) rank);
  }

  private boolean isInBand(double x, double z) {
    Range band = kind.roadside();
    if (band == null || roadDistance == null) {
      return true;
    }
    if (!mayBeNearRoad(x, z, band.high())) {
      return false;
    }
    double metres = roadDistance.applyAsDouble(x, z);
    return metres >= band.low()
        && metres <= band.high()
        && (!inStretches || Perlin.at(key, x / STRETCH, z / STRETCH) > 0.08);
  }

  private boolean mayBeNearRoad(double x, double z, double metres) {
    Relief relief = cursor.reliefAt(x, z);
    return relief.roadDistance(x, z) <= metres + relief.heights().window().spacing();
  }

  private boolean suits(double x, double z, long bits) {
    CoverCell cell = cursor.cellAt(x, z);
    int layer = cursor.layerUnder(cell, x, z);
    return rule.holds(cell.site(), layer)
        && Hash.unit(bits, 9, 0) < rule.chance(cell.site())
        && cursor.heightAt(x, z) > scatter.waterLevel() + FREEBOARD
        && isOffRoad(x, z)
        && (building || scatter.soft() || isOffLanes(cell, layer, x, z));
  }

  /** Returns the metres from the pavement within which the road may be in the way. */
  private double roadReach() {
    return 2 * (CrossSection.VERGE + CrossSection.CLEARING) + footprint();
  }

  private double footprint() {
    return building ? FOOTPRINT * kind.scale().high() : 0;
  }

  private boolean isOffRoad(double x, double z) {
    RoadSurface road = scatter.road();
    if (road == null
        || roadDistance == null
        || (kind.roadside() != null && !building && !road.isBuiltUp(x, z))) {
      return true;
    }
    return !road.isCleared(x, z)
        && (!building
            || IntStream.range(0, 8)
                .mapToObj(i -> MeshBuilder.around(i / 8.0).times(footprint()))
                .noneMatch(rim -> road.isCleared(x + rim.x(), z + rim.z())));
  }

  private boolean isOffLanes(CoverCell cell, int layer, double x, double z) {
    CoverField cover = scatter.cover();
    String material = cover.palette().materials().get(cover.palette().materialOf(layer)).name();
    double u = (x - cover.middleOf(cell.column())) / cover.cellSize() + 0.5;
    double v = (z - cover.middleOf(cell.row())) / cover.cellSize() + 0.5;
    return Stream.of(VillageTiles.values())
        .noneMatch(lanes -> lanes.key().equals(material) && !lanes.isFree(variant(cell), u, v));
  }

  private int variant(CoverCell cell) {
    MaterialPalette palette = scatter.cover().palette();
    return (cell.layer() - palette.firstLayer(palette.materialOf(cell.layer())))
        % WangEdges.VARIANTS;
  }
}
