package org.terralane.render;

import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import org.terralane.grid.Pixels;

/** Makes textures of data, which are never gamma-corrected. */
final class Textures {
  private Textures() {}

  static Texture2D tiled(Pixels pixels) {
    return of(pixels, Texture.WrapMode.Repeat);
  }

  static Texture2D clamped(Pixels pixels) {
    return of(pixels, Texture.WrapMode.EdgeClamp);
  }

  /** Row 0 lies at v = 0. A shader finds the second of two channels in alpha. */
  private static Texture2D of(Pixels pixels, Texture.WrapMode wrap) {
    Image.Format format =
        switch (pixels.channels()) {
          case 1 -> Image.Format.Luminance8;
          case 2 -> Image.Format.Luminance8Alpha8;
          case 3 -> Image.Format.RGB8;
          default -> Image.Format.RGBA8;
        };
    Texture2D texture =
        new Texture2D(
            new Image(
                format,
                pixels.width(),
                pixels.height(),
                BufferUtils.createByteBuffer(pixels.data()),
                ColorSpace.Linear));
    texture.setWrap(wrap);
    texture.setMinFilter(Texture.MinFilter.Trilinear);
    texture.setMagFilter(Texture.MagFilter.Bilinear);
    // The shaders take their own taps.
    texture.setAnisotropicFilter(1);
    return texture;
  }
}
