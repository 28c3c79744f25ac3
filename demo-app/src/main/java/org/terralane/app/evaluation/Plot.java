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
  private static final int PLOT_WIDTH = 484;
  private static final int PLOT_HEIGHT = 300;
  private static final int LEGEND_TOP = TOP + PLOT_HEIGHT + 62;
  private static final int LINE_HEIGHT = 18;

  /** The Okabe-Ito palette, whose colors stay apart for the color-blind. */
  private static final List<String> COLORS =
      List.of("#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#000000");

  private static final List<String> DASHES = List.of("2 3", "7 3", "none", "9 3 2 3", "14 4");

  /** Decades on the ROC curve's logarithmic axis of false positives, which are few. */
  private static final int DECADES = 5;

  private Plot() {}

  static String dice(List<Scores> all) {
    return svg(
        all,
        "Threshold",
        "Dice",
        List.of("0", "51", "102", "153", "204", "255"),
        counts -> counts.threshold() / 255.0,
        ThresholdCurve.ConfusionMatrix::dice);
  }

  static String roc(List<Scores> all) {
    return svg(
        all,
        "False positive rate",
        "True positive rate",
        List.of("0.00001", "0.0001", "0.001", "0.01", "0.1", "1"),
        counts -> Math.max(0, 1 + Math.log10(counts.falsePositiveRate()) / DECADES),
        ThresholdCurve.ConfusionMatrix::recall);
  }

  private static String svg(
      List<Scores> all,
      String xLabel,
      String yLabel,
      List<String> ticks,
      ToDoubleFunction<ThresholdCurve.ConfusionMatrix> x,
      ToDoubleFunction<ThresholdCurve.ConfusionMatrix> y) {
    List<String> methods = List.copyOf(all.get(0).curves().keySet());
    boolean singleDataset = all.size() == 1;
    StringBuilder svg =
        new StringBuilder(
            format(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' width='%1$d' font-family='sans-serif' font-size='12' role='img'>\n<title>%s</title>\n<rect width='100%%' height='100%%' fill='white'/>\n",
                WIDTH,
                LEGEND_TOP + LINE_HEIGHT * (singleDataset ? 1 : 1 + all.size()),
                yLabel + " against " + xLabel.toLowerCase(Locale.ROOT)));
    appendGrid(svg, ticks);
    svg.append(text(LEFT + PLOT_WIDTH / 2.0, TOP + PLOT_HEIGHT + 36, "middle", xLabel))
        .append("<g transform='rotate(-90)'>")
        .append(text(-TOP - PLOT_HEIGHT / 2.0, 16, "middle", yLabel))
        .append("</g>\n");
    for (int dataset = 0; dataset < all.size(); dataset++) {
      for (int method = 0; method < methods.size(); method++) {
        String points =
            Objects.requireNonNull(all.get(dataset).curves().get(methods.get(method)))
                .confusionMatrices()
                .stream()
                .map(
                    counts ->
                        format(
                            "%.1f,%.1f",
                            LEFT + PLOT_WIDTH * x.applyAsDouble(counts),
                            TOP + PLOT_HEIGHT * (1 - y.applyAsDouble(counts))))
                .distinct()
                .collect(Collectors.joining(" "));
        svg.append(line(points, color(singleDataset ? method : dataset), DASHES.get(method)));
      }
      if (!singleDataset) {
        svg.append(
            legendEntry(
                LEFT,
                LEGEND_TOP + LINE_HEIGHT * (dataset + 1),
                color(dataset),
                "none",
                all.get(dataset).name()));
      }
    }
    for (int method = 0; method < methods.size(); method++) {
      svg.append(
          legendEntry(
              LEFT + 88 * method,
              LEGEND_TOP,
              singleDataset ? color(method) : "#555",
              DASHES.get(method),
              Report.title(methods.get(method))));
    }
    return svg.append("</svg>\n").toString();
  }

  private static String color(int number) {
    return COLORS.get(number % COLORS.size());
  }

  private static String legendEntry(int x, int y, String color, String dashes, String name) {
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

  private static void appendGrid(StringBuilder svg, List<String> ticks) {
    for (int i = 0; i < ticks.size(); i++) {
      double fraction = i / (ticks.size() - 1.0);
      svg.append(
              format(
                  "<path d='M%.1f %dv%dM%d %.1fh%d' stroke='#ddd'/>\n",
                  LEFT + fraction * PLOT_WIDTH,
                  TOP,
                  PLOT_HEIGHT,
                  LEFT,
                  TOP + fraction * PLOT_HEIGHT,
                  PLOT_WIDTH))
          .append(
              text(LEFT + fraction * PLOT_WIDTH, TOP + PLOT_HEIGHT + 16, "middle", ticks.get(i)))
          .append(
              text(
                  LEFT - 6,
                  TOP + PLOT_HEIGHT + 4 - fraction * PLOT_HEIGHT,
                  "end",
                  format("%.1f", fraction)));
    }
  }
}
