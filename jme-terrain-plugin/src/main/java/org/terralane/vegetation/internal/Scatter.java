package org.terralane.vegetation.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.terralane.cover.internal.CoverCursor;
import org.terralane.cover.internal.CoverField;
import org.terralane.edit.Clear;
import org.terralane.edit.Place;
import org.terralane.edit.internal.EditIndex;
import org.terralane.edit.internal.EditedLand;
import org.terralane.edit.internal.Operation;
import org.terralane.grid.internal.Box;
import org.terralane.road.internal.RoadSurface;
import org.terralane.vegetation.Stand;

/**
 * Scatters plants, rocks and buildings over the land on a jittered grid, and applies the edits that
 * clear and place them. The answer is a pure function of the place, so nothing has to be kept for
 * the whole terrain.
 *
 * @param natural the scene's stands
 * @param soft whether the cover's materials fade into each other
 * @param road what to keep clear of, or null
 * @param waterLevel the height below which nothing stands
 */
public record Scatter(
    List<Stand> natural,
    EditedLand land,
    CoverField cover,
    boolean soft,
    @Nullable RoadSurface road,
    double waterLevel,
    long seed) {
  /** Returns the same scatter on the same land with other edits. */
  public Scatter on(EditedLand edited) {
    return new Scatter(natural, edited, cover, soft, road, waterLevel, seed);
  }

  /**
   * Returns the scene's stands, and after them one of no density for each model that edits place.
   */
  public List<Stand> stands() {
    Map<String, Double> largest = new LinkedHashMap<>();
    for (Operation operation : land.operations()) {
      if (operation.edit() instanceof Place place) {
        largest.merge(place.model(), place.scale(), Math::max);
      }
    }
    List<Stand> stands = new ArrayList<>(natural);
    largest.forEach((model, scale) -> stands.add(new Stand(model, 0).scaled(scale, scale)));
    return stands;
  }

  /** Returns one stand's plants in a box, in no set order. */
  public List<PlantInstance> plants(int stand, Box box) {
    return plants(stand, box, 1);
  }

  /**
   * Returns those below a rank, at a cost that falls with it. Their heights are those of the land
   * that decides habitats, which may be coarser than the finest.
   */
  public List<PlantInstance> plants(int stand, Box box, double maxRank) {
    return plants(stand, box, maxRank, new CoverCursor(cover, land, box));
  }

  /** The same with a cursor whose box holds this one, which several stands can share. */
  public List<PlantInstance> plants(int stand, Box box, double maxRank, CoverCursor cursor) {
    boolean placed = stand >= natural.size();
    Stand kind = placed ? stands().get(stand) : natural.get(stand);
    List<PlantInstance> plants =
        placed ? new ArrayList<>() : new StandSampler(this, stand, box, cursor).plants(maxRank);
    List<Operation> near = cursor.edits();
    EditIndex clearings =
        new EditIndex(
            near,
            each ->
                each.edit() instanceof Clear clear
                    && (clear.models().isEmpty() || clear.models().contains(kind.model())));
    plants.removeIf(plant -> clearings.lastAt(plant.x(), plant.z()) != null);
    for (Operation operation : placed ? near : List.<Operation>of()) {
      if (operation.edit() instanceof Place place
          && place.model().equals(kind.model())
          && box.contains(place.at().x(), place.at().z())) {
        Operation cleared = clearings.lastAt(place.at().x(), place.at().z());
        if (cleared == null || cleared.index() < operation.index()) {
          plants.add(placed(place));
        }
      }
    }
    return plants;
  }

  private PlantInstance placed(Place place) {
    return new PlantInstance(
        (float) place.at().x(),
        (float) land.heightAt(place.at().x(), place.at().z()),
        (float) place.at().z(),
        (float) -Math.toRadians(place.rotation()),
        (float) place.scale(),
        0);
  }

  /** Tells whether the plants in a box may differ from those under other edits. */
  public boolean differsWithin(Scatter other, Box box) {
    return land.differsWithin(
        other.land,
        box.grown(cover.cellSize() + 2 * land.lattice().spacing(cover.coarsestHabitatLevel())));
  }
}
