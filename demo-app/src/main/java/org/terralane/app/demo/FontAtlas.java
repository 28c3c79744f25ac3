package org.terralane.app.demo;

import com.jme3.asset.AssetManager;
import com.jme3.font.BitmapCharacter;
import com.jme3.font.BitmapCharacterSet;
import com.jme3.font.BitmapFont;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.lwjgl.stb.STBTTBakedChar;
import org.lwjgl.stb.STBTruetype;

/**
 * Bakes Roboto into a glyph atlas at any size, so that text is sharp on any screen. It needs no
 * font on the machine.
 */
final class FontAtlas {
  private static final String FILE = "/com/formdev/flatlaf/fonts/roboto/Roboto-%s.ttf";

  /** Latin-1 and Latin Extended-A. */
  private static final int FIRST_CHAR = 32;

  private static final int CHAR_COUNT = 0x180 - FIRST_CHAR;

  private FontAtlas() {}

  /** Returns a font with a line height in pixels, in a weight such as {@code Regular}. */
  static BitmapFont of(String weight, int pixels, AssetManager assets) {
    int side = 4 * Integer.highestOneBit(7 * pixels);
    ByteBuffer coverage = ByteBuffer.allocateDirect(side * side);
    STBTTBakedChar.Buffer baked = STBTTBakedChar.create(CHAR_COUNT);
    STBTruetype.stbtt_BakeFontBitmap(load(weight), pixels, coverage, side, side, FIRST_CHAR, baked);
    int base = Math.round(0.79f * pixels);
    BitmapCharacterSet set = new BitmapCharacterSet();
    set.setRenderedSize(pixels);
    set.setLineHeight(pixels);
    set.setBase(base);
    set.setWidth(side);
    set.setHeight(side);
    for (int i = 0; i < CHAR_COUNT; i++) {
      STBTTBakedChar glyph = baked.get(i);
      BitmapCharacter character = new BitmapCharacter((char) (FIRST_CHAR + i));
      character.setX(glyph.x0());
      character.setY(glyph.y0());
      character.setWidth(glyph.x1() - glyph.x0());
      character.setHeight(glyph.y1() - glyph.y0());
      character.setXOffset(Math.round(glyph.xoff()));
      character.setYOffset(base + Math.round(glyph.yoff()));
      character.setXAdvance(Math.round(glyph.xadvance()));
      set.addCharacter(FIRST_CHAR + i, character);
    }
    ByteBuffer atlas = ByteBuffer.allocateDirect(2 * side * side);
    for (int i = 0; i < side * side; i++) {
      atlas.put((byte) 0xFF).put(coverage.get((side - 1 - i / side) * side + i % side));
    }
    Material page = new Material(assets, "Common/MatDefs/Misc/Unshaded.j3md");
    page.setTexture(
        "ColorMap",
        new Texture2D(
            new Image(Image.Format.Luminance8Alpha8, side, side, atlas.flip(), ColorSpace.Linear)));
    page.setBoolean("VertexColor", true);
    page.getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Alpha);
    BitmapFont font = new BitmapFont();
    font.setCharSet(set);
    font.setPages(new Material[] {page});
    return font;
  }

  private static ByteBuffer load(String weight) {
    try (InputStream in =
        Objects.requireNonNull(
            FontAtlas.class.getResourceAsStream(FILE.replace("%s", weight)), weight)) {
      byte[] bytes = in.readAllBytes();
      return ByteBuffer.allocateDirect(bytes.length).put(bytes).flip();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the font", e);
    }
  }
}
