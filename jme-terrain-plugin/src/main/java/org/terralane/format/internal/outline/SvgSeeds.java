package org.terralane.format.internal.outline;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Spelling;
import org.terralane.contour.Ring;
import org.terralane.contour.Seed;
import org.terralane.format.internal.io.InputLimits;
import org.terralane.format.internal.text.Decimal;
import org.terralane.format.internal.text.Xml;

/**
 * Seeds from the shapes of an SVG drawing, in its user units with up as north. Hidden layers and
 * definitions are skipped. A shape's elevation is its {@code data-elevation}, or its Inkscape label
 * if that is a number, or else its group's.
 */
final class SvgSeeds {
  private static final Set<String> GROUPS = Set.of("svg", "g", "a", "switch");
  private static final Pattern HIDDEN =
      Pattern.compile("display\\s*:\\s*none|visibility\\s*:\\s*hidden");

  /**
   * The flattening tolerance: how far a curve's chords may stray, as a share of the shape's size.
   */
  private static final double FLATNESS = 0.0005;

  private record Group(AffineTransform transform, OptionalDouble elevation, boolean drawn) {}

  private final List<Seed> seeds = new ArrayList<>();
  private int points;
  private int opened;

  private SvgSeeds() {}

  static List<Seed> read(Path file) {
    SvgSeeds drawing = new SvgSeeds();
    Deque<Group> open =
        new ArrayDeque<>(
            List.of(
                new Group(AffineTransform.getScaleInstance(1, -1), OptionalDouble.empty(), true)));
    Xml.walk(file, "SVG", xml -> open.push(drawing.element(xml, open.getFirst())), open::pop);
    return drawing.seeds;
  }

  private Group element(Xml xml, Group parent) {
    if (!parent.drawn()
        || HIDDEN.matcher(xml.attribute("style")).find()
        || xml.attribute("display").equals("none")
        || xml.attribute("visibility").equals("hidden")) {
      return new Group(parent.transform(), parent.elevation(), false);
    }
    AffineTransform transform = new AffineTransform(parent.transform());
    transform.concatenate(SvgSyntax.transform(xml.attribute("transform")));
    if (xml.name().equals("svg") && opened++ > 0) {
      throw new BadInputException("a drawing within a drawing cannot be read; ungroup it first");
    }
    OptionalDouble elevation =
        DoubleStream.concat(
                Stream.of("data-elevation", "label")
                    .flatMap(
                        name -> Decimal.parse(xml.attribute(name).replaceFirst("m$", "")).stream())
                    .mapToDouble(BigDecimal::doubleValue),
                parent.elevation().stream())
            .findFirst();
    List<Ring> rings = rings(transform.createTransformedShape(shape(xml)));
    if (!rings.isEmpty()) {
      seeds.add(new Seed(rings, elevation));
    }
    return new Group(transform, elevation, GROUPS.contains(xml.name()));
  }

  private static Shape shape(Xml xml) {
    return switch (xml.name()) {
      case "path" -> SvgSyntax.path(xml.attribute("d"));
      case "polygon", "polyline" ->
          SvgSyntax.path(xml.attribute("points").isBlank() ? "" : "M" + xml.attribute("points"));
      case "rect" -> {
        // Either radius stands for both.
        double across = 2 * length(xml, xml.attribute("rx").isEmpty() ? "ry" : "rx");
        double down = 2 * length(xml, xml.attribute("ry").isEmpty() ? "rx" : "ry");
        yield new RoundRectangle2D.Double(
            length(xml, "x"),
            length(xml, "y"),
            length(xml, "width"),
            length(xml, "height"),
            across,
            down);
      }
      case "circle" -> ellipse(xml, length(xml, "r"), length(xml, "r"));
      case "ellipse" -> ellipse(xml, length(xml, "rx"), length(xml, "ry"));
      case "use" -> throw new BadInputException("a clone cannot be read; unlink it first");
      default -> new Path2D.Double();
    };
  }

  private static Shape ellipse(Xml xml, double across, double down) {
    return new Ellipse2D.Double(
        length(xml, "cx") - across, length(xml, "cy") - down, 2 * across, 2 * down);
  }

  /** Open paths are closed, and strokes that enclose nothing are skipped. */
  private List<Ring> rings(Shape shape) {
    Rectangle2D box = shape.getBounds2D();
    double size = Math.max(box.getWidth(), box.getHeight());
    if (!Double.isFinite(size)) {
      throw new BadInputException("the shape's coordinates are too large");
    }
    List<List<Ring.Point>> lines = new ArrayList<>();
    double[] point = new double[6];
    for (PathIterator path = shape.getPathIterator(null, FLATNESS * size);
        !path.isDone();
        path.next()) {
      int kind = path.currentSegment(point);
      if (kind == PathIterator.SEG_MOVETO) {
        lines.add(new ArrayList<>());
      }
      if (kind != PathIterator.SEG_CLOSE) {
        InputLimits.requirePoints(++points);
        lines.get(lines.size() - 1).add(new Ring.Point(point[0], point[1]));
      }
    }
    return lines.stream()
        .filter(line -> line.stream().distinct().count() >= 3)
        .map(Ring::new)
        .toList();
  }

  private static double length(Xml xml, String name) {
    String text = xml.attribute(name).replaceFirst("px$", "");
    return text.isEmpty()
        ? 0
        : Decimal.parse(text)
            .orElseThrow(
                () ->
                    new BadInputException(
                        name + " must be a plain number, not " + Spelling.quote(text)))
            .doubleValue();
  }
}
