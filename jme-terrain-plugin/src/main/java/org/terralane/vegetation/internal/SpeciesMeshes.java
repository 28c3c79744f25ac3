package org.terralane.vegetation.internal;

import org.terralane.grid.Vec3;
import org.terralane.noise.internal.Hash;
import org.terralane.vegetation.Species;

/** Builds the mesh of each {@link Species}. */
public final class SpeciesMeshes {
  private SpeciesMeshes() {}

  /** Returns the mesh at one LOD. Each reaches below its foot, so that it meets sloping ground. */
  public static MeshBuilder.Mesh of(Species species, int level) {
    double height = species.height();
    MeshBuilder mesh = new MeshBuilder();
    PlantMeshes plants = new PlantMeshes(mesh, level, Hash.of(0, species.word()));
    switch (species) {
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
          new HouseMesh(
                  4.4, 3.1, 3, height, new Vec3(0.28, 0.255, 0.2), new Vec3(0.125, 0.05, 0.03))
              .build(mesh, level);
      case BARN ->
          new HouseMesh(
                  5, 3.5, 3.6, height, new Vec3(0.1, 0.06, 0.035), new Vec3(0.07, 0.07, 0.085))
              .build(mesh, level);
    }
    return mesh.build();
  }
}
