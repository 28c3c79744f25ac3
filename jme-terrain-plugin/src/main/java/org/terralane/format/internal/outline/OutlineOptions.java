package org.terralane.format.internal.outline;

import java.util.Optional;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.BadSettingException;
import org.terralane.geo.internal.Crs;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** The keys that choose how a file of contours is read. */
public record OutlineOptions(
    @Key(
            value =
                "`seeds` grows a mountain from a file's closed outlines, and `map` interpolates the land between its lines. `auto` tells by the lines.",
            omitDefault = true)
        OutlineReading reading,
    @Key(
            value =
                "The property or column that holds a contour's height, or `z` for the third coordinate. By default one with a plain name, such as `ELEV`.",
            omitDefault = true,
            examples = "elevation")
        String field,
    @Key(
            value = "That of a file's heights. `auto` takes metres unless the file says feet.",
            omitDefault = true)
        HeightUnit heightUnit,
    @Key(
            value =
                "The coordinate system of a file that names none or a wrong one, such as `EPSG:32632`.",
            omitDefault = true,
            examples = "EPSG:32632")
        String crs) {
  /** Leaves everything to the file. */
  public static final OutlineOptions DEFAULT =
      new OutlineOptions(OutlineReading.AUTO, "", HeightUnit.AUTO, "");

  /** Refuses null, and a coordinate system that is not known. */
  public OutlineOptions {
    Specs.check(OutlineOptions.class, reading, field, heightUnit, crs);
    try {
      Optional.of(crs).filter(text -> !text.isEmpty()).ifPresent(Crs::parse);
    } catch (BadInputException e) {
      throw new BadSettingException("crs", "cannot be used: " + e.getMessage());
    }
  }
}
