package org.terralane.render;

import com.jme3.material.Material;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.texture.Texture2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.terralane.marking.Markings;
import org.terralane.work.Workers;

/**
 * Keeps the decals of the road's pieces near a camera. Which pieces have one depends on the camera
 * alone, never on where it has been.
 */
final class Decals {
  /**
   * A piece needs its decal while a metre spans this many pixels, which makes a line one pixel
   * wide.
   */
  private static final float LEAST_PIXELS = 7;

  /** Metres within which a piece always has its decal, and beyond which it never has. */
  private static final float NEAR = 130;

  private static final float FAR = 400;

  private final Markings markings;
  private final List<Geometry> pieces;

  /** The pieces' own, which stay safe to change if a game gives the pieces others. */
  private final List<Material> materials;

  private final Texture2D noDecal;
  private final Map<Integer, CompletableFuture<Texture2D>> pending = new HashMap<>();
  private final Map<Integer, Texture2D> shown = new HashMap<>();

  Decals(Markings markings, List<Geometry> pieces, Texture2D noDecal) {
    this.markings = markings;
    this.pieces = pieces;
    this.materials = pieces.stream().map(Geometry::getMaterial).toList();
    this.noDecal = noDecal;
  }

  /** Orders the decals that a camera lacks, shows those that are done, and frees the rest. */
  void follow(Camera camera, Workers workers) {
    for (int i = 0; i < pieces.size(); i++) {
      int piece = i;
      if (!isNear(pieces.get(piece), camera)) {
        drop(piece);
      } else if (!shown.containsKey(piece)) {
        pending.computeIfAbsent(
            piece, p -> workers.submit(() -> Textures.clamped(markings.decal(piece))));
      }
    }
    collect(CompletableFuture::isDone);
  }

  /** Waits for every decal that was ordered. */
  void await() {
    collect(order -> true);
  }

  /** Forgets the decals that are being made, before their workers stop. */
  void cancel() {
    pending.values().forEach(order -> order.cancel(false));
    pending.clear();
  }

  /** Frees every decal. */
  void dropAll() {
    List.copyOf(shown.keySet()).forEach(this::drop);
  }

  /** Returns the texture that far pieces hold, which at times no piece does. */
  Texture2D noDecal() {
    return noDecal;
  }

  private static boolean isNear(Geometry piece, Camera camera) {
    float scale = Math.abs(piece.getWorldScale().x);
    float distance = piece.getWorldBound().distanceToEdge(camera.getLocation());
    return distance < NEAR * scale
        || (distance < FAR * scale
            && scale * Vectors.pixelsPerUnit(camera, distance) > LEAST_PIXELS);
  }

  private void collect(Predicate<CompletableFuture<Texture2D>> wanted) {
    pending
        .entrySet()
        .removeIf(
            order -> {
              if (!wanted.test(order.getValue())) {
                return false;
              }
              Texture2D decal = Workers.await(order.getValue());
              shown.put(order.getKey(), decal);
              apply(order.getKey(), decal, true);
              return true;
            });
  }

  private void drop(int piece) {
    CompletableFuture<Texture2D> order = pending.remove(piece);
    if (order != null) {
      order.cancel(false);
    }
    Texture2D decal = shown.remove(piece);
    if (decal != null) {
      apply(piece, noDecal, false);
      decal.getImage().dispose();
    }
  }

  private void apply(int piece, Texture2D texture, boolean real) {
    Material material = materials.get(piece);
    material.setTexture("Decal", texture);
    material.setBoolean("HasDecal", real);
  }
}
