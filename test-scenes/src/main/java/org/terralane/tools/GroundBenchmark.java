package org.terralane.tools;

import com.jme3.asset.AssetManager;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Transform;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.util.Random;
import java.util.logging.LogManager;
import java.util.stream.Stream;
import org.lwjgl.opengl.GL11;
import org.terralane.grid.Vec3;
import org.terralane.headless.HeadlessRenderer;
import org.terralane.render.Vectors;
import org.terralane.render.WorldView;
import org.terralane.work.Workers;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

/**
 * Draws one bare terrain with our fast shader and with the engine's, from the same cameras into the
 * same buffer.
 */
final class GroundBenchmark {
  private static final int WIDTH = 1280;
  private static final int HEIGHT = 720;
  private static final int FRAMES = 8;
  private static final int LAYER_SIZE = 512;

  private GroundBenchmark() {}

  static void run(Workers workers) {
    LogManager.getLogManager().reset();
    World world =
        new WorldBuilder()
            .build(
                WorldSpec.preset(
                    "alpine", "terrain.size=513", "vegetation=none", "camera.quality=fast"),
                workers.newJob());
    try (HeadlessRenderer renderer = HeadlessRenderer.open()) {
      System.out.println("Rendering with " + renderer.name());
      WorldView view = new WorldView(world, renderer.assets(), workers.newJob());
      Node scene = view.ground();
      scene.addLight(
          new DirectionalLight(Vectors.toEngine(world.spec().sky().towardSun()).negate()));
      scene.addLight(new AmbientLight(ColorRGBA.DarkGray));
      Camera camera = new Camera(WIDTH, HEIGHT);
      camera.setFrustumPerspective(36, (float) WIDTH / HEIGHT, 0.3f, view.farPlane());
      view.watchFrom(camera);
      ViewPort port = port(scene, camera);
      Material ours = view.terrain().getMaterial();
      Material stock = stock(renderer.assets());
      for (double height : new double[] {2, 50, 600}) {
        Vec3 eye = new Vec3(-1200, world.heightAt(-1200, -300) + height, -300);
        Vectors.place(
            camera,
            Pose.looking(eye, new Vec3(1, -0.05 - height / 2000, 0), Vec3.UP),
            Transform.IDENTITY);
        scene.updateLogicalState(0);
        double[] times =
            Stream.of(ours, stock)
                .mapToDouble(
                    material -> {
                      view.terrain().setMaterial(material);
                      scene.updateGeometricState();
                      return Benchmarks.median(() -> draw(renderer.renderManager(), port)) / FRAMES;
                    })
                .toArray();
        Benchmarks.compare(
            "Fast ground, 720p, from " + (int) height + " m",
            times[0],
            "TerrainLighting, 4 layers",
            times[1]);
      }
    }
  }

  private static ViewPort port(Node scene, Camera camera) {
    FrameBuffer buffer = new FrameBuffer(WIDTH, HEIGHT, 1);
    buffer.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.Depth24));
    buffer.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.RGBA8));
    ViewPort port = new ViewPort("benchmark", camera);
    port.setOutputFrameBuffer(buffer);
    port.setClearFlags(true, true, false);
    port.attachScene(scene);
    return port;
  }

  private static Object draw(RenderManager renderManager, ViewPort port) {
    for (int frame = 0; frame < FRAMES; frame++) {
      renderManager.renderViewPort(port, 0);
      GL11.glFinish();
    }
    return port;
  }

  /** Four layers with no normal maps, in one pass. */
  private static Material stock(AssetManager assets) {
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
