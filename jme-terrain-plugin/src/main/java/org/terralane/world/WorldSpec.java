package org.terralane.world;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.Internal;
import org.terralane.check.internal.Require;
import org.terralane.edit.Clear;
import org.terralane.edit.Edit;
import org.terralane.edit.Paint;
import org.terralane.edit.Place;
import org.terralane.edit.Stamp;
import org.terralane.height.Erosion;
import org.terralane.height.HeightSource;
import org.terralane.spec.internal.EditorRow;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;
import org.terralane.vegetation.Species;
import org.terralane.vegetation.Stand;
import org.terralane.work.internal.StageCache;

/**
 * Everything that decides a world. Equal specs give equal worlds. Take one from a {@link #preset},
 * {@link #load} one from a scene file, or use the {@link #builder}.
 */
public record WorldSpec(
    @Key("Decides all randomness.")
        @EditorRow(
            value = "Seed",
            ends = {0, 100})
        long seed,
    @Key("The shape of the land.") TerrainSpec terrain,
    @Key("Where the ground's materials lie.") CoverSpec cover,
    @Key(
            value =
                "What stands on the land. `natural`, or null in Java, gives woods, bushes, grass and rocks.",
            none = "natural",
            empty = "none")
        @Nullable List<Stand> vegetation,
    @Key(
            value = "The height of the sea or of lakes.",
            unit = "m",
            min = -12_000,
            max = 12_000,
            none = "none",
            omitDefault = true)
        OptionalDouble water,
    @Key(value = "The road. With no such key there is none.", none = "none", omitDefault = true)
        @Nullable RoadSpec road,
    @Key("Light and weather.") SkySpec sky,
    @Key("The camera that captures frames.") CameraSpec camera,
    @Key("How that camera moves.") DriveSpec drive,
    @Key(
            value =
                "The scene format. In version 2, georeferenced files keep their size, heights and place. A scene with no version is of version 1.",
            values = {1, 2})
        int version,
    @Key(
            value =
                "Local changes to the land, its materials and its plants. They apply in order, after erosion and the road's earthworks.",
            empty = "none",
            omitDefault = true)
        List<Edit> edits) {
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
  @Internal
  public WorldSpec {
    Require.range("version", version, 1, 2);
    Specs.check(WorldSpec.class, seed, terrain, cover, vegetation, water, road, sky, camera, drive);
    vegetation = vegetation == null ? null : List.copyOf(vegetation);
    edits = List.copyOf(edits);
    for (Edit edit : edits) {
      if (edit instanceof Place place) {
        Species.requireModel("model", place.model());
      } else if (edit instanceof Clear clear) {
        clear.models().forEach(model -> Species.requireModel("models", model));
      }
    }
    for (String material : paintedMaterials(edits)) {
      cover.requirePaintable("edits", material);
    }
  }

  /** Makes a spec of version 1. */
  public WorldSpec(
      long seed,
      TerrainSpec terrain,
      CoverSpec cover,
      @Nullable List<Stand> vegetation,
      OptionalDouble water,
      @Nullable RoadSpec road,
      SkySpec sky,
      CameraSpec camera,
      DriveSpec drive) {
    this(seed, terrain, cover, vegetation, water, road, sky, camera, drive, 1, List.of());
  }

  /** Returns the names of the presets. */
  public static List<String> presets() {
    return format().presets();
  }

  /**
   * Returns a built-in scene.
   *
   * @param overrides changes written as {@code key.path=value}, applied in order
   * @throws BadInputException if there is no such preset, or an override is wrong
   */
  public static WorldSpec preset(String name, String... overrides) {
    return format().preset(name, overrides);
  }

  /**
   * Reads a YAML or JSON scene file or a {@link Project} zip, or makes a version 2 scene of a road
   * or an elevation file.
   *
   * @param overrides changes written as {@code key.path=value}, applied in order
   * @throws BadInputException with the file, the line and the cause
   */
  public static WorldSpec load(Path file, String... overrides) {
    return format().load(file, overrides);
  }

  /**
   * Returns a copy with some keys changed. A height source of the game's own is kept.
   *
   * @param overrides changes written as {@code key.path=value}, applied in order
   * @throws BadInputException if one is wrong
   */
  public WorldSpec with(String... overrides) {
    return format().with(this, overrides);
  }

  /** Returns a copy with one more edit, after its others. */
  public WorldSpec withEdit(Edit edit) {
    List<Edit> more = new ArrayList<>(edits);
    more.add(edit);
    return Specs.with(this, "edits", more);
  }

  /** Tells whether land goes on beyond the terrain's square. */
  @Internal
  public boolean hasHorizon() {
    return Objects.requireNonNullElse(terrain.horizon(), version > 1);
  }

  /** Returns the materials that some edits paint, each once. */
  @Internal
  public static Set<String> paintedMaterials(List<Edit> edits) {
    Set<String> materials = new LinkedHashSet<>();
    for (Edit edit : edits) {
      if (edit instanceof Paint paint) {
        materials.add(paint.material());
      }
    }
    return materials;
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
    edits.stream()
        .flatMap(edit -> edit instanceof Stamp stamp ? Stream.of(stamp.image()) : Stream.empty())
        .distinct()
        .forEach(files::add);
    return List.copyOf(files);
  }

  /** Returns the scene format in the plugin's jar. */
  static SceneFormat format() {
    return StageCache.constant(
        "scene format",
        SceneFormat.class,
        () ->
            ServiceLoader.load(SceneFormat.class, SceneFormat.class.getClassLoader())
                .findFirst()
                .orElseThrow(
                    () ->
                        new IllegalStateException(
                            "META-INF/services/"
                                + SceneFormat.class.getName()
                                + " is missing; keep it when you repackage the plugin")));
  }

  /**
   * Sets a spec's parts one by one. A value out of range throws {@link BadInputException} at once.
   */
  public static final class Builder {
    private final WorldSpec from;
    private final List<@Nullable Object> changes = new ArrayList<>();
    private TerrainSpec terrain;

    private Builder(WorldSpec from) {
      this.from = from;
      terrain = from.terrain;
    }

    private Builder set(String component, @Nullable Object value) {
      changes.add(component);
      changes.add(value);
      return this;
    }

    /**
     * Sets the scene version, 1 or 2. In version 2, georeferenced files keep their size, heights
     * and place; an {@link #extent} of 0 takes the size from them.
     */
    public Builder version(int value) {
      return set("version", value);
    }

    /** Sets the seed. */
    public Builder seed(long value) {
      return set("seed", value);
    }

    /** Sets the terrain's samples per side: a power of two plus one, 17..4097. */
    public Builder size(int samples) {
      return terrain(Specs.with(terrain, "size", samples));
    }

    /** Sets the terrain's metres per side, or with 0 lets its files or its road decide. */
    public Builder extent(double metres) {
      return terrain(Specs.with(terrain, "extent", metres));
    }

    /**
     * Sets the metres between samples near a camera, 0.1..100, which makes a large world one of
     * tiles; 0 keeps the one grid.
     */
    public Builder resolution(double metres) {
      return terrain(Specs.with(terrain, "resolution", metres));
    }

    /** Sets whether land goes on beyond the terrain's square. By default it does in version 2. */
    public Builder horizon(boolean shown) {
      return terrain(Specs.with(terrain, "horizon", shown));
    }

    /** Sets the metres that the source's range is mapped to. */
    public Builder heights(double low, double high) {
      return heights(new Heights.Mapped(low, high));
    }

    /** Sets what the source's heights become. */
    public Builder heights(Heights heights) {
      return terrain(Specs.with(terrain, "heights", heights));
    }

    /** Sets where the heights come from. */
    public Builder source(HeightSource source) {
      return terrain(Specs.with(terrain, "source", source));
    }

    /** Sets what weathers the heights. */
    public Builder erosion(Erosion erosion) {
      return terrain(Specs.with(terrain, "erosion", erosion));
    }

    /** Sets all of the terrain. */
    public Builder terrain(TerrainSpec value) {
      terrain = value;
      return set("terrain", value);
    }

    /** Sets where the ground's materials lie. */
    public Builder cover(CoverSpec value) {
      return set("cover", value);
    }

    /** Sets what stands on the land: nothing if empty, and the natural vegetation if null. */
    public Builder vegetation(@Nullable List<Stand> stands) {
      return set("vegetation", stands);
    }

    /** Floods the land up to a height. */
    public Builder water(double level) {
      return set("water", OptionalDouble.of(level));
    }

    /** Sets the road, or takes it away if null. */
    public Builder road(@Nullable RoadSpec value) {
      return set("road", value);
    }

    /** Sets the sky. */
    public Builder sky(SkySpec value) {
      return set("sky", value);
    }

    /** Sets the camera that captures frames. */
    public Builder camera(CameraSpec value) {
      return set("camera", value);
    }

    /** Sets how that camera moves. */
    public Builder drive(DriveSpec value) {
      return set("drive", value);
    }

    /** Sets the edits, in their order. */
    public Builder edits(List<Edit> value) {
      return set("edits", value);
    }

    /** Returns the spec. */
    public WorldSpec build() {
      return Specs.with(from, changes.toArray());
    }
  }
}
