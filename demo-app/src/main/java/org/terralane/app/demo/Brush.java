package org.terralane.app.demo;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Require;
import org.terralane.edit.Area;
import org.terralane.edit.Edit;
import org.terralane.grid.Vec3;
import org.terralane.noise.internal.Hash;
import org.terralane.spec.internal.Specs;

/** The brush's settings, and the edits that they make of points on the land. */
final class Brush {
  static final Form.Scale RADII = new Form.Scale(1, 2000, 0);

  /** The value of {@link #cleared} that takes every model away. */
  static final String ALL_MODELS = "all";

  /** The most models that one stroke places, and the most grid points that are tried for them. */
  private static final int MAX_PLACED = 500;

  private static final int MAX_TRIED = 100_000;

  /** How far a varied model's scale strays, and its place in a polygon in spacings. */
  private static final double VARIATION = 0.25;

  /** How the points are given: by dragging a circle, or by a click for each. */
  enum Shape {
    CIRCLE,
    POLYGON,
    PATH
  }

  BrushTool tool = BrushTool.RAISE;
  Shape shape = Shape.CIRCLE;
  double radius = 20;

  /** Metres that one pass raises or lowers by, and that a stamp's highest sample adds. */
  double metres = 3;

  double stampMetres = 15;
  double smoothing = 0.8;
  OptionalDouble level = OptionalDouble.empty();
  @Nullable Path image;
  double rotation;
  String material = "soil";
  String cleared = ALL_MODELS;
  String model = "conifer";
  double scale = 1;
  double spacing = 10;
  boolean varied = true;
  private final Map<BrushTool, Double> falloffs = new EnumMap<>(BrushTool.class);

  /** Returns the share of the radius over which the present tool fades out. */
  double falloff() {
    return falloffs.getOrDefault(tool, tool.falloff);
  }

  void setFalloff(double share) {
    falloffs.put(tool, share);
  }

  /** Steps the radius by some notches of its slider. */
  void resize(int notches) {
    long notch = Math.round(RADII.notchOf(radius)) + notches;
    radius = RADII.valueAt(Math.max(0, Math.min(RADII.steps(), notch)));
  }

  /** Returns the metres that the brush reaches from a point or a path, or beyond a polygon. */
  double reach() {
    return shape == Shape.POLYGON ? rounded(falloff() * radius) : radius;
  }

  /** Returns the tool that acts, which for raising and lowering may be the other one. */
  BrushTool tool(boolean inverted) {
    return !inverted
        ? tool
        : tool == BrushTool.RAISE
            ? BrushTool.LOWER
            : tool == BrushTool.LOWER ? BrushTool.RAISE : tool;
  }

  /** Returns what the history calls a stroke. */
  String title(boolean inverted) {
    return tool(inverted).label()
        + switch (tool) {
          case RAISE, LOWER -> " " + Require.plain(metres) + " m";
          case FLATTEN, SMOOTH -> "";
          case STAMP -> image == null ? "" : " " + image.getFileName();
          case PAINT -> " " + material;
          case CLEAR -> " " + cleared;
          case PLACE -> " " + model;
        };
  }

  /**
   * Returns the edits of some points.
   *
   * @throws BadInputException if they are too few, or the settings cannot be used
   */
  List<Edit> edits(List<Vec3> points, boolean inverted) {
    if (shape == Shape.POLYGON && points.size() < 3) {
      throw new BadInputException("a polygon needs three corners or more; click to add one");
    }
    return switch (tool) {
      case RAISE, LOWER -> List.of(shift(points, metres, inverted));
      case FLATTEN ->
          List.of(
              level.isEmpty() && shape != Shape.CIRCLE
                  ? Edit.flatten(area(points))
                  : Edit.flatten(area(points), level.orElse(rounded(points.get(0).y()))));
      case SMOOTH -> List.of(Edit.smooth(area(points), smoothing));
      case STAMP -> List.of(stamp(points, inverted));
      case PAINT -> List.of(Edit.paint(area(points), material));
      case CLEAR ->
          List.of(
              cleared.equals(ALL_MODELS)
                  ? Edit.clear(area(points))
                  : Edit.clear(area(points), cleared));
      case PLACE -> places(shape == Shape.POLYGON ? within(points) : along(points));
    };
  }

  /** Returns the edit that raises or lowers around some points. */
  Edit shift(List<Vec3> points, double by, boolean inverted) {
    return tool(inverted) == BrushTool.RAISE
        ? Edit.raise(area(points), rounded(by))
        : Edit.lower(area(points), rounded(by));
  }

  private Edit stamp(List<Vec3> points, boolean inverted) {
    if (image == null) {
      throw new BadInputException("the stamp has no height file; choose one on the Brush tab");
    }
    return Edit.stamp(
        area(shape == Shape.CIRCLE ? List.of(points.get(points.size() - 1)) : points),
        image,
        inverted ? -stampMetres : stampMetres,
        rotation);
  }

  private Area area(List<Vec3> points) {
    double[] xz =
        points.stream()
            .flatMapToDouble(point -> DoubleStream.of(point.x(), point.z()))
            .map(Brush::rounded)
            .toArray();
    Area area =
        shape == Shape.POLYGON
            ? Specs.with(Area.polygon(xz), "radius", reach())
            : points.size() == 1 ? Area.circle(xz[0], xz[1], radius) : Area.path(radius, xz);
    return tool.changesHeights() ? area.withFalloff(rounded(falloff() * radius)) : area;
  }

  private List<Edit> places(List<Vec3> points) {
    if (points.isEmpty() || points.size() > MAX_PLACED) {
      throw badSpacing();
    }
    return points.stream()
        .map(
            at ->
                Edit.place(
                    model,
                    rounded(at.x()),
                    rounded(at.z()),
                    rounded(scale * (1 + VARIATION * jitter(at, 0))),
                    varied ? Math.rint(180 + 180 * jitter(at, 1)) : rotation))
        .toList();
  }

  private BadInputException badSpacing() {
    return new BadInputException(
        "a stroke places 1 to " + MAX_PLACED + " models; change the spacing or the shape's size");
  }

  private List<Vec3> along(List<Vec3> line) {
    List<Vec3> points = new ArrayList<>(line.subList(0, 1));
    double next = spacing;
    for (int i = 1; i < line.size(); i++) {
      Vec3 segment = line.get(i).minus(line.get(i - 1));
      double length = Math.hypot(segment.x(), segment.z());
      for (; next <= length && points.size() <= MAX_PLACED; next += spacing) {
        points.add(line.get(i - 1).plus(segment.times(next / length)));
      }
      next -= length;
    }
    return points;
  }

  private List<Vec3> within(List<Vec3> corners) {
    Path2D polygon = polyline(corners);
    Rectangle2D box = polygon.getBounds2D();
    if (box.getWidth() * box.getHeight() > MAX_TRIED * spacing * spacing) {
      throw badSpacing();
    }
    List<Vec3> points = new ArrayList<>();
    for (double z = box.getMinY() + spacing / 2; z < box.getMaxY(); z += spacing) {
      for (double x = box.getMinX() + spacing / 2; x < box.getMaxX(); x += spacing) {
        Vec3 node = new Vec3(x, 0, z);
        points.add(
            node.plus(new Vec3(jitter(node, 2), 0, jitter(node, 3)).times(VARIATION * spacing)));
      }
    }
    points.removeIf(point -> !polygon.contains(point.x(), point.z()));
    return points;
  }

  /** Returns the line through some points on the map, which fills by the even-odd rule. */
  static Path2D polyline(List<Vec3> points) {
    Path2D line = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    line.moveTo(points.get(0).x(), points.get(0).z());
    points.stream().skip(1).forEach(point -> line.lineTo(point.x(), point.z()));
    return line;
  }

  /** Returns a number in -1..1 that depends on the place alone, or 0 if models do not vary. */
  private double jitter(Vec3 at, int stream) {
    return varied ? 2 * Hash.unit(stream, Math.round(at.x()), Math.round(at.z())) - 1 : 0;
  }

  /** Rounds to hundredths, which keeps scene files short. */
  private static double rounded(double value) {
    return Math.rint(100 * value) / 100 + 0.0;
  }
}
