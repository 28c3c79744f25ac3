package org.terralane.app.demo;

import com.jme3.math.Vector2f;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Require;
import org.terralane.edit.Edit;
import org.terralane.grid.Vec3;
import org.terralane.world.World;

/** Turns drags and clicks on the land into edits of the scene, with one undo step for each. */
final class BrushControl {
  /** Pixels within which a click on a shape's last point, or a polygon's first, ends it. */
  private static final float SNAP_PIXELS = 9;

  private final SceneEditor editor;
  private final StatusLine statusLine;
  private final Brush brush = new Brush();

  /** The points of the polygon or the path that is being drawn. */
  private final List<Vec3> points = new ArrayList<>();

  private @Nullable Stroke stroke;

  /** During a stroke the land from before it, so that the brush does not climb what it raises. */
  private @Nullable LandPicker picker;

  private @Nullable WindowView view;
  private @Nullable Vector2f pointer;
  private @Nullable Vec3 target;
  private boolean active;
  private boolean inverted;

  BrushControl(SceneEditor editor, StatusLine statusLine) {
    this.editor = editor;
    this.statusLine = statusLine;
  }

  Brush brush() {
    return brush;
  }

  boolean isActive() {
    return active;
  }

  void setActive(boolean on) {
    active = on;
    if (!on) {
      cancel();
    }
  }

  /** Sets whether the key is held that swaps raising and lowering. */
  void setInverted(boolean on) {
    inverted = on;
  }

  BrushTool tool() {
    return brush.tool(inverted);
  }

  boolean isDragging() {
    return stroke != null;
  }

  List<Vec3> points() {
    return List.copyOf(points);
  }

  /** Returns the point of the land under the mouse. */
  Optional<Vec3> target() {
    return Optional.ofNullable(target);
  }

  /** Takes the mouse's pixel, or null while it is over a panel. */
  void hover(@Nullable Vector2f pixel) {
    pointer = pixel;
  }

  void press(Vector2f pixel) {
    if (!points.isEmpty()
        && (isAt(points.get(points.size() - 1), pixel)
            || (brush.shape == Brush.Shape.POLYGON && isAt(points.get(0), pixel)))) {
      apply();
    } else if (brush.shape == Brush.Shape.CIRCLE) {
      stroke = pick(pixel).map(start -> new Stroke(brush, start, inverted)).orElse(null);
    } else {
      pick(pixel).ifPresent(points::add);
    }
  }

  void drag(Vector2f pixel) {
    Stroke open = stroke;
    if (open != null) {
      pick(pixel).ifPresent(point -> open.moveTo(point, 0));
    }
  }

  void release() {
    Stroke done = stroke;
    stroke = null;
    if (done != null) {
      commit(done.title(), done::edits);
    }
  }

  /** Ends the polygon or the path. One that is refused stays, to be mended. */
  void apply() {
    if (!points.isEmpty() && commit(brush.title(inverted), () -> brush.edits(points, inverted))) {
      points.clear();
    }
  }

  void removeLastPoint() {
    if (!points.isEmpty()) {
      points.remove(points.size() - 1);
    }
  }

  /** Drops the stroke or the shape that is under way, and tells whether there was one. */
  boolean cancel() {
    boolean any = stroke != null || !points.isEmpty();
    stroke = null;
    points.clear();
    editor.endPreview();
    return any;
  }

  void update(World world, WindowView shown, double seconds) {
    view = shown;
    Stroke open = stroke;
    if (open == null) {
      picker = new LandPicker(world);
    }
    target = active && pointer != null ? pick(pointer).orElse(null) : null;
    if (open == null) {
      return;
    }
    if (target != null) {
      open.moveTo(target, seconds);
    }
    try {
      if (!editor.preview(open.edits())) {
        stroke = null;
      }
    } catch (BadInputException e) {
      cancel();
      statusLine.showError(e);
    }
  }

  private boolean commit(String title, Supplier<List<Edit>> edits) {
    try {
      editor.addEdits(title, edits.get());
    } catch (BadInputException e) {
      editor.endPreview();
      statusLine.showError(e);
      return false;
    }
    double spacing = picker == null ? 0 : picker.world().heights().lattice().spacing(0);
    if (brush.tool.changesHeights()
        && brush.shape != Brush.Shape.POLYGON
        && brush.radius < spacing) {
      statusLine.showMessage(
          "The land's samples are "
              + Require.plain(Math.rint(10 * spacing) / 10)
              + " m apart, so this brush may miss them; set Resolution on the Land tab");
    }
    return true;
  }

  private Optional<Vec3> pick(Vector2f pixel) {
    return view == null || picker == null
        ? Optional.empty()
        : picker.pick(view.pose().position(), view.direction(pixel));
  }

  private boolean isAt(Vec3 point, Vector2f pixel) {
    return view != null
        && view.project(point).filter(shown -> shown.distance(pixel) < SNAP_PIXELS).isPresent();
  }
}
