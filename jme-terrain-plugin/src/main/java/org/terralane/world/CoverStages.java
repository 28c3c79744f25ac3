package org.terralane.world;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.cover.Choice;
import org.terralane.cover.Layout;
import org.terralane.cover.internal.BuiltInMaterial;
import org.terralane.cover.internal.CellSite;
import org.terralane.cover.internal.CoverField;
import org.terralane.cover.internal.CoverGrid;
import org.terralane.cover.internal.DefaultFamilies;
import org.terralane.cover.internal.FieldMaterial;
import org.terralane.cover.internal.GroundLook;
import org.terralane.cover.internal.Landscape;
import org.terralane.cover.internal.MaterialPalette;
import org.terralane.cover.internal.StateField;
import org.terralane.cover.internal.StateSource;
import org.terralane.cover.internal.TileMips;
import org.terralane.cover.internal.TilePlacer;
import org.terralane.cover.internal.TileSet;
import org.terralane.cover.internal.VillageTiles;
import org.terralane.cover.internal.Woodland;
import org.terralane.edit.internal.EditedLand;
import org.terralane.format.PatternFiles;
import org.terralane.format.internal.texture.MaterialFiles;
import org.terralane.grid.HeightField;
import org.terralane.grid.internal.Lattice;
import org.terralane.height.internal.FieldExtension;
import org.terralane.noise.internal.Hash;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.vegetation.Stand;
import org.terralane.vegetation.internal.DefaultStands;
import org.terralane.vegetation.internal.Scatter;
import org.terralane.vegetation.internal.VegetationLod;
import org.terralane.work.Job;
import org.terralane.work.internal.StageCache;
import org.terralane.world.internal.build.BuiltRoad;
import org.terralane.world.internal.build.Landform;
import org.terralane.world.internal.build.PinnedCells;
import org.terralane.world.internal.build.TextureCache;
import org.terralane.world.internal.tile.TileMapper;

/** The stages of a build that cover the land. Each is kept until its own inputs change. */
record CoverStages(StageCache stages, WorldSpec spec, Landform landform, Job job) {
  private static final double MAX_INSTANCES_IN_SIGHT = 3e6;

  private CoverField cover() {
    CoverSpec cover = spec.cover();
    Layout layout = cover.layout();
    EditedLand land = landform.unedited();
    long seed = Hash.of(spec.seed(), "cover");
    int cells = CoverGrid.cells(layout, land.lattice());
    List<List<Choice>> families = families();
    MaterialPalette palette = palette(families);
    StateSource states =
        cover.hasLandscape()
            ? landscape(palette, seed)
            : stages.get(
                "population",
                StateField.class,
                List.of(
                    land,
                    cells,
                    cover.population(),
                    StageCache.fileStamps(cover.files()),
                    waterLevel(),
                    seed),
                () -> evolve(cells, Hash.of(seed, "population")));
    return stages.get(
        "placement",
        CoverField.class,
        List.of(
            palette,
            families,
            layout.method(),
            layout.clumping(),
            layout.ragged(),
            states,
            cells,
            waterLevel()),
        () ->
            new CoverField(
                terrain(cover.hasLandscape() ? pinned(cells) : null),
                new TilePlacer(palette, families, layout, Hash.of(seed, "tiles")),
                states,
                cells,
                layout.ragged(),
                Hash.of(seed, "sites"),
                job));
  }

  private Landscape landscape(MaterialPalette palette, long seed) {
    CoverSpec cover = spec.cover();
    Population population = cover.population();
    Automaton automaton = new Automaton(population.rule());
    Woodland.Evolution evolution =
        (side, own) ->
            automaton.evolve(
                Cells.random(side, side, population.density(), own), population.generations(), job);
    Woodland woodland =
        stages.get(
            "woodland",
            Woodland.class,
            List.of(population, seed),
            () -> new Woodland(evolution, Hash.of(seed, "woodland")));
    Landscape.Farming farming = natural().farming(cover.farmland(), cover.hedges());
    EditedLand land = landform.unedited();
    return stages.get(
        "landscape",
        Landscape.class,
        List.of(woodland, farming, palette, land),
        () -> new Landscape(woodland, farming, palette, land.base(), Hash.of(seed, "parcels")));
  }

  private CoverField.Terrain terrain(@Nullable Cells pinned) {
    EditedLand land = landform.unedited();
    BuiltRoad road = landform.builtRoad();
    HeightField flow = landform.flow();
    return new CoverField.Terrain(
        land,
        flow == null
            ? null
            : new FieldExtension(flow, land.lattice().extent(), LandStages.seed(spec))::shares,
        road == null ? window -> null : road.surface().chords()::distances,
        CrossSection.VERGE + CrossSection.CLEARING,
        waterLevel(),
        pinned);
  }

  /**
   * Returns the cells that the single automaton holds at 0, or null if there are none. A landscape
   * keeps them too, so that its saved states load as they were.
   */
  private @Nullable Cells pinned(int cells) {
    return landform.unedited().lattice().isTiled()
            || (landform.builtRoad() == null && spec.water().isEmpty())
        ? null
        : PinnedCells.of(landform, cells, waterLevel());
  }

  /** Sets up the cover of the unedited land, and what stands on it. */
  Scatter scatter() {
    CoverField cover = cover();
    List<Stand> stands = spec.vegetation() == null ? defaultStands() : spec.vegetation();
    for (Stand stand : spec.vegetation() == null ? List.<Stand>of() : stands) {
      double inSight =
          VegetationLod.countInSight(stand, cover.lattice().extent(), spec.hasHorizon());
      if (inSight > MAX_INSTANCES_IN_SIGHT) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "vegetation.density of %s must be %.0f or less on this terrain, or too many would be in sight",
                stand.model(),
                Math.floor(stand.density() * MAX_INSTANCES_IN_SIGHT / inSight)));
      }
      if (!stand.materials().isEmpty()
          && stand.materials().stream().allMatch(name -> cover.palette().indexOf(name) < 0)) {
        throw new BadInputException(
            "vegetation.materials of "
                + stand.model()
                + " are "
                + stand.materials()
                + ", but no family of the cover lays any of them");
      }
    }
    return new Scatter(
        stands,
        landform.unedited(),
        cover,
        spec.cover().layout().soft() && cover.palette().blends(),
        landform.builtRoad() == null ? null : landform.builtRoad().surface(),
        waterLevel(),
        Hash.of(spec.seed(), "vegetation"));
  }

  private List<Stand> defaultStands() {
    DefaultFamilies natural = natural();
    List<Stand> stands =
        new ArrayList<>(DefaultStands.natural(natural.snow(), natural.rock(), natural.band()));
    if (spec.road() != null && spec.road().roadside()) {
      stands.addAll(DefaultStands.roadside());
    }
    if (spec.cover().hasLandscape()) {
      stands.addAll(DefaultStands.landscape(natural.snow(), natural.rock(), natural.band()));
    }
    return stands;
  }

  /**
   * Returns all that decides the unedited ground. Materials that only edits paint come last in the
   * palette, and are left out.
   */
  List<?> groundKey(Scatter scatter) {
    return List.of(
        landform.unedited(),
        spec.cover(),
        StageCache.fileStamps(spec.cover().files()),
        scatter.natural(),
        waterLevel(),
        spec.seed());
  }

  /** Returns what makes the maps of a scatter's tiles. */
  TileMapper tiles(Scatter scatter) {
    CoverSpec cover = spec.cover();
    MaterialPalette palette = scatter.cover().palette();
    TileMips mips =
        stages.get("mips", TileMips.class, List.of(palette), () -> TileMips.of(palette, job));
    GroundLook look =
        GroundLook.of(
            palette, mips, cover.layout().soft(), cover.rockSlope(), tiles(cover.cliff()));
    return stages.get(
        "tiles",
        TileMapper.class,
        List.of(scatter, look),
        () ->
            new TileMapper(
                scatter.cover(), look, Hash.of(Hash.of(spec.seed(), "cover"), "relief")));
  }

  /** Returns the choices for states 0 and 1. */
  private List<List<Choice>> families() {
    CoverSpec cover = spec.cover();
    List<List<Choice>> given = cover.families().isEmpty() ? natural().families() : cover.families();
    return List.of(given.get(0), given.get(given.size() - 1));
  }

  private DefaultFamilies natural() {
    CoverSpec cover = spec.cover();
    return new DefaultFamilies(
        cover.snowLine(),
        cover.rockSlope(),
        CellSite.band(landform.unedited().base()),
        spec.water());
  }

  private MaterialPalette palette(List<List<Choice>> families) {
    Set<String> painted = WorldSpec.paintedMaterials(spec.edits());
    List<String> crops =
        spec.cover().hasLandscape() && spec.cover().farmland() > 0
            ? Landscape.materials()
            : List.of();
    List<TileSet> sets =
        Stream.of(
                families.stream().flatMap(List::stream).map(Choice::material),
                crops.stream(),
                painted.stream())
            .flatMap(names -> names)
            .distinct()
            .map(this::tiles)
            .toList();
    return stages.get("palette", MaterialPalette.class, sets, () -> new MaterialPalette(sets));
  }

  private double waterLevel() {
    return spec.water().orElse(Double.NEGATIVE_INFINITY);
  }

  private TileSet tiles(String name) {
    MaterialSource own = spec.cover().materials().get(name);
    if (own != null) {
      return stages.get(
          "material " + name,
          TileSet.class,
          List.of(own, StageCache.fileStamps(own.files())),
          () -> load(name, own));
    }
    return builtIn(name);
  }

  private TileSet builtIn(String name) {
    String constant = name.toUpperCase(Locale.ROOT);
    if (Landscape.materials().contains(name)) {
      FieldMaterial crop = FieldMaterial.valueOf(constant);
      return StageCache.constant(
          "material " + name, TileSet.class, () -> crop.tiles(builtIn(crop.base().key())));
    }
    boolean village = Stream.of(VillageTiles.values()).anyMatch(each -> each.key().equals(name));
    return StageCache.constant(
        "material " + name,
        TileSet.class,
        () ->
            TextureCache.tiles(
                name,
                () ->
                    village
                        ? VillageTiles.valueOf(constant).tiles(job)
                        : BuiltInMaterial.valueOf(constant).tiles(job)));
  }

  private TileSet load(String name, MaterialSource source) {
    if (source instanceof MaterialSource.Photograph photo) {
      return MaterialFiles.wangTiles(name, photo.path(), photo.span(), photo.albedo(), job);
    }
    return new TileSet(
        name,
        ((MaterialSource.Tiles) source)
            .tiles().stream()
                .map(tile -> MaterialFiles.tile(tile.path(), tile.edges(), tile.weight(), job))
                .toList(),
        false);
  }

  private StateField evolve(int cells, long seed) {
    Population population = spec.cover().population();
    Lattice lattice = landform.unedited().lattice();
    Path file = population.first();
    int side = CoverGrid.torusCells(cells, lattice, file != null);
    Cells read =
        file == null
            ? Cells.random(side, side, population.density(), seed)
            : PatternFiles.read(file).cells();
    Cells first = file == null ? read : ErrorContext.at(file, () -> read.centeredOn(side, side));
    Supplier<Cells> free =
        () -> new Automaton(population.rule()).evolve(first, population.generations(), job);
    Cells pinned = pinned(cells);
    if (pinned == null) {
      Cells torus = free.get();
      return new StateField(torus, torus, (cells - side) / 2, seed);
    }
    Cells start = Cells.of(cells, cells, (x, y) -> first.isAlive(x, y) && !pinned.isAlive(x, y));
    Cells torus =
        new Automaton(population.rule(), Automaton.Border.TORUS, pinned)
            .evolve(start, population.generations(), job);
    return new StateField(torus, lattice.horizon() ? free.get() : torus, 0, seed);
  }
}
