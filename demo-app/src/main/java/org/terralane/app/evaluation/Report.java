package org.terralane.app.evaluation;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.terralane.check.internal.EnumWords;
import org.terralane.check.internal.Require;
import org.terralane.format.internal.io.AtomicFile;
import org.terralane.format.internal.io.OutputFolder;
import org.terralane.format.internal.text.Json;

/** Writes the scores of one dataset, or of several side by side. */
public final class Report {
  private static final int VERSION = 1;
  private static final String SETTINGS = "terralane-evaluation.json";

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Marking extraction</title>
      <style>
      body { font: 15px/1.5 sans-serif; color: #222; background: white; max-width: 1160px; margin: 2em auto; padding: 0 1em }
      table { border-collapse: collapse; margin-bottom: 2em }
      th, td { padding: .25em .9em; text-align: right; border-bottom: 1px solid #ddd }
      th:nth-child(-n+2), td:nth-child(-n+2) { text-align: left }
      .best { font-weight: bold }
      svg { max-width: 100% }
      </style>
      <h1>Marking extraction</h1>
      """;

  private static final String TABLE =
      """
      <table>
      <tr><th>Dataset<th>Method<th>Frames<th>Best Dice<th>At threshold<th>Precision<th>Recall<th>Thresholds within 90 %
      """;

  private Report() {}

  /** Makes sure that a folder can take a report, before the work of scoring. */
  public static void prepareFolder(Path folder, Protocol protocol) {
    OutputFolder.prepare(folder, SETTINGS, "");
    if (Files.notExists(folder.resolve(SETTINGS))) {
      writeSettings(folder, protocol);
    }
  }

  private static void writeSettings(Path folder, Protocol protocol) {
    Map<String, Object> settings = Json.object("version", VERSION);
    settings.putAll(protocol.settings());
    write(folder.resolve(SETTINGS), Json.document(settings));
  }

  /**
   * Writes the summary, the curves, the plots and the page into a prepared folder, and returns the
   * page.
   */
  public static Path write(Path folder, List<Scores> all, Protocol protocol) {
    writeSettings(folder, protocol);
    Map<String, Object> byDataset = Json.object();
    all.forEach(scores -> byDataset.put(scores.name(), summary(scores)));
    write(
        folder.resolve("summary.json"),
        Json.document(all.size() == 1 ? summary(all.get(0)) : byDataset));
    AtomicFile.write(folder.resolve("curves.csv"), temporary -> curves(all, temporary));
    write(folder.resolve("dice.svg"), Plot.dice(all));
    write(folder.resolve("roc.svg"), Plot.roc(all));
    write(
        folder.resolve("report.html"),
        HEAD
            + "<p>"
            + describe(protocol)
            + "</p>\n"
            + TABLE
            + rows(all)
            + "</table>\n"
            + Plot.dice(all)
            + Plot.roc(all)
            + "</html>\n");
    return folder.resolve("report.html");
  }

  /** Returns a method's name as people write it. */
  public static String title(String method) {
    return method.length() <= 3 ? method.toUpperCase(Locale.ROOT) : method;
  }

  /** Escapes text for HTML and XML. */
  static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("\\p{Cc}", " ");
  }

  private static void write(Path file, String text) {
    AtomicFile.write(file, text.getBytes(UTF_8));
  }

  private static Map<String, Object> summary(Scores scores) {
    Map<String, Object> methods = Json.object();
    scores
        .curves()
        .forEach(
            (method, curve) -> {
              ThresholdCurve.ConfusionMatrix best = curve.best();
              methods.put(
                  method,
                  Json.object(
                      "maxDice",
                      best.dice(),
                      "threshold",
                      best.threshold(),
                      "precision",
                      best.precision(),
                      "recall",
                      best.recall(),
                      "peakWidth",
                      curve.peakWidth(),
                      "frames",
                      scores.frames()));
            });
    return methods;
  }

  private static void curves(List<Scores> all, Path file) throws IOException {
    try (CsvWriter csv = CsvWriter.builder().build(file)) {
      csv.writeRecord(
          "dataset", "method", "threshold", "tp", "fp", "fn", "tn", "tpr", "fpr", "dice");
      for (Scores scores : all) {
        // Guards against CSV injection: a spreadsheet would take such a name for a formula.
        String name = scores.name().replaceFirst("^(?=[-=+@\t\r])", "'");
        scores
            .curves()
            .forEach(
                (method, curve) ->
                    curve
                        .confusionMatrices()
                        .forEach(
                            counts ->
                                csv.writeRecord(
                                    Stream.of(
                                            name,
                                            method,
                                            counts.threshold(),
                                            counts.tp(),
                                            counts.fp(),
                                            counts.fn(),
                                            counts.tn(),
                                            decimal(counts.recall(), 6),
                                            decimal(counts.falsePositiveRate(), 9),
                                            decimal(counts.dice(), 6))
                                        .map(Object::toString)
                                        .toList())));
      }
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  private static String decimal(double value, int digits) {
    return BigDecimal.valueOf(value).setScale(digits, RoundingMode.HALF_EVEN).toPlainString();
  }

  private static String describe(Protocol protocol) {
    return String.format(
        Locale.ROOT,
        "Scored against the %s mask, over %s. Markings are taken to be %s to %s m wide, the window spans %s of the widest, and PLT takes percentile %s.",
        EnumWords.of(protocol.truth()),
        protocol.roadOnly() ? "the pavement alone" : "the whole picture",
        Require.plain(protocol.widths().low()),
        Require.plain(protocol.widths().high()),
        Require.plain(protocol.window()),
        Require.plain(protocol.percentile()));
  }

  private static String rows(List<Scores> all) {
    StringBuilder rows = new StringBuilder();
    for (Scores scores : all) {
      double bestDice =
          scores.curves().values().stream()
              .mapToDouble(curve -> curve.best().dice())
              .max()
              .orElse(0);
      scores
          .curves()
          .forEach(
              (method, curve) -> {
                ThresholdCurve.ConfusionMatrix best = curve.best();
                rows.append(best.dice() == bestDice ? "<tr class=best><td>" : "<tr><td>")
                    .append(
                        Stream.of(
                                escaped(scores.name()),
                                title(method),
                                scores.frames(),
                                decimal(best.dice(), 3),
                                best.threshold(),
                                decimal(best.precision(), 3),
                                decimal(best.recall(), 3),
                                curve.peakWidth())
                            .map(Object::toString)
                            .collect(Collectors.joining("<td>")))
                    .append('\n');
              });
    }
    return rows.toString();
  }
}
