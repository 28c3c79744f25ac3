package org.terralane.render;

import com.jme3.asset.AssetManager;
import com.jme3.material.MatParam;
import com.jme3.material.Technique;
import com.jme3.renderer.Renderer;
import com.jme3.scene.Geometry;
import com.jme3.texture.Texture;
import com.jme3.util.NativeObject;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Frees GPU objects now, where the engine would wait for the garbage collector. */
public final class GpuObjects {
  private GpuObjects() {}

  /**
   * Queues the buffers, textures and shaders of a scene for deletion, which the engine does over
   * the next few frames. The scene must own them all, and must not be drawn again.
   */
  public static void release(
      List<Geometry> scene, List<Texture> more, AssetManager assets, Renderer renderer) {
    Set<NativeObject> objects = Collections.newSetFromMap(new IdentityHashMap<>());
    more.forEach(texture -> objects.add(texture.getImage()));
    for (Geometry geometry : scene) {
      objects.addAll(geometry.getMesh().getBufferList());
      for (MatParam parameter : geometry.getMaterial().getParams()) {
        if (parameter.getValue() instanceof Texture texture) {
          objects.add(texture.getImage());
        }
      }
      Technique technique = geometry.getMaterial().getActiveTechnique();
      if (technique != null) {
        objects.add(
            technique
                .getDef()
                .getShader(assets, renderer.getCaps(), technique.getDynamicDefines()));
      }
    }
    objects.forEach(NativeObject::dispose);
  }
}
