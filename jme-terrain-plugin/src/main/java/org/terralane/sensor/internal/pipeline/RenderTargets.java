package org.terralane.sensor.internal.pipeline;

import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.util.NativeObject;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes the images and frame buffers of one camera, and frees them. One that is never used takes no
 * memory.
 */
final class RenderTargets {
  private final List<NativeObject> made = new ArrayList<>();

  /** Returns an image that is read texel by texel. */
  Texture2D image(int width, int height, Image.Format format) {
    Texture2D texture = new Texture2D(width, height, format);
    texture.setMinFilter(Texture.MinFilter.NearestNoMipMaps);
    texture.setMagFilter(Texture.MagFilter.Nearest);
    texture.setAnisotropicFilter(1);
    made.add(texture.getImage());
    return texture;
  }

  /** Returns an image that is read between its texels too. */
  Texture2D smoothImage(int width, int height, Image.Format format) {
    Texture2D texture = image(width, height, format);
    texture.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
    texture.setMagFilter(Texture.MagFilter.Bilinear);
    return texture;
  }

  /** Returns a buffer that draws into images of one size, of which one may be a depth. */
  FrameBuffer over(Texture2D... images) {
    FrameBuffer buffer =
        new FrameBuffer(images[0].getImage().getWidth(), images[0].getImage().getHeight(), 1);
    for (Texture2D image : images) {
      if (image.getImage().getFormat().isDepthFormat()) {
        buffer.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(image));
      } else {
        buffer.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(image));
      }
    }
    buffer.setMultiTarget(buffer.getNumColorTargets() > 1);
    made.add(buffer);
    return buffer;
  }

  /** Draws into all of a buffer from now on, through a camera of its size. */
  static void bind(FrameBuffer buffer, Camera camera, RenderManager renderManager) {
    renderManager.getRenderer().setFrameBuffer(buffer);
    renderManager.setCamera(camera, false);
  }

  void release() {
    made.forEach(NativeObject::dispose);
  }
}
