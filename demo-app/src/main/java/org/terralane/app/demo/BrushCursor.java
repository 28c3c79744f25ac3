package org.terralane.app.demo;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.scene.Geometry;
import java.awt.BasicStroke;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.vegetation.Species;
import org.terralane.world.World;

/**
 * Shows the brush draped on the land: its outline, its falloff, and the shape that is being drawn.
 * It is projected onto the window's picture and is no part of the scene, so no sensor sees it.
 */
final class BrushCursor {
  private static final int SEGMENTS = 64;
  private static final int RINGS = 8;

  /** The pieces that a shape's outline is cut into over its size, so as to follow the relief. */
  private static final int OUTLINE_PIECES = 48;

  /** The opacity of the disc where the brush has full effect, and of a line behind a hill. */
  private static final float FILL_OPACITY = 0.25f;

  private static final float HIDDEN_OPACITY = 0.3f;

  /** Shares of the way to the eye at which land may hide a point, and its slack in radians. */
  private static final double[] SIGHT_SAMPLES = {0.03, 0.08, 0.18, 0.35, 0.6};

  private static final double SIGHT_SLACK = 0.004;

  /** Widths in pixels. */
  private static final float LINE = 2;

  private static final float DOT = 6;

  /** The radius of the mark for a model as a share of its height, and metres for a game's own. */
  private static final double FOOTPRINT = 0.3;

  private static final double OWN_MODEL_HEIGHT = 5;

  private final OverlayMesh mesh;
  private List<Object> drawnFor = List.of();

  /** A point of the land in the window; its pixel is null behind the camera. */
  private record Draped(@Nullable Vector2f pixel, boolean hidden) {}

  BrushCursor(AssetManager assets) {
    mesh = new OverlayMesh("brush cursor", assets);
  }

  Geometry geometry() {
    return mesh.geometry();
  }

  void update(BrushControl control, World world, WindowView view) {
    Brush brush = control.brush();
    List<Vec3> points = new ArrayList<>(control.points());
    control.target().ifPresent(points::add);
    double radius = brush.tool == BrushTool.PLACE ? footprint(brush) : brush.reach();
    List<Object> wanted =
        points.isEmpty()
            ? List.of()
            : List.of(
                world.heights(),
                view,
                points,
                control.tool(),
                List.of(brush.shape, radius, brush.falloff(), brush.rotation));
    if (wanted.equals(drawnFor)) {
      return;
    }
    drawnFor = wanted;
    mesh.clear();
    Pen pen = new Pen(mesh, new LandPicker(world), view, control.tool().color);
    if (brush.shape != Brush.Shape.POLYGON) {
      control.target().ifPresent(at -> circle(pen, at, radius, brush));
    }
    if (points.size() > 1) {
      shape(pen, points, radius, brush.shape == Brush.Shape.POLYGON);
    }
    points.forEach(pen::dot);
    mesh.show();
  }

  private static double footprint(Brush brush) {
    return FOOTPRINT
        * brush.scale
        * Species.named(brush.model).map(Species::height).orElse(OWN_MODEL_HEIGHT);
  }

  private static void circle(Pen pen, Vec3 middle, double radius, Brush brush) {
    double falloff = brush.falloff();
    // Seen from within, a full disc would tint the whole picture.
    float fade =
        (float)
            ScalarMath.smoothstep(
                0, 2 * radius, middle.minus(pen.view().pose().position()).length());
    List<Draped> inner = pen.ring(middle, 0);
    for (int i = 1; i <= RINGS; i++) {
      List<Draped> outer = pen.ring(middle, radius * i / RINGS);
      pen.band(inner, fade * weight(i - 1, falloff), outer, fade * weight(i, falloff));
      inner = outer;
    }
    pen.line(inner, LINE);
    if (falloff > 0) {
      // Where the brush has half its effect.
      pen.line(pen.ring(middle, radius * (1 - falloff / 2)), LINE / 2);
    }
    if (brush.tool == BrushTool.STAMP || (brush.tool == BrushTool.PLACE && !brush.varied)) {
      double angle = Math.toRadians(brush.rotation);
      Vec3 north = middle.plus(new Vec3(Math.sin(angle), 0, -Math.cos(angle)).times(radius));
      pen.outline(Brush.polyline(List.of(middle, north)), LINE);
    }
  }

  private static float weight(int ring, double falloff) {
    return falloff == 0 ? 1 : (float) ScalarMath.smoothstep(0, falloff, 1 - (double) ring / RINGS);
  }

  private static void shape(Pen pen, List<Vec3> points, double radius, boolean closed) {
    Path2D line = Brush.polyline(points);
    if (closed) {
      line.closePath();
    }
    pen.outline(line, LINE);
    if (radius > 0) {
      Area reach =
          new Area(
              new BasicStroke((float) (2 * radius), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
                  .createStrokedShape(line));
      if (closed) {
        reach.add(new Area(line));
      }
      pen.outline(new Path2D.Double(reach), LINE / 2);
    }
  }

  /** Draws figures of the map where the land has them. */
  private record Pen(OverlayMesh mesh, LandPicker land, WindowView view, int rgb) {
    Draped drape(Vec3 near) {
      Vec3 eye = view.pose().position();
      double distance = near.minus(eye).length();
      Vec3 point = new Vec3(near.x(), land.heightAt(near.x(), near.z(), distance), near.z());
      boolean hidden = false;
      for (int i = 0; i < SIGHT_SAMPLES.length && !hidden; i++) {
        Vec3 at = point.plus(eye.minus(point).times(SIGHT_SAMPLES[i]));
        hidden = land.heightAt(at.x(), at.z(), distance) > at.y() + SIGHT_SLACK * distance;
      }
      return new Draped(view.project(point).orElse(null), hidden);
    }

    List<Draped> ring(Vec3 middle, double radius) {
      return IntStream.rangeClosed(0, SEGMENTS)
          .mapToDouble(i -> 2 * Math.PI * i / SEGMENTS)
          .mapToObj(angle -> new Vec3(Math.cos(angle), 0, Math.sin(angle)).times(radius))
          .map(offset -> drape(middle.plus(offset)))
          .toList();
    }

    void band(List<Draped> inner, float innerWeight, List<Draped> outer, float outerWeight) {
      for (int i = 0; i < SEGMENTS; i++) {
        OverlayMesh.Vertex a = vertex(inner.get(i), innerWeight);
        OverlayMesh.Vertex b = vertex(inner.get(i + 1), innerWeight);
        OverlayMesh.Vertex c = vertex(outer.get(i + 1), outerWeight);
        OverlayMesh.Vertex d = vertex(outer.get(i), outerWeight);
        if (a != null && b != null && c != null && d != null) {
          mesh.quad(a, b, c, d);
        }
      }
    }

    private OverlayMesh.@Nullable Vertex vertex(Draped point, float weight) {
      Vector2f pixel = point.pixel();
      return pixel == null
          ? null
          : new OverlayMesh.Vertex(
              pixel, Theme.color(rgb, point.hidden() ? 0 : FILL_OPACITY * weight));
    }

    void outline(Path2D figure, float width) {
      double size = Math.hypot(figure.getBounds2D().getWidth(), figure.getBounds2D().getHeight());
      if (size == 0) {
        return;
      }
      double piece = size / OUTLINE_PIECES;
      double[] xz = new double[6];
      Vec3 start = Vec3.UP;
      Vec3 from = start;
      for (PathIterator path = figure.getPathIterator(null, piece / 16);
          !path.isDone();
          path.next()) {
        int type = path.currentSegment(xz);
        Vec3 to =
            type == PathIterator.SEG_CLOSE
                ? start
                : new Vec3(xz[0], land.heightAt(xz[0], xz[1], size), xz[1]);
        if (type == PathIterator.SEG_MOVETO) {
          start = to;
        } else {
          segment(from, to, piece, width);
        }
        from = to;
      }
    }

    private void segment(Vec3 from, Vec3 to, double piece, float width) {
      Vec3 way = to.minus(from);
      int pieces = 1 + (int) (Math.hypot(way.x(), way.z()) / piece);
      line(
          IntStream.rangeClosed(0, pieces)
              .mapToObj(i -> drape(from.plus(way.times((double) i / pieces))))
              .toList(),
          width);
    }

    /** A dark line under the colored one shows it on snow and sand too. */
    void line(List<Draped> points, float width) {
      for (int i = 1; i < points.size(); i++) {
        Vector2f from = points.get(i - 1).pixel();
        Vector2f to = points.get(i).pixel();
        float opacity = points.get(i).hidden() ? HIDDEN_OPACITY : 1;
        if (from != null && to != null) {
          mesh.line(from, to, width + 2, Theme.color(Theme.BACKGROUND, opacity / 2));
          mesh.line(from, to, width, Theme.color(rgb, opacity));
        }
      }
    }

    void dot(Vec3 point) {
      Vector2f pixel = drape(point).pixel();
      if (pixel != null) {
        square(pixel, DOT + 2, Theme.color(Theme.BACKGROUND, 1));
        square(pixel, DOT, Theme.color(rgb, 1));
      }
    }

    private void square(Vector2f middle, float side, ColorRGBA color) {
      Vector2f half = new Vector2f(side / 2, 0);
      mesh.line(middle.subtract(half), middle.add(half), side, color);
    }
  }
}
