package org.terralane.vegetation;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.terralane.check.Internal;
import org.terralane.grid.Vec3;
import org.terralane.internal.noise.Hash;
import org.terralane.internal.vegetation.House;
import org.terralane.internal.vegetation.Plants;
import org.terralane.internal.vegetation.Shape;

/** The built-in models, each made by code at three levels of detail. */
public enum Species {
  /** A spruce. */
  CONIFER(15),
  /** A tree with a round crown. */
  BROADLEAF(12),
  /** A palm. */
  PALM(9),
  /** A shrub. */
  BUSH(2),
  /** A tuft of tall grass. */
  TUFT(0.4),
  /** A tuft with yellow flowers. */
  BUTTERCUP(0.45),
  /** A tuft with blue flowers. */
  BLUEBELL(0.45),
  /** A tall cactus. */
  CACTUS(4),
  /** A boulder. */
  ROCK(1.5),
  /** A white house under red tiles. */
  COTTAGE(6),
  /** A timber barn under slate. */
  BARN(7);

  /** The levels of detail; 0 is the finest. */
  @Internal public static final int LEVELS = 3;

  private static final Map<String, Species> BY_WORD =
      Stream.of(values()).collect(Collectors.toMap(Species::word, species -> species));

  private final double height;

  Species(double height) {
    this.height = height;
  }

  /** Returns the species that a scene knows by a name. */
  public static Optional<Species> named(String word) {
    return Optional.ofNullable(BY_WORD.get(word));
  }

  /** Returns the name that a scene knows it by. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns its size in metres, before scaling. */
  public double height() {
    return height;
  }

  /** Tells whether it stands on a cell's plot, one to a cell. */
  public boolean isBuilding() {
    return this == COTTAGE || this == BARN;
  }

  /** Returns its triangles. Each reaches below its foot, so that it meets sloping ground. */
  @Internal
  public Shape.Mesh mesh(int level) {
    Shape shape = new Shape();
    Plants plants = new Plants(shape, level, Hash.of(0, word()));
    switch (this) {
      case CONIFER -> plants.conifer(height);
      case BROADLEAF -> plants.broadleaf(height);
      case PALM -> plants.palm(height);
      case BUSH -> plants.bush(height);
      case TUFT -> plants.tuft(height, null);
      case BUTTERCUP -> plants.tuft(height, new Vec3(0.3, 0.22, 0.012));
      case BLUEBELL -> plants.tuft(height, new Vec3(0.06, 0.055, 0.24));
      case CACTUS -> plants.cactus(height);
      case ROCK -> plants.rock(height);
      case COTTAGE ->
          new House(4.4, 3.1, 3, height, new Vec3(0.28, 0.255, 0.2), new Vec3(0.125, 0.05, 0.03))
              .build(shape, level);
      case BARN ->
          new House(5, 3.5, 3.6, height, new Vec3(0.1, 0.06, 0.035), new Vec3(0.07, 0.07, 0.085))
              .build(shape, level);
    }
    return shape.finish();
  }
}
