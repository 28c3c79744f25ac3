package org.terralane.app.demo;

import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import org.terralane.grid.Pixels;

/** A texture that shows pictures of any size, one after another. */
final class DynamicTexture {
  private final Texture2D texture =
      new Texture2D(
          new Image(Image.Format.RGB8, 1, 1, ByteBuffer.allocateDirect(3), ColorSpace.Linear));

  DynamicTexture() {
    texture.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
  }

  Texture2D texture() {
    return texture;
  }

  /** Returns an image to draw on, whose bytes {@link #toPixels} takes. */
  static BufferedImage toImage(Pixels background) {
    BufferedImage image =
        new BufferedImage(background.width(), background.height(), BufferedImage.TYPE_3BYTE_BGR);
    image
        .getRaster()
        .setDataElements(0, 0, background.width(), background.height(), background.data());
    return image;
  }

  /** Returns an antialiased pen. */
  static Graphics2D pen(BufferedImage image, int rgb, float width) {
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setColor(new Color(rgb));
    pen.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    return pen;
  }

  static Pixels toPixels(BufferedImage image) {
    Pixels pixels = new Pixels(image.getWidth(), image.getHeight(), 3);
    image.getRaster().getDataElements(0, 0, pixels.width(), pixels.height(), pixels.data());
    return pixels;
  }

  /** Replaces the content with RGB pixels, top row first. */
  DynamicTexture upload(Pixels picture) {
    Image image = texture.getImage();
    if (image.getWidth() != picture.width() || image.getHeight() != picture.height()) {
      image.setWidth(picture.width());
      image.setHeight(picture.height());
      image.setData(ByteBuffer.allocateDirect(picture.data().length));
    }
    ByteBuffer bytes = image.getData(0).clear();
    for (int row = picture.height() - 1; row >= 0; row--) {
      bytes.put(picture.data(), 3 * row * picture.width(), 3 * picture.width());
    }
    image.setUpdateNeeded();
    return this;
  }
}
