package org.terralane.format;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.terralane.check.BadInputException;
import org.terralane.check.Spelling;
import org.terralane.contour.Ring;
import org.terralane.contour.Seed;

/**
 * Seeds from the shapes of an SVG drawing, in its user units with up as north. Hidden layers and
 * definitions are skipped. A shape's elevation is its {@code data-elevation}, or its Inkscape label
 * if that is a number, or else its group's.
 */
final class SvgSeeds {
  private static final Set<String> GROUPS = Set.of("svg", "g", "a", "switch");
  private static final Pattern HIDDEN =
      Pattern.compile("display\\s*:\\s*none|visibility\\s*:\\s*hidden");

  /** How far a curve's chords may stray, as a share of the shape's size. */
  private static final double FLATNESS = 0.0005;

  private record Group(AffineTransform transform, OptionalDouble elevation, boolean drawn) {}

  private final XMLStreamReader xml;
  private final List<Seed> seeds = new ArrayList<>();

  private SvgSeeds(XMLStreamReader xml) {
    this.xml = xml;
  }

  static List<Seed> read(Path file) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      return new SvgSeeds(
              factory.createXMLStreamReader(new StringReader(InputFile.text(file).stripLeading())))
          .drawing(file);
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      throw new BadInputException(
          file + ":" + line,
          "not valid SVG: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }
  }

  private List<Seed> drawing(Path file) throws XMLStreamException {
    Deque<Group> open =
        new ArrayDeque<>(
            List.of(
                new Group(AffineTransform.getScaleInstance(1, -1), OptionalDouble.empty(), true)));
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        open.push(
            BadInputException.at(
                file + ":" + xml.getLocation().getLineNumber(), () -> element(open.getFirst())));
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
      }
    }
    return seeds;
  }

  private Group element(Group parent) {
    if (!parent.drawn()
        || HIDDEN.matcher(attribute("style")).find()
        || attribute("display").equals("none")) {
      return new Group(parent.transform(), parent.elevation(), false);
    }
    AffineTransform transform = new AffineTransform(parent.transform());
    transform.concatenate(SvgSyntax.transform(attribute("transform")));
    OptionalDouble elevation =
        DoubleStream.concat(
                Stream.of("data-elevation", "label")
                    .flatMap(
                        name -> Decimal.parse(attribute(name).replaceFirst("\\s*m$", "")).stream())
                    .mapToDouble(BigDecimal::doubleValue),
                parent.elevation().stream())
            .findFirst();
    List<Ring> rings = rings(transform.createTransformedShape(shape()));
    if (!rings.isEmpty()) {
      seeds.add(new Seed(rings, elevation));
    }
    return new Group(transform, elevation, GROUPS.contains(xml.getLocalName()));
  }

  private Shape shape() {
    return switch (xml.getLocalName()) {
      case "path" -> SvgSyntax.path(attribute("d"));
      case "polygon", "polyline" ->
          SvgSyntax.path(attribute("points").isBlank() ? "" : "M" + attribute("points"));
      case "rect" -> {
        double rounding = 2 * Math.max(length("rx"), length("ry"));
        yield new RoundRectangle2D.Double(
            length("x"), length("y"), length("width"), length("height"), rounding, rounding);
      }
      case "circle" -> ellipse(length("r"), length("r"));
      case "ellipse" -> ellipse(length("rx"), length("ry"));
      case "use" -> throw new BadInputException("a clone cannot be read; unlink it first");
      default -> new Path2D.Double();
    };
  }

  private Shape ellipse(double across, double down) {
    return new Ellipse2D.Double(length("cx") - across, length("cy") - down, 2 * across, 2 * down);
  }

  /** Open paths are closed, and strokes that enclose nothing are skipped. */
  private static List<Ring> rings(Shape shape) {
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
        lines.get(lines.size() - 1).add(new Ring.Point(point[0], point[1]));
      }
    }
    return lines.stream()
        .filter(line -> line.stream().distinct().count() >= 3)
        .map(Ring::new)
        .toList();
  }

  private double length(String name) {
    String text = attribute(name).replaceFirst("px$", "");
    return text.isEmpty()
        ? 0
        : Decimal.parse(text)
            .orElseThrow(
                () ->
                    new BadInputException(
                        name + " must be a plain number, not " + Spelling.quote(text)))
            .doubleValue();
  }

  /** Finds an attribute in any namespace. */
  private String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "").strip();
  }
}
