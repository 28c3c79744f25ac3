package org.terralane.vegetation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.terralane.grid.Land;
import org.terralane.grid.Pixels;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.vegetation.Species;
import org.terralane.work.Job;

/**
 * Bakes the ambient occlusion of tree crowns into the ground, which grounds them whatever the sun.
 */
public final class CanopyOcclusion {
  /** Metres between samples beyond which a tree is too small to shade one. */
  private static final double MAX_SPACING = 8;

  /**
   * A crown's radius, as a share of its model's height; and the share of the sky that it occludes.
   */
  private static final double CROWN_RADIUS = 0.42;

  private static final double OCCLUSION = 0.75;

  /** Plants of one stand beyond which finding them all would take too long. */
  private static final double MAX_PLANTS = 4e6;

  private static final double MIN_AO = 0.2;
  private static final int AO_CHANNEL = 2;

  private CanopyOcclusion() {}

  /** Returns a shading map with more ambient occlusion under the built-in models. */
  public static Pixels bake(Scatter scatter, Job job) {
    Land land = scatter.land();
    Pixels given = scatter.cover().shadingMap();
    if (land.spacing() > MAX_SPACING) {
      return given;
    }
    Pixels shadingMap = given.cropped(given.width(), given.height());
    int half = (int) Math.ceil(land.extent() / 2 / Scatter.CHUNK);
    for (int i = 0; i < scatter.stands().size(); i++) {
      int stand = i;
      double reach =
          CROWN_RADIUS
              * Species.named(scatter.stands().get(i).model())
                  .filter(species -> !species.isBuilding())
                  .map(Species::height)
                  .orElse(0.0);
      double count = scatter.stands().get(i).density() * land.extent() * land.extent() / 10_000;
      if (reach < land.spacing() / 2 || count > MAX_PLANTS) {
        continue;
      }
      for (int south = -half; south < half; south++) {
        int row = south;
        List<List<PlantInstance>> chunks =
            new ArrayList<>(Collections.nCopies(2 * half, List.of()));
        job.forEach(
            chunks.size(),
            east -> chunks.set(east, scatter.plantsInChunk(stand, east - half, row)));
        chunks.forEach(
            chunk ->
                chunk.forEach(plant -> darken(shadingMap, land, plant, reach * plant.scale())));
      }
    }
    return shadingMap;
  }

  private static void darken(Pixels shadingMap, Land land, PlantInstance plant, double radius) {
    double outer = radius + land.spacing() / 2;
    for (int y = land.cellOf(plant.z() - outer); y <= land.cellOf(plant.z() + outer) + 1; y++) {
      for (int x = land.cellOf(plant.x() - outer); x <= land.cellOf(plant.x() + outer) + 1; x++) {
        double east = land.toMetres(x) - plant.x();
        double south = land.toMetres(y) - plant.z();
        double occlusion =
            OCCLUSION
                * ScalarMath.smoothstep(
                    outer, 0.2 * radius, Math.sqrt(east * east + south * south));
        shadingMap.set(
            x,
            y,
            AO_CHANNEL,
            Math.max(MIN_AO, shadingMap.get(x, y, AO_CHANNEL) / 255.0 * (1 - occlusion)));
      }
    }
  }
}
