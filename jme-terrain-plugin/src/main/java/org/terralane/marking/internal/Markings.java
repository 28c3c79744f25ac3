package org.terralane.marking.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.terralane.grid.Range;
import org.terralane.marking.PaintColor;
import org.terralane.marking.Wear;
import org.terralane.road.internal.Bitumen;
import org.terralane.road.internal.RoadSegments;
import org.terralane.road.internal.geometry.HorizontalAlignment;

/** The worn paint of one road, made on demand as one decal for each segment of it. */
public final class Markings {
  /** Rows by which a decal reaches into each neighbour, so that filtering leaves no seam. */
  public static final int PADDING = 64;

  /** Rows in a decal. */
  public static final int DECAL_ROWS = RoadSegments.ROWS + 2 * PADDING;

  /** Metres beyond a segment's ends whose quads a far pixel on it may cover. */
  static final double QUAD_MARGIN = 6.5;

  private final List<MarkingLine> lines;
  private final RoadSegments segments;
  private final WearRasterizer rasterizer;
  private final List<List<MarkingQuad>> quadsBySegment = new ArrayList<>();
  private final List<Stroke> strokes = new ArrayList<>();
  private final Map<Wear, Appearance> appearances = new HashMap<>();

  /**
   * The mean appearance of worn paint, for distant pixels: means over its shape, each 0..1.
   *
   * @param tone its brightness in linear light, premultiplied by its coverage
   * @param coverage the share that is seen
   * @param paint the share that the pixel ground truth counts
   */
  public record Appearance(double tone, double coverage, double paint) {}

  /**
   * A marking instance: one dash, one unbroken stretch of a line, or one symbol in one lane.
   *
   * @param line the number of its line, or -1 for a symbol
   * @param kind {@code dash}, {@code solid} or {@code symbol}
   */
  public record Stroke(int line, String kind) {}

  /** Lays out lines and then symbols, each of which is a list of quads. */
  public Markings(
      HorizontalAlignment alignment,
      List<MarkingLine> lines,
      List<List<MarkingQuad>> symbols,
      Bitumen bitumen,
      long seed) {
    this.lines = List.copyOf(lines);
    this.segments = RoadSegments.of(alignment);
    this.rasterizer = new WearRasterizer(bitumen, seed, segments.rowLength(), segments.lapRows());
    for (int segment = 0; segment < segments.count(); segment++) {
      quadsBySegment.add(new ArrayList<>());
    }
    for (int line = 0; line < lines.size(); line++) {
      for (DashLayout.Stretch stretch : DashLayout.stretches(lines.get(line), alignment)) {
        add(
            new Stroke(line, stretch.solid() ? "solid" : "dash"),
            stretch.quads(),
            alignment.length());
      }
    }
    for (List<MarkingQuad> symbol : symbols) {
      symbol.stream()
          .collect(
              Collectors.groupingBy(
                  quad -> quad.paint().stroke(), TreeMap::new, Collectors.toList()))
          .values()
          .forEach(quads -> add(new Stroke(-1, "symbol"), quads, alignment.length()));
    }
  }

  /** Returns what the quads' {@link MarkingPaint#stroke strokes} stand for. */
  public List<Stroke> strokes() {
    return Collections.unmodifiableList(strokes);
  }

  /** Returns the lines. */
  public List<MarkingLine> lines() {
    return lines;
  }

  /** Returns how the road is cut into segments. */
  public RoadSegments segments() {
    return segments;
  }

  /** Returns the bitumen that the paint lies on. */
  public Bitumen bitumen() {
    return rasterizer.bitumen();
  }

  /**
   * Returns the quads on a segment and around it. On a lap their stations may lie past its ends.
   */
  public List<MarkingQuad> quads(int segment) {
    return Collections.unmodifiableList(quadsBySegment.get(segment));
  }

  /** Returns the mean appearance of one of the road's paints. */
  public Appearance appearance(MarkingPaint paint) {
    return Objects.requireNonNull(appearances.get(paint.wear()));
  }

  /** Returns the columns that a segment's decal holds. */
  public DecalColumns decalColumns(int segment) {
    return new DecalColumns(quadsOnDecal(segment));
  }

  /** Makes the decal of a segment. */
  public Decal decal(int segment) {
    return rasterizer.rasterize(
        quadsOnDecal(segment),
        decalColumns(segment),
        segment * RoadSegments.ROWS - PADDING,
        DECAL_ROWS);
  }

  private List<MarkingQuad> quadsOnDecal(int segment) {
    double padding = (PADDING + 2 * WearModel.MAX_SHUFFLE_REACH) * segments.rowLength();
    return quadsBySegment.get(segment).stream()
        .flatMap(
            quad ->
                quad
                    .within(
                        segment * segments.length() - padding,
                        (segment + 1) * segments.length() + padding)
                    .stream())
        .toList();
  }

  private void add(Stroke stroke, List<MarkingQuad> quads, double lap) {
    quads.forEach(quad -> addToSegments(quad.inStroke(strokes.size()), lap));
    strokes.add(stroke);
  }

  private void addToSegments(MarkingQuad quad, double lap) {
    appearances.computeIfAbsent(quad.paint().wear(), this::measureAppearance);
    int first = (int) Math.floor((quad.from() - QUAD_MARGIN) / segments.length());
    int last = (int) Math.floor((quad.to() + QUAD_MARGIN) / segments.length());
    for (int number = first; number <= last; number++) {
      int segment = Math.floorMod(number, segments.count());
      if (segments.closed() || segment == number) {
        double start = segment * segments.length();
        quad.moved(-lap * Math.floorDiv(number, segments.count()))
            .within(start - QUAD_MARGIN, start + segments.length() + QUAD_MARGIN)
            .ifPresent(quadsBySegment.get(segment)::add);
      }
    }
  }

  /** Paints a segment's length of solid line, and takes its means. */
  private Appearance measureAppearance(Wear wear) {
    Range across = new Range(0, 0.16);
    MarkingPaint paint =
        new MarkingPaint(MarkingPaint.BETWEEN, PaintColor.WHITE, wear, across.span());
    List<MarkingQuad> line = List.of(new MarkingQuad(paint, 0, segments.length(), across, across));
    Decal decal = rasterizer.rasterize(line, new DecalColumns(line), 0, RoadSegments.ROWS);
    double[] sums = new double[4];
    byte[] data = decal.pixels().data();
    for (int i = 0; i < data.length; i++) {
      sums[i % 4] += i % 4 != Decal.CHANGE ? data[i] & 0xFF : data[i] == Decal.TORN ? 255 : 0;
    }
    double shape = sums[Decal.SHAPE];
    return new Appearance(
        sums[Decal.TONE] / shape, sums[Decal.COVERAGE] / shape, 1 - sums[Decal.CHANGE] / shape);
  }
}
