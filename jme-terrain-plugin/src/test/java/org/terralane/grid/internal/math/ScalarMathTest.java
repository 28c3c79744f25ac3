package org.terralane.grid.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ScalarMathTest {
  @Test
  void theArcCosineIsTheLibrarys() {
    for (int i = 0; i <= 1000; i++) {
      assertThat(ScalarMath.acos(i / 1000.0)).isCloseTo(Math.acos(i / 1000.0), within(1e-7));
    }
  }
}
