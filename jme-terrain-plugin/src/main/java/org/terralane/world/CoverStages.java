package org.terralane.world;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.cover.Choice;
import org.terralane.cover.Layout;
import org.terralane.cover.internal.BuiltInMaterial;
import org.terralane.cover.internal.Concavity;
import org.terralane.cover.internal.CoverGrid;
import org.terralane.cover.internal.DefaultFamilies;
import org.terralane.cover.internal.GroundCover;
import org.terralane.cover.internal.HabitatMap;
import org.terralane.cover.internal.MaterialPalette;
import org.terralane.cover.internal.ShadingMap;
import org.terralane.cover.internal.TileMap;
import org.terralane.cover.internal.TileMips;
import org.terralane.cover.internal.TilePlacer;
import org.terralane.cover.internal.TileSet;
import org.terralane.cover.internal.VillageTiles;
import org.terralane.format.PatternFiles;
import org.terralane.format.internal.texture.MaterialFiles;
import org.terralane.grid.Land;
import org.terralane.grid.Pixels;
import org.terralane.noise.internal.Hash;
import org.terralane.vegetation.Stand;
import org.terralane.vegetation.internal.CanopyOcclusion;
import org.terralane.vegetation.internal.DefaultStands;
import org.terralane.vegetation.internal.Scatter;
import org.terralane.vegetation.internal.VegetationLod;
import org.terralane.work.Job;
import org.terralane.work.internal.StageCache;
import org.terralane.world.internal.build.Landform;
import org.terralane.world.internal.build.PinnedCells;
import org.terralane.world.internal.build.TextureCache;

/** The stages of a build that cover the land. Each is kept until its own inputs change. */
record CoverStages(StageCache stages, WorldSpec spec, Landform landform, Job job) {
  private static final double MAX_INSTANCES_IN_SIGHT = 3e6;

  /** Builds the cover. */
  GroundCover cover() {
    CoverSpec cover = spec.cover();
    Layout layout = cover.layout();
    Land land = landform.land();
    long seed = Hash.of(spec.seed(), "cover");
    int cells = CoverGrid.cells(layout, land.extent());
    List<List<Choice>> families = families();
    MaterialPalette palette = palette(families);
    TilePlacer placer = new TilePlacer(palette, families, layout.method());
    Concavity concavity =
        stages.get("hollows", Concavity.class, List.of(land), () -> Concavity.of(land, job));
    double floor = Math.max(land.heights().min(), waterLevel());
    HabitatMap habitats =
        stages.get(
            "sites",
            HabitatMap.class,
            List.of(land, cells, layout.ragged(), floor, seed),
            () ->
                HabitatMap.of(
                    land,
                    concavity,
                    landform.flow(),
                    cells,
                    layout.ragged(),
                    floor,
                    Hash.of(seed, "sites"),
                    job));
    Cells population =
        stages.get(
            "population",
            Cells.class,
            List.of(
                land,
                cells,
                cover.population(),
                StageCache.fileStamps(cover.files()),
                waterLevel(),
                seed),
            () -> evolve(cells, Hash.of(seed, "population")));
    TileMap tileMap =
        stages.get(
            "placement",
            TileMap.class,
            List.of(palette, families, layout.method(), layout.clumping(), population, habitats),
            () ->
                placer.place(population, habitats, layout.clumping(), Hash.of(seed, "tiles"), job));
    TileMips mips =
        stages.get("mips", TileMips.class, List.of(palette), () -> TileMips.of(palette, job));
    Pixels shadingMap =
        stages.get(
            "relief",
            Pixels.class,
            List.of(land, seed),
            () -> ShadingMap.of(land, concavity, landform.flow(), Hash.of(seed, "relief"), job));
    TileSet cliff = tiles(cover.cliff());
    return stages.get(
        "cover",
        GroundCover.class,
        List.of(tileMap, layout.soft(), cover.rockSlope(), cliff),
        () ->
            GroundCover.of(
                tileMap, habitats, mips, layout.soft(), shadingMap, cover.rockSlope(), cliff, job));
  }

  /** Sets up what stands on a cover. */
  Scatter scatter(GroundCover cover) {
    List<Stand> stands =
        spec.vegetation() == null
            ? Stream.concat(
                    DefaultStands.natural(
                        spec.cover().snowLine(),
                        spec.cover().rockSlope(),
                        HabitatMap.band(landform.land()))
                        .stream(),
                    spec.road() != null && spec.road().roadside()
                        ? DefaultStands.roadside().stream()
                        : Stream.empty())
                .toList()
            : spec.vegetation();
    for (Stand stand : spec.vegetation() == null ? List.<Stand>of() : stands) {
      if (VegetationLod.countInSight(stand, landform.land().extent()) > MAX_INSTANCES_IN_SIGHT) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "vegetation.density of %s must be %.0f or less on this terrain, or too many would be in sight",
                stand.model(),
                Math.floor(
                    stand.density()
                        * MAX_INSTANCES_IN_SIGHT
                        / VegetationLod.countInSight(stand, landform.land().extent()))));
      }
      if (!stand.materials().isEmpty()
          && stand.materials().stream()
              .allMatch(name -> cover.tileMap().palette().indexOf(name) < 0)) {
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
        landform.land(),
        cover,
        landform.builtRoad() == null ? null : landform.builtRoad().surface(),
        waterLevel(),
        Hash.of(spec.seed(), "vegetation"));
  }

  /** Returns a scatter's cover with the shade of what stands on it. */
  GroundCover withCanopyOcclusion(Scatter scatter) {
    return stages.get(
        "shade",
        GroundCover.class,
        List.of(scatter),
        () -> scatter.cover().withShadingMap(CanopyOcclusion.bake(scatter, job)));
  }

  /** Returns the choices for states 0 and 1. */
  private List<List<Choice>> families() {
    CoverSpec cover = spec.cover();
    Land land = landform.land();
    List<List<Choice>> given =
        cover.families().isEmpty()
            ? new DefaultFamilies(
                    cover.snowLine(), cover.rockSlope(), HabitatMap.band(land), spec.water())
                .families()
            : cover.families();
    return List.of(given.get(0), given.get(given.size() - 1));
  }

  private MaterialPalette palette(List<List<Choice>> families) {
    List<TileSet> sets =
        families.stream()
            .flatMap(List::stream)
            .map(Choice::material)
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
    String constant = name.toUpperCase(Locale.ROOT);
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

  private Cells evolve(int cells, long seed) {
    Population population = spec.cover().population();
    Path file = population.first();
    Cells read =
        file == null
            ? Cells.random(cells, cells, population.density(), seed)
            : PatternFiles.read(file).cells();
    Cells first = file == null ? read : ErrorContext.at(file, () -> read.centeredOn(cells, cells));
    Cells pinned = PinnedCells.of(landform, cells, waterLevel());
    Cells start = Cells.of(cells, cells, (x, y) -> first.isAlive(x, y) && !pinned.isAlive(x, y));
    return new Automaton(population.rule(), Automaton.Border.TORUS, pinned)
        .evolve(start, population.generations(), job);
  }
}
