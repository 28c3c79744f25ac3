package org.terralane.render.internal;

import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetManager;
import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.material.Technique;
import com.jme3.renderer.Renderer;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.texture.Texture;
import com.jme3.util.NativeObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * The GPU objects of one owner, who frees them at once where the engine would wait for the garbage
 * collector.
 */
public final class GpuObjects {
  private final List<Mesh> meshes = new ArrayList<>();
  private final Set<Material> materials = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<NativeObject> objects = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * Loads one of our material definitions. It holds its compiled shaders, so it is kept out of the
   * cache.
   */
  public static MaterialDef loadUncached(AssetManager assets, String name) {
    AssetKey<MaterialDef> key = new AssetKey<>("Terralane/MatDefs/" + name + ".j3md");
    return assets.loadAssetFromStream(
        key, Objects.requireNonNull(assets.locateAsset(key), key.getName()).openStream());
  }

  /** Takes ownership of the mesh, material and textures that a geometry has now. */
  public void add(Geometry geometry) {
    meshes.add(geometry.getMesh());
    materials.add(geometry.getMaterial());
    for (MatParam parameter : geometry.getMaterial().getParams()) {
      if (parameter.getValue() instanceof Texture texture) {
        add(texture);
      }
    }
  }

  void add(Texture texture) {
    objects.add(texture.getImage());
  }

  /**
   * Queues them for deletion, which the engine does over the next few frames. They must not be
   * drawn again.
   */
  public void release(AssetManager assets, Renderer renderer) {
    meshes.forEach(mesh -> objects.addAll(mesh.getBufferList()));

    for (Material material : materials) {
      Technique technique = material.getActiveTechnique();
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
