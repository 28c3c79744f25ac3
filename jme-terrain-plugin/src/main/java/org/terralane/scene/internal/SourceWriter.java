package org.terralane.scene.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.terralane.check.internal.EnumWords;
import org.terralane.contour.Growth;
import org.terralane.contour.Ring;
import org.terralane.contour.Seed;
import org.terralane.format.RawLayout;
import org.terralane.format.internal.text.Json;
import org.terralane.height.AutomatonSource;
import org.terralane.height.BlendSource;
import org.terralane.height.FourierSource;
import org.terralane.height.HeightSource;
import org.terralane.height.NoiseSource;
import org.terralane.world.ContourSource;
import org.terralane.world.FileSource;
import org.terralane.world.Seeds;

/**
 * Writes a height source as a scene has it.
 *
 * @param paths names each file
 * @param custom describes a source of the game's own
 */
record SourceWriter(Function<Path, String> paths, Function<HeightSource, String> custom) {
  Map<String, Object> write(HeightSource source) {
    if (source instanceof NoiseSource noise) {
      return noise(noise);
    }
    if (source instanceof FourierSource fourier) {
      return Json.object("type", "fourier", "beta", fourier.beta());
    }
    if (source instanceof AutomatonSource cells) {
      return Json.object(
          "type",
          "automaton",
          "rule",
          cells.rule().toString(),
          "cells",
          cells.cells(),
          "levels",
          cells.levels(),
          "generations",
          cells.generations(),
          "density",
          cells.density(),
          "persistence",
          cells.persistence(),
          "relax",
          cells.relax());
    }
    if (source instanceof ContourSource contour) {
      return contour(contour);
    }
    if (source instanceof BlendSource blend) {
      return Json.object(
          "type",
          "blend",
          "base",
          write(blend.base()),
          "detail",
          write(blend.detail()),
          "spline",
          blend.spline().points().stream().map(p -> List.of(p.x(), p.y())).toList(),
          "strength",
          blend.strength(),
          "bounds",
          List.of(blend.bounds().low(), blend.bounds().high()));
    }
    if (source instanceof FileSource file) {
      Map<String, Object> keys = Json.object("type", "file", "path", paths.apply(file.path()));
      RawLayout raw = file.layout();
      if (!raw.equals(RawLayout.DEFAULT)) {
        keys.putAll(
            Json.object(
                "width",
                raw.width(),
                "bits",
                raw.bits(),
                "order",
                EnumWords.of(raw.order()),
                "flip",
                raw.flip()));
      }
      return keys;
    }
    return Json.object("type", "custom", "description", custom.apply(source));
  }

  private static Map<String, Object> noise(NoiseSource noise) {
    Map<String, Object> keys =
        Json.object(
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
            "base",
            noise.base(),
            "basis",
            EnumWords.of(noise.basis()),
            "form",
            EnumWords.of(noise.form()),
            "warp",
            noise.warp());
    if (noise.tile() != null) {
      keys.put("tile", List.of(noise.tile().x(), noise.tile().z()));
    }
    return keys;
  }

  private Map<String, Object> contour(ContourSource contour) {
    Growth growth = contour.growth();
    Map<String, Object> keys = Json.object("type", "contour");
    if (contour.seeds() instanceof Seeds.InFile file) {
      keys.putAll(
          Json.object("seeds", paths.apply(file.path()), "units", EnumWords.of(file.units())));
    } else {
      keys.put(
          "seeds",
          ((Seeds.Given) contour.seeds()).seeds().stream().map(SourceWriter::seed).toList());
    }
    keys.putAll(
        Json.object(
            "fit",
            contour.fit(),
            "method",
            EnumWords.of(growth.method()),
            "join",
            EnumWords.of(growth.join()),
            "slope",
            growth.slope()));
    growth.interval().ifPresent(metres -> keys.put("interval", metres));
    growth.elevation().ifPresent(metres -> keys.put("elevation", metres));
    growth.foot().ifPresent(metres -> keys.put("foot", metres));
    return keys;
  }

  private static Map<String, Object> seed(Seed seed) {
    Map<String, Object> keys = ring(seed.rings().get(0));
    if (seed.rings().size() > 1) {
      keys.put("holes", seed.rings().stream().skip(1).map(SourceWriter::ring).toList());
    }
    seed.elevation().ifPresent(metres -> keys.put("elevation", metres));
    return keys;
  }

  private static Map<String, Object> ring(Ring ring) {
    return Json.object("points", ring.points().stream().map(p -> List.of(p.x(), p.y())).toList());
  }
}
