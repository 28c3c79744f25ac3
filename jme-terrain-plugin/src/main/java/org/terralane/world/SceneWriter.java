package org.terralane.world;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.terralane.format.Json;
import org.terralane.format.Section;
import org.terralane.height.HeightSource;
import org.terralane.height.NoiseSource;
import org.terralane.marking.TearOut;

/** Turns a spec into a scene document with every key filled in. */
public final class SceneWriter {
  private SceneWriter() {}

  /**
   * Returns the document as maps and lists. Files go by their names alone, so it is the same on
   * every machine, and loads from a folder that holds them.
   */
  public static Map<String, Object> document(WorldSpec spec) {
    TerrainSpec terrain = spec.terrain();
    SkySpec sky = spec.sky();
    CameraSpec camera = spec.camera();
    Map<String, Object> scene = Json.object("version", SceneReader.VERSION, "seed", spec.seed());
    scene.put(
        "terrain",
        Json.object(
            "size",
            terrain.size(),
            "extent",
            terrain.extent(),
            "heights",
            List.of(terrain.low(), terrain.high()),
            "source",
            source(terrain.source())));
    scene.put(
        "cover",
        Json.object("snowLine", spec.cover().snowLine(), "rockSlope", spec.cover().rockSlope()));
    if (spec.road() != null) {
      scene.put("road", road(spec.road()));
    }
    scene.put(
        "sky",
        Json.object(
            "sunAzimuth",
            sky.sunAzimuth(),
            "sunElevation",
            sky.sunElevation(),
            "clouds",
            sky.clouds(),
            "visibility",
            sky.visibility(),
            "visible",
            sky.visible()));
    scene.put(
        "camera",
        Json.object(
            "width",
            camera.width(),
            "height",
            camera.height(),
            "fov",
            camera.fov(),
            "distortion",
            CameraSpec.NO_DISTORTION,
            "quality",
            Section.word(camera.quality())));
    scene.put(
        "drive", Json.object("spacing", spec.drive().spacing(), "speed", spec.drive().speed()));
    return scene;
  }

  /** Returns the name that a file has in the document. */
  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static Map<String, Object> source(HeightSource source) {
    if (source instanceof NoiseSource noise) {
      return Json.object(
          "type",
          "noise",
          "wavelength",
          noise.wavelength(),
          "octaves",
          noise.octaves(),
          "persistence",
          noise.persistence(),
          "lacunarity",
          noise.lacunarity(),
          "form",
          Section.word(noise.form()),
          "warp",
          noise.warp());
    }
    if (source instanceof FileSource file) {
      return Json.object("type", "file", "path", nameOf(file.path()));
    }
    return Json.object("type", "custom", "description", source.toString());
  }

  private static Map<String, Object> road(RoadSpec road) {
    Map<String, Object> section = Json.object("centerline", "satory");
    if (road.centerline() instanceof CenterLine.Csv csv) {
      section.put("centerline", nameOf(csv.path()));
      section.put(
          "closed",
          csv.closure() == CenterLine.Closure.AUTO
              ? "auto"
              : csv.closure() == CenterLine.Closure.CLOSED);
    }
    TearOut holes = road.wear().tearOut();
    section.put("laneWidth", road.laneWidth());
    section.put(
        "wear",
        Json.object(
            "tearOut",
            Json.object(
                "threshold",
                holes.threshold(),
                "octaves",
                holes.octaves(),
                "frequency",
                holes.frequency(),
                "persistence",
                holes.persistence())));
    return section;
  }
}
