package org.terralane.format.internal.text;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.io.InputLimits;

/**
 * A table of numbers in a CSV file, delimited by commas, semicolons, tabs or spaces.
 *
 * @param preamble the rows before the first number, comments too: titles and the header
 * @param rows the rows from there on, without comments and blank rows
 */
public record NumberTable(Path file, List<Row> preamble, List<Row> rows) {
  private static final Pattern STARTS_WITH_NUMBER =
      Pattern.compile("^[ \\t\"]*[-+]?[.,]?\\d.*", Pattern.MULTILINE);

  /** The time of day after a date, whose space parts no columns. */
  private static final Pattern TIME_OF_DAY = Pattern.compile(" \\d{1,2}:\\d\\d");

  /** A cell with a degree sign or a hemisphere. */
  private static final Pattern DEGREES = Pattern.compile("^[NSEW] ?\\d|\\d ?[°NSEW]");

  private static final int SNIFFED_LINES = 50;

  /** A comment may be a header, and is split into at most so many cells. */
  private static final int COMMENT_CELLS = 1000;

  /** The cells of one line. */
  public record Row(long line, List<String> cells) {
    /** A comma that is left within a cell is a decimal comma. */
    public Optional<BigDecimal> number(int column) {
      return Decimal.parse(cell(column).replace(',', '.'));
    }

    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    boolean hasNumber() {
      return IntStream.range(0, cells.size()).anyMatch(i -> number(i).isPresent());
    }
  }

  public static NumberTable read(Path file) {
    String text = InputFile.text(file);
    char separator = sniffSeparator(text);
    if (separator == ' ') {
      text = text.replaceAll(" {2,}", " ").replaceAll("(?m)^ | $", "");
    }
    NumberTable table = new NumberTable(file, new ArrayList<>(), new ArrayList<>());
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .commentStrategy(CommentStrategy.READ)
            .ofCsvRecord(text)) {
      long cells = 0;
      for (CsvRecord record : reader) {
        cells += table.add(record, separator);
        table.checkLimits(record.getStartingLineNumber(), cells);
      }
    } catch (IOException | CsvParseException e) {
      throw new BadInputException(file, "this is not a table of numbers");
    }
    table.refuseMixedMarks();
    return table;
  }

  private void checkLimits(long line, long cells) {
    if (rows.size() > InputLimits.POINTS) {
      throw new BadInputException(
          file + ":" + line, InputLimits.exceeded(InputLimits.POINTS, "points"));
    }
    if (cells > InputLimits.TABLE_CELLS) {
      throw new BadInputException(
          file + ":" + line, InputLimits.exceeded(InputLimits.TABLE_CELLS, "cells"));
    }
    if (preamble.size() > InputLimits.POINTS) {
      throw new BadInputException(file + ":" + line, "no row so far holds a number");
    }
  }

  /** Beside decimal points, 1,400 is no decimal comma, and there is no telling which is wrong. */
  private void refuseMixedMarks() {
    Optional<Row> point = firstWith(".");
    Optional<Row> comma = firstWith(",");
    if (point.isPresent() && comma.isPresent()) {
      throw new BadInputException(
          file + ":" + comma.get().line(),
          "a number has a comma, but one on line "
              + point.get().line()
              + " has a point; use one decimal mark, and no thousands separators");
    }
  }

  private Optional<Row> firstWith(String mark) {
    return rows.stream()
        .filter(
            row ->
                IntStream.range(0, row.cells().size())
                    .anyMatch(i -> row.cell(i).contains(mark) && row.number(i).isPresent()))
        .findFirst();
  }

  /** Returns all rows below a header, also those at first that hold no plain number. */
  public List<Row> rowsBelow(List<String> header) {
    return Stream.concat(
            preamble.stream()
                .dropWhile(row -> !row.cells().equals(header))
                .filter(row -> row.cells().stream().filter(DEGREES.asPredicate()).count() >= 2),
            rows.stream())
        .toList();
  }

  /** Returns a cell's number, or reports the line that lacks it. */
  public double number(Row row, int column, String name) {
    String cell = row.cell(column);
    return row.number(column)
        .orElseThrow(
            () ->
                new BadInputException(
                    file + ":" + row.line(),
                    cell.isEmpty()
                        ? name + " is missing"
                        : name + " must be a number, not " + Spelling.quote(cell)))
        .doubleValue();
  }

  public BadInputException error(Row row, String cause) {
    return new BadInputException(file + ":" + row.line(), cause);
  }

  /** Returns how many cells a record has, if any is filled. */
  private int add(CsvRecord record, char separator) {
    List<String> cells =
        record.isComment()
            ? List.of(
                record
                    .getField(0)
                    .strip()
                    .split(Pattern.quote(String.valueOf(separator)), COMMENT_CELLS))
            : record.getFields();
    Row row =
        new Row(
            record.getStartingLineNumber(),
            cells.stream().map(cell -> cell.replace('\u00a0', ' ').strip()).toList());
    if (row.cells().stream().allMatch(String::isEmpty)) {
      return 0;
    }
    if (record.isComment() && Decimal.isSpreadsheetError("#" + row.cell(0)) && row.hasNumber()) {
      throw new BadInputException(
          file + ":" + row.line(), "a cell holds the spreadsheet error #" + row.cell(0));
    }
    boolean comment = record.isComment() || row.cell(0).startsWith("#");
    if (rows.isEmpty() && (comment || !row.hasNumber())) {
      preamble.add(row);
    } else if (!comment) {
      rows.add(row);
    }
    return cells.size();
  }

  /** Looks at lines of data alone, since titles and comments hold any punctuation. */
  private static char sniffSeparator(String text) {
    List<String> lines =
        STARTS_WITH_NUMBER
            .matcher(text)
            .results()
            .limit(SNIFFED_LINES)
            .map(match -> TIME_OF_DAY.matcher(match.group().strip()).replaceAll(""))
            .toList();
    List<String> sample = lines.isEmpty() ? text.lines().limit(SNIFFED_LINES).toList() : lines;
    for (String clue : List.of(";", "\t", "|")) {
      if (2 * sample.stream().filter(line -> line.contains(clue)).count() > sample.size()) {
        return clue.charAt(0);
      }
    }
    Pattern spaced = Pattern.compile("\\d +[-+.\\d]");
    return 2 * sample.stream().filter(spaced.asPredicate()).count() > sample.size() ? ' ' : ',';
  }
}
