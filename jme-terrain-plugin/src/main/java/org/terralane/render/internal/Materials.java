package org.terralane.render.internal;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.terralane.cover.internal.GroundCover;
import org.terralane.grid.Pixels;
import org.terralane.grid.internal.PixelOps;
import org.terralane.render.SurfaceClass;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.road.internal.RoadSegments;
import org.terralane.vegetation.Species;
import org.terralane.vegetation.internal.FoliageAtlas;
import org.terralane.world.CameraSpec;
import org.terralane.world.World;
import org.terralane.world.internal.build.BuiltRoad;

/**
 * Makes the materials of one world. They share its textures, and share no GPU object with any other
 * world, so that each can be released alone.
 */
public final class Materials {
  private final World world;
  private final AssetManager assets;
  private final Map<String, MaterialDef> definitions = new HashMap<>();
  private final Texture2D noise;
  private final GroundLayers layers;
  private final Map<String, Texture> groundTextures;
  private @Nullable Texture2D foliage;

  Materials(World world, AssetManager assets) {
    this.world = world;
    this.assets = assets;
    GroundCover cover = world.cover();
    layers = new GroundLayers(cover.look());
    noise = Textures.tiled(world.textures().variation());

    groundTextures =
        Map.of(
            "TileIndex",
            Textures.indexMap(cover.look().index(cover.tileMap().layers())),
            "TileColors",
            layers.colors(),
            "TileSlopes",
            layers.slopes(),
            "Distant",
            Textures.clamped(cover.farColor()),
            "Relief",
            Textures.clamped(cover.shadingMap()),
            "Grain",
            Textures.tiled(world.textures().detail()),
            "Rock",
            Textures.tiled(world.textures().rock()),
            "Mottle",
            noise);
    if (isFast()) {
      groundTextures.values().stream()
          .filter(texture -> texture.getMinFilter().usesMipMapLevels())
          .forEach(Textures::nearestMip);
    }
  }

  /** Tells whether a material is one of ours, which writes its ground truth by itself. */
  public static boolean isOwn(Material material) {
    return material.getMaterialDef().getMaterialParam("SensorMode") != null;
  }

  /** Returns the ground for a mesh whose horizontal unit is so many metres. */
  Material ground(double meshUnit) {
    Material material = make("Ground");
    groundTextures.forEach(material::setTexture);
    material.setFloat("Extent", (float) world.placement().extent());
    material.setFloat("CellSize", (float) world.scatter().cover().cellSize());
    material.setFloat("MeshUnit", (float) meshUnit);
    material.setVector3("CliffColor", Vectors.toEngine(world.cover().look().cliff()));
    material.setBoolean("Soft", world.cover().look().soft());
    material.setBoolean("EdgeDistances", true);
    material.setBoolean("Fast", isFast());
    return material;
  }

  synchronized Material plant(Species species) {
    if (foliage == null) {
      foliage = Textures.clamped(FoliageAtlas.texture());
    }
    SurfaceClass surface =
        species.isBuilding()
            ? SurfaceClass.BUILDING
            : species == Species.ROCK ? SurfaceClass.ROCK : SurfaceClass.VEGETATION;
    Material material = make("Plant");
    material.setTexture("ColorMap", foliage);
    material.setTexture("Mottle", noise);
    material.setFloat(
        "Mottling", species.isBuilding() ? 0.45f : species == Species.ROCK ? 1.8f : 1.1f);
    material.setFloat("ClassId", surface.id());
    material.setFloat("Variety", surface == SurfaceClass.VEGETATION ? 1 : 0.4f);
    return material;
  }

  Material water() {
    Material material = make("Water");
    material.setTexture("Mottle", noise);
    return material;
  }

  /** Returns the ground of one page, whose own textures {@link PageTextures} sets. */
  Material page(double meshUnit) {
    Material material = ground(meshUnit);
    List.of("TileIndex", "Distant", "Relief").forEach(material::clearParam);
    return material;
  }

  GroundLayers layers() {
    return layers;
  }

  Material verge() {
    Material material = ground(1);
    material.setBoolean("Verge", true);
    return material;
  }

  /** Returns what all segments of a road have in common. */
  Material pavement(BuiltRoad builtRoad) {
    RoadSegments segments = builtRoad.surface().segments();
    Material material = make("Road");
    Pixels grain = builtRoad.markings().bitumen().tile();
    material.setTexture("Bitumen", Textures.nearestMip(Textures.tiled(grain)));
    material.setVector3("MeanGrain", Vectors.toEngine(PixelOps.meanColor(grain)));
    material.setTexture("Mottle", noise);
    material.setFloat("RowLength", (float) segments.rowLength());
    material.setInt("LapRows", segments.lapRows());
    return material;
  }

  public Material prop(SurfaceClass surface) {
    Material material = make("Prop");
    material.setTexture("Mottle", noise);
    material.setFloat("ClassId", surface.id());
    return material;
  }

  public Material contactShadow() {
    return make("Contact");
  }

  Material concrete(SurfaceClass surface) {
    Material material = make("Concrete");
    material.setFloat("ClassId", surface.id());
    material.setTexture("Mottle", noise);
    return material;
  }

  Material sky() {
    Material material = make("Sky");
    material.setTexture("Mottle", noise);

    return material;
  }

  boolean isFast() {
    return world.spec().camera().quality() == CameraSpec.Quality.FAST;
  }

  private synchronized Material make(String name) {
    return new Material(
        definitions.computeIfAbsent(name, key -> GpuObjects.loadUncached(assets, key)));
  }

  /** Hands the textures that the world's materials share to their owner. */
  void addSharedTexturesTo(GpuObjects owner) {
    groundTextures.values().forEach(owner::add);
  }
}
