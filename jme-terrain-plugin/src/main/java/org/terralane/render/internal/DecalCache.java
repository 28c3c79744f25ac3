package org.terralane.render.internal;

import com.jme3.material.Material;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.texture.Texture2D;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.terralane.marking.internal.Decal;
import org.terralane.marking.internal.Markings;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.work.Workers;
import org.terralane.work.internal.Futures;

/**
 * Keeps the decals of the road's pieces near a camera, within a fixed number of bytes. Which pieces
 * have one, and how fine it is, depends on the camera alone, never on where it has been.
 */
final class DecalCache {
  /** The most bytes of decals, without their mip levels. The nearest pieces are served first. */
  static final long BUDGET = 96L << 20;

  /** How many texels each way one of a coarse decal stands for. */
  private static final int COARSE = 4;

  /** The pixels that a metre spans, from which a line is a pixel wide and needs a decal. */
  private static final float LEAST_PIXELS = 7;

  /** The same, from which a pixel is under two coarse texels wide and needs a fine one. */
  private static final float FINE_PIXELS = 30;

  /** Metres within which a piece always has a decal, and beyond which it never has. */
  private static final float NEAR = 130;

  private static final float FAR = 400;

  /** A piece's decal at one fineness. */
  private record Order(int piece, int shrink) {}

  private record Shown(int shrink, Texture2D texture) {}

  private Markings markings;
  private boolean inScene;
  private final List<Geometry> pieces;

  private final List<Material> materials;

  private final long[] bytes;
  private final Texture2D noDecal;
  private final Map<Order, CompletableFuture<Texture2D>> pending = new HashMap<>();
  private final Map<Integer, Shown> shown = new HashMap<>();

  /** Takes pieces whose materials have {@code noDecal}. */
  DecalCache(
      Markings markings, List<Geometry> pieces, List<Material> materials, Texture2D noDecal) {
    this.markings = markings;
    this.pieces = pieces;
    this.materials = materials;
    this.noDecal = noDecal;
    this.bytes =
        IntStream.range(0, pieces.size())
            .mapToLong(piece -> 4L * Markings.DECAL_ROWS * markings.bands(piece).width())
            .toArray();
  }

  /** Puts the decals on the pieces, or takes them off for another camera's. */
  void setShown(boolean on) {
    shown.forEach(
        (piece, decal) ->
            show(materials.get(piece), on ? decal.texture() : noDecal, on ? decal.shrink() : 0));
    inScene = on;
  }

  /** Frees every decal, and makes the next ones of the same lines under another wear. */
  void repaint(Markings worn) {
    release();
    markings = worn;
  }

  /**
   * Orders the decals that a camera lacks, shows those that are done, and frees the rest.
   *
   * @param ahead whether to make those out of sight too, for a camera that may turn and cannot wait
   */
  void follow(Camera camera, boolean ahead, Workers workers) {
    Map<Integer, Integer> wanted = wanted(camera);
    if (!ahead) {
      CullingVolume frustum = CullingVolume.seenBy(camera);
      wanted
          .entrySet()
          .removeIf(
              order ->
                  !isShown(order.getKey(), order.getValue())
                      && !frustum.touches(pieces.get(order.getKey())));
    }
    Markings paint = markings;
    pending
        .entrySet()
        .removeIf(
            order ->
                wanted.getOrDefault(order.getKey().piece(), 0) != order.getKey().shrink()
                    && isDropped(order.getValue()));
    List.copyOf(shown.keySet()).stream()
        .filter(piece -> !wanted.containsKey(piece))
        .forEach(this::drop);
    wanted.forEach(
        (piece, shrink) -> {
          if (!isShown(piece, shrink)) {
            pending.computeIfAbsent(
                new Order(piece, shrink), order -> workers.submit(() -> make(paint, order)));
          }
        });
    collect(CompletableFuture::isDone);
  }

  private boolean isShown(int piece, int shrink) {
    Shown now = shown.get(piece);
    return now != null && now.shrink() == shrink;
  }

  /** Waits for every decal that was ordered. */
  void await() {
    collect(order -> true);
  }

  /** Forgets the decals that are being made, before their workers stop. */
  void cancel() {
    pending.values().removeIf(DecalCache::isDropped);
  }

  /** Returns the bytes of the decals that are shown. */
  long bytes() {
    return shown.values().stream()
        .mapToLong(decal -> decal.texture().getImage().getData(0).capacity())
        .sum();
  }

  /** Frees every decal. */
  void release() {
    cancel();
    List.copyOf(shown.keySet()).forEach(this::drop);
  }

  /** Returns how much each piece's decal is to be shrunk, nearest first. */
  private Map<Integer, Integer> wanted(Camera camera) {
    float scale = Math.abs(pieces.get(0).getWorldScale().x);
    double[] distances =
        pieces.stream()
            .mapToDouble(piece -> piece.getWorldBound().distanceToEdge(camera.getLocation()))
            .toArray();
    Map<Integer, Integer> wanted = new LinkedHashMap<>();
    long room = BUDGET;
    for (int piece :
        IntStream.range(0, distances.length)
            .filter(i -> bytes[i] > 0 && distances[i] < FAR * scale)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> distances[i]))
            .toList()) {
      float pixels = scale * Vectors.pixelsPerUnit(camera, (float) distances[piece]);
      // A quarter of the budget is kept for coarse decals.
      int shrink = pixels > FINE_PIXELS && room - bytes[piece] > BUDGET / 4 ? 1 : COARSE;
      long cost = bytes[piece] / shrink / shrink;
      if ((distances[piece] < NEAR * scale || pixels > LEAST_PIXELS) && cost <= room) {
        room -= cost;
        wanted.put(piece, shrink);
      }
    }
    return wanted;
  }

  private static Texture2D make(Markings markings, Order order) {
    Decal decal = markings.decal(order.piece());
    return Textures.oneLevel(
        Textures.clamped(order.shrink() == 1 ? decal.pixels() : decal.shrunk(order.shrink())));
  }

  private static boolean isDropped(CompletableFuture<Texture2D> order) {
    order.cancel(false);
    return true;
  }

  private void collect(Predicate<CompletableFuture<Texture2D>> wanted) {
    pending
        .entrySet()
        .removeIf(
            entry -> {
              if (!wanted.test(entry.getValue())) {
                return false;
              }
              Order order = entry.getKey();
              Texture2D decal = Futures.await(entry.getValue());
              drop(order.piece());
              shown.put(order.piece(), new Shown(order.shrink(), decal));
              show(materials.get(order.piece()), decal, order.shrink());
              return true;
            });
  }

  private void drop(int piece) {
    Shown old = shown.remove(piece);
    if (old != null) {
      if (inScene) {
        show(materials.get(piece), noDecal, 0);
      }
      old.texture().getImage().dispose();
    }
  }

  static void show(Material material, Texture2D decal, int shrink) {
    material.setTexture("Decal", decal);
    material.setFloat("Shrink", shrink);
  }
}
