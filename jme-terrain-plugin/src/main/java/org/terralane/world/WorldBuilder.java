package org.terralane.world;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.terralane.check.BadInputException;
import org.terralane.check.Internal;
import org.terralane.check.internal.Notes;
import org.terralane.contour.internal.Contour;
import org.terralane.contour.internal.ContourInterpolation;
import org.terralane.cover.internal.GroundCover;
import org.terralane.cover.internal.GroundTextures;
import org.terralane.geo.internal.Site;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Range;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.height.BlendSource;
import org.terralane.height.Domain;
import org.terralane.height.Erosion;
import org.terralane.height.HeightSource;
import org.terralane.noise.internal.Hash;
import org.terralane.road.internal.Earthworks;
import org.terralane.vegetation.internal.Scatter;
import org.terralane.work.Job;
import org.terralane.work.internal.StageCache;
import org.terralane.world.internal.build.BuiltRoad;
import org.terralane.world.internal.build.Landform;
import org.terralane.world.internal.build.Placement;
import org.terralane.world.internal.build.TextureCache;
import org.terralane.world.internal.tile.TileMapper;

/**
 * Builds worlds from specs. It keeps each stage's last result, so a changed spec costs only the
 * stages after the change. Builds may overlap.
 */
public final class WorldBuilder {
  /** Metres from the origin beyond which a height is a mistake. */
  private static final double HIGHEST = 12_000;

  private final StageCache stages = new StageCache();

  /**
   * Builds a world, and takes the job's progress to 0.8.
   *
   * @throws BadInputException if a file cannot be used, or the road does not fit
   */
  public World build(WorldSpec spec, Job job) {
    Landform landform = landform(spec, job);
    Set<String> notes = new LinkedHashSet<>(landform.notes());
    job.stage("ground cover", 0.55, 0.7);
    CoverStages coverStages = new CoverStages(stages, spec, landform, job);
    Scatter scatter = Notes.collect(notes::add, coverStages::scatter);
    TileMapper tiles = coverStages.tiles(scatter);
    GroundCover cover =
        stages.get("cover", GroundCover.class, List.of(tiles), () -> tiles.square(scatter, job));
    job.stage("textures", 0.7, 0.8);
    GroundTextures textures =
        StageCache.constant(
            "textures",
            GroundTextures.class,
            () -> TextureCache.textures(() -> GroundTextures.generate(job)));
    return new World(
        spec,
        landform.flow(),
        cover,
        tiles,
        coverStages.groundKey(scatter),
        scatter.on(landform.heights()),
        textures,
        landform.builtRoad(),
        landform.placement(),
        List.copyOf(notes));
  }

  /**
   * Finds where a world lies and how large it is, from its road and the headers of its terrain's
   * files.
   */
  @Internal
  public Placement place(WorldSpec spec) {
    return new SiteStages(stages, spec).place();
  }

  /** Builds a world's shape alone. */
  @Internal
  public Landform landform(WorldSpec spec, Job job) {
    Set<String> notes = new LinkedHashSet<>();
    return Notes.collect(notes::add, () -> landform(spec, notes, job));
  }

  private Landform landform(WorldSpec spec, Set<String> notes, Job job) {
    job.stage("track", 0, 0.02);
    Placement placement = place(spec);
    Earthworks.Mode mode =
        spec.version() == 1
            ? Earthworks.Mode.VERSION_1
            : placement.roadPlaced() && spec.terrain().mapping(placement).isEmpty()
                ? Earthworks.Mode.SURVEYED
                : Earthworks.Mode.GENERATED;
    RoadStages road =
        spec.road() == null || placement.road() == null
            ? null
            : new RoadStages(stages, spec.road(), placement.road(), mode, job);
    job.stage("heights", 0.02, 0.25);
    Land raw = land(spec, placement, job);
    job.stage("erosion", 0.25, 0.45);
    Erosion.Result natural =
        spec.terrain()
            .erosion()
            .apply(
                raw, domain(spec, placement).part("erosion", Hash.of(spec.seed(), "erosion")), job);
    job.stage("road", 0.45, 0.55);
    LandStages.Result land =
        new LandStages(stages, spec, domain(spec, placement), job)
            .build(raw, natural.land(), spec.terrain().mapping(placement), road);
    BuiltRoad builtRoad =
        road == null || land.graded() == null ? null : road.paint(land.graded(), spec.seed());
    notes.addAll(builtRoad == null ? List.of() : builtRoad.notes());
    return new Landform(
        land.land(),
        land.land().rebuilt(spec.edits(), job),
        natural.flow(),
        builtRoad,
        placement,
        List.copyOf(notes));
  }

  /**
   * Returns the contours that a spec's mountain is grown from, at the heights that they have in the
   * terrain; those of a blend's base keep their own.
   *
   * @throws BadInputException if neither the source nor its base is a {@link ContourSource}
   */
  @Internal
  public List<Contour> contours(WorldSpec spec, Job job) {
    Placement placement = place(spec);
    HeightSource source = spec.terrain().source();
    Optional<Range> mapping =
        source instanceof BlendSource ? Optional.empty() : spec.terrain().mapping(placement);
    while (source instanceof BlendSource blend) {
      source = blend.base();
    }
    if (!(source instanceof ContourSource mountain)) {
      throw new BadInputException(
          "only a source of type contour, or a blend on one, has contours to write");
    }
    List<Contour> contours = mountain.contours(domain(spec, placement), job);
    if (mapping.isEmpty()) {
      return contours;
    }
    Range from =
        ContourInterpolation.over(contours, spec.terrain().size(), placement.extent(), job).range();
    return contours.stream()
        .map(
            contour ->
                new Contour(
                    ScalarMath.mix(
                        mapping.get().low(),
                        mapping.get().high(),
                        (contour.elevation() - from.low()) / from.span()),
                    contour.islands()))
        .toList();
  }

  private Domain domain(WorldSpec spec, Placement placement) {
    return new Domain(
        spec.terrain().size(),
        placement.extent(),
        Hash.of(spec.seed(), "heights"),
        stages,
        "source",
        new Site(spec.version(), placement.terrainPlaced() ? placement.frame() : null, true));
  }

  private Land land(WorldSpec spec, Placement placement, Job job) {
    TerrainSpec terrain = spec.terrain();
    HeightField shape = domain(spec, placement).shapeOf(terrain.source(), job);
    Optional<Range> mapping = spec.terrain().mapping(placement);
    if (mapping.isEmpty() && Math.max(-shape.min(), shape.max()) > HIGHEST) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the source's heights, %.0f to %.0f, are beyond 12000 m; set terrain.heights to [low, high]",
              shape.min(),
              shape.max()));
    }
    return stages.get(
        "land",
        Land.class,
        List.of(shape, mapping, placement.extent()),
        () ->
            new Land(
                mapping
                    .map(metres -> shape.mapped(terrain.source().range(shape), metres))
                    .orElse(shape),
                placement.extent()));
  }
}
