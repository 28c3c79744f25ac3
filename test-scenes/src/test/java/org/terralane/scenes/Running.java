package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AbstractAppState;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.util.IntSummaryStatistics;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** Drives an application in a real window from a test's thread. */
public record Running(SimpleApplication app, CompletableFuture<Void> crash) {
  /** Guards against a hang; no test depends on speed. */
  private static final int PATIENCE_SECONDS = 120;

  public Running(SimpleApplication app) {
    this(app, new CompletableFuture<>());
  }

  /** Waits for what the application is to give, or throws what it died of. */
  public <T> T await(CompletableFuture<T> result) throws Exception {
    CompletableFuture.anyOf(result, crash).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    return result.get();
  }

  public <T> T call(Callable<T> task) throws Exception {
    CompletableFuture<T> result = new CompletableFuture<>();
    app.enqueue(
        () -> {
          try {
            return result.complete(task.call());
          } catch (Exception | AssertionError e) {
            return result.completeExceptionally(e);
          }
        });
    return await(result);
  }

  public void run(Runnable task) throws Exception {
    call(Executors.callable(task));
  }

  /** Runs frames until a condition holds on the render thread. */
  public void until(Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!call(condition)) {
      assertThat(System.nanoTime() - deadline).as("the condition came true").isNegative();
      Thread.sleep(10);
    }
  }

  /** Returns the next frame as RGBA bytes, from the bottom row up. */
  public byte[] screenshot() throws Exception {
    CompletableFuture<byte[]> shot = new CompletableFuture<>();
    run(
        () ->
            app.getStateManager()
                .attach(
                    new AbstractAppState() {
                      @Override
                      public void postRender() {
                        byte[] pixels =
                            new byte[4 * app.getCamera().getWidth() * app.getCamera().getHeight()];
                        ByteBuffer buffer = BufferUtils.createByteBuffer(pixels.length);
                        app.getRenderer().readFrameBuffer(null, buffer);
                        buffer.get(pixels);
                        app.getStateManager().detach(this);
                        shot.complete(pixels);
                      }
                    }));
    return await(shot);
  }

  /**
   * Returns one channel's statistics over a band of a screenshot, given as shares from the bottom.
   */
  public static IntSummaryStatistics band(byte[] rgba, double from, double to, int channel) {
    int pixels = rgba.length / 4;
    return IntStream.range((int) (from * pixels), (int) (to * pixels))
        .map(i -> rgba[4 * i + channel] & 0xFF)
        .summaryStatistics();
  }
}
