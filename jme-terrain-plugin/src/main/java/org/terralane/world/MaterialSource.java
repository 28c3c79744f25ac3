package org.terralane.world;

import java.nio.file.Path;
import java.util.List;
import org.terralane.check.internal.BadSettingException;
import org.terralane.cover.TileEdges;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** A ground material made from a user's pictures, which are read when the world is built. */
public sealed interface MaterialSource {
  /** Returns the pictures. */
  List<Path> files();

  /** One photograph, from which eight Wang tiles are built. */
  record Photograph(
      @Key(
              value = "A PNG or JPEG from above.",
              name = "photo",
              shorthand = true,
              required = "it names the photograph",
              examples = {"heath.jpg"})
          Path path,
      @Key(value = "What its shorter side covers.", unit = "tiles", min = 1, max = 8) double span,
      @Key(value = "The mean that its green is scaled to; 0 leaves it as it is.", min = 0, max = 1)
          double albedo)
      implements MaterialSource {
    /** Checks the ranges. */
    public Photograph {
      Specs.check(Photograph.class, path, span, albedo);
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
  record Tiles(@Key("Finished tiles, in place of a photograph.") List<TileFile> tiles)
      implements MaterialSource {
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

  /** One finished tile, with north at the top. */
  record TileFile(
      @Key(
              value = "A PNG or JPEG, with north at the top.",
              required = "it names the tile's picture",
              examples = {"heath.jpg"})
          Path path,
      @Key(
              value = "The colors of its north, east, south and west edges.",
              required =
                  "it gives the colors of north, east, south and west, such as [red, blue, red, green]")
          TileEdges edges,
      @Key(value = "Its chance, against the other tiles that fit.", min = 0.001, max = 1000)
          double weight) {
    /** Checks the range. */
    public TileFile {
      Specs.check(TileFile.class, path, edges, weight);
    }
  }
}
