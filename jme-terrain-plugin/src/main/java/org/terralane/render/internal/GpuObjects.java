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
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.util.NativeObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The GPU objects of one owner, who frees them at once where the engine would wait for the garbage
 * collector.
 */
public final class GpuObjects {
  private final List<Mesh> meshes = new ArrayList<>();
  private final IdentityHashMap<NativeObject, Integer> queued = new IdentityHashMap<>();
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
  public synchronized void add(Geometry geometry) {
    add(geometry.getMesh());
    add(geometry.getMaterial());
    for (MatParam parameter : geometry.getMaterial().getParams()) {
      if (parameter.getValue() instanceof Texture texture) {
        add(texture);
      }
    }
  }

  /**
   * Queues another's meshes and textures for deletion, and takes over its shaders, which must be
   * queued once.
   */
  synchronized void absorb(GpuObjects other) {
    other.releaseData();
    materials.addAll(other.materials);
  }

  synchronized void add(Mesh mesh) {
    meshes.add(mesh);
  }

  /** Takes ownership of a material's shader, and not of its textures. */
  synchronized void add(Material material) {
    materials.add(material);
  }

  /**
   * Queues the meshes and textures for deletion, and leaves the shaders, which others may share.
   */
  synchronized void releaseData() {
    for (Mesh mesh : meshes) {
      objects.addAll(mesh.getBufferList());
      IntStream.range(0, mesh.getNumLodLevels()).mapToObj(mesh::getLodLevel).forEach(objects::add);
    }
    objects.forEach(this::queue);
  }

  /** Gives a texture another image, and queues its old one for deletion. */
  synchronized void replaceImage(Texture texture, Image image) {
    objects.remove(texture.getImage());
    queue(texture.getImage());
    queued.remove(texture.getImage());
    texture.setImage(image);
    add(texture);
  }

  private void queue(NativeObject object) {
    // The engine warns of an object that is queued twice, as that of a tile which came back might
    // be.
    if (object.getId() != NativeObject.INVALID_ID
        && !Objects.equals(queued.put(object, object.getId()), object.getId())) {
      object.dispose();
    }
  }

  synchronized void add(Texture texture) {
    objects.add(texture.getImage());
  }

  /**
   * Queues them for deletion, which the engine does over the next few frames. They must not be
   * drawn again.
   */
  public synchronized void release(AssetManager assets, Renderer renderer) {

    for (Material material : materials) {
      Technique technique = material.getActiveTechnique();
      if (technique != null) {
        objects.add(
            technique
                .getDef()
                .getShader(assets, renderer.getCaps(), technique.getDynamicDefines()));
      }
    }
    releaseData();
  }
}
