package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AbstractAppState;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.util.IntSummaryStatistics;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/**
 * Steps an application in a real window from a test's thread. The render thread waits between
 * frames and draws only those that the test asks for, since a free-running loop on a software
 * renderer takes the cores from everything else.
 */
public final class AppDriver {
  /** Guards against a hang; no test depends on speed. */
  private static final int TIMEOUT_SECONDS = 120;

  private static final int POLL_MILLIS = 10;

  /** The most polls for which {@link #until} holds a frame back while workers are busy. */
  private static final int MAX_POLLS = 50;

  private static final Runnable NEXT_FRAME = () -> {};

  private final SimpleApplication app;
  private final CompletableFuture<Void> crash;
  private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
  private volatile boolean stepping = true;

  /** What to do once the present frame is drawn. Only the render thread uses it. */
  private Runnable afterFrame = () -> {};

  /**
   * Takes over an application's loop, until {@link #release}.
   *
   * @param crash completes with what the application died of
   */
  public AppDriver(SimpleApplication app, CompletableFuture<Void> crash) {
    this.app = app;
    this.crash = crash;
    app.getStateManager()
        .attach(
            new AbstractAppState() {
              @Override
              public void postRender() {
                afterFrame.run();
                afterFrame = () -> {};
                app.enqueue(AppDriver.this::runTasksUntilNextFrame);
              }
            });
  }

  private void runTasksUntilNextFrame() {
    try {
      while (stepping) {
        Runnable task = tasks.take();
        if (task == NEXT_FRAME) {
          return;
        }
        task.run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Lets the loop run freely, which it must in order to stop. */
  public void release() {
    stepping = false;
    tasks.add(NEXT_FRAME);
  }

  /** Runs a task on the render thread, between two frames. */
  public <T> T call(Callable<T> task) throws Exception {
    CompletableFuture<T> result = new CompletableFuture<>();
    tasks.add(() -> complete(result, task));
    return join(result);
  }

  public void run(Runnable task) throws Exception {
    call(Executors.callable(task));
  }

  /** Draws frames. */
  public void frames(int count) throws Exception {
    for (int i = 0; i < count; i++) {
      callAfterFrame(() -> null);
    }
  }

  /** Draws frames until a condition holds on the render thread. */
  public void until(Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS);
    while (!call(condition)) {
      assertThat(System.nanoTime() - deadline).as("the condition came true").isNegative();
      int polls = 0;
      do {
        Thread.sleep(POLL_MILLIS);
      } while (++polls < MAX_POLLS && isWorkerBusy());
      frames(1);
    }
  }

  /** Draws frames until the application gives a result. */
  public <T> T await(CompletableFuture<T> result) throws Exception {
    until(result::isDone);
    return result.get();
  }

  /** Draws a frame, and returns it as RGBA bytes from the bottom row up. */
  public byte[] screenshot() throws Exception {
    return callAfterFrame(
        () -> {
          byte[] pixels = new byte[4 * app.getCamera().getWidth() * app.getCamera().getHeight()];
          ByteBuffer buffer = BufferUtils.createByteBuffer(pixels.length);
          app.getRenderer().readFrameBuffer(null, buffer);
          buffer.get(pixels);
          return pixels;
        });
  }

  private <T> T callAfterFrame(Callable<T> task) throws Exception {
    CompletableFuture<T> result = new CompletableFuture<>();
    tasks.add(() -> afterFrame = () -> complete(result, task));
    tasks.add(NEXT_FRAME);
    return join(result);
  }

  private static <T> void complete(CompletableFuture<T> result, Callable<T> task) {
    try {
      result.complete(task.call());
    } catch (Exception | AssertionError e) {
      result.completeExceptionally(e);
    }
  }

  /** Waits for a result, or throws what the application died of. */
  private <T> T join(CompletableFuture<T> result) throws Exception {
    CompletableFuture.anyOf(result, crash).get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
    return result.get();
  }

  private static boolean isWorkerBusy() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(
            thread ->
                thread.getName().startsWith("terralane-worker")
                    && thread.getState() == Thread.State.RUNNABLE);
  }

  /** Returns one channel's statistics over a band of a screenshot, in fractions from the bottom. */
  public static IntSummaryStatistics channelStatistics(
      byte[] rgba, double from, double to, int channel) {
    int pixels = rgba.length / 4;
    return IntStream.range((int) (from * pixels), (int) (to * pixels))
        .map(i -> rgba[4 * i + channel] & 0xFF)
        .summaryStatistics();
  }
}
