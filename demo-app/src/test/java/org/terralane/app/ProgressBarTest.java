package org.terralane.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.terralane.work.Progress;

class ProgressBarTest {
  private final ByteArrayOutputStream written = new ByteArrayOutputStream();

  @Test
  void aLogGetsTenPlainLines() {
    run(false, 0, 1000);
    assertThat(written.toString(UTF_8))
        .doesNotContain("\r")
        .hasLineCount(10)
        .endsWith("] 1000/1000 frames" + System.lineSeparator());
  }

  @Test
  void aTerminalGetsOneLineWhoseEstimateIgnoresKeptFrames() {
    run(true, 50, 100);
    assertThat(written.toString(UTF_8))
        .doesNotContain("\n")
        .contains("building: heights", "60/100 frames, 1:20 left")
        .endsWith(" \r");
  }

  /** Each frame takes two seconds. */
  private void run(boolean terminal, int kept, int total) {
    AtomicLong clock = new AtomicLong();
    try (ProgressBar bar =
        new ProgressBar(new PrintStream(written, true, UTF_8), terminal, clock::get)) {
      bar.showBuild(new Progress("heights", 0.1));
      for (int done = kept; done <= total; done++) {
        bar.showFrames(done, total);
        clock.addAndGet(2_000_000_000L);
      }
    }
  }
}
