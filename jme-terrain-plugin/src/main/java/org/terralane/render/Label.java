package org.terralane.render;

import com.jme3.scene.Spatial;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.terralane.check.internal.EnumWords;
import org.terralane.check.internal.Require;
import org.terralane.marking.internal.MarkingPaint;

/**
 * A semantic class of the label image (semantic segmentation).
 *
 * @param id its value there; 0..31 are those of {@link SurfaceClass}, and a game has 32..251
 * @param rgb the color in which to show it to people, as 0xRRGGBB
 */
public record Label(int id, String name, int rgb) {
  /** The first id that is a game's to use. */
  public static final int FIRST_FREE = 32;

  private static final String KEY = "terralane.label";

  /** Checks the ranges. */
  public Label {
    Objects.requireNonNull(name, "name");
    Require.range("rgb", rgb, 0, 0xFFFFFF);
    if (Stream.of(SurfaceClass.values())
        .noneMatch(own -> own.id() == id && EnumWords.of(own).equals(name))) {
      Require.range("id", id, FIRST_FREE, MarkingPaint.SYMBOL - 1);
    }
  }

  /**
   * Makes a spatial one object of this class, with all below it that has no label of its own. The
   * label is user data, so it is cloned and saved with the spatial.
   */
  public void putOn(Spatial spatial) {
    spatial.setUserData(KEY, id + " " + rgb + " " + name);
  }

  /** Returns the label that was put on this very spatial. */
  public static Optional<Label> of(Spatial spatial) {
    return Optional.ofNullable(spatial.<String>getUserData(KEY))
        .map(text -> text.split(" ", 3))
        .map(parts -> new Label(Integer.parseInt(parts[0]), parts[2], Integer.parseInt(parts[1])));
  }
}
