package org.terralane.vegetation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.cover.internal.GroundCover;
import org.terralane.cover.internal.TileMap;
import org.terralane.cover.internal.VillageTiles;
import org.terralane.cover.internal.WangEdges;
import org.terralane.grid.Land;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;
import org.terralane.noise.internal.Perlin;
import org.terralane.road.internal.RoadSurface;
import org.terralane.vegetation.Species;
import org.terralane.vegetation.Stand;

/**
 * Scatters plants, rocks and buildings over the land, chunk by chunk, on a jittered grid. The
 * answer is a pure function of the place, so nothing has to be kept for the whole terrain.
 *
 * @param road what to keep clear of, or null
 * @param waterLevel the height below which nothing stands
 */
public record Scatter(
    List<Stand> stands,
    Land land,
    GroundCover cover,
    @Nullable RoadSurface road,
    double waterLevel,
    long seed) {
  /** Metres per side of a chunk. */
  public static final double CHUNK = 96;

  private static final double HECTARE = 10_000;

  /** Metres from a building's middle to its furthest corner. */
  private static final double FOOTPRINT = 6.8;

  /** Metres over which a hedge or a row of trees comes and goes. */
  private static final double STRETCH = 140;

  /** Metres above the water that a plant needs. */
  private static final double FREEBOARD = 0.4;

  /**
   * Returns one stand's plants in the chunk that starts {@link #CHUNK} times so far east and south
   * of the origin, by rising rank.
   */
  public List<PlantInstance> plantsInChunk(int stand, int east, int south) {
    Stand kind = stands.get(stand);
    boolean building = Species.named(kind.model()).filter(Species::isBuilding).isPresent();
    // Beside a road, all else comes in hedges and rows.
    boolean even =
        building
            || Species.named(kind.model())
                .filter(species -> species.height() < Species.ROCK.height())
                .isPresent();
    double cell = land.extent() / cover.tileMap().cells();
    double pitch = building ? cell : Math.sqrt(HECTARE / Math.max(kind.density(), 1e-9));
    // Where cells are smaller than a building, only some are built on.
    long stride = building ? (long) Math.ceil(4 * FOOTPRINT * kind.scale().high() / cell) : 1;
    double half = land.extent() / 2;
    long key = Hash.of(Hash.of(seed, kind.model()), stand, 0);
    Set<Integer> ground =
        kind.materials().stream()
            .map(cover.tileMap().palette()::indexOf)
            .collect(Collectors.toSet());
    Range band = kind.roadside();
    RoadDistance distance =
        band == null || road == null
            ? null
            : new RoadDistance(
                road, (east + 0.5) * CHUNK, (south + 0.5) * CHUNK, CHUNK / 2 + band.high());
    if (band != null && (distance == null || distance.isEmpty())) {
      return List.of();
    }
    List<PlantInstance> plants = new ArrayList<>();
    for (long j = (long) Math.floor((south * CHUNK + half) / pitch);
        j * pitch - half < (south + 1) * CHUNK;
        j++) {
      for (long i = (long) Math.floor((east * CHUNK + half) / pitch);
          i * pitch - half < (east + 1) * CHUNK;
          i++) {
        long bits = Hash.of(key, i, j);
        Vec3 jitter =
            building ? plot(i, j) : new Vec3(Hash.unit(bits, 0, 0), 0, Hash.unit(bits, 1, 0));
        double x = (i + jitter.x()) * pitch - half;
        double z = (j + jitter.z()) * pitch - half;
        boolean wanted =
            Math.floorMod(i, stride) == 0
                && Math.floorMod(j, stride) == 0
                && Hash.unit(bits, 2, 0)
                    < (building ? kind.density() / 100 : kind.density() > 0 ? 1 : 0);
        if (wanted
            && Math.floor(x / CHUNK) == east
            && Math.floor(z / CHUNK) == south
            && (band == null
                || distance == null
                || (isWithin(band, distance.at(x, z))
                    && (even || Perlin.at(key, x / STRETCH, z / STRETCH) > 0.08)))
            && suits(kind, ground, building, x, z)) {
          plants.add(plant(kind, building, x, z, bits));
        }
      }
    }
    plants.sort(Comparator.comparingDouble(PlantInstance::rank));
    return plants;
  }

  private PlantInstance plant(Stand kind, boolean building, double x, double z, long bits) {
    double yaw =
        building
            ? Math.PI / 2 * Math.floor(4 * Hash.unit(bits, 3, 0))
                + 0.2 * Hash.unit(bits, 6, 0)
                - 0.1
            : 2 * Math.PI * Hash.unit(bits, 3, 0);
    return new PlantInstance(
        (float) x,
        (float) land.heightAt(x, z),
        (float) z,
        (float) yaw,
        (float) ScalarMath.mix(kind.scale().low(), kind.scale().high(), Hash.unit(bits, 4, 0)),
        building ? 0 : (float) Hash.unit(bits, 5, 0));
  }

  private static boolean isWithin(Range band, double metres) {
    return metres >= band.low() && metres <= band.high();
  }

  private boolean isOffRoad(double x, double z, double radius) {
    RoadSurface paved = road;
    if (paved == null) {
      return true;
    }
    return !paved.isCleared(x, z)
        && (radius == 0
            || IntStream.range(0, 8)
                .mapToObj(i -> MeshBuilder.around(i / 8.0).times(radius))
                .noneMatch(rim -> paved.isCleared(x + rim.x(), z + rim.z())));
  }

  private Vec3 plot(long column, long row) {
    int last = cover.tileMap().cells() - 1;
    return VillageTiles.plot(
        variant(
            (int) ScalarMath.clamp((double) column, 0, last),
            (int) ScalarMath.clamp((double) row, 0, last)));
  }

  private int variant(int column, int row) {
    TileMap tileMap = cover.tileMap();
    return tileMap
            .palette()
            .materials()
            .get(tileMap.material(column, row))
            .tiles()
            .indexOf(tileMap.tile(column, row))
        % WangEdges.VARIANTS;
  }

  private boolean suits(Stand kind, Set<Integer> ground, boolean building, double x, double z) {
    TileMap tileMap = cover.tileMap();
    double u = (x / land.extent() + 0.5) * tileMap.cells();
    double v = (z / land.extent() + 0.5) * tileMap.cells();
    if (Math.min(u, v) < 0 || Math.max(u, v) >= tileMap.cells()) {
      return false;
    }
    int column = (int) u;
    int row = (int) v;
    int material = tileMap.material(column, row);
    return (ground.isEmpty() || ground.contains(material))
        && (kind.state().isEmpty()
            || tileMap.population().isAlive(column, row) == (kind.state().getAsInt() == 1))
        && cover.habitatMap().isIn(kind.habitat(), column, row)
        && land.heightAt(x, z) > waterLevel + FREEBOARD
        && ((kind.roadside() != null && !building && (road == null || !road.isBuiltUp(x, z)))
            || isOffRoad(x, z, building ? FOOTPRINT * kind.scale().high() : 0))
        && (building
            || cover.soft()
            || Stream.of(VillageTiles.values())
                .noneMatch(
                    lanes ->
                        lanes.key().equals(tileMap.palette().materials().get(material).name())
                            && !lanes.isFree(variant(column, row), u - column, v - row)));
  }
}
