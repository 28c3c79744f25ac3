package org.terralane.world;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.terralane.check.BadSettingException;
import org.terralane.cover.CoverSpec;
import org.terralane.format.Assignment;
import org.terralane.format.Section;
import org.terralane.format.Setting;
import org.terralane.height.HeightSource;
import org.terralane.height.NoiseSource;
import org.terralane.marking.TearOut;
import org.terralane.marking.Wear;

/** Turns a scene document into a spec. {@link SceneWriter} does the reverse. */
final class SceneReader {
  /** The newest version of the scene format. */
  static final int VERSION = 1;

  static final Map<String, CenterLine.Closure> CLOSURES =
      Map.of(
          "auto",
          CenterLine.Closure.AUTO,
          "true",
          CenterLine.Closure.CLOSED,
          "false",
          CenterLine.Closure.OPEN);

  private static final Map<String, Wear> WEARS =
      Map.of("new", Wear.NEW, "slight", Wear.SLIGHT, "heavy", Wear.HEAVY);

  private static final Map<String, Function<Section, HeightSource>> SOURCES =
      Map.of("noise", SceneReader::noise, "file", SceneReader::file);

  private SceneReader() {}

  static WorldSpec read(Setting document, String... overrides) {
    Setting changed = document;
    for (String override : overrides) {
      changed = Assignment.apply(changed, override);
    }
    return Section.read(changed, SceneReader::world);
  }

  private static WorldSpec world(Section scene) {
    long version = scene.whole("version", VERSION);
    if (version != VERSION) {
      throw new BadSettingException(
          "version",
          "must be "
              + VERSION
              + ", not "
              + version
              + (version > VERSION ? "; this scene needs a newer Terralane" : ""));
    }
    return new WorldSpec(
        scene.whole("seed", WorldSpec.DEFAULT.seed()),
        scene.section("terrain", SceneReader::terrain),
        scene.section("cover", SceneReader::cover),
        scene.is("road", "none") || !scene.has("road")
            ? null
            : scene.section("road", SceneReader::road),
        scene.section("sky", SceneReader::sky),
        scene.section("camera", SceneReader::camera),
        scene.section("drive", SceneReader::drive));
  }

  private static TerrainSpec terrain(Section terrain) {
    TerrainSpec base = TerrainSpec.DEFAULT;
    int size = terrain.count("size", base.size());
    double extent = terrain.number("extent", base.extent());
    List<Double> heights = terrain.numbers("heights", List.of(base.low(), base.high()));
    return new TerrainSpec(
        size,
        extent,
        heights.get(0),
        heights.get(1),
        terrain.section("source", SceneReader::source));
  }

  private static HeightSource source(Section source) {
    source.shorthand("type");
    if (source.has("path") && source.has("type") && !source.is("type", "file")) {
      throw new BadSettingException("path", "goes with type: file; set that too");
    }
    return source
        .choice("type", SOURCES, source.has("path") ? SceneReader::file : SceneReader::noise)
        .apply(source);
  }

  private static HeightSource noise(Section source) {
    NoiseSource base = NoiseSource.DEFAULT;
    return new NoiseSource(
        source.number("wavelength", base.wavelength()),
        source.count("octaves", base.octaves()),
        source.number("persistence", base.persistence()),
        source.number("lacunarity", base.lacunarity()),
        source.choice("form", base.form()),
        source.number("warp", base.warp()));
  }

  private static HeightSource file(Section source) {
    Optional<Path> path = source.file("path");
    source.refuseOtherKeys();
    return new FileSource(
        path.orElseThrow(
            () -> new BadSettingException("path", "is missing; it names the PNG of heights")));
  }

  private static CoverSpec cover(Section cover) {
    return new CoverSpec(
        cover.number("snowLine", CoverSpec.DEFAULT.snowLine()),
        cover.number("rockSlope", CoverSpec.DEFAULT.rockSlope()));
  }

  private static RoadSpec road(Section road) {
    road.shorthand("centerline");
    Optional<Path> file =
        road.is("centerline", "satory") ? Optional.empty() : road.file("centerline");
    CenterLine.Closure closure = road.choice("closed", CLOSURES, CenterLine.Closure.AUTO);
    if (file.isEmpty() && closure == CenterLine.Closure.OPEN) {
      throw new BadSettingException("closed", "cannot be false for satory, which is a circuit");
    }
    return new RoadSpec(
        file.isEmpty() ? CenterLine.SATORY : new CenterLine.Csv(file.get(), closure),
        road.number("laneWidth", RoadSpec.DEFAULT.laneWidth()),
        road.section("wear", SceneReader::wear));
  }

  private static Wear wear(Section wear) {
    wear.shorthand("preset");
    TearOut base = wear.choice("preset", WEARS, RoadSpec.DEFAULT.wear()).tearOut();
    return new Wear(
        wear.section(
            "tearOut",
            holes ->
                new TearOut(
                    holes.number("threshold", base.threshold()),
                    holes.count("octaves", base.octaves()),
                    holes.number("frequency", base.frequency()),
                    holes.number("persistence", base.persistence()))));
  }

  private static SkySpec sky(Section sky) {
    SkySpec base = SkySpec.DEFAULT;
    return new SkySpec(
        sky.number("sunAzimuth", base.sunAzimuth()),
        sky.number("sunElevation", base.sunElevation()),
        sky.number("clouds", base.clouds()),
        sky.number("visibility", base.visibility()),
        sky.flag("visible", base.visible()));
  }

  private static CameraSpec camera(Section camera) {
    CameraSpec base = CameraSpec.DEFAULT;
    CameraSpec spec =
        new CameraSpec(
            camera.count("width", base.width()),
            camera.count("height", base.height()),
            camera.number("fov", base.fov()),
            camera.choice("quality", base.quality()));
    if (!camera.numbers("distortion", CameraSpec.NO_DISTORTION).equals(CameraSpec.NO_DISTORTION)) {
      throw new BadSettingException(
          "distortion", "must be [0, 0, 0, 0, 0], because the camera is a pinhole");
    }
    return spec;
  }

  private static DriveSpec drive(Section drive) {
    return new DriveSpec(
        drive.number("spacing", DriveSpec.DEFAULT.spacing()),
        drive.number("speed", DriveSpec.DEFAULT.speed()));
  }
}
