package org.terralane.format.internal.texture;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.ErrorContext;
import org.terralane.cover.TileEdges;
import org.terralane.cover.internal.Tile;
import org.terralane.cover.internal.TileSet;
import org.terralane.cover.internal.WangTileBuilder;
import org.terralane.format.internal.image.ImageDecoder;
import org.terralane.grid.Pixels;
import org.terralane.road.internal.Bitumen;
import org.terralane.work.Job;
import org.terralane.work.internal.StageCache;

/** Makes road and ground materials from users' images. */
public final class MaterialFiles {
  private MaterialFiles() {}

  /**
   * Returns the bitumen of a photograph, or the built-in one for null.
   *
   * @param width the metres of road across the photograph
   */
  public static Bitumen bitumen(@Nullable Path photo, double width, Job job) {
    if (photo == null) {
      return StageCache.constant("bitumen", Bitumen.class, Bitumen::procedural);
    }
    Pixels picture = ImageDecoder.read(photo);
    return ErrorContext.at(photo, () -> Bitumen.of(picture, width, job));
  }

  /**
   * Builds Wang tiles from a photograph.
   *
   * @param span tiles that its shorter side covers
   * @param albedo the mean that its green is scaled to, or 0 to keep it
   */
  public static TileSet wangTiles(String name, Path photo, double span, double albedo, Job job) {
    Pixels picture = ImageDecoder.read(photo);
    double scale = span * Tile.SIZE / Math.min(picture.width(), picture.height());
    // A long strip gives no more than eight tiles can use.
    Pixels square =
        picture.cropped(
            Math.min(picture.width(), 2 * picture.height()),
            Math.min(picture.height(), 2 * picture.width()));
    return WangTileBuilder.build(
        name,
        WangTileBuilder.fromPhotograph(
            square.resized(
                (int) Math.round(scale * square.width()),
                (int) Math.round(scale * square.height()),
                job),
            albedo),
        job);
  }

  /** Reads one finished tile. */
  public static Tile tile(Path file, TileEdges edges, double weight, Job job) {
    return new Tile(
        edges,
        weight,
        WangTileBuilder.fromPhotograph(
            ImageDecoder.read(file).resized(Tile.SIZE, Tile.SIZE, job), 0));
  }
}
