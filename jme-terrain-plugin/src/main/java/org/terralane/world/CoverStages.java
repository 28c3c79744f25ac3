package org.terralane.world;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.check.BadInputException;
import org.terralane.cover.Choice;
import org.terralane.cover.Layout;
import org.terralane.format.PatternFiles;
import org.terralane.grid.Land;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.internal.cover.Cover;
import org.terralane.internal.cover.Hollows;
import org.terralane.internal.cover.Lanes;
import org.terralane.internal.cover.Palette;
import org.terralane.internal.cover.Placement;
import org.terralane.internal.cover.Placer;
import org.terralane.internal.cover.Relief;
import org.terralane.internal.cover.Sites;
import org.terralane.internal.cover.Swatch;
import org.terralane.internal.cover.Tile;
import org.terralane.internal.cover.TileMips;
import org.terralane.internal.cover.TileSet;
import org.terralane.internal.cover.WangBuilder;
import org.terralane.internal.format.Pictures;
import org.terralane.internal.grid.Ramp;
import org.terralane.internal.noise.Hash;
import org.terralane.internal.vegetation.Scatter;
import org.terralane.internal.vegetation.Shade;
import org.terralane.internal.work.Stages;
import org.terralane.internal.world.Landform;
import org.terralane.internal.world.Roadway;
import org.terralane.road.Road;
import org.terralane.vegetation.Stand;
import org.terralane.work.Job;

/** The stages of a build that cover the land. Each is kept until its own inputs change. */
record CoverStages(Stages stages, WorldSpec spec, Landform form, Job job) {
  private static final double MOST_IN_SIGHT = 3e6;

  /** Builds the cover. */
  Cover cover() {
    CoverSpec cover = spec.cover();
    Layout layout = cover.layout();
    Land land = form.land();
    long seed = Hash.of(spec.seed(), "cover");
    int cells = layout.cells(land.extent());
    List<List<Choice>> given = cover.families().isEmpty() ? natural().families() : cover.families();
    List<List<Choice>> families = List.of(given.get(0), given.get(given.size() - 1));
    List<TileSet> sets =
        families.stream()
            .flatMap(List::stream)
            .map(Choice::material)
            .distinct()
            .map(this::tiles)
            .toList();
    Palette palette = stages.get("palette", Palette.class, sets, () -> new Palette(sets));
    Placer placer = new Placer(palette, families, layout.method());
    Hollows hollows =
        stages.get("hollows", Hollows.class, List.of(land), () -> Hollows.of(land, job));
    double floor = Math.max(land.heights().min(), waterLevel());
    Sites sites =
        stages.get(
            "sites",
            Sites.class,
            List.of(land, cells, layout.ragged(), floor, seed),
            () ->
                Sites.of(
                    land,
                    hollows,
                    form.flow(),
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
                land, cells, cover.population(), Stages.stamps(cover.files()), waterLevel(), seed),
            () -> evolve(cells, Hash.of(seed, "population")));
    Placement placement =
        stages.get(
            "placement",
            Placement.class,
            List.of(palette, families, layout.method(), layout.clumping(), population, sites),
            () -> placer.place(population, sites, layout.clumping(), Hash.of(seed, "tiles"), job));
    TileMips mips =
        stages.get("mips", TileMips.class, List.of(palette), () -> TileMips.of(palette, job));
    Pixels relief =
        stages.get(
            "relief",
            Pixels.class,
            List.of(land, seed),
            () -> Relief.of(land, hollows, form.flow(), Hash.of(seed, "relief"), job));
    TileSet cliff = tiles(cover.cliff());
    return stages.get(
        "cover",
        Cover.class,
        List.of(placement, layout.soft(), cover.rockSlope(), cliff),
        () ->
            Cover.of(placement, sites, mips, layout.soft(), relief, cover.rockSlope(), cliff, job));
  }

  /** Sets up what stands on a cover. */
  Scatter scatter(Cover cover) {
    List<Stand> stands =
        spec.vegetation() == null
            ? Stream.concat(
                    natural().stands().stream(),
                    spec.road() != null && spec.road().roadside()
                        ? natural().roadside().stream()
                        : Stream.empty())
                .toList()
            : spec.vegetation();
    for (Stand stand : spec.vegetation() == null ? List.<Stand>of() : stands) {
      if (stand.inSight(form.land().extent()) > MOST_IN_SIGHT) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "vegetation.density of %s must be %.0f or less on this terrain, or too many would be in sight",
                stand.model(),
                Math.floor(stand.density() * MOST_IN_SIGHT / stand.inSight(form.land().extent()))));
      }
      if (!stand.materials().isEmpty()
          && stand.materials().stream()
              .allMatch(name -> cover.placement().palette().indexOf(name) < 0)) {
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
        form.land(),
        cover,
        form.roadway() == null ? null : form.roadway().road(),
        waterLevel(),
        Hash.of(spec.seed(), "vegetation"));
  }

  /** Returns a scatter's cover with the shade of what stands on it. */
  Cover shaded(Scatter scatter) {
    return stages.get(
        "shade",
        Cover.class,
        List.of(scatter),
        () -> scatter.cover().withRelief(Shade.under(scatter, job)));
  }

  private Natural natural() {
    return new Natural(spec.cover(), Sites.band(form.land()), spec.water());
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
          List.of(own, Stages.stamps(own.files())),
          () -> load(name, own));
    }
    String constant = name.toUpperCase(Locale.ROOT);
    boolean lanes = Stream.of(Lanes.values()).anyMatch(each -> each.word().equals(name));
    return Stages.constant(
        "material " + name,
        TileSet.class,
        () ->
            ArtCache.tiles(
                name,
                () ->
                    lanes
                        ? Lanes.valueOf(constant).tiles(job)
                        : Swatch.valueOf(constant).tiles(job)));
  }

  private TileSet load(String name, MaterialSource source) {
    if (source instanceof MaterialSource.Photograph photo) {
      Pixels picture = Pictures.read(photo.path());
      double scale = photo.span() * Tile.SIZE / Math.min(picture.width(), picture.height());
      // A long strip gives no more than eight tiles can use.
      Pixels square =
          picture.cropped(
              Math.min(picture.width(), 2 * picture.height()),
              Math.min(picture.height(), 2 * picture.width()));
      return WangBuilder.build(
          name,
          WangBuilder.fromPhotograph(
              square.resized(
                  (int) Math.round(scale * square.width()),
                  (int) Math.round(scale * square.height()),
                  job),
              photo.albedo()),
          job);
    }
    return new TileSet(
        name,
        ((MaterialSource.Tiles) source)
            .tiles().stream()
                .map(
                    tile ->
                        new Tile(
                            tile.edges(),
                            tile.weight(),
                            WangBuilder.fromPhotograph(
                                Pictures.read(tile.path()).resized(Tile.SIZE, Tile.SIZE, job), 0)))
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
    Cells first =
        file == null ? read : BadInputException.at(file, () -> read.centeredOn(cells, cells));
    Land land = form.land();
    Roadway roadway = form.roadway();
    double cell = land.extent() / cells;
    BitSet underRoad = new BitSet();
    for (double station = 0;
        roadway != null && station <= roadway.road().length();
        station += Math.min(cell, 4) / 2) {
      double reach = roadway.road().section().reach() + Road.CLEARING;
      int steps = (int) Math.ceil(2 * reach / cell);
      for (int k = -steps; k <= steps; k++) {
        Vec3 point = roadway.road().point(station, reach * k / steps);
        int row = (int) Ramp.clamp(point.z() / cell + cells / 2.0, 0, cells - 1);
        underRoad.set(row * cells + (int) Ramp.clamp(point.x() / cell + cells / 2.0, 0, cells - 1));
      }
    }
    double water = waterLevel();
    Cells pinned =
        Cells.of(
            cells,
            cells,
            (x, y) ->
                underRoad.get(y * cells + x)
                    || land.heightAt((x + 0.5 - cells / 2.0) * cell, (y + 0.5 - cells / 2.0) * cell)
                        < water);
    Cells start = Cells.of(cells, cells, (x, y) -> first.isAlive(x, y) && !pinned.isAlive(x, y));
    return new Automaton(population.rule(), Automaton.Border.TORUS, pinned)
        .evolve(start, population.generations(), job);
  }
}
