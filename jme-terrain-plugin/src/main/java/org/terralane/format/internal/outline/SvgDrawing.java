package org.terralane.format.internal.outline;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.contour.Ring;
import org.terralane.contour.internal.Lines;
import org.terralane.contour.internal.Region;
import org.terralane.format.internal.io.InputLimits;
import org.terralane.format.internal.text.XmlElement;

/**
 * The shapes that an SVG drawing shows, flattened, in its user units with up as north. It follows
 * clones and nested drawings, and applies clip paths and masks.
 */
final class SvgDrawing {
  private static final Set<String> SHAPES =
      Set.of("path", "polygon", "polyline", "rect", "circle", "ellipse", "line");
  private static final Set<String> GROUPS = Set.of("svg", "g", "a", "switch", "use");
  private static final Pattern REFERENCE = Pattern.compile("url\\(\\s*+['\"]?#([^'\")\\s]++).*");

  /**
   * The flattening tolerance: how far a curve's chords may stray, as a share of the shape's size.
   */
  private static final double FLATNESS = 0.0005;

  /** The characters of attributes that may be read, with those of each clone counted anew. */
  private static final int MAX_CHARACTERS = 128 << 20;

  /**
   * A shape that is not hidden.
   *
   * @param rectangle whether it is a {@code rect} element
   */
  record Figure(Outline outline, SvgPaint paint, boolean rectangle) {}

  /** What an element passes on to those within it. */
  private record Context(
      AffineTransform transform,
      SvgViewport viewport,
      SvgPaint paint,
      OptionalDouble elevation,
      boolean hidden,
      int depth) {
    Context moved(AffineTransform inner, SvgViewport within) {
      AffineTransform product = new AffineTransform(transform);
      product.concatenate(inner);
      return new Context(product, within, paint, elevation, hidden, depth);
    }
  }

  private final SvgStyle style = new SvgStyle();
  private final Map<String, SvgStyle.Node> ids = new HashMap<>();
  private final Map<String, Integer> leftOut = new LinkedHashMap<>();
  private final ElevationField labels;
  private final XmlElement root;
  private int shapes;
  private int points;
  private int visits;
  private long characters;

  SvgDrawing(Path file, ElevationField labels) {
    this.labels = labels;
    root = XmlElement.read(file, "SVG", this::load);
    index(new SvgStyle.Node(root, null));
  }

  /** Each shape has a point, so a file with too many is refused before all of it is held. */
  private void load(XmlElement element, String text) {
    if (element.name().equals("style")) {
      style.addSheet(text);
    } else if (SHAPES.contains(element.name())) {
      InputLimits.requirePoints(++shapes);
    }
  }

  private void index(SvgStyle.Node node) {
    ids.putIfAbsent(node.element().text("id"), node);
    node.element().children().forEach(child -> index(new SvgStyle.Node(child, node)));
  }

  Optional<SvgViewport> page() {
    return SvgViewport.page(root);
  }

  /** Returns the shapes in the order in which they are painted. */
  List<Figure> figures() {
    return draw(
        new SvgStyle.Node(root, null),
        new Context(
            AffineTransform.getScaleInstance(1, -1),
            page().orElse(SvgViewport.DEFAULT),
            SvgPaint.INITIAL,
            OptionalDouble.empty(),
            false,
            0));
  }

  /** Returns how many things of each kind {@link #figures} has left out. */
  Map<String, Integer> leftOut() {
    return leftOut;
  }

  private List<Figure> leaveOut(String kind) {
    leftOut.merge(kind, 1, Integer::sum);
    return List.of();
  }

  private List<Figure> draw(SvgStyle.Node node, Context outer) {
    XmlElement element = node.element();
    count(element, outer);
    boolean shape = SHAPES.contains(element.name());
    if (!shape && !GROUPS.contains(element.name())) {
      return element.name().matches("text|flowRoot")
          ? leaveOut("text")
          : element.name().equals("image") ? leaveOut("picture") : List.of();
    }
    Map<String, String> own = ErrorContext.at(element.location(), () -> style.of(node));
    Context context = enter(element, own, outer);
    if (shape && (context.hidden() || !context.paint().isVisible())) {
      return leaveOut("hidden shape");
    } else if (element.name().equals("use")) {
      return context.hidden() ? leaveOut("hidden shape") : clone(node, own, context);
    }
    List<Figure> figures =
        shape
            ? figure(element, context)
            : children(
                node,
                element.name().equals("svg") && node.parent() != null && !context.hidden()
                    ? nested(element, element, context)
                    : context);
    return clipped(figures, own, context);
  }

  private void count(XmlElement element, Context context) {
    characters += element.attributes().values().stream().mapToLong(String::length).sum();
    if (context.depth() > InputLimits.NESTING) {
      throw element.error(
          InputLimits.tooDeep("clones and clip paths") + ", or refer to themselves");
    } else if (++visits > InputLimits.XML_PARTS || characters > MAX_CHARACTERS) {
      throw element.error(
          InputLimits.exceeded(
              InputLimits.XML_PARTS, "elements or 128 MB, with each clone counted in full"));
    }
  }

  private Context enter(XmlElement element, Map<String, String> own, Context outer) {
    boolean hidden = outer.hidden() || SvgPaint.hidesAll(own);
    return new Context(
            outer.transform(),
            outer.viewport(),
            outer.paint().with(own),
            DoubleStream.concat(elevation(element), outer.elevation().stream()).findFirst(),
            hidden,
            outer.depth() + 1)
        .moved(
            ErrorContext.at(
                element.location(),
                () -> SvgSyntax.transform(hidden ? "" : element.text("transform"))),
            outer.viewport());
  }

  /** Illustrator and Figma put a layer's name in its id, where a bare number is only a count. */
  private DoubleStream elevation(XmlElement element) {
    Stream<String> names =
        Stream.of("data-name", "id")
            .map(
                name ->
                    element.text(name).replaceFirst("^_x3(\\d)_", "$1").replace('_', ' ').strip())
            .filter(name -> name.endsWith("m") || name.endsWith("ft"));
    return Stream.concat(Stream.of("data-elevation", "label").map(element::text), names)
        .flatMapToDouble(text -> labels.metres(text).stream());
  }

  /** A {@code switch} shows its first child that needs no extension. */
  private List<Figure> children(SvgStyle.Node node, Context context) {
    List<Figure> figures = new ArrayList<>();
    boolean choice = node.element().name().equals("switch");
    for (XmlElement child : node.element().children()) {
      if (!choice || (figures.isEmpty() && !child.attributes().containsKey("requiredExtensions"))) {
        figures.addAll(draw(new SvgStyle.Node(child, node), context));
      }
    }
    return figures;
  }

  private List<Figure> clone(SvgStyle.Node node, Map<String, String> own, Context context) {
    XmlElement use = node.element();
    String link = use.text("href");
    SvgStyle.Node target =
        link.startsWith("#") && link.length() > 1 ? ids.get(link.substring(1)) : null;
    if (target == null) {
      return leaveOut("broken or external link");
    }
    SvgViewport viewport = context.viewport();
    Context moved =
        context.moved(
            ErrorContext.at(
                use.location(),
                () ->
                    AffineTransform.getTranslateInstance(
                        viewport.length(use, "x"), viewport.length(use, "y"))),
            viewport);
    XmlElement original = target.element();
    return clipped(
        original.name().matches("symbol|svg")
            ? children(target, nested(original, use, enter(original, style.of(target), moved)))
            : draw(target, moved),
        own,
        moved);
  }

  /** Enters a {@code symbol} or an inner {@code svg}, whose size a clone of it may give. */
  private static Context nested(XmlElement inner, XmlElement sized, Context context) {
    SvgViewport outer = context.viewport();
    ToDoubleBiFunction<String, Double> side =
        (name, whole) ->
            Stream.of(sized, inner)
                .mapToDouble(element -> outer.length(element, name))
                .filter(length -> length > 0)
                .findFirst()
                .orElse(whole);
    SvgViewport port =
        ErrorContext.at(
            sized.location(),
            () ->
                new SvgViewport(
                    outer.length(inner, "x"),
                    outer.length(inner, "y"),
                    side.applyAsDouble("width", outer.width()),
                    side.applyAsDouble("height", outer.height())));
    SvgViewport box =
        SvgViewport.viewBox(inner).orElse(new SvgViewport(0, 0, port.width(), port.height()));
    return context.moved(box.fittedTo(port, inner.text("preserveAspectRatio")), box);
  }

  private List<Figure> clipped(List<Figure> figures, Map<String, String> own, Context context) {
    List<Figure> shown = figures;
    for (String property : List.of("clip-path", "mask")) {
      Matcher link = REFERENCE.matcher(own.getOrDefault(property, ""));
      SvgStyle.Node clip = link.matches() ? ids.get(link.group(1)) : null;
      if (clip == null || shown.isEmpty()) {
        continue;
      }
      Region region = region(clip, shown, context);
      List<Figure> inside = new ArrayList<>();
      for (Figure figure : shown) {
        Outline outline = figure.outline();
        List<List<Ring.Point>> lines = region.clip(outline.lines());
        boolean same = lines.equals(outline.lines());
        if (!same) {
          points += lines.stream().mapToInt(List::size).sum();
          if (points > InputLimits.POINTS) {
            throw clip.element().error(InputLimits.exceeded(InputLimits.POINTS, "points"));
          }
        }
        inside.addAll(
            lines.isEmpty()
                ? leaveOut("clipped shape")
                : List.of(
                    new Figure(
                        new Outline(lines, outline.elevation(), outline.location()),
                        figure.paint(),
                        figure.rectangle() && same)));
      }
      shown = inside;
    }
    return shown;
  }

  /** Returns what a clip path or a mask lets through. Grey and gradients in a mask hide nothing. */
  private Region region(SvgStyle.Node clip, List<Figure> figures, Context context) {
    XmlElement element = clip.element();
    Map<String, String> own = style.of(clip);
    AffineTransform space = context.transform();
    if (Stream.of("clipPathUnits", "maskContentUnits")
        .map(element::text)
        .anyMatch("objectBoundingBox"::equals)) {
      Envelope box =
          Outline.box(figures.stream().flatMap(figure -> figure.outline().lines().stream()));
      space =
          new AffineTransform(box.getWidth(), 0, 0, -box.getHeight(), box.getMinX(), box.getMaxY());
    }
    Context inside =
        enter(
            element,
            own,
            new Context(
                space,
                context.viewport(),
                SvgPaint.INITIAL,
                OptionalDouble.empty(),
                false,
                context.depth()));
    boolean mask = element.name().equals("mask");
    boolean luminance = mask && !own.getOrDefault("mask-type", "").equals("alpha");
    List<Region> open = new ArrayList<>();
    List<Region> covered = new ArrayList<>();
    Map<String, Integer> before = new LinkedHashMap<>(leftOut);
    List<Figure> parts = clipped(children(clip, inside), own, inside);
    boolean readable = !parts.isEmpty() || leftOut.equals(before);
    leftOut.clear();
    leftOut.putAll(before);
    for (Figure part : parts) {
      if (!mask || part.paint().isPainted()) {
        (luminance && part.paint().isBlack() ? covered : open)
            .add(Region.of(part.outline().lines()));
      }
    }
    // One that is made of a picture or of text has no outline, and hides nothing.
    return readable ? Region.union(open).minus(Region.union(covered)) : Region.EVERYWHERE;
  }

  private List<Figure> figure(XmlElement element, Context context) {
    List<List<Ring.Point>> lines =
        ErrorContext.at(
            element.location(),
            () ->
                flatten(
                    context.transform().createTransformedShape(context.viewport().shape(element)),
                    context.paint().isFilled()));
    return lines.isEmpty()
        ? List.of()
        : List.of(
            new Figure(
                new Outline(lines, context.elevation(), element.location()),
                context.paint(),
                element.name().equals("rect")));
  }

  private List<List<Ring.Point>> flatten(Shape shape, boolean filled) {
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
      List<Ring.Point> line = lines.get(lines.size() - 1);
      if (kind == PathIterator.SEG_CLOSE) {
        lines.set(lines.size() - 1, new ArrayList<>(Lines.closed(line)));
      } else {
        InputLimits.requirePoints(++points);
        line.add(new Ring.Point(point[0], point[1]));
      }
    }
    return lines.stream()
        .filter(line -> line.stream().distinct().count() >= 2)
        .map(line -> filled ? Lines.closed(line) : line)
        .toList();
  }
}
