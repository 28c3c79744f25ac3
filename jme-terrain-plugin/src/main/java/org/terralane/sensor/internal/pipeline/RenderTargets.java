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
 * Makes the textures and frame buffers of one camera, and frees them. One that is never used takes
 * no memory.
 */
final class RenderTargets {
  private final List<NativeObject> owned = new ArrayList<>();

  /** Returns a texture with nearest filtering. */
  Texture2D nearestTexture(int width, int height, Image.Format format) {
    Texture2D texture = new Texture2D(width, height, format);
    texture.setMinFilter(Texture.MinFilter.NearestNoMipMaps);
    texture.setMagFilter(Texture.MagFilter.Nearest);
    texture.setAnisotropicFilter(1);
    owned.add(texture.getImage());
    return texture;
  }

  /** Returns a texture with bilinear filtering. */
  Texture2D bilinearTexture(int width, int height, Image.Format format) {
    Texture2D texture = nearestTexture(width, height, format);
    texture.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
    texture.setMagFilter(Texture.MagFilter.Bilinear);
    return texture;
  }

  /** Returns a frame buffer with attachments of one size, of which one may be a depth texture. */
  FrameBuffer frameBuffer(Texture2D... attachments) {
    FrameBuffer buffer =
        new FrameBuffer(
            attachments[0].getImage().getWidth(), attachments[0].getImage().getHeight(), 1);
    for (Texture2D attachment : attachments) {
      if (attachment.getImage().getFormat().isDepthFormat()) {
        buffer.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(attachment));
      } else {
        buffer.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(attachment));
      }
    }
    buffer.setMultiTarget(buffer.getNumColorTargets() > 1);
    owned.add(buffer);
    return buffer;
  }

  /** Binds a frame buffer and sets the viewport to all of it, with a camera of its size. */
  static void bind(FrameBuffer buffer, Camera camera, RenderManager renderManager) {
    renderManager.getRenderer().setFrameBuffer(buffer);
    renderManager.setCamera(camera, false);
  }

  void release() {
    owned.forEach(NativeObject::dispose);
  }
}
