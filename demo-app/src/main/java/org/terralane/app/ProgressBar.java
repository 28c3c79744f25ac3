package org.terralane.app;

import java.io.Console;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.terralane.work.Progress;

/**
 * Shows how far work on frames has come. On a terminal it redraws one line; in a log it writes a
 * line for each tenth of the frames.
 */
final class ProgressBar implements AutoCloseable {
  private static final int CELLS = 30;
  private static final int LOG_LINES = 10;

  private final PrintStream out;
  private final boolean terminal;
  private final LongSupplier clock;
  private int width;
  private int firstDone = -1;
  private long started;
  private long logged;

  ProgressBar(PrintStream out, boolean terminal, LongSupplier nanoseconds) {
    this.out = out;
    this.terminal = terminal;
    this.clock = nanoseconds;
  }

  static ProgressBar onStandardError() {
    return new ProgressBar(System.err, isTerminal(System.console()), System::nanoTime);
  }

  /** Java 22 to 24 give a console for a pipe too, and tell it apart by a method that 17 lacks. */
  private static boolean isTerminal(@Nullable Console console) {
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  void showBuild(Progress progress) {
    if (terminal) {
      redraw(bar(progress.fraction()) + " building: " + progress.stage());
    }
  }

  /** Returns a thread-safe callback that counts one more frame of the total as done. */
  Runnable frameCounter(int total) {
    int[] done = {0};
    showFrames(0, total);
    return () -> {
      synchronized (this) {
        showFrames(++done[0], total);
      }
    };
  }

  void showFrames(int done, int total) {
    if (firstDone < 0) {
      firstDone = done;
      started = clock.getAsLong();
    }
    if (total == 0) {
      return;
    }
    String line = bar((double) done / total) + " " + done + "/" + total + " frames";
    if (done > firstDone && done < total) {
      Duration left =
          Duration.ofNanos((clock.getAsLong() - started) / (done - firstDone))
              .multipliedBy(total - done);
      line += String.format(Locale.ROOT, ", %d:%02d left", left.toMinutes(), left.toSecondsPart());
    }
    long tenth = (long) LOG_LINES * done / total;
    if (terminal) {
      redraw(line);
    } else if (tenth > logged) {
      logged = tenth;
      out.println(line);
    }
  }

  /** Clears the line, so that what follows stands alone. */
  @Override
  public void close() {
    if (width > 0) {
      redraw("");
      out.print('\r');
      out.flush();
    }
  }

  private static String bar(double fraction) {
    int filled = (int) (fraction * CELLS);
    return "[" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "]";
  }

  private void redraw(String line) {
    out.print("\r" + line + " ".repeat(Math.max(0, width - line.length())));
    out.flush();
    width = line.length();
  }
}
