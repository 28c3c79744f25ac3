package org.terralane.world;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terralane.check.Internal;
import org.terralane.cover.internal.GroundCover;
import org.terralane.cover.internal.GroundTextures;
import org.terralane.geo.Georeference;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Vec3;
import org.terralane.road.Road;
import org.terralane.vegetation.internal.Scatter;
import org.terralane.world.internal.build.BuiltRoad;
import org.terralane.world.internal.build.Placement;

/**
 * A built world as plain, unchanging data.
 *
 * @param land the terrain, graded to meet the road
 * @param flow how much water ran over each sample, 0..1; null without hydraulic erosion
 * @param scatter finds the trees, bushes, rocks and buildings
 * @param builtRoad the road, or null if the spec has none
 * @param notes lines for the user about how the scene's files were read
 */
public record World(
    WorldSpec spec,
    Land land,
    @Nullable HeightField flow,
    @Internal GroundCover cover,
    @Internal Scatter scatter,
    @Internal GroundTextures textures,
    @Internal @Nullable BuiltRoad builtRoad,
    @Internal Placement placement,
    List<String> notes) {
  /** A {@link WorldBuilder} makes one. */
  @Internal
  public World {}

  /** Returns the road, if the spec has one. */
  public Optional<Road> road() {
    return Optional.ofNullable(builtRoad).map(BuiltRoad::road);
  }

  /**
   * Returns the height of what is on top, land or road. Over a tunnel it is the land's, and outside
   * the terrain that of the nearest edge.
   */
  public double heightAt(double x, double z) {
    return builtRoad == null ? land.heightAt(x, z) : builtRoad.surface().topAt(x, z);
  }

  /** Returns the upward normal of the land, or of the pavement where there is one. */
  public Vec3 normalAt(double x, double z) {
    if (builtRoad == null) {
      return land.normalAt(x, z);
    }
    Road road = builtRoad.road();
    return road.locate(new Vec3(x, heightAt(x, z), z))
        .filter(place -> !builtRoad.surface().corridor().isTunnel(place.station()))
        .filter(place -> road.section().beyond(place.station(), place.offset()) <= 0)
        .map(place -> road.stance(place.station(), place.offset()).up())
        .orElseGet(() -> land.normalAt(x, z));
  }

  /** Returns where it lies on the earth, if the files of a version 2 scene say. */
  public Optional<Georeference> georeference() {
    return placement.georeference();
  }
}
