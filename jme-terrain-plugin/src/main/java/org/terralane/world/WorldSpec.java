package org.terralane.world;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Require;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.text.DocumentNode;
import org.terralane.format.internal.text.Json;
import org.terralane.format.internal.text.Yaml;
import org.terralane.height.Erosion;
import org.terralane.height.HeightSource;
import org.terralane.scene.internal.Presets;
import org.terralane.scene.internal.SceneReader;
import org.terralane.scene.internal.SceneWriter;
import org.terralane.vegetation.Stand;

/**
 * Everything that decides a world. Equal specs give equal worlds. Take one from a {@link #preset},
 * {@link #load} one from a scene file, or use the {@link #builder}.
 *
 * @param seed what all randomness derives from
 * @param vegetation what stands on the land, or null for natural woods, bushes and rocks
 * @param water the height of the sea or of lakes, -12000..12000, if there is any
 * @param road the road, or null for none
 */
public record WorldSpec(
    long seed,
    TerrainSpec terrain,
    CoverSpec cover,
    @Nullable List<Stand> vegetation,
    OptionalDouble water,
    @Nullable RoadSpec road,
    SkySpec sky,
    CameraSpec camera,
    DriveSpec drive) {
  /** The world of an empty scene file: hills, and no road. */
  public static final WorldSpec DEFAULT =
      new WorldSpec(
          1,
          TerrainSpec.DEFAULT,
          CoverSpec.DEFAULT,
          null,
          OptionalDouble.empty(),
          null,
          SkySpec.DEFAULT,
          CameraSpec.DEFAULT,
          DriveSpec.DEFAULT);

  /** Checks the parts. */
  public WorldSpec {
    Objects.requireNonNull(terrain, "terrain");
    Objects.requireNonNull(cover, "cover");
    vegetation = vegetation == null ? null : List.copyOf(vegetation);
    water.ifPresent(level -> Require.range("water", level, -12_000, 12_000));
    Objects.requireNonNull(sky, "sky");
    Objects.requireNonNull(camera, "camera");
    Objects.requireNonNull(drive, "drive");
  }

  /** Returns the names of the presets. */
  public static List<String> presets() {
    return Presets.NAMES;
  }

  /**
   * Returns a built-in scene.
   *
   * @param overrides changes written as {@code key.path=value}, applied in order
   * @throws BadInputException if there is no such preset, or an override is wrong
   */
  public static WorldSpec preset(String name, String... overrides) {
    return SceneReader.read(Presets.document(name), overrides);
  }

  /**
   * Reads a YAML or JSON scene file, or a {@link Project} zip.
   *
   * @param overrides changes written as {@code key.path=value}, applied in order
   * @throws BadInputException with the file, the line and the cause
   */
  public static WorldSpec load(Path file, String... overrides) {
    return SceneReader.read(
        InputFile.extension(file).equals("zip") ? Project.open(file) : Yaml.read(file), overrides);
  }

  /**
   * Returns a copy with some keys changed.
   *
   * @param overrides changes written as {@code key.path=value}, applied in order
   * @throws BadInputException if one is wrong, or the height source is Java code
   */
  public WorldSpec with(String... overrides) {
    return SceneReader.read(
        Yaml.parse(
            Json.document(SceneWriter.withPaths(this)),
            line -> new DocumentNode.Origin("the scene", Path.of(""))),
        overrides);
  }

  /** Returns a builder that starts from {@link #DEFAULT}. */
  public static Builder builder() {
    return DEFAULT.toBuilder();
  }

  /** Returns a builder that starts from this spec. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Returns the files that the world is made from. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>(terrain.source().files());
    files.addAll(cover.files());
    if (road != null) {
      files.addAll(road.files());
    }
    return List.copyOf(files);
  }

  /**
   * Sets a spec's parts one by one. A value out of range throws {@link BadInputException} at once.
   */
  public static final class Builder {
    private long seed;
    private TerrainSpec terrain;
    private CoverSpec cover;
    private @Nullable List<Stand> vegetation;
    private OptionalDouble water;
    private @Nullable RoadSpec road;
    private SkySpec sky;
    private CameraSpec camera;
    private DriveSpec drive;

    private Builder(WorldSpec from) {
      seed = from.seed;
      terrain = from.terrain;
      cover = from.cover;
      vegetation = from.vegetation;
      water = from.water;
      road = from.road;
      sky = from.sky;
      camera = from.camera;
      drive = from.drive;
    }

    /** Sets the seed. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Sets the terrain's samples per side: a power of two plus one, 17..4097. */
    public Builder size(int samples) {
      return terrain(
          new TerrainSpec(
              samples, terrain.extent(), terrain.heights(), terrain.source(), terrain.erosion()));
    }

    /** Sets the terrain's metres per side. */
    public Builder extent(double metres) {
      return terrain(
          new TerrainSpec(
              terrain.size(), metres, terrain.heights(), terrain.source(), terrain.erosion()));
    }

    /** Sets the metres that the source's range is mapped to. */
    public Builder heights(double low, double high) {
      return heights(new Heights.Mapped(low, high));
    }

    /** Sets what the source's heights become. */
    public Builder heights(Heights heights) {
      return terrain(
          new TerrainSpec(
              terrain.size(), terrain.extent(), heights, terrain.source(), terrain.erosion()));
    }

    /** Sets where the heights come from. */
    public Builder source(HeightSource source) {
      return terrain(
          new TerrainSpec(
              terrain.size(), terrain.extent(), terrain.heights(), source, terrain.erosion()));
    }

    /** Sets what weathers the heights. */
    public Builder erosion(Erosion erosion) {
      return terrain(
          new TerrainSpec(
              terrain.size(), terrain.extent(), terrain.heights(), terrain.source(), erosion));
    }

    /** Sets all of the terrain. */
    public Builder terrain(TerrainSpec value) {
      terrain = value;
      return this;
    }

    /** Sets where the ground's materials lie. */
    public Builder cover(CoverSpec value) {
      cover = value;
      return this;
    }

    /** Sets what stands on the land: nothing if empty, and the natural vegetation if null. */
    public Builder vegetation(@Nullable List<Stand> stands) {
      vegetation = stands;
      return this;
    }

    /** Floods the land up to a height. */
    public Builder water(double level) {
      water = OptionalDouble.of(level);
      return this;
    }

    /** Sets the road, or takes it away if null. */
    public Builder road(@Nullable RoadSpec value) {
      road = value;
      return this;
    }

    /** Sets the sky. */
    public Builder sky(SkySpec value) {
      sky = value;
      return this;
    }

    /** Sets the camera that captures frames. */
    public Builder camera(CameraSpec value) {
      camera = value;
      return this;
    }

    /** Sets how that camera moves. */
    public Builder drive(DriveSpec value) {
      drive = value;
      return this;
    }

    /** Returns the spec. */
    public WorldSpec build() {
      return new WorldSpec(seed, terrain, cover, vegetation, water, road, sky, camera, drive);
    }
  }
}
