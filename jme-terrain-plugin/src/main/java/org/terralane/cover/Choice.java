package org.terralane.cover;

import org.terralane.spec.internal.Inline;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/**
 * A weighted material: one member of a family. A cell's chance of a material is the weights of its
 * choices whose habitats hold the cell, over those of all the family's that do.
 */
public record Choice(
    @Key(
            value = "A built-in material, or one of `cover.materials`.",
            shorthand = true,
            required = "it names one of the scene's materials, or a built-in one")
        String material,
    @Key(value = "Its chance, against the others whose bands hold the cell.", min = 0, max = 1e6)
        double weight,
    @Inline Habitat habitat) {
  /** Checks the range. */
  public Choice {
    Specs.check(Choice.class, material, weight, habitat);
  }

  /** Makes a choice that holds anywhere. */
  public Choice(String material, double weight) {
    this(material, weight, Habitat.ANYWHERE);
  }
}
