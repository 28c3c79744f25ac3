package org.terralane.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.terralane.check.BadInputException;

/**
 * A local change to a world, applied after erosion and the road's earthworks. Edits apply in order,
 * each to the result of those before. They are immutable, and equal if their settings are.
 *
 * <pre>{@code
 * terralane.edit(Edit.lower(Area.circle(120, -40, 20), 6));
 * }</pre>
 *
 * <p>A value out of range throws {@link BadInputException} at once.
 */
public sealed interface Edit
    permits Raise, Lower, Flatten, Smooth, Stamp, Paint, Clear, Place, Samples {
  /** Raises the land by some metres; a negative number lowers it. */
  static Edit raise(Area area, double metres) {
    return new Raise(area, metres);
  }

  /** Lowers the land by some metres. */
  static Edit lower(Area area, double metres) {
    return new Lower(area, metres);
  }

  /**
   * Levels a circle at the height of its middle, and a polygon at the mean of its corners. A path
   * becomes a ramp from each of its points to the next.
   */
  static Edit flatten(Area area) {
    return new Flatten(area, OptionalDouble.empty());
  }

  /** Levels the land at a height. */
  static Edit flatten(Area area, double height) {
    return new Flatten(area, OptionalDouble.of(height));
  }

  /** Blends the land with a blurred copy, by a strength in 0..1. */
  static Edit smooth(Area area, double strength) {
    return new Smooth(area, strength);
  }

  /**
   * Adds a height image, which spans the area's bounding box with north at its top.
   *
   * @param metres what its highest sample adds; its lowest adds nothing
   * @param rotation degrees clockwise, seen from above
   */
  static Edit stamp(Area area, Path image, double metres, double rotation) {
    return new Stamp(area, image, metres, rotation);
  }

  /** Lays a built-in ground material, or one of the scene's own. What grows there follows. */
  static Edit paint(Area area, String material) {
    return new Paint(area, material);
  }

  /** Takes away plants, rocks and buildings: those of some models, or with none named all. */
  static Edit clear(Area area, String... models) {
    return new Clear(area, List.of(models));
  }

  /**
   * Stands one model on the land: a built-in one, or a game's own by its asset path.
   *
   * @param rotation degrees clockwise, seen from above
   */
  static Edit place(String model, double x, double z, double scale, double rotation) {
    return new Place(model, new Point(x, z), scale, rotation);
  }
}
