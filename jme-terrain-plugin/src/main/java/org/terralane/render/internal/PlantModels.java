package org.terralane.render.internal;

import com.jme3.asset.AssetManager;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.terralane.vegetation.Species;

/** The models of a world's plants, each made or loaded when it is first needed, on any thread. */
final class PlantModels {
  private final Materials materials;
  private final AssetManager assets;
  private final GpuObjects owned;
  private final Map<String, PlantModel> models = new ConcurrentHashMap<>();

  PlantModels(Materials materials, AssetManager assets, GpuObjects owned) {
    this.materials = materials;
    this.assets = assets;
    this.owned = owned;
  }

  /** Returns the model of a species' name or of an asset path. */
  PlantModel get(String name) {
    return models.computeIfAbsent(name, this::make);
  }

  private PlantModel make(String name) {
    Optional<Species> species = Species.named(name);
    if (species.isEmpty()) {
      return PlantModel.load(name, assets);
    }
    PlantModel model = PlantModel.of(species.get(), materials.plant(species.get()));
    model.levels().stream().flatMap(List::stream).forEach(owned::add);
    return model;
  }
}
