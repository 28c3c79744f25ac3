package org.terralane.marking.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.terralane.marking.EdgeShuffle;
import org.terralane.marking.Glyph;
import org.terralane.marking.Repaint;
import org.terralane.marking.RoadType;
import org.terralane.marking.Scheme;
import org.terralane.marking.Standard;
import org.terralane.marking.Symbol;
import org.terralane.marking.Wear;
import org.terralane.road.Carriageway;
import org.terralane.road.Road;
import org.terralane.road.internal.Bitumen;
import org.terralane.road.internal.RoadSegments;
import org.terralane.road.internal.Roads;

class MarkingsTest {
  private static final Bitumen BITUMEN = Bitumen.procedural();
  private static final Road RING = Roads.level(Roads.circle(30), Carriageway.DEFAULT);
  private static final Scheme PLAIN = new Scheme(Standard.FRANCE, RoadType.MAJOR, 0);

  @Test
  void aDecalDependsOnItsSeedAndNotOnOrder() {
    Markings markings = markings(Wear.HEAVY, 1);
    markings.decal(4);
    markings.decal(2);
    assertThat(markings.decal(3).pixels().data())
        .isEqualTo(markings(Wear.HEAVY, 1).decal(3).pixels().data())
        .isNotEqualTo(markings(Wear.HEAVY, 2).decal(3).pixels().data());
  }

  @Test
  void neighboursAgreeWhereTheyOverlapAlsoWhereTheLapCloses() {
    Wear wear = Wear.HEAVY.withScars(0.5, 1);
    List<MarkingLine> solid =
        new Repainter(Repaint.of("all").withPattern("solid"))
            .apply(LineLayout.lines(PLAIN, RING, wear), RING.section());
    List<MarkingQuad> crossing =
        SymbolLayout.quads(new Symbol(Glyph.CROSSING, RING.length() - 1, 0), RING.section(), wear);
    Markings markings = new Markings(RING.alignment(), solid, List.of(crossing), BITUMEN, 1);
    int count = markings.segments().count();
    for (int segment : new int[] {0, 5, count - 1}) {
      Decal here = markings.decal(segment);
      Decal next = markings.decal((segment + 1) % count);
      int painted = 0;
      for (int i = 0; i < 2000 * 2 * Markings.PADDING * 4; i++) {
        int column = i / 4 % 2000 - 1000;
        int row = i / 4 / 2000;
        int value = here.get(column, here.firstRow() + RoadSegments.ROWS + row, i % 4);
        if (value != next.get(column, next.firstRow() + row, i % 4)) {
          throw new AssertionError(
              "segment " + segment + " differs from the next at " + List.of(column, row, i % 4));
        }
        painted += i % 4 == Decal.COVERAGE && value > 0 ? 1 : 0;
      }
      assertThat(painted).isGreaterThan(3000);
    }
  }

  @Property(seed = "1", tries = 4)
  void paintIsInsideShapeButForTheShufflesReach(@ForAll @IntRange(min = 1, max = 4) int reach) {
    Wear base = Wear.HEAVY;
    Wear wear =
        new Wear(
            base.tearOut(), 0, new EdgeShuffle(100, reach), 60, base.dirt(), 0, base.uniform());
    List<MarkingQuad> arrow =
        SymbolLayout.quads(new Symbol(Glyph.ARROW_AHEAD_LEFT, 3, 0), RING.section(), wear);
    Decal decal =
        new Markings(
                RING.alignment(), LineLayout.lines(PLAIN, RING, wear), List.of(arrow), BITUMEN, 1)
            .decal(0);
    int side = 2 * reach + 1;
    int outside = 0;
    for (int i = 0; i < 2000 * RoadSegments.ROWS; i++) {
      int x = i % 2000 - 1000;
      int y = i / 2000;
      if (decal.hasPaint(x, y) && decal.get(x, y, Decal.SHAPE) == 0) {
        outside++;
        assertThat(
                IntStream.range(0, side * side)
                    .anyMatch(
                        k ->
                            decal.get(x + k % side - reach, y + k / side - reach, Decal.SHAPE) > 0))
            .isTrue();
      }
    }
    assertThat(outside).isGreaterThan(1000 * reach);
  }

  @Test
  void noTwoDashesOfALapAreWornAlike() {
    Markings markings = markings(Wear.of(0.6), 1);
    List<BitSet> dashes = new ArrayList<>();
    for (int segment = 0; segment < markings.segments().count(); segment++) {
      Decal decal = markings.decal(segment);
      for (MarkingQuad quad : markings.quads(segment)) {
        int row = (int) Math.ceil(quad.from() / markings.segments().rowLength());
        int column = (int) Math.ceil(quad.start().low() / RoadSegments.TEXEL);
        if (quad.to() - quad.from() > 2
            && row >= segment * RoadSegments.ROWS
            && row + 600 < (segment + 1) * RoadSegments.ROWS) {
          BitSet holes = new BitSet();
          IntStream.range(0, 28 * 600)
              .filter(i -> !decal.hasPaint(column + i % 28, row + i / 28))
              .forEach(holes::set);
          for (BitSet other : dashes) {
            BitSet both = (BitSet) holes.clone();
            both.and(other);
            assertThat(both.cardinality()).isLessThan(holes.cardinality() * 2 / 3);
          }
          dashes.add(holes);
        }
      }
    }
    assertThat(dashes).hasSizeGreaterThan(50);
  }

  @Test
  void wearDiffersByLineAndByStretchAndFarPaintKnowsIt() {
    List<MarkingLine> lines =
        new Repainter(Repaint.of("right").between(0, 40).withWear(Wear.of(1)))
            .apply(LineLayout.lines(PLAIN, RING, Wear.NEW), RING.section());
    Markings markings = new Markings(RING.alignment(), lines, List.of(), BITUMEN, 1);
    assertThat(List.of(markings.decal(0).hasPaint(875, 100), markings.decal(0).hasPaint(-875, 100)))
        .containsExactly(false, true);
    assertThat(markings.quads(0))
        .filteredOn(quad -> quad.from() >= 0)
        .allMatch(
            quad ->
                markings.appearance(quad.paint()).paint() == 0 == (quad.paint().label() == 255));
    assertThat(markings.quads(6))
        .allMatch(quad -> markings.appearance(quad.paint()).paint() > 0.98);
  }

  @Test
  void aCoarseDecalKeepsTheMeans() {
    Decal decal = markings(Wear.HEAVY, 1).decal(1);
    for (int channel : new int[] {Decal.TONE, Decal.COVERAGE, Decal.SHAPE}) {
      assertThat(decal.downsampled(4).channel(channel).mean())
          .isCloseTo(decal.pixels().channel(channel).mean(), withinPercentage(0.5));
    }
  }

  private static Markings markings(Wear wear, long seed) {
    return new Markings(
        RING.alignment(), LineLayout.lines(PLAIN, RING, wear), List.of(), BITUMEN, seed);
  }
}
