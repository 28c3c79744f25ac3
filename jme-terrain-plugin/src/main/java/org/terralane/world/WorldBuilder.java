package org.terralane.world;

import java.nio.file.Path;
import java.util.List;
import org.terralane.cover.Cover;
import org.terralane.cover.GroundTextures;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Pixels;
import org.terralane.grid.Resampler;
import org.terralane.height.Domain;
import org.terralane.height.HeightSource;
import org.terralane.marking.Line;
import org.terralane.marking.Markings;
import org.terralane.noise.Hash;
import org.terralane.road.Bitumen;
import org.terralane.road.CrossSection;
import org.terralane.road.Earthworks;
import org.terralane.road.Plan;
import org.terralane.road.Ribbon;
import org.terralane.road.Road;
import org.terralane.work.Job;

/**
 * Builds worlds from specs. It keeps each stage's last result, so a changed spec costs only the
 * stages after the change. Builds may overlap.
 */
public final class WorldBuilder {
  private record Graded(Road road, Earthworks earthworks) {}

  private final Stage<Plan> plans = new Stage<>();
  private final Stage<HeightField> shapes = new Stage<>();
  private final Stage<Land> lands = new Stage<>();
  private final Stage<Graded> gradings = new Stage<>();
  private final Stage<Cover> covers = new Stage<>();
  private final Stage<GroundTextures> textures = new Stage<>();
  private final Stage<Pixels> bitumens = new Stage<>();

  /**
   * Builds a world, and takes the job's progress to 0.8.
   *
   * @throws BadInputException if a file cannot be used, or the road does not fit
   */
  public World build(WorldSpec spec, Job job) {
    RoadSpec road = spec.road();
    // The course comes first, so that a bad track is reported before the slow work.
    job.stage("track", 0, 0.02);
    Plan plan = road == null ? null : plan(road, spec.terrain().extent());
    job.stage("heights", 0.02, 0.25);
    Land natural = land(spec, job);
    job.stage("road", 0.25, 0.4);
    Roadway roadway =
        road == null || plan == null ? null : roadway(road, plan, natural, spec.seed(), job);
    Land land = roadway == null ? natural : roadway.ribbon().land();
    job.stage("ground cover", 0.4, 0.6);
    Cover cover =
        covers.get(
            List.of(land, spec.cover(), spec.seed()),
            () -> Cover.of(land, spec.cover(), Hash.of(spec.seed(), "cover"), job));
    job.stage("textures", 0.6, 0.8);
    return new World(
        spec, land, cover, textures.get(List.of(), () -> GroundTextures.draw(job)), roadway);
  }

  private Plan plan(RoadSpec road, double extent) {
    List<Path> files =
        road.centerline() instanceof CenterLine.Csv csv ? List.of(csv.path()) : List.of();
    return plans.get(
        List.of(road.centerline(), road.laneWidth(), extent, Stage.stamps(files)),
        () -> Course.plan(road.centerline(), new CrossSection(road.laneWidth()), extent));
  }

  private Land land(WorldSpec spec, Job job) {
    TerrainSpec terrain = spec.terrain();
    HeightSource source = terrain.source();
    Domain domain = new Domain(terrain.size(), terrain.extent(), Hash.of(spec.seed(), "heights"));
    HeightField shape =
        shapes.get(
            List.of(source, domain, Stage.stamps(source.files())),
            () -> Resampler.toSquare(source.generate(domain, job), terrain.size(), job));
    return lands.get(
        List.of(shape, terrain),
        () -> new Land(shape.mappedTo(terrain.low(), terrain.high()), terrain.extent()));
  }

  private Roadway roadway(RoadSpec spec, Plan plan, Land natural, long seed, Job job) {
    Graded graded =
        gradings.get(
            List.of(plan, natural),
            () -> {
              Road road = new Road(plan, new CrossSection(spec.laneWidth()), natural);
              return new Graded(road, Earthworks.grade(natural, road, job));
            });
    Ribbon ribbon = new Ribbon(graded.road(), graded.earthworks().land());
    Markings markings =
        new Markings(
            Line.french(spec.laneWidth(), plan.length(), plan.closed()),
            spec.wear(),
            Hash.of(seed, "markings"),
            ribbon.pieceLength());
    return new Roadway(
        ribbon, markings, graded.earthworks().underRoad(), bitumens.get(List.of(), Bitumen::tile));
  }
}
