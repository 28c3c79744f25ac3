package org.terralane.format.internal.outline;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.RoundRectangle2D;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.text.Decimal;
import org.terralane.format.internal.text.XmlElement;

/**
 * The rectangle of user units that an SVG element's percentages refer to; it reads lengths and
 * shapes.
 */
record SvgViewport(double x, double y, double width, double height) {
  /** That of a drawing that gives no size, as browsers take it. */
  static final SvgViewport DEFAULT = new SvgViewport(0, 0, 300, 150);

  private static final Map<String, Double> PIXELS =
      Map.of(
          "", 1.0, "px", 1.0, "pt", 96 / 72.0, "pc", 16.0, "mm", 96 / 25.4, "cm", 96 / 2.54, "in",
          96.0, "em", 16.0, "rem", 16.0, "ex", 8.0);
  private static final Pattern LENGTH = Pattern.compile("(?s)(.*?)([a-zA-Z%]{0,3})");

  /** Returns an element's {@code viewBox}, if it has a valid one. */
  static Optional<SvgViewport> viewBox(XmlElement element) {
    double[] numbers =
        Stream.of(element.text("viewBox").split("[\\s,]+", 5))
            .flatMap(number -> Decimal.parse(number).stream())
            .mapToDouble(BigDecimal::doubleValue)
            .toArray();
    return numbers.length == 4 && numbers[2] > 0 && numbers[3] > 0
        ? Optional.of(new SvgViewport(numbers[0], numbers[1], numbers[2], numbers[3]))
        : Optional.empty();
  }

  /** Returns the page of a drawing, if it gives its size. */
  static Optional<SvgViewport> page(XmlElement root) {
    return viewBox(root)
        .or(
            () ->
                Stream.of("width", "height")
                        .allMatch(name -> pixels(root.text(name), 0).orElse(0) > 0)
                    ? Optional.of(
                        new SvgViewport(
                            0, 0, DEFAULT.length(root, "width"), DEFAULT.length(root, "height")))
                    : Optional.empty());
  }

  private static OptionalDouble pixels(String text, double whole) {
    Matcher parts = LENGTH.matcher(text);
    String unit = parts.matches() ? parts.group(2).toLowerCase(Locale.ROOT) : "";
    double scale = unit.equals("%") ? whole / 100 : PIXELS.getOrDefault(unit, Double.NaN);
    return Decimal.parse(parts.group(1)).stream()
        .mapToDouble(number -> number.doubleValue() * scale)
        .filter(value -> !Double.isNaN(value))
        .findFirst();
  }

  /** Returns an attribute in user units, or 0 if it is absent. */
  double length(XmlElement element, String name) {
    String text = element.text(name);
    double whole =
        name.equals("r")
            ? Math.sqrt((width * width + height * height) / 2)
            : name.endsWith("x") || name.equals("x1") || name.equals("x2") || name.equals("width")
                ? width
                : height;
    return text.isEmpty() || text.equals("auto")
        ? 0
        : pixels(text, whole)
            .orElseThrow(
                () ->
                    new BadInputException(
                        name
                            + " must be a length such as 12, 3mm or 50%, not "
                            + Spelling.quote(text)));
  }

  /**
   * Returns the transform that shows this view box in another viewport, by a {@code
   * preserveAspectRatio}.
   */
  AffineTransform fittedTo(SvgViewport port, String aspect) {
    double across = port.width / width;
    double down = port.height / height;
    if (!aspect.contains("none")) {
      across = aspect.contains("slice") ? Math.max(across, down) : Math.min(across, down);
      down = across;
    }
    double left = aspect.contains("xMin") ? 0 : aspect.contains("xMax") ? 1 : 0.5;
    double top = aspect.contains("YMin") ? 0 : aspect.contains("YMax") ? 1 : 0.5;
    return new AffineTransform(
        across,
        0,
        0,
        down,
        port.x - x * across + left * (port.width - width * across),
        port.y - y * down + top * (port.height - height * down));
  }

  /** Returns the geometry of a basic shape or a path. */
  Shape shape(XmlElement element) {
    return switch (element.name()) {
      case "path" -> SvgSyntax.path(element.text("d"));
      case "polygon", "polyline" ->
          SvgSyntax.path(
              element.text("points").isBlank()
                  ? ""
                  : "M" + element.text("points") + (element.name().equals("polygon") ? "Z" : ""));
      case "rect" ->
          new RoundRectangle2D.Double(
              length(element, "x"),
              length(element, "y"),
              length(element, "width"),
              length(element, "height"),
              2 * radius(element, "rx", "ry"),
              2 * radius(element, "ry", "rx"));
      case "circle" -> ellipse(element, length(element, "r"), length(element, "r"));
      case "ellipse" -> ellipse(element, radius(element, "rx", "ry"), radius(element, "ry", "rx"));
      default ->
          new Line2D.Double(
              length(element, "x1"),
              length(element, "y1"),
              length(element, "x2"),
              length(element, "y2"));
    };
  }

  /** Either radius stands for both. */
  private double radius(XmlElement element, String own, String other) {
    return length(element, element.text(own).matches("|auto") ? other : own);
  }

  private Shape ellipse(XmlElement element, double across, double down) {
    return new Ellipse2D.Double(
        length(element, "cx") - across, length(element, "cy") - down, 2 * across, 2 * down);
  }
}
