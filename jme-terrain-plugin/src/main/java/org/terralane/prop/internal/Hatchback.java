package org.terralane.prop.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.height.Spline;

/**
 * The procedural mesh of a five-door car. Its origin is on the road below its middle, +Z is forward
 * and +X is left.
 */
public final class Hatchback {
  /** Metres between the axles. */
  public static final double WHEELBASE = 2.64;

  /** Metres between the middles of an axle's wheels. */
  public static final double TRACK = 1.54;

  /** Metres of a wheel's radius. */
  public static final double WHEEL_RADIUS = 0.32;

  /** Metres from the middle to a side. */
  public static final double HALF_WIDTH = 0.89;

  /** Metres from the middle to a bumper. */
  public static final double HALF_LENGTH = 2.1;

  private static final double FLOOR = 0.2;
  private static final double ARCH = 0.375;

  /** Metres along the car at which its windscreen and its rear window start and end. */
  private static final Range WINDSCREEN = new Range(0.2, 1);

  private static final Range REAR_WINDOW = new Range(-1.92, -1.48);

  /** The heights of the roof and the bonnet, and of the beltline, along the car. */
  private static final DoubleUnaryOperator TOP =
      curve(
          -2.1, 0.74, -2.04, 0.95, -1.92, 1.07, -1.48, 1.39, -0.9, 1.46, -0.2, 1.47, 0.2, 1.41, 1,
          1, 1.6, 0.92, 1.98, 0.78, 2.1, 0.62);

  private static final DoubleUnaryOperator BELTLINE =
      curve(-2.1, 0.7, -2.04, 0.9, -1.9, 1.01, -1, 0.98, 1, 0.92, 1.6, 0.85, 1.98, 0.72, 2.1, 0.58);
  private static final DoubleUnaryOperator BREADTH =
      curve(
          -2.1, 0.66, -2, 0.8, -1.7, 0.87, -1.3, 0.89, 1.3, 0.89, 1.7, 0.85, 1.98, 0.74, 2.1, 0.56);

  private static final PropMaterial GLASS = new PropMaterial(0.004, 0.006, 0.008, 1);
  private static final PropMaterial TRIM = new PropMaterial(0.016, 0.016, 0.017, 0.2);
  private static final PropMaterial ALLOY = new PropMaterial(0.3, 0.305, 0.31, 0.6);
  private static final PropMaterial HEADLIGHT = new PropMaterial(0.42, 0.43, 0.42, 1).emissive(30);
  private static final PropMaterial TAIL_LIGHT =
      new PropMaterial(0.1, 0.002, 0.002, 0.8).emissive(14);

  /** Paints that are common on roads. */
  private static final List<Vec3> PAINTS =
      List.of(
          new Vec3(0.006, 0.026, 0.095),
          new Vec3(0.36, 0.36, 0.35),
          new Vec3(0.14, 0.006, 0.007),
          new Vec3(0.14, 0.143, 0.15),
          new Vec3(0.012, 0.012, 0.015),
          new Vec3(0.05, 0.056, 0.064),
          new Vec3(0.12, 0.1, 0.07));

  /** Points of half a cross section, from the middle of the floor to that of the roof. */
  private static final int HALF_SECTION = 14;

  private Hatchback() {}

  /** Returns the number of paints. */
  public static int paintCount() {
    return PAINTS.size();
  }

  private static DoubleUnaryOperator curve(double... zy) {
    DoubleUnaryOperator unit =
        Spline.through(
                IntStream.range(0, zy.length)
                    .mapToDouble(
                        i -> i % 2 == 0 ? (zy[i] + HALF_LENGTH) / (2 * HALF_LENGTH) : zy[i] / 2)
                    .toArray())
            .curve();
    return z -> 2 * unit.applyAsDouble((z + HALF_LENGTH) / (2 * HALF_LENGTH));
  }

  /** Returns all but the wheels. */
  public static PropMesh body(int paint) {
    PropMaterial bodyPaint = new PropMaterial(PAINTS.get(paint), 0.8, 0, 0);
    PropMesh.Builder mesh = new PropMesh.Builder();
    int rows = 105;
    List<List<Vec3>> sections =
        IntStream.rangeClosed(0, rows)
            .mapToObj(row -> crossSection(HALF_LENGTH * (1 - 2.0 * row / rows)))
            .toList();
    mesh.loft(
        sections,
        (row, column) ->
            materialAt(
                HALF_LENGTH * (1 - (2.0 * row + 1) / rows),
                Math.min(column, 2 * HALF_SECTION - 3 - column),
                bodyPaint));
    List<Vec3> tail = new ArrayList<>(sections.get(rows));
    Collections.reverse(tail);
    mesh.face(bodyPaint, sections.get(0));
    mesh.face(bodyPaint, tail);
    for (int end = -1; end <= 1; end += 2) {
      mesh.box(
          TRIM, new Vec3(-0.5, 0.25, end * 2), new Vec3(0.5, end > 0 ? 0.56 : 0.4, end * 2.11));
      mesh.box(
          PropMaterial.WHITE.retroreflective(),
          new Vec3(-0.26, 0.44 - 0.07 * end, end * 2),
          new Vec3(0.26, 0.55 - 0.07 * end, end * 2.125));
      // What shows through the wheel arches, a mirror, and the door handles.
      mesh.box(
          PropMaterial.RUBBER,
          new Vec3(-0.62, FLOOR, end * WHEELBASE / 2 - ARCH),
          new Vec3(0.62, 0.72, end * WHEELBASE / 2 + ARCH));
      mesh.box(TRIM, new Vec3(end * 0.84, 0.97, 0.66), new Vec3(end * 1.01, 1.08, 0.74));
      mesh.box(TRIM, new Vec3(end * 0.8, 0.83, -0.16), new Vec3(end * 0.895, 0.855, 0.02));
      mesh.box(TRIM, new Vec3(end * 0.8, 0.85, -1.08), new Vec3(end * 0.895, 0.875, -0.9));
    }
    // The dashboard, for a camera behind the windscreen.
    mesh.box(TRIM, new Vec3(-0.78, 0.6, 0.3), new Vec3(0.78, 0.93, 1.02));
    return mesh.build();
  }

  /**
   * Returns the cross section at a place along the car, from the floor up the left side and down
   * the right.
   */
  private static List<Vec3> crossSection(double z) {
    double breadth = BREADTH.applyAsDouble(z);
    double beltline = BELTLINE.applyAsDouble(z);
    double top = TOP.applyAsDouble(z);
    double fromAxle = Math.abs(z) - WHEELBASE / 2;
    double sill =
        Math.abs(fromAxle) < ARCH
            ? WHEEL_RADIUS + Math.sqrt(ARCH * ARCH - fromAxle * fromAxle)
            : FLOOR + 0.06 * ScalarMath.smoothstep(1.7, HALF_LENGTH, Math.abs(z));
    double cabin = top - beltline;
    double roof = breadth * (0.87 - 0.38 * cabin);
    double[][] half = {
      {0, sill},
      {0.94 * breadth, sill},
      {0.975 * breadth, 0.31},
      {breadth, ScalarMath.mix(0.31, beltline, 0.4)},
      {breadth, ScalarMath.mix(0.31, beltline, 0.66)},
      {0.985 * breadth, ScalarMath.mix(0.31, beltline, 0.76)},
      {0.955 * breadth, beltline - 0.03},
      {0.925 * breadth, beltline},
      {ScalarMath.mix(0.925 * breadth, roof, 0.42), beltline + 0.45 * cabin},
      {roof + 0.02, beltline + 0.8 * cabin},
      {roof - 0.02, beltline + 0.89 * cabin},
      {roof - 0.08, beltline + 0.93 * cabin},
      {0.45 * roof, beltline + 0.985 * cabin},
      {0, top}
    };
    return IntStream.range(0, 2 * HALF_SECTION - 1)
        .mapToObj(
            i -> {
              double[] point = half[Math.min(i, 2 * HALF_SECTION - 2 - i)];
              return new Vec3(i < HALF_SECTION ? point[0] : -point[0], Math.max(sill, point[1]), z);
            })
        .toList();
  }

  /** Returns the material of the band after a point of the cross section. */
  private static PropMaterial materialAt(double z, int band, PropMaterial bodyPaint) {
    boolean screen =
        (z > WINDSCREEN.low() && z < WINDSCREEN.high())
            || (z > REAR_WINDOW.low() && z < REAR_WINDOW.high());
    if (band < 2) {
      return TRIM;
    }
    if (band >= 11) {
      return screen ? GLASS : bodyPaint;
    }
    if ((band == 7 || band == 8) && z > -1.48 && z < 0.88) {
      return Math.abs(z + 0.26) < 0.06 || Math.abs(z + 1.12) < 0.03 ? TRIM : GLASS;
    }
    if (band >= 5 && z > 1.8 && z < 2.04) {
      return HEADLIGHT;
    }
    return band >= 5 && z < -1.92 && z > -2.08 ? TAIL_LIGHT : bodyPaint;
  }

  /** Returns a wheel around the X axis, which is alike from either side. */
  public static PropMesh wheel() {
    double[][] half = {
      {0, 0.095},
      {0.055, 0.09},
      {0.19, 0.08},
      {0.215, 0.1},
      {0.225, 0.095},
      {0.28, 0.11},
      {0.31, 0.095},
      {WHEEL_RADIUS, 0.06}
    };
    int sides = 30;
    PropMesh.Builder mesh = new PropMesh.Builder();
    mesh.loft(
        IntStream.rangeClosed(0, sides)
            .mapToObj(
                side ->
                    IntStream.range(0, 2 * half.length)
                        .mapToObj(
                            i -> {
                              double[] point = half[Math.min(i, 2 * half.length - 1 - i)];
                              double angle = 2 * Math.PI * side / sides;
                              return new Vec3(
                                  i < half.length ? -point[1] : point[1],
                                  point[0] * StrictMath.cos(angle),
                                  point[0] * StrictMath.sin(angle));
                            })
                        .toList())
            .toList(),
        (side, column) -> {
          int band = Math.min(column, 2 * half.length - 2 - column);
          return band > 2 || (band == 1 && side % 6 > 2) ? PropMaterial.RUBBER : ALLOY;
        });
    return mesh.build();
  }

  /**
   * Returns where a wheel's middle is at rest. The front ones are 0 and 1, and the left ones even.
   */
  public static Vec3 hub(int wheel) {
    return new Vec3(
        wheel % 2 == 0 ? TRACK / 2 : -TRACK / 2,
        WHEEL_RADIUS,
        wheel < 2 ? WHEELBASE / 2 : -WHEELBASE / 2);
  }

  /** Returns points whose convex hull is the body's, near enough to collide with. */
  public static List<Vec3> convexHull() {
    return DoubleStream.of(-HALF_LENGTH, -1.5, 0.2, 1.7, HALF_LENGTH)
        .boxed()
        .flatMap(z -> IntStream.of(2, 6, 10, 16, 20, 24).mapToObj(crossSection(z)::get))
        .toList();
  }
}
