package org.terralane.road.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.terralane.grid.Vec3;

class DubinsPathTest {
  @Property(tries = 300, seed = "1")
  void endsInThePoseThatWasAskedFor(@ForAll long seed) {
    Random random = new Random(seed);
    Vec3 to = new Vec3(random.nextGaussian(), 0, random.nextGaussian()).times(15);
    double in = 7 * random.nextDouble();
    DubinsPath path = DubinsPath.between(new Vec3(0, 0, 0), 7 * random.nextDouble(), to, in, 8);
    assertThat(path.at(path.length()).minus(to).length()).isLessThan(1e-6);
    double heading = DubinsPath.headingOf(to.minus(path.at(path.length() - 1e-3)));
    assertThat(Math.IEEEremainder(heading - in, 2 * Math.PI)).isCloseTo(0, within(1e-3));
  }

  /** Turning round on the spot takes arcs of 60°, 300° and 60°. */
  @Test
  void turnsRoundInABulb() {
    Vec3 spot = new Vec3(3, 0, 4);
    assertThat(DubinsPath.between(spot, 0, spot, Math.PI, 3).length())
        .isCloseTo(7 * Math.PI, within(1e-9));
  }
}
