package org.terralane.format.internal.road;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.terralane.check.internal.ErrorContext;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.text.XmlElement;
import org.terralane.marking.Dashes;
import org.terralane.marking.LinePattern;
import org.terralane.marking.PaintColor;
import org.terralane.marking.Wear;
import org.terralane.marking.internal.LineStyle;

/** Turns OpenDRIVE's road marks into styles of new paint. */
final class RoadMarks {
  /** The style of a side that has no mark. */
  static final LineStyle BARE = new LineStyle(LinePattern.NONE, 0.12, PaintColor.WHITE, Wear.NEW);

  /** What the file leaves open: the metres across a bold line, and the dashes of a broken one. */
  private static final double BOLD = 0.25;

  private static final Dashes BROKEN = Dashes.of(3, 9);

  private RoadMarks() {}

  /**
   * Returns a mark's style.
   *
   * @param reversed whether the type's words go from right to left
   * @param unused receives what is left out
   */
  static LineStyle style(XmlElement mark, boolean reversed, Consumer<String> unused) {
    String type = mark.text("type").toLowerCase(Locale.ROOT);
    List<XmlElement> lines = new ArrayList<>(mark.all("type", "line"));
    lines.sort(Comparator.comparingDouble(line -> -line.number("tOffset", 0)));
    boolean named = type.matches("(solid|broken)( (solid|broken))?");
    if (!named && !(type.equals("custom") && !lines.isEmpty() && lines.size() <= 2)) {
      if (!type.equals("none")) {
        unused.accept("marks of type " + Spelling.quote(type));
      }
      return BARE;
    }
    if (lines.stream()
        .anyMatch(line -> line.number("sOffset", 0) != 0 || line.number("tOffset", 0) != 0)) {
      unused.accept("the sOffset and tOffset of a mark's lines");
    }
    if (!mark.all("explicit").isEmpty() || !mark.all("sway").isEmpty()) {
      unused.accept("explicit and swaying marks");
    }
    List<Dashes> strands = new ArrayList<>();
    if (named) {
      // The type says which strands there are, and its lines how long their dashes are.
      Dashes broken =
          lines.stream()
              .map(RoadMarks::dashes)
              .filter(dashes -> dashes.gap() > 0)
              .findFirst()
              .orElse(BROKEN);
      for (String word : type.split(" ", -1)) {
        strands.add(reversed ? 0 : strands.size(), word.equals("solid") ? Dashes.SOLID : broken);
      }
    } else {
      lines.forEach(line -> strands.add(dashes(line)));
    }
    String color = mark.text("color").toLowerCase(Locale.ROOT);
    if (!Set.of("", "standard", "white", "yellow").contains(color)) {
      unused.accept("the mark color " + Spelling.quote(color));
    }
    double width =
        Stream.concat(lines.stream(), Stream.of(mark))
            .mapToDouble(element -> element.number("width", 0))
            .filter(metres -> metres > 0)
            .findFirst()
            .orElse(mark.text("weight").equals("bold") ? BOLD : BARE.width());
    PaintColor paint = color.matches("yellow|orange") ? PaintColor.YELLOW : PaintColor.WHITE;
    return ErrorContext.at(
        mark.location(), () -> new LineStyle(new LinePattern(strands), width, paint, Wear.NEW));
  }

  private static Dashes dashes(XmlElement line) {
    double length = line.number("length", 0);
    double space = line.number("space", 0);
    return length == 0
        ? Dashes.SOLID
        : ErrorContext.at(line.location(), () -> Dashes.of(length, space));
  }
}
