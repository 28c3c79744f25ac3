package org.terralane.format.internal.road.line;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.text.Decimal;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.Range;

/**
 * A point of a line, in its file's own coordinates.
 *
 * @param time when it was recorded, in any unit, or NaN
 * @param location the file and the line
 * @param widths the offsets of the pavement's edges, if the file gives them
 */
public record Waypoint(double x, double y, double time, String location, @Nullable Range widths) {
  /** Makes one with no time and no widths. */
  Waypoint(double x, double y, String location) {
    this(x, y, Double.NaN, location, null);
  }

  /** Returns its coordinates. */
  public MapPoint point() {
    return new MapPoint(x, y);
  }

  Waypoint withX(double other) {
    return new Waypoint(other, y, time, location, widths);
  }

  Waypoint withTime(double other) {
    return new Waypoint(x, y, other, location, widths);
  }

  /** Reads a number, or ISO 8601 as seconds. Anything else is NaN, as a road needs no times. */
  static double parseTime(String text) {
    Optional<BigDecimal> number = Decimal.parse(text.replace(',', '.'));
    if (number.isPresent() || text.isBlank()) {
      return number.map(BigDecimal::doubleValue).orElse(Double.NaN);
    }
    try {
      LocalDateTime time =
          LocalDateTime.parse(text.strip().replace(' ', 'T'), DateTimeFormatter.ISO_DATE_TIME);
      return time.toInstant(ZoneOffset.UTC).toEpochMilli() / 1e3;
    } catch (DateTimeParseException | ArithmeticException otherNotation) {
      return Double.NaN;
    }
  }

  /** Reads a coordinate. It is NaN if it is blank, as a receiver with no fix leaves it. */
  static double parseCoordinate(String name, String text) {
    if (text.isBlank() || text.strip().equalsIgnoreCase("nan")) {
      return Double.NaN;
    }
    return Decimal.parse(text)
        .orElseThrow(
            () -> new BadInputException(name + " must be a number, not " + Spelling.quote(text)))
        .doubleValue();
  }
}
