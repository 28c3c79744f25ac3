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

/** The worn paint of one road, made on demand as one decal for each piece of it. */
public final class Markings {
  /** Rows by which a decal reaches into each neighbour, so that filtering leaves no seam. */
  public static final int APRON = 64;

  /** Rows in a decal. */
  public static final int DECAL_ROWS = RoadSegments.ROWS + 2 * APRON;

  /** Metres beyond a piece's ends whose daubs a far pixel on it may cover. */
  static final double SURROUNDINGS = 6.5;

  private final List<MarkingLine> lines;
  private final RoadSegments pieces;
  private final WearRasterizer painter;
  private final List<List<MarkingQuad>> byPiece = new ArrayList<>();
  private final List<Stroke> strokes = new ArrayList<>();
  private final Map<Wear, Look> looks = new HashMap<>();

  /**
   * How worn paint looks from afar: means over its shape, each 0..1.
   *
   * @param tone its brightness in linear light, times its cover
   * @param cover the share that is seen
   * @param paint the share that the pixel ground truth counts
   */
  public record Look(double tone, double cover, double paint) {}

  /**
   * One dash, one unbroken stretch of a line, or one symbol in one lane.
   *
   * @param line the number of its line, or -1 for a symbol
   * @param kind {@code dash}, {@code solid} or {@code symbol}
   */
  public record Stroke(int line, String kind) {}

  /** Lays out lines and then symbols, each of which is a list of daubs. */
  public Markings(
      HorizontalAlignment plan,
      List<MarkingLine> lines,
      List<List<MarkingQuad>> symbols,
      Bitumen bitumen,
      long seed) {
    this.lines = List.copyOf(lines);
    this.pieces = RoadSegments.of(plan);
    this.painter = new WearRasterizer(bitumen, seed, pieces.rowLength(), pieces.lapRows());
    for (int piece = 0; piece < pieces.count(); piece++) {
      byPiece.add(new ArrayList<>());
    }
    for (int line = 0; line < lines.size(); line++) {
      for (DashLayout.Stretch stretch : DashLayout.stretches(lines.get(line), plan)) {
        add(new Stroke(line, stretch.solid() ? "solid" : "dash"), stretch.daubs(), plan.length());
      }
    }
    for (List<MarkingQuad> symbol : symbols) {
      symbol.stream()
          .collect(
              Collectors.groupingBy(
                  daub -> daub.coat().stroke(), TreeMap::new, Collectors.toList()))
          .values()
          .forEach(daubs -> add(new Stroke(-1, "symbol"), daubs, plan.length()));
    }
  }

  /** Returns what the daubs' {@link MarkingPaint#stroke strokes} stand for. */
  public List<Stroke> strokes() {
    return Collections.unmodifiableList(strokes);
  }

  /** Returns the lines. */
  public List<MarkingLine> lines() {
    return lines;
  }

  /** Returns how the road is cut into pieces. */
  public RoadSegments pieces() {
    return pieces;
  }

  /** Returns the bitumen that the paint lies on. */
  public Bitumen bitumen() {
    return painter.bitumen();
  }

  /** Returns the daubs on a piece and around it. On a lap their stations may lie past its ends. */
  public List<MarkingQuad> daubs(int piece) {
    return Collections.unmodifiableList(byPiece.get(piece));
  }

  /** Returns how one of the road's coats looks from afar. */
  public Look look(MarkingPaint coat) {
    return Objects.requireNonNull(looks.get(coat.wear()));
  }

  /** Returns the columns that a piece's decal holds. */
  public DecalColumns bands(int piece) {
    return new DecalColumns(onDecal(piece));
  }

  /** Makes the decal of a piece. */
  public Decal decal(int piece) {
    return painter.paint(
        onDecal(piece), bands(piece), piece * RoadSegments.ROWS - APRON, DECAL_ROWS);
  }

  private List<MarkingQuad> onDecal(int piece) {
    double apron = (APRON + 2 * WearModel.MAX_SHUFFLE_REACH) * pieces.rowLength();
    return byPiece.get(piece).stream()
        .flatMap(
            daub ->
                daub
                    .within(piece * pieces.length() - apron, (piece + 1) * pieces.length() + apron)
                    .stream())
        .toList();
  }

  private void add(Stroke stroke, List<MarkingQuad> daubs, double lap) {
    daubs.forEach(daub -> file(daub.inStroke(strokes.size()), lap));
    strokes.add(stroke);
  }

  private void file(MarkingQuad daub, double lap) {
    looks.computeIfAbsent(daub.coat().wear(), this::sample);
    int first = (int) Math.floor((daub.from() - SURROUNDINGS) / pieces.length());
    int last = (int) Math.floor((daub.to() + SURROUNDINGS) / pieces.length());
    for (int number = first; number <= last; number++) {
      int piece = Math.floorMod(number, pieces.count());
      if (pieces.closed() || piece == number) {
        double start = piece * pieces.length();
        daub.moved(-lap * Math.floorDiv(number, pieces.count()))
            .within(start - SURROUNDINGS, start + pieces.length() + SURROUNDINGS)
            .ifPresent(byPiece.get(piece)::add);
      }
    }
  }

  /** Paints a piece's length of solid line, and takes its means. */
  private Look sample(Wear wear) {
    Range across = new Range(0, 0.16);
    MarkingPaint coat =
        new MarkingPaint(MarkingPaint.BETWEEN, PaintColor.WHITE, wear, across.span());
    List<MarkingQuad> line = List.of(new MarkingQuad(coat, 0, pieces.length(), across, across));
    Decal decal = painter.paint(line, new DecalColumns(line), 0, RoadSegments.ROWS);
    double[] sums = new double[4];
    byte[] data = decal.pixels().data();
    for (int i = 0; i < data.length; i++) {
      sums[i % 4] += i % 4 != Decal.CHANGE ? data[i] & 0xFF : data[i] == Decal.TORN ? 255 : 0;
    }
    double shape = sums[Decal.SHAPE];
    return new Look(
        sums[Decal.TONE] / shape, sums[Decal.COVER] / shape, 1 - sums[Decal.CHANGE] / shape);
  }
}
