package org.terralane.automaton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.check.BadInputException;
import org.terralane.work.Job;
import org.terralane.work.Workers;

class AutomatonTest {
  /** Gosper's glider gun. */
  private static final String[] GUN = {
    "24",
    "22 24",
    "12 13 20 21 34 35",
    "11 15 20 21 34 35",
    "0 1 10 16 20 21",
    "0 1 10 14 16 17 22 24",
    "10 16 24",
    "11 15",
    "12 13"
  };

  @Property(seed = "1", tries = 300)
  void equalsANaiveVersionAtAnyWidth(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 200) int width,
      @ForAll @IntRange(min = 1, max = 12) int height,
      @ForAll Rule.Neighborhood neighborhood,
      @ForAll Automaton.Border border,
      @ForAll boolean pins) {
    Random random = new Random(seed);
    int range = random.nextBoolean() ? 1 : random.nextInt(2, Rule.MAX_RANGE + 1);
    int most = (neighborhood == Rule.Neighborhood.MOORE ? 4 : 2) * range * (range + 1);
    Supplier<Set<Integer>> counts =
        () ->
            IntStream.rangeClosed(0, most)
                .filter(i -> random.nextBoolean())
                .boxed()
                .collect(Collectors.toSet());
    Automaton automaton =
        new Automaton(
            new Rule(neighborhood, range, counts.get(), counts.get()),
            border,
            pins ? Cells.random(width, height, 0.2, seed + 1) : null);
    Cells start = Cells.random(width, height, random.nextDouble(), seed);
    assertThat(automaton.evolve(start, 3, Job.inline()))
        .isEqualTo(naive(automaton, naive(automaton, naive(automaton, start))));
    assertThat(Rule.parse(automaton.rule().toString())).isEqualTo(automaton.rule());
  }

  @ParameterizedTest
  @ValueSource(ints = {63, 64, 65, 1100})
  void bandsOnSeveralThreadsJoinUp(int width) {
    Automaton amoeba = new Automaton(Rule.AMOEBA);
    Cells start = Cells.random(width, 400_000 / width, 0.5, 1);
    try (Workers workers = new Workers(3)) {
      assertThat(amoeba.evolve(start, 2, workers.newJob()))
          .isEqualTo(naive(amoeba, naive(amoeba, start)));
    }
  }

  @Test
  void theGosperGunHasPeriodThirtyAndFiresOneGliderInIt() {
    Cells gun =
        Cells.of(
            100,
            60,
            (x, y) ->
                y >= 5 && y < 14 && List.of(GUN[y - 5].split(" ")).contains(String.valueOf(x - 5)));
    IntFunction<Cells> after =
        generations -> new Automaton(Rule.LIFE).evolve(gun, generations, Job.inline());
    assertThat(IntStream.rangeClosed(1, 90).filter(n -> isGun(after.apply(n), gun)))
        .containsExactly(30, 60, 90);
    assertThat(after.apply(90).population()).isEqualTo(36 + 3 * 5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "23/3|B3/S23",
        "b3/s23|B3/S23",
        "S23/B3|B3/S23",
        "B3S23|B3/S23",
        "Life|B3/S23",
        "1358/357|B357/S1358",
        "AMOEBA|B357/S1358",
        "235678/378|B378/S235678",
        "coagulations|B378/S235678",
        "Day & Night|B3678/S34678",
        "/2|B2/S",
        "R4,C0,M1,S41..81,B41..81,NM|R4,C0,M0,S40..80,B41..80,NM",
        "B2/S013V|B2/S013V",
        "R1,C0,M1,S3..4,B3..3,NM|B3/S23",
        "bugs|R5,C0,M0,S33..57,B34..45,NM",
        "R2,C2,S2-3,5,B3,NN|R2,C2,S2-3,5,B3,NN"
      })
  void readsRulesInEveryNotation(String text, String golly) {
    assertThat(Rule.parse(text)).hasToString(golly);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "lief",
        "B9/S23",
        "B5/S2V",
        "23",
        "23/3/4",
        "R11,C2,S1,B1",
        "R2,C3,S1,B1",
        "R2,C2,S5-1,B1",
        "B3/S23:T10,10"
      })
  void refusesWhatIsNoRule(String text) {
    assertThatThrownBy(() -> Rule.parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("rule ");
  }

  private static boolean isGun(Cells cells, Cells gun) {
    return Cells.of(100, 60, (x, y) -> y < 14 && cells.isAlive(x, y)).equals(gun);
  }

  private static Cells naive(Automaton automaton, Cells cells) {
    Rule rule = automaton.rule();
    boolean torus = automaton.border() == Automaton.Border.TORUS;
    return Cells.of(
        cells.width(),
        cells.height(),
        (x, y) -> {
          if (automaton.pinned() != null && automaton.pinned().isAlive(x, y)) {
            return cells.isAlive(x, y);
          }
          int count = 0;
          for (int dy = -rule.range(); dy <= rule.range(); dy++) {
            for (int dx = -rule.range(); dx <= rule.range(); dx++) {
              boolean neighbour =
                  (dx != 0 || dy != 0)
                      && (rule.neighborhood() == Rule.Neighborhood.MOORE
                          || Math.abs(dx) + Math.abs(dy) <= rule.range());
              count +=
                  neighbour
                          && (torus
                              ? cells.isAlive(
                                  Math.floorMod(x + dx, cells.width()),
                                  Math.floorMod(y + dy, cells.height()))
                              : cells.isAlive(x + dx, y + dy))
                      ? 1
                      : 0;
            }
          }
          return (cells.isAlive(x, y) ? rule.survive() : rule.birth()).contains(count);
        });
  }
}
