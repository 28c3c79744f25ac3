package org.terralane.scene.internal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.terralane.check.internal.EnumWords;
import org.terralane.format.internal.text.Json;
import org.terralane.height.Erosion;
import org.terralane.height.HeightSource;
import org.terralane.world.Heights;
import org.terralane.world.SkySpec;
import org.terralane.world.TerrainSpec;
import org.terralane.world.WorldSpec;

/** Turns a spec into a scene document with every key filled in. */
public final class SceneWriter {
  private SceneWriter() {}

  /**
   * Returns the document as maps and lists. Files go by their {@link #names}, so it is the same on
   * every machine, and loads from a folder that holds them.
   */
  public static Map<String, Object> document(WorldSpec spec) {
    return document(spec, names(spec)::get, Object::toString);
  }

  /**
   * Returns the document with each file's whole path, so that it loads from anywhere on this
   * machine.
   */
  public static Map<String, Object> withPaths(WorldSpec spec) {
    return document(spec, file -> file.toAbsolutePath().toString(), Object::toString);
  }

  public static Map<String, Object> document(
      WorldSpec spec, Function<Path, String> paths, Function<HeightSource, String> custom) {
    SkySpec sky = spec.sky();

    Map<String, Object> scene = Json.object("version", SceneReader.VERSION, "seed", spec.seed());
    scene.put("terrain", terrain(spec.terrain(), new SourceWriter(paths, custom)));
    scene.put("cover", new CoverWriter(paths).cover(spec.cover()));
    scene.put("vegetation", CoverWriter.vegetation(spec.vegetation()));
    spec.water().ifPresent(level -> scene.put("water", level));
    if (spec.road() != null) {
      scene.put("road", RoadWriter.road(spec.road(), paths));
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
            "wet",
            sky.wet(),
            "headlights",
            EnumWords.of(sky.headlights()),
            "visible",
            sky.visible()));
    scene.put("camera", CameraKeys.write(spec.camera()));
    scene.put("drive", CameraKeys.write(spec.drive()));
    return scene;
  }

  /**
   * Returns the name that each input file has in the document: its own, behind a number if another
   * has it too.
   */
  public static Map<Path, String> names(WorldSpec spec) {
    Map<Path, String> names = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (Path file : new LinkedHashSet<>(spec.files())) {
      String name = String.valueOf(file.getFileName());
      for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
        name = number + "-" + file.getFileName();
      }
      names.put(file, name);
    }
    return names;
  }

  private static Map<String, Object> terrain(TerrainSpec terrain, SourceWriter sources) {
    Object heights =
        terrain.heights() instanceof Heights.Mapped mapped
            ? List.of(mapped.low(), mapped.high())
            : EnumWords.of((Heights.Kept) terrain.heights());
    Erosion.Hydraulic water = terrain.erosion().hydraulic();
    Erosion.Thermal slopes = terrain.erosion().thermal();
    return Json.object(
        "size",
        terrain.size(),
        "extent",
        terrain.extent(),
        "heights",
        heights,
        "source",
        sources.write(terrain.source()),
        "erosion",
        Json.object(
            "hydraulic",
                water == null
                    ? false
                    : Json.object("rain", water.rain(), "strength", water.strength()),
            "thermal",
                slopes == null
                    ? false
                    : Json.object("talus", slopes.talus(), "steps", slopes.steps())));
  }
}
