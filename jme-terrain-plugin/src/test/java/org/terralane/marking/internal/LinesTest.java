package org.terralane.marking.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terralane.grid.Vec3;
import org.terralane.marking.Dashes;
import org.terralane.marking.Glyph;
import org.terralane.marking.LinePattern;
import org.terralane.marking.Repaint;
import org.terralane.marking.RoadType;
import org.terralane.marking.Scheme;
import org.terralane.marking.Standard;
import org.terralane.marking.Symbol;
import org.terralane.marking.Wear;
import org.terralane.road.Carriageway;
import org.terralane.road.Road;
import org.terralane.road.internal.CrossSections;
import org.terralane.road.internal.Roads;
import org.terralane.road.internal.geometry.HorizontalAlignment;
import org.terralane.road.internal.geometry.VerticalProfile;

class LinesTest {
  private static List<MarkingQuad> quads(MarkingLine line, HorizontalAlignment alignment) {
    return DashLayout.stretches(line, alignment).stream()
        .flatMap(stretch -> stretch.quads().stream())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "FRANCE|MAJOR|2|1|T2 0.18 WHITE,T1 0.12 WHITE,T2 0.18 WHITE",
        "FRANCE|URBAN|1|0|T2 0.15 WHITE,T2 0.15 WHITE",
        "FRANCE|URBAN|3|1|T2 0.15 WHITE,solid 0.1 WHITE,T'1 0.1 WHITE,T2 0.15 WHITE",
        "FRANCE|MOTORWAY|2|0|solid 0.225 WHITE,T1 0.15 WHITE,T4 0.225 WHITE",
        "US|LOCAL|2|1|solid 0.102 WHITE,us-broken 0.102 YELLOW,solid 0.102 WHITE",
        "US|MAJOR|3|1|solid 0.102 WHITE,solid+solid 0.102 YELLOW,us-broken 0.102 WHITE,solid 0.102 WHITE",
        "US|MOTORWAY|2|0|solid 0.152 YELLOW,us-broken 0.152 WHITE,solid 0.152 WHITE",
        "GERMANY|MOTORWAY|2|0|solid 0.3 WHITE,de-motorway 0.15 WHITE,solid 0.3 WHITE",
        "GERMANY|LOCAL|2|1|solid 0.12 WHITE,de-rural 0.12 WHITE,solid 0.12 WHITE"
      })
  void eachStandardHasItsLines(
      Standard standard, RoadType type, int lanes, int oncoming, String expected) {
    Road road = Roads.level(Roads.straight(300), new Carriageway(lanes, oncoming, 3.5, 0.5));
    assertThat(LineLayout.lines(new Scheme(standard, type, 120), road, Wear.NEW))
        .flatExtracting(line -> line.styles().values())
        .extracting(
            style ->
                style.pattern().name()
                    + " "
                    + Math.round(1000 * style.width()) / 1000.0
                    + " "
                    + style.color())
        .containsExactly(expected.split(","));
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "T1,3,10",
        "t'1,1.5,5",
        "T2,3,3.5",
        "T\u20192,0.5,0.5",
        "T3,3,1.33",
        "T'3,20,6",
        "T4,39,13",
        "us-broken,3.048,9.144",
        "de-motorway,6,12",
        "de-rural,4,8",
        "de-urban,3,6",
        "2.5 / 4,2.5,4"
      })
  void dashesKeepTheirLengthOnBothSidesOfABend(String pattern, double dash, double gap) {
    HorizontalAlignment ring = Roads.circle(60);
    HorizontalAlignment arc =
        new HorizontalAlignment(
            Arrays.copyOf(ring.x(), 700), Arrays.copyOf(ring.z(), 700), ring.step(), false);
    Road road = Roads.level(arc, Carriageway.DEFAULT);
    for (MarkingLine line :
        new Repainter(Repaint.of("edges").withPattern(pattern))
            .apply(LineLayout.lines(Scheme.DEFAULT, road, Wear.NEW), road.section())) {
      if (line.label() != MarkingPaint.BETWEEN) {
        double stretch = 1 - line.border().offsetAt(0) / 60;
        List<MarkingQuad> quads = quads(line, arc);
        assertThat(stretch * (quads.get(2).to() - quads.get(2).from()))
            .isCloseTo(dash, within(0.005));
        assertThat(stretch * (quads.get(3).from() - quads.get(2).to()))
            .isCloseTo(gap, within(0.005));
      }
    }
  }

  @Property(seed = "1", tries = 30)
  void aLapClosesOnAWholeGapWhereverItsPatternsChange(
      @ForAll @DoubleRange(min = 40, max = 400) double radius, @ForAll boolean interrupted) {
    Road road = Roads.level(Roads.circle(radius), Carriageway.DEFAULT);
    List<MarkingLine> lines =
        LineLayout.lines(new Scheme(Standard.FRANCE, RoadType.MAJOR, 0), road, Wear.NEW);
    MarkingLine center =
        new Repainter(
                interrupted
                    ? Repaint.of("center").between(100, 130).withPattern("none")
                    : Repaint.of("center").between(100, 130).withWear(Wear.HEAVY))
            .apply(lines, road.section())
            .get(1);
    List<MarkingQuad> quads = new ArrayList<>(quads(center, road.alignment()));
    quads.sort(Comparator.comparingDouble(MarkingQuad::from));
    for (int i = 0; i < quads.size(); i++) {
      double gap =
          road.alignment()
              .within(quads.get((i + 1) % quads.size()).from() - quads.get(i).to() + 1e-6);
      assertThat(gap < 1e-5 || Math.abs(gap - 10) < 0.4 || (interrupted && gap > 30 && gap < 45))
          .as("a gap of %s m", gap)
          .isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "FRANCE,T1 T3 solid T3 T1",
    "GERMANY,de-rural 4/2 solid 4/2 de-rural",
    "US,us-broken us-broken+solid solid+solid solid+us-broken us-broken"
  })
  void aBlindBendIsWarnedOfAndBarred(Standard standard, String expected) {
    HorizontalAlignment bend =
        HorizontalAlignment.interpolating(
            List.of(
                new Vec3(-500, 0, 0),
                new Vec3(-60, 0, 0),
                new Vec3(0, 0, 20),
                new Vec3(20, 0, 80),
                new Vec3(0, 0, 140),
                new Vec3(-60, 0, 160),
                new Vec3(-500, 0, 160)),
            false);
    MarkingLine center =
        LineLayout.lines(
                new Scheme(standard, RoadType.MAJOR, 120),
                Roads.level(bend, Carriageway.DEFAULT),
                Wear.NEW)
            .get(1);
    assertThat(center.styles().values())
        .extracting(style -> style.pattern().name())
        .containsExactly(expected.split(" "));
    assertThat(center.styleAt(430).pattern().strands())
        .as("before the bend")
        .endsWith(Dashes.SOLID);
  }

  @Test
  void aCrestHidesTheRoadToo() {
    HorizontalAlignment alignment = Roads.straight(800);
    double[] heights = alignment.series(station -> -0.07 * Math.hypot(station - 400, 30));
    Road road =
        new Road(
            CrossSections.of(alignment, Carriageway.DEFAULT),
            new VerticalProfile(heights, new double[heights.length], 0));
    assertThat(SightDistance.noPassingZones(road, 120, 1))
        .singleElement()
        .matches(part -> part.low() > 280 && part.high() < 400);
  }

  @Test
  void symbolsFaceTheirTrafficAndACrossingClearsTheCenterLine() {
    Road road = Roads.level(Roads.straight(100), new Carriageway(3, 1, 3.5, 0.5));
    assertThat(SymbolLayout.quads(new Symbol(Glyph.STOP_LINE, 50, 0), road.section(), Wear.NEW))
        .extracting(quad -> quad.start().middle())
        .containsExactly(0.0, 3.5);
    List<MarkingQuad> oncoming =
        SymbolLayout.quads(new Symbol(Glyph.ARROW_RIGHT, 50, 1), road.section(), Wear.NEW);
    assertThat(oncoming)
        .allMatch(quad -> quad.to() <= 50 && quad.from() >= 46 && quad.paint().label() == 252);
    assertThat(oncoming.get(oncoming.size() - 1).bounds().high())
        .as("its head, toward the left edge")
        .isLessThan(-3.5);
    Symbol crossing = new Symbol(Glyph.CROSSING, 50, 0);
    assertThat(SymbolLayout.quads(crossing, road.section(), Wear.NEW)).hasSize(10);
    assertThat(
            SymbolLayout.interrupt(
                    crossing,
                    LineLayout.lines(Scheme.DEFAULT, road, Wear.NEW).get(1),
                    road.alignment())
                .styleAt(51)
                .pattern())
        .isEqualTo(LinePattern.NONE);
  }

  @Test
  void aPlaceThatTheRoadLacksIsRefused() {
    Road road = Roads.level(Roads.straight(100), new Carriageway(2, 0, 3.5, 0.5));
    List<MarkingLine> lines = LineLayout.lines(Scheme.DEFAULT, road, Wear.NEW);
    assertThatThrownBy(() -> new Repainter(Repaint.of("center")).apply(lines, road.section()))
        .hasMessageContaining("needs oncoming lanes");
    assertThatThrownBy(() -> new Repainter(Repaint.of("3")).apply(lines, road.section()))
        .hasMessageContaining("lines 0 to 2");
    assertThatThrownBy(
            () -> new Repainter(Repaint.of("all").between(150, 160)).apply(lines, road.section()))
        .hasMessageContaining("100 m long");
    assertThatThrownBy(
            () -> SymbolLayout.quads(new Symbol(Glyph.ARROW, 5, 3), road.section(), Wear.NEW))
        .hasMessageContaining("lanes 1 to 2");
  }
}
