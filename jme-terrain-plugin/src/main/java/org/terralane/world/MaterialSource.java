package org.terralane.world;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Require;
import org.terralane.cover.TileEdges;

/** A ground material made from a user's pictures, which are read when the world is built. */
public sealed interface MaterialSource {
  /** Returns the pictures. */
  List<Path> files();

  /**
   * One photograph, from which eight Wang tiles are built.
   *
   * @param span tiles that its shorter side covers, 1..8
   * @param albedo the mean that its green is scaled to, 0..1; 0 leaves it as it is
   */
  record Photograph(Path path, double span, double albedo) implements MaterialSource {
    /** Checks the ranges. */
    public Photograph {
      Objects.requireNonNull(path, "path");
      Require.range("span", span, 1, 8);
      Require.range("albedo", albedo, 0, 1);
    }

    /** Takes a photograph of two tiles by two, at its own brightness. */
    public Photograph(Path path) {
      this(path, 2, 0);
    }

    @Override
    public List<Path> files() {
      return List.of(path);
    }
  }

  /** Finished tiles, which are drawn as they are. */
  record Tiles(List<TileFile> tiles) implements MaterialSource {
    /** Copies the list, which must not be empty. */
    public Tiles {
      tiles = List.copyOf(tiles);
      if (tiles.isEmpty()) {
        throw new BadSettingException(
            "tiles", "must list one or more tiles, unless there is a photo");
      }
    }

    @Override
    public List<Path> files() {
      return tiles.stream().map(TileFile::path).toList();
    }
  }

  /**
   * One finished tile, with north at the top.
   *
   * @param weight how often it is taken against the others that fit, 0.001..1000
   */
  record TileFile(Path path, TileEdges edges, double weight) {
    /** Checks the range. */
    public TileFile {
      Objects.requireNonNull(path, "path");
      Objects.requireNonNull(edges, "edges");
      Require.range("weight", weight, 0.001, 1000);
    }
  }
}
