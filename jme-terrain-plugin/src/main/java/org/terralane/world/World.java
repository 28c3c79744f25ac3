package org.terralane.world;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terralane.check.Internal;
import org.terralane.cover.internal.GroundCover;
import org.terralane.cover.internal.GroundTextures;
import org.terralane.edit.Edit;
import org.terralane.edit.internal.EditedLand;
import org.terralane.geo.Georeference;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Vec3;
import org.terralane.road.Road;
import org.terralane.spec.internal.Specs;
import org.terralane.vegetation.internal.Scatter;
import org.terralane.world.internal.build.BuiltRoad;
import org.terralane.world.internal.build.Placement;
import org.terralane.world.internal.tile.TileMapper;

/**
 * A built world as plain, unchanging data.
 *
 * @param flow how much water ran over each sample of the base grid, 0..1; null without hydraulic
 *     erosion
 * @param cover the maps of the square before any edits
 * @param groundKey is equal in worlds whose land, cover and plants differ only by their edits
 * @param scatter finds the trees, bushes, rocks and buildings
 * @param builtRoad the road, or null if the spec has none
 * @param notes lines for the user about how the scene's files were read
 */
public record World(
    WorldSpec spec,
    @Nullable HeightField flow,
    @Internal GroundCover cover,
    @Internal TileMapper tiles,
    @Internal List<?> groundKey,
    @Internal Scatter scatter,
    @Internal GroundTextures textures,
    @Internal @Nullable BuiltRoad builtRoad,
    @Internal Placement placement,
    List<String> notes) {
  /** A {@link WorldBuilder} makes one. */
  @Internal
  public World {}

  /**
   * Returns the base grid over the terrain's square, graded to meet the road and with the edits. A
   * world with {@code terrain.resolution} has its finer relief and its earthworks in tiles alone,
   * which {@link #heightAt} answers for.
   */
  public Land land() {
    return heights().grid();
  }

  /** Returns the land at every place and level. */
  @Internal
  public EditedLand heights() {
    return scatter.land();
  }

  /** Returns this world with other edits. Paint of a material that it lacks does not show. */
  @Internal
  public World withEdits(List<Edit> edits) {
    return with(Specs.with(spec, "edits", edits));
  }

  /** Returns this world with one more edit. */
  @Internal
  public World withEdit(Edit edit) {
    return with(spec.withEdit(edit));
  }

  private World with(WorldSpec edited) {
    return new World(
        edited,
        flow,
        cover,
        tiles,
        groundKey,
        scatter.on(heights().withEdits(edited.edits())),
        textures,
        builtRoad,
        placement,
        notes);
  }

  /** Returns the road, if the spec has one. */
  public Optional<Road> road() {
    return Optional.ofNullable(builtRoad).map(BuiltRoad::road);
  }

  /**
   * Returns the height of what is on top, land or road. Over a tunnel it is the land's, and outside
   * a terrain with no horizon that of the nearest edge.
   */
  public double heightAt(double x, double z) {
    return builtRoad == null
        ? heights().heightAt(x, z)
        : builtRoad.surface().topAt(x, z, heights().heightAt(x, z));
  }

  /** Returns the upward normal of the land, or of the pavement where there is one. */
  public Vec3 normalAt(double x, double z) {
    if (builtRoad == null) {
      return heights().normalAt(x, z);
    }
    Road road = builtRoad.road();
    return road.locate(new Vec3(x, heightAt(x, z), z))
        .filter(place -> !builtRoad.surface().corridor().isTunnel(place.station()))
        .filter(place -> road.section().beyond(place.station(), place.offset()) <= 0)
        .map(place -> road.stance(place.station(), place.offset()).up())
        .orElseGet(() -> heights().normalAt(x, z));
  }

  /** Returns where it lies on the earth, if the files of a version 2 scene say. */
  public Optional<Georeference> georeference() {
    return placement.georeference();
  }
}
