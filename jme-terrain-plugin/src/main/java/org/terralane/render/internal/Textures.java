package org.terralane.render.internal;

import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.TextureArray;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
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

  /**
   * Makes a texture read its nearest mip level alone, which takes a software renderer half the time
   * of two.
   */
  static <T extends Texture> T nearestMip(T texture) {
    texture.setMinFilter(Texture.MinFilter.BilinearNearestMipMap);
    return texture;
  }

  /** Makes an unfiltered lookup table of four floats an entry. */
  static Texture2D lookupTable(int width, int height, float[] values) {
    ByteBuffer bytes = BufferUtils.createByteBuffer(Float.BYTES * values.length);
    bytes.asFloatBuffer().put(values);
    Texture2D table =
        new Texture2D(new Image(Image.Format.RGBA32F, width, height, bytes, ColorSpace.Linear));
    table.setMinFilter(Texture.MinFilter.NearestNoMipMaps);
    table.setMagFilter(Texture.MagFilter.Nearest);
    return table;
  }

  /** Gives a table other entries, in as many rows. */
  static void updateTable(Texture table, int width, float[] values) {
    Image image = table.getImage();
    if (image.getWidth() != width) {
      image.setWidth(width);
      image.setData(BufferUtils.createByteBuffer(Float.BYTES * values.length));
    }
    image.getData(0).clear().asFloatBuffer().put(values);
    image.setUpdateNeeded();
  }

  /** Makes a texture array from each layer's own mip levels. */
  static TextureArray textureArray(List<List<Pixels>> layers) {
    TextureArray array =
        new TextureArray(
            layers.stream()
                .map(
                    levels -> {
                      int[] sizes =
                          levels.stream().mapToInt(level -> level.data().length).toArray();
                      ByteBuffer bytes = BufferUtils.createByteBuffer(Arrays.stream(sizes).sum());
                      levels.forEach(level -> bytes.put(level.data()));
                      return new Image(
                          format(levels.get(0)),
                          levels.get(0).width(),
                          levels.get(0).height(),
                          bytes.flip(),
                          sizes,
                          ColorSpace.Linear);
                    })
                .toList());
    return filtered(array, Texture.WrapMode.EdgeClamp);
  }

  /** A shader finds the second of two channels in alpha. */
  private static Image.Format format(Pixels pixels) {
    return switch (pixels.channels()) {
      case 1 -> Image.Format.Luminance8;
      case 2 -> Image.Format.Luminance8Alpha8;
      case 3 -> Image.Format.RGB8;
      default -> Image.Format.RGBA8;
    };
  }

  /** Row 0 lies at v = 0. */
  private static Texture2D of(Pixels pixels, Texture.WrapMode wrap) {
    return filtered(
        new Texture2D(
            new Image(
                format(pixels),
                pixels.width(),
                pixels.height(),
                BufferUtils.createByteBuffer(pixels.data()),
                ColorSpace.Linear)),
        wrap);
  }

  private static <T extends Texture> T filtered(T texture, Texture.WrapMode wrap) {
    texture.setWrap(wrap);
    texture.setMinFilter(Texture.MinFilter.Trilinear);
    texture.setMagFilter(Texture.MagFilter.Bilinear);
    // The shaders do their own anisotropic filtering.
    texture.setAnisotropicFilter(1);
    return texture;
  }

  /** Makes a map of indices, which a shader fetches texel by texel. */
  static Texture2D indexMap(Pixels pixels) {
    Texture2D map = clamped(pixels);
    map.setMinFilter(Texture.MinFilter.NearestNoMipMaps);
    return map;
  }
}
