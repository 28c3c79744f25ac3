package org.terralane.cover.internal;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.terralane.automaton.Cells;
import org.terralane.edit.internal.EditedLand;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.Sampler;
import org.terralane.grid.internal.TileKey;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Fbm;
import org.terralane.work.Job;
import org.terralane.work.internal.LruCache;

/**
 * The ground cover as a function of the place, so that any part of it can be made alone and in any
 * order. A {@link CoverCursor} reads it.
 */
public final class CoverField {
  /** Metres over which a border's raggedness changes. */
  private static final double NOISE_WAVELENGTH = 90;

  private static final int OCTAVES = 3;
  private static final double LACUNARITY = 2.3;
  private static final double BANDS_IN_WAVELENGTH = 3;

  /**
   * The least metres between the samples that give tiles and the horizon their habitats. Plants far
   * away need them too.
   */
  private static final double HABITAT_SPACING = 6;

  private static final int RELIEFS = 160;

  private final Terrain terrain;
  private final TilePlacer placer;
  private final StateSource states;
  private final int cells;
  private final double ragged;
  private final double band;
  private final double floor;
  private final double wavelength;
  private final Fbm noise;
  private final int habitatLevel;
  private final LruCache<TileKey, Relief> reliefs = new LruCache<>(RELIEFS);
  private final @Nullable Pixels scanned;

  /**
   * What the cover lies on.
   *
   * @param land land with no edits
   * @param flow null without hydraulic erosion
   * @param road gives the metres to the pavement, or null where it is not near
   * @param clearing metres from the pavement within which the automaton's state is 0
   * @param water the height below which it is 0 too, or minus infinity
   * @param pinned more cells of the square whose state is 0 in a landscape, or null
   */
  public record Terrain(
      EditedLand land,
      @Nullable Sampler flow,
      Function<Window, @Nullable Raster> road,
      double clearing,
      double water,
      @Nullable Cells pinned) {}

  /** Sets up a cover of so many cells across the terrain's square. */
  public CoverField(
      Terrain terrain,
      TilePlacer placer,
      StateSource states,
      int cells,
      double ragged,
      long seed,
      Job job) {
    this.terrain = terrain;
    this.placer = placer;
    this.states = states;
    this.cells = cells;
    this.ragged = ragged;
    band = CellSite.band(terrain.land().base());
    floor = Math.max(terrain.land().base().heights().min(), terrain.water());
    // The noise moves borders by about a band, so high land needs longer waves, or snow is spotty.
    int octaves = OCTAVES;
    double longest = NOISE_WAVELENGTH;
    for (; states instanceof Landscape && longest < BANDS_IN_WAVELENGTH * band; octaves++) {
      longest *= LACUNARITY;
    }
    wavelength = longest;
    noise = new Fbm(seed, octaves, 0.55, LACUNARITY);
    habitatLevel = lattice().levelOf(HABITAT_SPACING);
    scanned =
        placer.prefersScan() && !lattice().isTiled()
            ? placer.scan(
                cells, new CoverCursor(this, terrain.land(), lattice().square())::site, job)
            : null;
  }

  /** Returns the lattice of the land. */
  public Lattice lattice() {
    return terrain.land().lattice();
  }

  /** Returns the materials. */
  public MaterialPalette palette() {
    return placer.palette();
  }

  /** Returns the cells across the terrain's square. */
  public int cells() {
    return cells;
  }

  /** Returns the metres per side of a cell. */
  public double cellSize() {
    return lattice().extent() / cells;
  }

  /** Returns the column of the cell at an x, or its row at a z. */
  public int cellAt(double metres) {
    return (int) Math.floor((metres / lattice().extent() + 0.5) * cells);
  }

  /** Returns the x of the middle of a column of cells, or the z of a row. */
  public double middleOf(int cell) {
    return (cell + 0.5) * cellSize() - lattice().extent() / 2;
  }

  /** Returns the level whose land decides the cover at a point. */
  public int habitatLevel(double x, double z) {
    return !lattice().isTiled() && (!lattice().horizon() || lattice().square().contains(x, z))
        ? 0
        : habitatLevel;
  }

  /** Returns the coarsest such level. */
  public int coarsestHabitatLevel() {
    return habitatLevel;
  }

  /** Returns the relief of a page. */
  public Relief relief(TileKey key) {
    return reliefs.get(
        key,
        own ->
            Relief.of(
                terrain.land().unedited(),
                own,
                terrain.flow(),
                lattice().isTiled() && own.level() < habitatLevel
                    ? null
                    : terrain.road().apply(lattice().page(own))));
  }

  /** Returns a cursor on the landscape, or null under a single automaton. */
  @Nullable LandUseCursor landUses(@Nullable TileKey page) {
    return states instanceof Landscape landscape
        ? new LandUseCursor(landscape, terrain.land().unedited(), cellSize(), page)
        : null;
  }

  /** Returns the site of a cell, from the relief of its page and the heights that count for it. */
  CellSite site(int column, int row, Relief relief, Raster heights, @Nullable LandUseCursor uses) {
    double x = middleOf(column);
    double z = middleOf(row);
    Vec3 normal = heights.normalAt(x, z);
    double slope = CellSite.slopeOf(normal);
    double height = heights.at(x, z);
    double road = relief.roadDistance(x, z);
    double flow = relief.flow() == null ? 0 : relief.flow().at(x, z);
    LandUse use = LandUse.NONE;
    if (uses != null) {
      double gain = Landscape.waterGain(flow, relief.valley().at(x, z));
      use = uses.at(x, z, height, slope, road, gain);
      Raster unedited = relief.heights();
      if (!heights.equals(unedited)) {
        // An edit may spoil a field, but no wood or field springs up on the slopes that it makes.
        LandUse before =
            uses.at(x, z, unedited.at(x, z), CellSite.slopeOf(unedited.normalAt(x, z)), road, gain);
        use = before.isFarmed() && !use.isFarmed() ? LandUse.wild(false, 0) : before;
      }
    }
    if (use.crop() >= 0) {
      // A crop has no bands whose borders could be ragged.
      return new CellSite(false, (float) height, (float) slope, (float) flow, use);
    }
    double patch = ragged == 0 ? 0 : noise.at(x / wavelength, z / wavelength);
    double gully = relief.gully().at(x, z);
    boolean alive =
        states instanceof StateField single
            ? single.isAlive(column, row)
            : use.wooded() && (terrain.pinned() == null || !terrain.pinned().isAlive(column, row));
    return new CellSite(
        alive && height >= terrain.water() && road > terrain.clearing(),
        // Snow lasts in hollows and on north faces, so those count as higher.
        (float)
            (height
                + ragged
                    * band
                    * (1.5 * patch + 0.8 * gully - 0.6 * normal.z())
                    * ScalarMath.smoothstep(0, 4 * band, height - floor)),
        (float) (slope + ragged * (10 * patch - 6 * gully) * ScalarMath.smoothstep(0, 15, slope)),
        (float) flow,
        use);
  }

  /** Returns the layer of a cell with a site. */
  int layer(int column, int row, CellSite site) {
    return scanned != null && Math.min(column, row) >= 0 && Math.max(column, row) < cells
        ? scanned.get(column, row, 0)
        : placer.layerAt(column, row, site);
  }
}
