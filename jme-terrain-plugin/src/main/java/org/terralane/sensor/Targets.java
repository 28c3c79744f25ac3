package org.terralane.sensor;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.Camera;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Spatial;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.FrameBuffer.FrameBufferTarget;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Pixels;
import org.terralane.world.Pose;

/** The three images that one pass draws: picture, truth and depth. */
final class Targets {
  private final Lens lens;
  private final Texture2D picture;
  private final Texture2D truth;
  private final Texture2D depth;
  private final FrameBuffer buffer;

  /** The engine reads back from a buffer with one target, so each image has its own. */
  private final IdentityHashMap<Texture2D, FrameBuffer> readers = new IdentityHashMap<>();

  private @Nullable ByteBuffer scratch;

  Targets(Lens lens) {
    this.lens = lens;
    picture = target(lens, Image.Format.RGBA8);
    truth = target(lens, Image.Format.RGBA8);
    depth = target(lens, Image.Format.Luminance32F);
    buffer = new FrameBuffer(lens.width(), lens.height(), 1);
    buffer.setDepthTarget(FrameBufferTarget.newTarget(Image.Format.Depth24));
    for (Texture2D texture : List.of(picture, truth, depth)) {
      buffer.addColorTarget(FrameBufferTarget.newTarget(texture));
    }
    buffer.setMultiTarget(true);
  }

  private static Texture2D target(Lens lens, Image.Format format) {
    Texture2D texture = new Texture2D(lens.width(), lens.height(), format);
    texture.setMinFilter(Texture.MinFilter.NearestNoMipMaps);
    texture.setMagFilter(Texture.MagFilter.Nearest);
    return texture;
  }

  /** Returns a view that clears these images to zero, which is sky, and draws a scene into them. */
  ViewPort viewOf(Spatial scene, Camera camera) {
    ViewPort view = new ViewPort(scene.getName(), camera);
    view.setOutputFrameBuffer(buffer);
    view.setClearFlags(true, true, false);
    view.setBackgroundColor(ColorRGBA.BlackNoAlpha);
    view.getQueue().setGeometryComparator(RenderQueue.Bucket.Opaque, new NearestFirst());
    view.attachScene(scene);
    return view;
  }

  /** Makes these images the input of the resolve pass. */
  void feed(Material resolve) {
    resolve.setTexture("Picture", picture);
    resolve.setTexture("Truth", truth);
    resolve.setTexture("Depth", depth);
  }

  Frame read(Renderer renderer, Pose pose) {
    Pixels colors = channels(read(renderer, picture), 0, 3);
    ByteBuffer ids = read(renderer, truth);
    Pixels labels = channels(ids, 0, 1);
    Pixels paint = channels(ids, 1, 1);
    Pixels shape = channels(ids, 2, 1);
    FloatBuffer depths = read(renderer, depth).asFloatBuffer();
    float[] metres = new float[lens.width() * lens.height()];
    for (int row = 0; row < lens.height(); row++) {
      depths.get(metres, (lens.height() - 1 - row) * lens.width(), lens.width());
    }
    return new Frame(lens, pose, colors, labels, paint, shape, metres);
  }

  void release() {
    buffer.dispose();
    readers.values().forEach(FrameBuffer::dispose);
    List.of(picture, truth, depth).forEach(texture -> texture.getImage().dispose());
  }

  /** Returns four bytes a pixel from the bottom row up, valid until the next read. */
  private ByteBuffer read(Renderer renderer, Texture2D texture) {
    FrameBuffer reader =
        readers.computeIfAbsent(
            texture,
            image -> {
              FrameBuffer single = new FrameBuffer(lens.width(), lens.height(), 1);
              single.addColorTarget(FrameBufferTarget.newTarget(image));
              return single;
            });
    if (scratch == null) {
      scratch = BufferUtils.createByteBuffer(lens.width() * lens.height() * 4);
    }
    renderer.readFrameBufferWithFormat(reader, scratch.clear(), texture.getImage().getFormat());
    return scratch;
  }

  private Pixels channels(ByteBuffer rgba, int first, int count) {
    Pixels pixels = new Pixels(lens.width(), lens.height(), count);
    byte[] out = pixels.data();
    byte[] line = new byte[lens.width() * 4];
    int at = 0;
    for (int row = lens.height() - 1; row >= 0; row--) {
      rgba.get(row * line.length, line);
      for (int x = first; x < line.length; x += 4) {
        for (int channel = 0; channel < count; channel++) {
          out[at++] = line[x + channel];
        }
      }
    }
    return pixels;
  }
}
