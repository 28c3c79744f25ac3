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
 * Streams the decal textures of the road segments near a camera, within a memory budget. Which
 * segments have one, and its resolution, depends on the camera alone, never on where it has been.
 */
final class DecalCache {
  /** The most bytes of decals, without their mip levels. The nearest segments are served first. */
  static final long BUDGET = 96L << 20;

  /** The downsampling factor of a coarse decal. */
  private static final int COARSE = 4;

  /** The pixels that a metre spans, from which a line is a pixel wide and needs a decal. */
  private static final float MIN_PIXELS = 7;

  /** The same, from which a pixel is under two coarse texels wide and needs a fine one. */
  private static final float FINE_PIXELS = 30;

  /** Metres within which a segment always has a decal, and beyond which it never has. */
  private static final float NEAR = 130;

  private static final float FAR = 400;

  /** A request for a segment's decal at one resolution. */
  private record Request(int segment, int downsampling) {}

  private record Resident(int downsampling, Texture2D texture) {}

  private Markings markings;
  private boolean inScene;
  private final List<Geometry> segments;

  private final List<Material> materials;

  private final long[] bytes;
  private final Texture2D noDecal;
  private final Map<Request, CompletableFuture<Texture2D>> pending = new HashMap<>();
  private final Map<Integer, Resident> shown = new HashMap<>();

  /** Takes segments whose materials have {@code noDecal}. */
  DecalCache(
      Markings markings, List<Geometry> segments, List<Material> materials, Texture2D noDecal) {
    this.markings = markings;
    this.segments = segments;
    this.materials = materials;
    this.noDecal = noDecal;
    this.bytes =
        IntStream.range(0, segments.size())
            .mapToLong(segment -> 4L * Markings.DECAL_ROWS * markings.decalColumns(segment).width())
            .toArray();
  }

  /** Puts the decals on the segments, or takes them off for another camera's. */
  void setShown(boolean on) {
    shown.forEach(
        (segment, decal) ->
            bind(
                materials.get(segment),
                on ? decal.texture() : noDecal,
                on ? decal.downsampling() : 0));
    inScene = on;
  }

  /** Frees every decal, and makes the next ones of the same lines under another wear. */
  void setMarkings(Markings worn) {
    release();
    markings = worn;
  }

  /**
   * Requests the decals that a camera lacks, shows those that are done, and frees the rest.
   *
   * @param prefetch whether to make those out of sight too, for a camera that may turn and cannot
   *     wait
   */
  void update(Camera camera, boolean prefetch, Workers workers) {
    Map<Integer, Integer> wanted = selectDecals(camera);
    if (!prefetch) {
      CullingVolume frustum = CullingVolume.frustumOf(camera);
      wanted
          .entrySet()
          .removeIf(
              request ->
                  !isShown(request.getKey(), request.getValue())
                      && !frustum.intersects(segments.get(request.getKey())));
    }
    Markings paint = markings;
    pending
        .entrySet()
        .removeIf(
            request ->
                wanted.getOrDefault(request.getKey().segment(), 0)
                        != request.getKey().downsampling()
                    && cancelled(request.getValue()));
    List.copyOf(shown.keySet()).stream()
        .filter(segment -> !wanted.containsKey(segment))
        .forEach(this::evict);
    wanted.forEach(
        (segment, downsampling) -> {
          if (!isShown(segment, downsampling)) {
            pending.computeIfAbsent(
                new Request(segment, downsampling),
                request -> workers.submit(() -> makeTexture(paint, request)));
          }
        });
    collect(CompletableFuture::isDone);
  }

  private boolean isShown(int segment, int downsampling) {
    Resident now = shown.get(segment);
    return now != null && now.downsampling() == downsampling;
  }

  /** Waits for every decal that was requested. */
  void await() {
    collect(request -> true);
  }

  /** Cancels the decals that are being made, before their workers stop. */
  void cancel() {
    pending.values().removeIf(DecalCache::cancelled);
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
    List.copyOf(shown.keySet()).forEach(this::evict);
  }

  /** Returns the downsampling factor of each segment's decal, nearest first. */
  private Map<Integer, Integer> selectDecals(Camera camera) {
    float scale = Math.abs(segments.get(0).getWorldScale().x);
    double[] distances =
        segments.stream()
            .mapToDouble(segment -> segment.getWorldBound().distanceToEdge(camera.getLocation()))
            .toArray();
    Map<Integer, Integer> wanted = new LinkedHashMap<>();
    long bytesLeft = BUDGET;
    for (int segment :
        IntStream.range(0, distances.length)
            .filter(i -> bytes[i] > 0 && distances[i] < FAR * scale)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> distances[i]))
            .toList()) {
      float pixels = scale * Vectors.pixelsPerUnit(camera, (float) distances[segment]);
      // A quarter of the budget is kept for coarse decals.
      int downsampling =
          pixels > FINE_PIXELS && bytesLeft - bytes[segment] > BUDGET / 4 ? 1 : COARSE;
      long cost = bytes[segment] / downsampling / downsampling;
      if ((distances[segment] < NEAR * scale || pixels > MIN_PIXELS) && cost <= bytesLeft) {
        bytesLeft -= cost;
        wanted.put(segment, downsampling);
      }
    }
    return wanted;
  }

  private static Texture2D makeTexture(Markings markings, Request request) {
    Decal decal = markings.decal(request.segment());
    return Textures.nearestMip(
        Textures.clamped(
            request.downsampling() == 1
                ? decal.pixels()
                : decal.downsampled(request.downsampling())));
  }

  private static boolean cancelled(CompletableFuture<Texture2D> request) {
    request.cancel(false);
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
              Request request = entry.getKey();
              Texture2D decal = Futures.await(entry.getValue());
              evict(request.segment());
              shown.put(request.segment(), new Resident(request.downsampling(), decal));
              bind(materials.get(request.segment()), decal, request.downsampling());
              return true;
            });
  }

  private void evict(int segment) {
    Resident old = shown.remove(segment);
    if (old != null) {
      if (inScene) {
        bind(materials.get(segment), noDecal, 0);
      }
      old.texture().getImage().dispose();
    }
  }

  static void bind(Material material, Texture2D decal, int downsampling) {
    material.setTexture("Decal", decal);
    material.setFloat("Shrink", downsampling);
  }
}
