package org.terralane.cover;

import java.util.Objects;
import org.terralane.check.internal.Require;

/**
 * One member of a family of materials. A cell's chance of a material is the weights of its choices
 * whose habitats hold the cell, over those of all the family's that do.
 *
 * @param weight 0..1000000
 */
public record Choice(String material, double weight, Habitat habitat) {
  /** Checks the range. */
  public Choice {
    Objects.requireNonNull(material, "material");
    Require.range("weight", weight, 0, 1e6);
    Objects.requireNonNull(habitat, "habitat");
  }

  /** Makes a choice that holds anywhere. */
  public Choice(String material, double weight) {
    this(material, weight, Habitat.ANYWHERE);
  }
}
