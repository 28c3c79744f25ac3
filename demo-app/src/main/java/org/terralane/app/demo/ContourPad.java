package org.terralane.app.demo;

import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terralane.format.internal.text.Json;
import org.terralane.grid.Pixels;
import org.terralane.height.Spline;
import org.terralane.world.ContourSource;
import org.terralane.world.Seeds;
import org.terralane.world.World;

/** A map on which a stroke becomes a mountain's seed contour. */
final class ContourPad extends DrawingPad {
  private static final double SIDE = 216;

  /** The least distance between a stroke's points, as a fraction of the map's side. */
  private static final double MIN_POINT_SPACING = 0.015;

  private final SceneEditor editor;
  private final String key;
  private final List<Spline.Point> stroke = new ArrayList<>();
  private @Nullable Pixels map;
  private int buildCount = -1;
  private CompletableFuture<Optional<Pixels>> pendingMap =
      CompletableFuture.completedFuture(Optional.empty());

  /** Edits the source under a key. */
  ContourPad(Form form, SceneEditor editor, String key, ContourSource source) {
    super(form, "Contour", SIDE, SIDE);
    this.editor = editor;
    this.key = key;
    double extent = editor.extent();
    if (!source.fit() && source.seeds() instanceof Seeds.Given given) {
      given
          .seeds()
          .get(0)
          .rings()
          .get(0)
          .points()
          .forEach(
              point ->
                  stroke.add(new Spline.Point(0.5 + point.x() / extent, 0.5 + point.y() / extent)));
    }
    form.poll(
        () -> {
          if (buildCount != editor.buildCount()) {
            buildCount = editor.buildCount();
            Optional<World> world = editor.state().getWorld();
            pendingMap =
                CompletableFuture.supplyAsync(
                    () ->
                        world.map(
                            shown ->
                                new WorldMap(shown, 0, 0, shown.heights().base().extent())
                                    .draw(form.theme().px(SIDE))));
          }
          pendingMap
              .getNow(Optional.empty())
              .filter(drawn -> !drawn.equals(map))
              .ifPresent(
                  drawn -> {
                    map = drawn;
                    redraw();
                  });
        });
    startListening();
  }

  @Override
  void press(Spline.Point at, boolean mainButton) {
    stroke.clear();
    stroke.add(at);
  }

  @Override
  void drag(Spline.Point to) {
    Spline.Point last = stroke.get(stroke.size() - 1);
    if (Math.hypot(to.x() - last.x(), to.y() - last.y()) >= MIN_POINT_SPACING) {
      stroke.add(to);
    }
  }

  /**
   * A hand overshoots where it closes a loop, so the stroke ends where it came nearest to its
   * start.
   */
  @Override
  void release() {
    if (stroke.size() < 3) {
      return;
    }
    Spline.Point first = stroke.get(0);
    int end =
        IntStream.range(2 * stroke.size() / 3, stroke.size())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i -> Math.hypot(stroke.get(i).x() - first.x(), stroke.get(i).y() - first.y())))
            .orElseThrow();
    stroke.subList(Math.max(3, end), stroke.size()).clear();
    double extent = editor.extent();
    editor.drag(
        editor.newMergeKey(),
        "Contour",
        key + ".fit=false",
        key + ".units=auto",
        key
            + ".seeds="
            + Json.line(
                stroke.stream()
                    .map(point -> List.of(extent * (point.x() - 0.5), extent * (point.y() - 0.5)))
                    .toList()));
  }

  @Override
  BufferedImage draw(int width, int height) {
    BufferedImage image = map == null ? blank(width, height) : DynamicTexture.toImage(map);
    Path2D outline = path(stroke, width, height);
    if (!stroke.isEmpty()) {
      outline.closePath();
    }
    DynamicTexture.pen(image, Theme.ACCENT, height / 90f).draw(outline);
    return image;
  }
}
