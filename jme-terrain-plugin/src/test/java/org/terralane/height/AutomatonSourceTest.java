package org.terralane.height;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.terralane.automaton.Rule;
import org.terralane.work.Job;

class AutomatonSourceTest {
  /** Life leaves sparse knolls, Amoeba uplands in a plain, and Coagulations hardly any plain. */
  @Test
  void theThreeRulesGiveDifferentLand() {
    double[] life = shares(Rule.LIFE);
    double[] amoeba = shares(Rule.AMOEBA);
    double[] coagulations = shares(Rule.COAGULATIONS);
    assertThat(coagulations[0])
        .as("low ground")
        .isLessThan(0.1)
        .isLessThan(amoeba[0] / 3)
        .isLessThan(life[0] / 3);
    assertThat(amoeba[1]).as("high ground").isGreaterThan(2 * life[1]);
  }

  @Test
  void aRuleThatKillsEverythingGivesLevelLand() {
    assertThat(
            AutomatonSource.DEFAULT
                .withRule(Rule.parse("B/S"))
                .generate(new Domain(17, 100, 1), Job.inline())
                .range()
                .span())
        .isZero();
  }

  /** Returns the shares of ground in the lowest fifth and in the top half, over several seeds. */
  private static double[] shares(Rule rule) {
    double[] shares = new double[2];
    for (int seed = 0; seed < 6; seed++) {
      for (float height :
          AutomatonSource.DEFAULT
              .withRule(rule)
              .generate(new Domain(129, 2000, seed), Job.inline())
              .mappedTo(0, 1)
              .toArray()) {
        shares[0] += height < 0.2 ? 1.0 / (6 * 129 * 129) : 0;
        shares[1] += height > 0.5 ? 1.0 / (6 * 129 * 129) : 0;
      }
    }
    return shares;
  }
}
