package org.terralane.bench;

import com.jme3.asset.AssetManager;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.terrain.geomipmap.TerrainQuad;
import com.jme3.terrain.noise.fractal.FractalSum;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.util.Random;

/** The baselines: what a developer would write with jMonkeyEngine alone. */
final class JmeBaseline {
  static final int WIDTH = 1280;
  static final int HEIGHT = 720;
  private static final int LAYER_SIZE = 512;

  private JmeBaseline() {}

  static float[] fractalSum(int size) {
    FractalSum noise = new FractalSum();
    noise
        .setOctaves(8)
        .setFrequency(1)
        .setLacunarity(2)
        .setRoughness(0.45f)
        .setAmplitude(1)
        .setScale(1f / 800);
    float[] heights = new float[size * size];
    for (int i = 0; i < heights.length; i++) {
      int row = i / size;
      heights[i] = noise.value(i % size, row, 0);
    }
    return heights;
  }

  static TerrainQuad terrain(int size) {
    return new TerrainQuad("stock", 65, size, fractalSum(size));
  }

  /** Returns an offscreen viewport on a scene, with a sun. */
  static ViewPort viewPort(Node scene, Vector3f towardSun, float far) {
    scene.addLight(new DirectionalLight(towardSun.negate()));
    scene.addLight(new AmbientLight(ColorRGBA.DarkGray));
    Camera camera = new Camera(WIDTH, HEIGHT);
    camera.setFrustumPerspective(36, (float) WIDTH / HEIGHT, 0.3f, far);
    FrameBuffer buffer = new FrameBuffer(WIDTH, HEIGHT, 1);
    buffer.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.Depth24));
    buffer.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.RGBA8));
    ViewPort viewPort = new ViewPort("benchmark", camera);
    viewPort.setOutputFrameBuffer(buffer);
    viewPort.setClearFlags(true, true, false);
    viewPort.attachScene(scene);
    return viewPort;
  }

  /** Four layers with no normal maps, in one pass. */
  static Material terrainLighting(AssetManager assets) {
    Material material = new Material(assets, "Common/MatDefs/Terrain/TerrainLighting.j3md");
    material.setTexture("AlphaMap", noise(0));
    for (int layer = 0; layer < 4; layer++) {
      material.setTexture(layer == 0 ? "DiffuseMap" : "DiffuseMap_" + layer, noise(layer + 1));
      material.setFloat("DiffuseMap_" + layer + "_scale", 128);
    }
    return material;
  }

  /** A texture with the filters that the engine's loader gives one. */
  private static Texture noise(long seed) {
    byte[] bytes = new byte[4 * LAYER_SIZE * LAYER_SIZE];
    new Random(seed).nextBytes(bytes);
    Texture texture =
        new Texture2D(
            new Image(
                Image.Format.RGBA8,
                LAYER_SIZE,
                LAYER_SIZE,
                BufferUtils.createByteBuffer(bytes),
                ColorSpace.Linear));
    texture.setWrap(Texture.WrapMode.Repeat);
    texture.setMinFilter(Texture.MinFilter.Trilinear);
    return texture;
  }
}
