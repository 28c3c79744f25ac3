package org.terralane.scene.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.terralane.check.internal.BadSettingException;
import org.terralane.format.internal.text.DocumentNode;
import org.terralane.height.Erosion;
import org.terralane.world.CoverSpec;
import org.terralane.world.Heights;
import org.terralane.world.SkySpec;
import org.terralane.world.TerrainSpec;
import org.terralane.world.WorldSpec;

/** Turns a scene document into a spec. {@link SceneWriter} does the reverse. */
public final class SceneReader {
  /** The newest version of the scene format. */
  static final int VERSION = 1;

  private static final Pattern CLOCK = Pattern.compile("(\\d{1,2}):([0-5]\\d)");

  private SceneReader() {}

  public static WorldSpec read(DocumentNode document, String... overrides) {
    DocumentNode changed = document;
    for (String override : overrides) {
      changed = KeyOverride.apply(changed, override);
    }
    return Section.read(changed, SceneReader::world);
  }

  private static WorldSpec world(Section scene) {
    scene.skip("$schema");
    requireVersion(scene, VERSION);
    CoverSpec cover = scene.section("cover", CoverReader::cover);
    return new WorldSpec(
        scene.whole("seed", WorldSpec.DEFAULT.seed()),
        scene.section("terrain", SceneReader::terrain),
        cover,
        CoverReader.vegetation(scene, cover),
        scene.is("water", "none") ? OptionalDouble.empty() : scene.number("water"),
        scene.is("road", "none") || !scene.has("road")
            ? null
            : scene.section("road", RoadReader::road),
        scene.section("sky", SceneReader::sky),
        scene.section("camera", CameraKeys::camera),
        scene.section("drive", CameraKeys::drive));
  }

  /** Returns a document's version, which is the newest unless it says otherwise. */
  public static long requireVersion(Section document, int newest) {
    long version = document.whole("version", newest);
    if (version != newest) {
      throw new BadSettingException(
          "version",
          "must be "
              + newest
              + ", not "
              + version
              + (version > newest ? "; this file needs a newer Terralane" : ""));
    }
    return version;
  }

  private static TerrainSpec terrain(Section terrain) {
    TerrainSpec base = TerrainSpec.DEFAULT;
    return new TerrainSpec(
        terrain.count("size", base.size()),
        terrain.number("extent", base.extent()),
        heights(terrain),
        terrain.section("source", source -> SourceReader.read(source, 0)),
        terrain.section("erosion", SceneReader::erosion));
  }

  private static Heights heights(Section terrain) {
    if (terrain.is("heights", "source")) {
      return Heights.SOURCE;
    }
    if (terrain.is("heights", "auto")
        || (!terrain.isList("heights") && terrain.text("heights").isEmpty())) {
      return Heights.AUTO;
    }
    List<Double> metres =
        terrain.numbers(
            "heights", List.of(Heights.Mapped.USUAL.low(), Heights.Mapped.USUAL.high()));
    return new Heights.Mapped(metres.get(0), metres.get(1));
  }

  private static Erosion erosion(Section erosion) {
    Erosion.Hydraulic water = Erosion.Hydraulic.DEFAULT;
    Erosion.Thermal slopes = Erosion.Thermal.DEFAULT;
    return new Erosion(
        erosion
            .optionalSection(
                "hydraulic",
                step ->
                    new Erosion.Hydraulic(
                        step.number("rain", water.rain()),
                        step.number("strength", water.strength())))
            .orElse(null),
        erosion
            .optionalSection(
                "thermal",
                step ->
                    new Erosion.Thermal(
                        step.number("talus", slopes.talus()), step.count("steps", slopes.steps())))
            .orElse(null));
  }

  private static SkySpec sky(Section sky) {
    SkySpec base = SkySpec.DEFAULT;
    SkySpec spec =
        new SkySpec(
            sky.number("sunAzimuth", base.sunAzimuth()),
            sky.number("sunElevation", base.sunElevation()),
            sky.number("clouds", base.clouds()),
            sky.number("visibility", base.visibility()),
            sky.number("wet", base.wet()),
            sky.is("headlights", "true")
                ? SkySpec.Headlights.ON
                : sky.is("headlights", "false")
                    ? SkySpec.Headlights.OFF
                    : sky.choice("headlights", base.headlights()),
            sky.flag("visible", base.visible()));
    Matcher clock = CLOCK.matcher(sky.text("time").orElse(""));
    if (clock.matches()) {
      return spec.atTime(
          Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2)) / 60.0);
    }
    return sky.number("time").stream().mapToObj(spec::atTime).findAny().orElse(spec);
  }
}
