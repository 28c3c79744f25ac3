package org.terralane.vegetation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terralane.cover.internal.CellSite;
import org.terralane.cover.internal.MaterialPalette;
import org.terralane.grid.Vec3;
import org.terralane.vegetation.Species;
import org.terralane.vegetation.Stand;
import org.terralane.vegetation.Zone;

/**
 * How the crowns of the built-in trees look from afar. Colors are square roots of albedos, as in a
 * ground tile.
 */
public final class Canopy {
  /** The crowns' area, over the ground's, below which a stand is left out. */
  private static final double SPARSEST = 0.03;

  private final List<List<Trees>> byLayer;
  private final @Nullable Vec3 hedgeColor;

  /** The mean color of the crowns over a cell, and the share of it that they hide. */
  public record Crowns(Vec3 color, double cover) {}

  /** A stand, and its crowns' area over the ground's. */
  private record Trees(StandRule rule, Vec3 color, double area) {}

  /** Sets up for a scatter's own stands. */
  public Canopy(Scatter scatter) {
    MaterialPalette palette = scatter.cover().palette();
    List<Trees> trees = new ArrayList<>();
    Vec3 hedge = null;
    for (Stand stand : scatter.natural()) {
      Species species = Species.named(stand.model()).orElse(Species.ROCK);
      Vec3 leaf = PlantMeshes.foliageOf(species);
      if (leaf == null || stand.roadside() != null || stand.density() == 0) {
        continue;
      }
      Vec3 color = new Vec3(Math.sqrt(leaf.x()), Math.sqrt(leaf.y()), Math.sqrt(leaf.z()));
      double radius = CanopyOcclusion.CROWN_RADIUS * species.height() * stand.scale().middle();
      double area = Math.PI * radius * radius * stand.density() / StandSampler.HECTARE;
      if (stand.zone() == Zone.HEDGE) {
        hedge = color;
      } else if (area >= SPARSEST) {
        trees.add(new Trees(new StandRule(stand, palette), color, area));
      }
    }
    hedgeColor = hedge;
    byLayer =
        IntStream.range(0, palette.tiles().size())
            .mapToObj(layer -> trees.stream().filter(own -> own.rule().growsOn(layer)).toList())
            .toList();
  }

  /** Returns the color of hedges, or null if no stand grows in them. */
  public @Nullable Vec3 hedgeColor() {
    return hedgeColor;
  }

  /** Tells whether any trees may hide a layer. */
  public boolean hasTreesOn(int layer) {
    return !byLayer.get(layer).isEmpty();
  }

  /** Returns the crowns over a cell with some layer. */
  public Crowns over(CellSite site, int layer) {
    double red = 0;
    double green = 0;
    double blue = 0;
    double total = 0;
    for (Trees trees : byLayer.get(layer)) {
      double area = trees.area() * trees.rule().share(site, layer);
      red += area * trees.color().x();
      green += area * trees.color().y();
      blue += area * trees.color().z();
      total += area;
    }
    double scale = total == 0 ? 0 : 1 / total;
    return new Crowns(new Vec3(red * scale, green * scale, blue * scale), Math.min(1, total));
  }
}
