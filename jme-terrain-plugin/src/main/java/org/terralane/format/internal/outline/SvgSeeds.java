package org.terralane.format.internal.outline;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.terralane.check.BadInputException;
import org.terralane.contour.Ring;
import org.terralane.contour.internal.Lines;

/**
 * Chooses the outlines of an SVG drawing: what a viewer shows, without its background. A shape with
 * an elevation is always meant, and so is one that has no rival.
 */
final class SvgSeeds {
  /** The share of the page's width and height from which a rectangle is its background. */
  private static final double PAGE_SHARE = 0.95;

  /** The share of its bounding box that a path fills to count as a rectangle. */
  private static final double RECTANGULAR = 0.995;

  private final Map<String, Integer> leftOut;
  private List<SvgDrawing.Figure> figures;

  private SvgSeeds(SvgDrawing drawing) {
    figures = drawing.figures();
    leftOut = new LinkedHashMap<>(drawing.leftOut());
  }

  static Outlines read(Path file, HeightUnit unit) {
    SvgDrawing drawing = new SvgDrawing(file, ElevationField.of("", OptionalDouble.empty(), unit));
    SvgSeeds seeds = new SvgSeeds(drawing);
    drawing.page().ifPresent(seeds::leaveOutByPage);
    Envelope drawn =
        Outline.box(
            seeds.figures.stream()
                .filter(each -> !isRectangle(each))
                .flatMap(each -> each.outline().lines().stream()));
    seeds.leaveOut(
        "background rectangle",
        each -> !drawn.isNull() && isRectangle(each) && box(each).covers(drawn));
    seeds.leaveOut("unpainted shape", each -> !each.paint().isPainted());
    String omitted =
        seeds.leftOut.entrySet().stream()
            .map(kind -> OutlineFile.count(kind.getValue(), kind.getKey()))
            .collect(Collectors.joining(", "));
    if (seeds.figures.isEmpty() && !omitted.isEmpty()) {
      throw new BadInputException(
          file, "the file holds no polygon or line that is seen, only " + omitted);
    }
    return new Outlines(
        seeds.figures.stream().map(SvgDrawing.Figure::outline).toList(),
        Set.of(Outlines.Trait.DRAWING),
        omitted.isEmpty() ? List.of() : List.of("left out: " + omitted));
  }

  private void leaveOutByPage(SvgViewport viewport) {
    Envelope page =
        new Envelope(
            viewport.x(),
            viewport.x() + viewport.width(),
            -viewport.y() - viewport.height(),
            -viewport.y());
    leaveOut(
        "background rectangle",
        each -> {
          Envelope covered = box(each).intersection(page);
          return isRectangle(each)
              && covered.getWidth() >= PAGE_SHARE * page.getWidth()
              && covered.getHeight() >= PAGE_SHARE * page.getHeight();
        });
    leaveOut("off-page shape", each -> !box(each).intersects(page));
  }

  private void leaveOut(String kind, Predicate<SvgDrawing.Figure> unwanted) {
    List<SvgDrawing.Figure> kept =
        figures.stream()
            .filter(each -> each.outline().elevation().isPresent() || !unwanted.test(each))
            .toList();
    boolean usable =
        kept.stream()
            .map(SvgDrawing.Figure::outline)
            .anyMatch(
                each ->
                    each.elevation().isPresent()
                        || each.lines().stream().anyMatch(line -> line.size() > 2));
    if (usable && kept.size() < figures.size()) {
      leftOut.merge(kind, figures.size() - kept.size(), Integer::sum);
      figures = kept;
    }
  }

  private static Envelope box(SvgDrawing.Figure figure) {
    return Outline.box(figure.outline().lines().stream());
  }

  /** Figma and optimizers write rectangles as paths. */
  private static boolean isRectangle(SvgDrawing.Figure figure) {
    List<Ring.Point> ring = figure.outline().lines().get(0);
    return figure.rectangle()
        || (figure.outline().lines().size() == 1
            && ring.size() > 3
            && Area.ofRing(
                    Lines.closed(ring).stream()
                        .map(p -> new Coordinate(p.x(), p.y()))
                        .toArray(Coordinate[]::new))
                >= RECTANGULAR * box(figure).getArea());
  }
}
