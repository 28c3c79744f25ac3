package org.terralane.format.internal.outline;

import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.io.InputLimits;

/** Parses SVG path data and transform lists. */
final class SvgSyntax {
  private static final Pattern NUMBER =
      Pattern.compile("[\\s,]*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)");
  private static final Pattern FLAG = Pattern.compile("[\\s,]*([01])");
  private static final Pattern COMMAND = Pattern.compile("[\\s,]*([MmZzLlHhVvCcSsQqTtAa])");
  private static final Pattern FUNCTION = Pattern.compile("[\\s,]*([a-zA-Z]+)\\s*\\(");
  private static final Pattern CLOSING = Pattern.compile("\\s*(\\))");
  private static final Pattern END = Pattern.compile("([\\s,]*)\\z");

  private final String text;
  private final Path2D.Double path = new Path2D.Double();
  private int at;
  private Point2D current = new Point2D.Double();

  /** The last control point, which a smooth curve of the same family mirrors. */
  private Point2D control = current;

  private char previous;

  private SvgSyntax(String text) {
    this.text = text;
  }

  static Path2D path(String data) {
    SvgSyntax syntax = new SvgSyntax(data);
    char command = 0;
    for (int steps = 0; syntax.accept(END).isEmpty(); steps++) {
      InputLimits.requirePoints(steps);
      Optional<String> letter = syntax.accept(COMMAND);
      if (command == 0
          ? !letter.orElse("").equalsIgnoreCase("m")
          : letter.isEmpty() && "Zz".indexOf(command) >= 0) {
        throw syntax.error();
      }
      // Pairs after a move are lines.
      command =
          letter.isPresent()
              ? letter.get().charAt(0)
              : command == 'M' ? 'L' : command == 'm' ? 'l' : command;
      syntax.draw(command);
    }
    return syntax.path;
  }

  static AffineTransform transform(String list) {
    SvgSyntax syntax = new SvgSyntax(list.equals("none") ? "" : list);
    AffineTransform transform = new AffineTransform();
    while (syntax.accept(END).isEmpty()) {
      String name = syntax.accept(FUNCTION).orElseThrow(syntax::error);
      double[] v = new double[6];
      int count = 0;
      while (count < v.length && syntax.peek(NUMBER)) {
        v[count++] = syntax.number();
      }
      if (syntax.accept(CLOSING).isEmpty()) {
        throw syntax.error();
      }
      switch (name) {
        case "matrix" -> transform.concatenate(new AffineTransform(v));
        case "translate" -> transform.translate(v[0], v[1]);
        case "scale" -> transform.scale(v[0], count > 1 ? v[1] : v[0]);
        case "rotate" -> transform.rotate(Math.toRadians(v[0]), v[1], v[2]);
        case "skewX" -> transform.shear(Math.tan(Math.toRadians(v[0])), 0);
        case "skewY" -> transform.shear(0, Math.tan(Math.toRadians(v[0])));
        default -> throw new BadInputException("there is no transform " + Spelling.quote(name));
      }
    }
    return transform;
  }

  private void draw(char command) {
    Point2D from = Character.isLowerCase(command) ? current : new Point2D.Double();
    char kind = Character.toUpperCase(command);
    if (previous == 'Z' && kind != 'M') {
      path.moveTo(current.getX(), current.getY());
    }
    switch (kind) {
      case 'M' -> path.moveTo(from.getX() + number(), from.getY() + number());
      case 'L' -> path.lineTo(from.getX() + number(), from.getY() + number());
      case 'H' -> path.lineTo(from.getX() + number(), current.getY());
      case 'V' -> path.lineTo(current.getX(), from.getY() + number());
      case 'C', 'S' -> {
        Point2D first = kind == 'C' ? point(from) : mirrored("CS");
        control = point(from);
        path.curveTo(
            first.getX(),
            first.getY(),
            control.getX(),
            control.getY(),
            from.getX() + number(),
            from.getY() + number());
      }
      case 'Q', 'T' -> {
        control = kind == 'Q' ? point(from) : mirrored("QT");
        path.quadTo(control.getX(), control.getY(), from.getX() + number(), from.getY() + number());
      }
      case 'A' ->
          arc(
              Math.abs(number()),
              Math.abs(number()),
              Math.toRadians(number()),
              flag(),
              flag(),
              point(from));
      default -> path.closePath();
    }
    current = path.getCurrentPoint();
    previous = kind;
  }

  /**
   * Converts from endpoint to center parameterization, in the axes in which its ellipse is the unit
   * circle.
   */
  private void arc(
      double radiusX,
      double radiusY,
      double rotation,
      boolean large,
      boolean clockwise,
      Point2D to) {
    Point2D half =
        AffineTransform.getRotateInstance(-rotation)
            .transform(
                new Point2D.Double(
                    (current.getX() - to.getX()) / 2, (current.getY() - to.getY()) / 2),
                null);
    double reach = Math.hypot(half.getX() / radiusX, half.getY() / radiusY);
    if (reach > 0 && Double.isFinite(reach)) {
      // Radii that are too short are scaled up until they reach.
      double grow = Math.max(1, reach);
      double x = half.getX() / (radiusX * grow);
      double y = half.getY() / (radiusY * grow);
      double aside =
          Math.sqrt(Math.max(0, 1 / (x * x + y * y) - 1)) * (large == clockwise ? -1 : 1);
      double start = Math.toDegrees(Math.atan2(y + aside * x, x - aside * y));
      double end = Math.toDegrees(Math.atan2(-y + aside * x, -x - aside * y));
      double sweep = clockwise ? (end - start + 720) % 360 : -((start - end + 720) % 360);
      AffineTransform back =
          AffineTransform.getTranslateInstance(
              (current.getX() + to.getX()) / 2, (current.getY() + to.getY()) / 2);
      back.rotate(rotation);
      back.scale(radiusX * grow, radiusY * grow);
      back.translate(aside * y, -aside * x);
      path.append(
          new Arc2D.Double(-1, -1, 2, 2, -start, -sweep, Arc2D.OPEN).getPathIterator(back), true);
    }
    path.lineTo(to.getX(), to.getY());
  }

  private Point2D mirrored(String family) {
    return family.indexOf(previous) < 0
        ? current
        : new Point2D.Double(
            2 * current.getX() - control.getX(), 2 * current.getY() - control.getY());
  }

  private Point2D point(Point2D from) {
    return new Point2D.Double(from.getX() + number(), from.getY() + number());
  }

  private double number() {
    return Double.parseDouble(accept(NUMBER).orElseThrow(this::error));
  }

  private boolean flag() {
    return accept(FLAG).orElseThrow(this::error).equals("1");
  }

  private boolean peek(Pattern token) {
    return token.matcher(text).region(at, text.length()).lookingAt();
  }

  private Optional<String> accept(Pattern token) {
    Matcher matcher = token.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    at = matcher.end();
    return Optional.of(matcher.group(1));
  }

  private BadInputException error() {
    return new BadInputException(
        "a path or transform cannot be read at "
            + (at < text.length() ? Spelling.quote(text.substring(at).strip()) : "its end"));
  }
}
