package org.terralane.format.internal.texture;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.terralane.automaton.Automaton;
import org.terralane.cover.internal.GroundCover;
import org.terralane.cover.internal.MaterialPalette;
import org.terralane.cover.internal.TileMap;
import org.terralane.cover.internal.TileSet;
import org.terralane.format.PatternFiles;
import org.terralane.format.internal.image.ImageEncoder;
import org.terralane.format.internal.io.AtomicFile;
import org.terralane.format.internal.io.OutputFolder;
import org.terralane.format.internal.text.Json;
import org.terralane.grid.Pixels;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * Writes a cover's maps and tiles for other engines. Every map has a pixel for each cell, with
 * north at the top.
 */
public final class CoverFiles {
  private static final int VERSION = 1;
  private static final String MANIFEST = "cover.json";

  private CoverFiles() {}

  /**
   * Writes the files into a folder that is new, empty or holds an earlier set.
   *
   * @return how many there are
   */
  public static int write(Path folder, GroundCover cover, double extent, Automaton automaton) {
    TileMap tileMap = cover.tileMap();
    MaterialPalette palette = tileMap.palette();
    int cells = tileMap.cells();
    Map<String, byte[]> files = new LinkedHashMap<>();
    Pixels map = new Pixels(cells, cells, 3);
    Pixels cliffs = new Pixels(cells, cells, 1);
    List<Pixels> splats =
        IntStream.range(0, (palette.materials().size() + 3) / 4)
            .mapToObj(i -> new Pixels(cells, cells, 4))
            .toList();
    for (int y = 0; y < cells; y++) {
      for (int x = 0; x < cells; x++) {
        int material = tileMap.material(x, y);
        map.set(x, y, 0, material / 255.0);
        map.set(x, y, 1, tileMap.layers().get(x, y, 0) / 255.0);
        map.set(x, y, 2, tileMap.population().isAlive(x, y) ? 1 : 0);
        splats.get(material / 4).set(x, y, material % 4, 1);
        cliffs.set(x, y, 0, cover.farColor().get(x, y, 3) / 255.0);
      }
    }
    files.put("placement.png", ImageEncoder.png(map));
    files.put("cliffs.png", ImageEncoder.png(cliffs));
    IntStream.range(0, splats.size())
        .forEach(i -> files.put("splat-" + i + ".png", ImageEncoder.png(splats.get(i))));
    List<Object> tiles = new ArrayList<>();
    for (int layer = 0; layer < palette.tiles().size(); layer++) {
      String name = "tile-" + layer + ".png";
      files.put(name, ImageEncoder.png(srgb(palette.tiles().get(layer).image())));
      tiles.add(
          Json.object(
              "path",
              name,
              "material",
              palette.materialOf(layer),
              "edges",
              palette.tiles().get(layer).edges().clockwise()));
    }
    OutputFolder.prepare(folder, MANIFEST, "(tile|splat)-\\d+\\.png");
    AtomicFile.write(
        folder.resolve(MANIFEST),
        Json.document(
                Json.object(
                    "version",
                    VERSION,
                    "cells",
                    cells,
                    "cellSize",
                    extent / cells,
                    "materials",
                    palette.materials().stream().map(TileSet::name).toList(),
                    "tiles",
                    tiles))
            .getBytes(UTF_8));
    files.forEach((name, bytes) -> AtomicFile.write(folder.resolve(name), bytes));
    PatternFiles.write(folder.resolve("population.cells"), tileMap.population(), automaton);
    return files.size() + 2;
  }

  private static Pixels srgb(Pixels tile) {
    Pixels picture = new Pixels(tile.width(), tile.height(), 3);
    for (int i = 0; i < picture.data().length; i++) {
      double root = (tile.data()[i / 3 * 4 + i % 3] & 0xFF) / 255.0;
      picture.data()[i] = ScalarMath.toByte(ScalarMath.toSrgb(root * root));
    }
    return picture;
  }
}
