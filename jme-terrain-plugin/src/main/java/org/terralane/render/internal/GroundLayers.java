package org.terralane.render.internal;

import com.jme3.texture.TextureArray;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.terralane.cover.internal.GroundLook;
import org.terralane.cover.internal.TileSet;

/**
 * The texture arrays of the ground's materials. All ground shares them, so they get other images
 * when edits paint a new material.
 */
final class GroundLayers {
  private final TextureArray colors;
  private final TextureArray slopes;
  private volatile List<String> names;
  private volatile @Nullable GroundLayers prepared;

  GroundLayers(GroundLook look) {
    colors = Textures.textureArray(look.mips().colors());
    slopes = Textures.textureArray(look.mips().slopes());
    names = namesOf(look);
  }

  TextureArray colors() {
    return colors;
  }

  TextureArray slopes() {
    return slopes;
  }

  /** Makes the images for a palette ahead of time, on any thread. */
  void prepare(GroundLook look) {
    if (!holds(look)) {
      prepared = new GroundLayers(look);
    }
  }

  /** Takes the images for a palette, unless these have its layers already. */
  void show(GroundLook look, GpuObjects owner) {
    if (holds(look)) {
      return;
    }
    GroundLayers ready = prepared;
    GroundLayers next = ready != null && ready.holds(look) ? ready : new GroundLayers(look);
    owner.replaceImage(colors, next.colors.getImage());
    owner.replaceImage(slopes, next.slopes.getImage());
    names = next.names;
    prepared = null;
  }

  private boolean holds(GroundLook look) {
    return Collections.indexOfSubList(names, namesOf(look)) == 0;
  }

  private static List<String> namesOf(GroundLook look) {
    return look.palette().materials().stream().map(TileSet::name).toList();
  }
}
