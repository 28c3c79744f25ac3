package org.terralane.app.evaluation;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Draws curves as SVG, which needs no font on the machine that writes it. Datasets differ in color,
 * and methods in dashes.
 */
final class Plot {
  private static final int WIDTH = 560;
  private static final int LEFT = 56;
  private static final int TOP = 14;
  private static final int ACROSS = 484;
  private static final int DOWN = 300;
  private static final int LEGEND = TOP + DOWN + 62;
  private static final int LINE = 18;

  /** Okabe and Ito's colors, which stay apart for the color-blind. */
  private static final List<String> COLORS =
      List.of("#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#000000");

  private static final List<String> DASHES = List.of("2 3", "7 3", "none", "9 3 2 3", "14 4");

  /** Powers of ten on the axis of false positives, which are few. */
  private static final int DECADES = 5;

  private Plot() {}

  static String dice(List<Scores> all) {
    return svg(
        all,
        "Threshold",
        "Dice",
        List.of("0", "51", "102", "153", "204", "255"),
        tally -> tally.threshold() / 255.0,
        ThresholdCurve.Tally::dice);
  }

  static String roc(List<Scores> all) {
    return svg(
        all,
        "False positive rate",
        "True positive rate",
        List.of("0.00001", "0.0001", "0.001", "0.01", "0.1", "1"),
        tally -> Math.max(0, 1 + Math.log10(tally.fallOut()) / DECADES),
        ThresholdCurve.Tally::recall);
  }

  private static String svg(
      List<Scores> all,
      String across,
      String up,
      List<String> ticks,
      ToDoubleFunction<ThresholdCurve.Tally> x,
      ToDoubleFunction<ThresholdCurve.Tally> y) {
    List<String> methods = List.copyOf(all.get(0).curves().keySet());
    boolean alone = all.size() == 1;
    StringBuilder svg =
        new StringBuilder(
            format(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' width='%1$d' font-family='sans-serif' font-size='12' role='img'>\n<title>%s</title>\n<rect width='100%%' height='100%%' fill='white'/>\n",
                WIDTH,
                LEGEND + LINE * (alone ? 1 : 1 + all.size()),
                up + " against " + across.toLowerCase(Locale.ROOT)));
    for (int i = 0; i < ticks.size(); i++) {
      double share = i / (ticks.size() - 1.0);
      svg.append(
              format(
                  "<path d='M%.1f %dv%dM%d %.1fh%d' stroke='#ddd'/>\n",
                  LEFT + share * ACROSS, TOP, DOWN, LEFT, TOP + share * DOWN, ACROSS))
          .append(text(LEFT + share * ACROSS, TOP + DOWN + 16, "middle", ticks.get(i)))
          .append(text(LEFT - 6, TOP + DOWN + 4 - share * DOWN, "end", format("%.1f", share)));
    }
    svg.append(text(LEFT + ACROSS / 2.0, TOP + DOWN + 36, "middle", across))
        .append("<g transform='rotate(-90)'>")
        .append(text(-TOP - DOWN / 2.0, 16, "middle", up))
        .append("</g>\n");
    for (int set = 0; set < all.size(); set++) {
      for (int method = 0; method < methods.size(); method++) {
        String points =
            Objects.requireNonNull(all.get(set).curves().get(methods.get(method)))
                .tallies()
                .stream()
                .map(
                    tally ->
                        format(
                            "%.1f,%.1f",
                            LEFT + ACROSS * x.applyAsDouble(tally),
                            TOP + DOWN * (1 - y.applyAsDouble(tally))))
                .distinct()
                .collect(Collectors.joining(" "));
        svg.append(line(points, color(alone ? method : set), DASHES.get(method)));
      }
      if (!alone) {
        svg.append(key(LEFT, LEGEND + LINE * (set + 1), color(set), "none", all.get(set).name()));
      }
    }
    for (int method = 0; method < methods.size(); method++) {
      svg.append(
          key(
              LEFT + 88 * method,
              LEGEND,
              alone ? color(method) : "#555",
              DASHES.get(method),
              Report.title(methods.get(method))));
    }
    return svg.append("</svg>\n").toString();
  }

  private static String color(int number) {
    return COLORS.get(number % COLORS.size());
  }

  private static String key(int x, int y, String color, String dashes, String name) {
    return line(format("%d,%d %d,%2$d", x, y - 4, x + 34), color, dashes)
        + text(x + 40, y, "start", name);
  }

  private static String line(String points, String color, String dashes) {
    return format(
        "<polyline points='%s' fill='none' stroke='%s' stroke-width='1.6' stroke-dasharray='%s'/>\n",
        points, color, dashes);
  }

  private static String text(double x, double y, String anchor, String words) {
    return format(
        "<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>\n",
        x, y, anchor, Report.escaped(words));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
