package org.terralane.prop.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terralane.grid.Vec3;
import org.terralane.marking.internal.GlyphShapes;
import org.terralane.road.Road;
import org.terralane.road.internal.RoadSurface;

/**
 * Places road furniture: guard rails above drops and outside tight bends, marker posts, and signs
 * before bends and crossings.
 */
public final class FurniturePlacer {
  /** Metres of road whose objects are batched into one mesh, and between a rail's posts. */
  private static final double BATCH_LENGTH = 200;

  private static final double BAY = 2;

  /** Metres beyond the pavement's edge. */
  private static final double RAIL_GAP = 0.75;

  private static final double POST_GAP = 0.9;
  private static final double SIGN_GAP = 1.7;

  /** Metres that the land must lie below the road, so far beyond its edge, to need a rail. */
  private static final double DROP = 1.7;

  private static final double DROP_PROBE = 8;

  /** Bays by which a rail runs on past the danger, and over which its ends sink into the ground. */
  private static final int RUN_OUT = 9;

  private static final int RAMP = 3;

  /** Metres of radius below which a bend has a warning, a rail with chevrons, and a speed limit. */
  private static final double WARNING_RADIUS = 180;

  private static final double RAIL_RADIUS = 100;
  private static final double SPEED_LIMIT_RADIUS = 45;

  /** Bays between marker posts, between chevrons, and from a warning to its bend. */
  private static final int POST_BAYS = 22;

  private static final int CHEVRON_BAYS = 9;
  private static final int WARNING_BAYS = 40;

  /** A rail's W-beam profile from the top: metres away from the road, and up. */
  private static final double[][] RAIL_PROFILE = {
    {0.05, 0.76},
    {0, 0.715},
    {0, 0.675},
    {0.07, 0.625},
    {0.07, 0.585},
    {0, 0.535},
    {0, 0.495},
    {0.05, 0.45}
  };

  private final RoadSurface surface;
  private final Road road;
  private final int bays;
  private final Map<List<Integer>, Batch> batches = new LinkedHashMap<>();

  private record Batch(
      RoadFurniture.Kind kind, PropMesh.Builder mesh, List<String> instanceNames) {}

  private FurniturePlacer(RoadSurface surface) {
    this.surface = surface;
    road = surface.road();
    bays = (int) (road.length() / BAY);
  }

  /** Returns the furniture of a road with pedestrian crossings at some stations. */
  public static List<RoadFurniture> of(RoadSurface surface, List<Double> crossings) {
    FurniturePlacer placer = new FurniturePlacer(surface);
    for (int side = -1; side <= 1; side += 2) {
      placer.placeSide(side);
      for (double station : crossings) {
        placer.sign(
            RoadSign.CROSSING,
            station - side * BAY + GlyphShapes.CROSSING_LENGTH / 2,
            side,
            side,
            1);
      }
    }
    return placer.batches.values().stream()
        .map(
            batch ->
                new RoadFurniture(
                    batch.kind(), batch.mesh().build(), List.copyOf(batch.instanceNames())))
        .toList();
  }

  /** Places the furniture of one side: 1 is the right, whose traffic runs the road's own way. */
  private void placeSide(int side) {
    BitSet railed = new BitSet();
    for (int bay = 0; bay < bays; bay++) {
      Vec3 probe = beside(station(bay), side, DROP_PROBE);
      if (road.height(station(bay), 0) - surface.land().heightAt(probe.x(), probe.z()) > DROP
          || -side * curvature(bay) > 1 / RAIL_RADIUS) {
        IntStream.rangeClosed(bay - RUN_OUT, bay + RUN_OUT).map(this::wrapped).forEach(railed::set);
      }
    }
    int start = 0;
    for (int bay = 0; bay < bays; bay++) {
      double station = station(bay);
      start = railed.get(bay) ? start : bay + 1;
      if (surface.corridor().hasStructure(station + BAY / 2, side)) {
        continue;
      }
      if (railed.get(bay)) {
        rail(bay, side, railed, "rail:" + side + "/" + start);
      } else if (bay % POST_BAYS == 0) {
        post(station, side);
      }
      if (-side * curvature(bay) > 1 / RAIL_RADIUS && bay % CHEVRON_BAYS == 0) {
        sign(RoadSign.CHEVRON, station, side, 1, -side);
        sign(RoadSign.CHEVRON, station + 0.3, side, -1, side);
      }
      placeWarnings(bay, side);
    }
  }

  /** Puts signs before a bend that starts at a bay, unless it follows close on another. */
  private void placeWarnings(int bay, int side) {
    IntPredicate bends = step -> Math.abs(curvature(bay + side * step)) > 1 / WARNING_RADIUS;
    if (bends.test(0) && IntStream.rangeClosed(-WARNING_BAYS, -1).noneMatch(bends)) {
      sign(
          RoadSign.BEND,
          station(bay - side * WARNING_BAYS),
          side,
          side,
          side * (int) Math.signum(curvature(bay)));
      if (IntStream.range(0, WARNING_BAYS)
          .anyMatch(step -> Math.abs(curvature(bay + side * step)) > 1 / SPEED_LIMIT_RADIUS)) {
        sign(RoadSign.LIMIT, station(bay - side * WARNING_BAYS / 2), side, side, 1);
      }
    }
  }

  private void rail(int bay, int side, BitSet railed, String name) {
    PropMesh.Builder mesh =
        startInstance(RoadFurniture.Kind.GUARD_RAIL, station(bay), name)
            .at(new Vec3(0, 0, 0), new Vec3(0, 0, 1));
    List<List<Vec3>> rows = new ArrayList<>();
    double[] sunk = new double[2];
    for (int end = 0; end < 2; end++) {
      int joint = bay + end;
      long whole =
          IntStream.range(0, RAMP)
              .takeWhile(i -> hasRail(railed, joint + i) && hasRail(railed, joint - 1 - i))
              .count();
      double sink = 0.8 * (RAMP - whole) / RAMP;
      sunk[end] = sink;
      rows.add(
          Stream.of(RAIL_PROFILE)
              .map(
                  corner ->
                      beside(station(joint), side, RAIL_GAP + corner[0])
                          .plus(Vec3.UP.times(corner[1] - sink)))
              .toList());
    }
    // The rail is two-sided.
    mesh.loft(rows, (row, column) -> PropMaterial.STEEL);
    mesh.loft(List.of(rows.get(1), rows.get(0)), (row, column) -> PropMaterial.STEEL);
    mesh.at(beside(station(bay), side, RAIL_GAP + 0.13), road.right(station(bay)))
        .box(
            PropMaterial.STEEL, new Vec3(-0.03, -1, -0.055), new Vec3(0.03, 0.72 - sunk[0], 0.055));
  }

  private boolean hasRail(BitSet railed, int bay) {
    return (road.alignment().closed() || (bay >= 0 && bay < bays)) && railed.get(wrapped(bay));
  }

  private void post(double station, int side) {
    PropMesh.Builder mesh =
        startInstance(RoadFurniture.Kind.POST, station, "post:" + side + "/" + Math.round(station))
            .at(beside(station, side, POST_GAP), road.right(station));
    mesh.box(PropMaterial.WHITE, new Vec3(-0.035, -0.5, -0.065), new Vec3(0.035, 0.95, 0.065));
    mesh.box(PropMaterial.RUBBER, new Vec3(-0.04, 0.62, -0.07), new Vec3(0.04, 0.84, 0.07));
    mesh.box(
        PropMaterial.WHITE.retroreflective(),
        new Vec3(-0.05, 0.66, -0.025),
        new Vec3(0.05, 0.8, 0.025));
  }

  /**
   * Adds a sign for the traffic that runs the road's own way if {@code traffic} is 1, and else for
   * the rest.
   */
  private void sign(RoadSign sign, double station, int side, int traffic, int turn) {
    Vec3 foot = beside(station, side, SIGN_GAP);
    boolean onOtherRoad =
        road.locate(foot.x(), foot.z())
            .filter(place -> road.section().beyond(place.station(), place.offset()) < POST_GAP)
            .isPresent();
    if (station >= 0
        && station <= road.length()
        && !onOtherRoad
        && !surface.corridor().hasStructure(station, side)) {
      String name =
          sign.name().toLowerCase(Locale.ROOT)
              + "-sign:"
              + side * 2
              + traffic
              + "/"
              + Math.round(station);
      sign.build(
          startInstance(RoadFurniture.Kind.SIGN, station, name)
              .at(foot, road.right(station).cross(Vec3.UP).times(traffic)),
          turn);
    }
  }

  /** Returns the builder of the batch that an object belongs in, set to its instance index. */
  private PropMesh.Builder startInstance(RoadFurniture.Kind kind, double station, String name) {
    Batch batch =
        batches.computeIfAbsent(
            List.of(kind.name().hashCode(), (int) (station / BATCH_LENGTH)),
            key -> new Batch(kind, new PropMesh.Builder(), new ArrayList<>()));
    if (!batch.instanceNames().contains(name)) {
      batch.instanceNames().add(name);
    }
    batch.mesh().startInstance(batch.instanceNames().indexOf(name));
    return batch.mesh();
  }

  private Vec3 beside(double station, int side, double gap) {
    return road.point(station, road.section().edge(station, side) + side * gap);
  }

  /** Returns the curvature at a bay, which is positive to the right. */
  private double curvature(int bay) {
    return road.alignment()
        .curvature(
            Math.min(
                road.alignment().count() - 1,
                (int) (station(wrapped(bay)) / road.alignment().step())));
  }

  private int wrapped(int bay) {
    return road.alignment().closed()
        ? Math.floorMod(bay, bays)
        : Math.max(0, Math.min(bays - 1, bay));
  }

  private double station(int bay) {
    return (road.alignment().closed() ? Math.floorMod(bay, bays) : bay) * road.length() / bays;
  }
}
