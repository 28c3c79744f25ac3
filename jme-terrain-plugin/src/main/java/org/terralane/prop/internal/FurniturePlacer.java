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
 * Furnishes a road: rails above drops and outside tight bends, marker posts, and signs before bends
 * and crossings.
 */
public final class FurniturePlacer {
  /** Metres of road whose things are one mesh, and between a rail's posts. */
  private static final double STRETCH = 200;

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
  private static final double WARNED = 180;

  private static final double RAILED = 100;
  private static final double LIMITED = 45;

  /** Bays between marker posts, between chevrons, and from a warning to its bend. */
  private static final int POST_BAYS = 22;

  private static final int CHEVRON_BAYS = 9;
  private static final int WARNING_BAYS = 40;

  /** A rail's corrugation from the top: metres away from the road, and up. */
  private static final double[][] BEAM = {
    {0.05, 0.76},
    {0, 0.715},
    {0, 0.675},
    {0.07, 0.625},
    {0.07, 0.585},
    {0, 0.535},
    {0, 0.495},
    {0.05, 0.45}
  };

  private final RoadSurface ribbon;
  private final Road road;
  private final int bays;
  private final Map<List<Integer>, Batch> batches = new LinkedHashMap<>();

  private record Batch(RoadFurniture.Kind kind, PropMesh.Builder model, List<String> things) {}

  private FurniturePlacer(RoadSurface ribbon) {
    this.ribbon = ribbon;
    road = ribbon.road();
    bays = (int) (road.length() / BAY);
  }

  /** Returns the furniture of a road with pedestrian crossings at some stations. */
  public static List<RoadFurniture> of(RoadSurface ribbon, List<Double> crossings) {
    FurniturePlacer roadside = new FurniturePlacer(ribbon);
    for (int side = -1; side <= 1; side += 2) {
      roadside.furnish(side);
      for (double station : crossings) {
        roadside.sign(
            RoadSign.CROSSING,
            station - side * BAY + GlyphShapes.CROSSING_LENGTH / 2,
            side,
            side,
            1);
      }
    }
    return roadside.batches.values().stream()
        .map(
            batch ->
                new RoadFurniture(batch.kind(), batch.model().build(), List.copyOf(batch.things())))
        .toList();
  }

  /** Furnishes one side: 1 is the right, whose traffic runs the road's own way. */
  private void furnish(int side) {
    BitSet railed = new BitSet();
    for (int bay = 0; bay < bays; bay++) {
      Vec3 probe = beside(station(bay), side, DROP_PROBE);
      if (road.height(station(bay), 0) - ribbon.land().heightAt(probe.x(), probe.z()) > DROP
          || -side * bend(bay) > 1 / RAILED) {
        IntStream.rangeClosed(bay - RUN_OUT, bay + RUN_OUT).map(this::wrapped).forEach(railed::set);
      }
    }
    int start = 0;
    for (int bay = 0; bay < bays; bay++) {
      double station = station(bay);
      start = railed.get(bay) ? start : bay + 1;
      if (ribbon.bridges().stream().anyMatch(bridge -> bridge.carries(station))) {
        continue;
      }
      if (railed.get(bay)) {
        rail(bay, side, railed, "rail:" + side + "/" + start);
      } else if (bay % POST_BAYS == 0) {
        post(station, side);
      }
      if (-side * bend(bay) > 1 / RAILED && bay % CHEVRON_BAYS == 0) {
        sign(RoadSign.CHEVRON, station, side, 1, -side);
        sign(RoadSign.CHEVRON, station + 0.3, side, -1, side);
      }
      warn(bay, side);
    }
  }

  /** Puts signs before a bend that starts at a bay, unless it follows close on another. */
  private void warn(int bay, int side) {
    IntPredicate bends = step -> Math.abs(bend(bay + side * step)) > 1 / WARNED;
    if (bends.test(0) && IntStream.rangeClosed(-WARNING_BAYS, -1).noneMatch(bends)) {
      sign(
          RoadSign.BEND,
          station(bay - side * WARNING_BAYS),
          side,
          side,
          side * (int) Math.signum(bend(bay)));
      if (IntStream.range(0, WARNING_BAYS)
          .anyMatch(step -> Math.abs(bend(bay + side * step)) > 1 / LIMITED)) {
        sign(RoadSign.LIMIT, station(bay - side * WARNING_BAYS / 2), side, side, 1);
      }
    }
  }

  private void rail(int bay, int side, BitSet railed, String name) {
    PropMesh.Builder model =
        open(RoadFurniture.Kind.GUARD_RAIL, station(bay), name)
            .at(new Vec3(0, 0, 0), new Vec3(0, 0, 1));
    List<List<Vec3>> rows = new ArrayList<>();
    double[] sunk = new double[2];
    for (int end = 0; end < 2; end++) {
      int joint = bay + end;
      long whole =
          IntStream.range(0, RAMP)
              .takeWhile(i -> isIn(railed, joint + i) && isIn(railed, joint - 1 - i))
              .count();
      double sink = 0.8 * (RAMP - whole) / RAMP;
      sunk[end] = sink;
      rows.add(
          Stream.of(BEAM)
              .map(
                  corner ->
                      beside(station(joint), side, RAIL_GAP + corner[0])
                          .plus(Vec3.UP.times(corner[1] - sink)))
              .toList());
    }
    // A sheet has two faces.
    model.skin(rows, (row, column) -> PropMaterial.STEEL);
    model.skin(List.of(rows.get(1), rows.get(0)), (row, column) -> PropMaterial.STEEL);
    model
        .at(beside(station(bay), side, RAIL_GAP + 0.13), road.right(station(bay)))
        .box(
            PropMaterial.STEEL, new Vec3(-0.03, -1, -0.055), new Vec3(0.03, 0.72 - sunk[0], 0.055));
  }

  private boolean isIn(BitSet railed, int bay) {
    return (road.plan().closed() || (bay >= 0 && bay < bays)) && railed.get(wrapped(bay));
  }

  private void post(double station, int side) {
    PropMesh.Builder model =
        open(RoadFurniture.Kind.POST, station, "post:" + side + "/" + Math.round(station))
            .at(beside(station, side, POST_GAP), road.right(station));
    model.box(PropMaterial.WHITE, new Vec3(-0.035, -0.5, -0.065), new Vec3(0.035, 0.95, 0.065));
    model.box(PropMaterial.RUBBER, new Vec3(-0.04, 0.62, -0.07), new Vec3(0.04, 0.84, 0.07));
    model.box(
        PropMaterial.WHITE.beaded(), new Vec3(-0.05, 0.66, -0.025), new Vec3(0.05, 0.8, 0.025));
  }

  /**
   * Adds a sign for the traffic that runs the road's own way if {@code traffic} is 1, and else for
   * the rest.
   */
  private void sign(RoadSign sign, double station, int side, int traffic, int way) {
    Vec3 foot = beside(station, side, SIGN_GAP);
    boolean onOtherRoad =
        road.locate(foot.x(), foot.z())
            .filter(place -> road.section().beyond(place.station(), place.offset()) < POST_GAP)
            .isPresent();
    if (station >= 0
        && station <= road.length()
        && !onOtherRoad
        && ribbon.bridges().stream().noneMatch(bridge -> bridge.carries(station))) {
      String name =
          sign.name().toLowerCase(Locale.ROOT)
              + "-sign:"
              + side * 2
              + traffic
              + "/"
              + Math.round(station);
      sign.build(
          open(RoadFurniture.Kind.SIGN, station, name)
              .at(foot, road.right(station).cross(Vec3.UP).times(traffic)),
          way);
    }
  }

  /** Returns the model that a thing belongs in, set to that thing. */
  private PropMesh.Builder open(RoadFurniture.Kind kind, double station, String name) {
    Batch batch =
        batches.computeIfAbsent(
            List.of(kind.name().hashCode(), (int) (station / STRETCH)),
            key -> new Batch(kind, new PropMesh.Builder(), new ArrayList<>()));
    if (!batch.things().contains(name)) {
      batch.things().add(name);
    }
    batch.model().startThing(batch.things().indexOf(name));
    return batch.model();
  }

  private Vec3 beside(double station, int side, double gap) {
    return road.point(station, road.section().edge(station, side) + side * gap);
  }

  /** Returns the curvature at a bay, which is positive to the right. */
  private double bend(int bay) {
    return road.plan()
        .curvature(
            Math.min(road.plan().count() - 1, (int) (station(wrapped(bay)) / road.plan().step())));
  }

  private int wrapped(int bay) {
    return road.plan().closed() ? Math.floorMod(bay, bays) : Math.max(0, Math.min(bays - 1, bay));
  }

  private double station(int bay) {
    return (road.plan().closed() ? Math.floorMod(bay, bays) : bay) * road.length() / bays;
  }
}
