package org.terralane.cover.internal;

import java.util.stream.IntStream;
import org.terralane.cover.TileEdges;
import org.terralane.grid.HeightField;
import org.terralane.grid.Pixels;
import org.terralane.grid.internal.Gaussian;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;

/**
 * Makes a set of eight Wang tiles from one sample image. Each edge color is a strip cut from the
 * image, which the tiles on both sides share; each tile's middle is a patch of its own. Patches
 * meet by height blending, so stones and flowers stay whole.
 */
public final class WangTileBuilder {
  private static final int LAST = Tile.SIZE - 1;

  /** The share of a tile's side over which an edge gives way to the middle. */
  private static final double BORDER = 0.2;

  /**
   * The height that is added to every patch, so that a low one still wins well within its own area.
   */
  private static final double HEIGHT_BIAS = 0.15;

  /**
   * The sigma, in pixels, of the high-pass filter that evens out the image's lighting. Broader
   * blotches would mark the tiles.
   */
  private static final double HIGH_PASS_SIGMA = Tile.SIZE / 10.0;

  /** Pixels of detail below which tiles may resemble each other; that does not show from afar. */
  private static final double COMMON_SIGMA = 2.5;

  private final Pixels picture;
  private final long seed;

  private WangTileBuilder(Pixels picture, long seed) {
    this.picture = picture;
    this.seed = seed;
  }

  /**
   * Builds a set.
   *
   * @param picture in the encoding of a tile's image and at its scale, and at least as large; it
   *     need not repeat
   */
  public static TileSet build(String name, Pixels picture, Job job) {
    WangTileBuilder builder = new WangTileBuilder(highPassed(picture, job), Hash.of(0, name));
    Pixels[] images = new Pixels[WangEdges.VARIANTS];
    job.forEach(images.length, variant -> images[variant] = builder.tile(variant));
    subtractCommon(images, job);
    return new TileSet(
        name,
        IntStream.range(0, images.length)
            .mapToObj(i -> new Tile(WangEdges.of(i), 1, images[i]))
            .toList(),
        true);
  }

  /** Turns an sRGB photograph into a tile's encoding, with its brightness as the height. */
  public static Pixels fromPhotograph(Pixels srgb, double meanAlbedo) {
    Pixels picture = new Pixels(srgb.width(), srgb.height(), 4);
    double[] linear =
        IntStream.range(0, 256).mapToDouble(code -> ScalarMath.fromSrgb(code / 255.0)).toArray();
    int count = srgb.width() * srgb.height();
    double mean =
        IntStream.range(0, count)
            .mapToDouble(i -> linear[srgb.data()[3 * i + 1] & 0xFF])
            .average()
            .orElseThrow();
    double gain = meanAlbedo > 0 && mean > 0 ? meanAlbedo / mean : 1;
    for (int i = 0; i < count; i++) {
      for (int channel = 0; channel < 3; channel++) {
        picture.data()[4 * i + channel] =
            ScalarMath.toByte(Math.sqrt(gain * linear[srgb.data()[3 * i + channel] & 0xFF]));
      }
      double green = linear[srgb.data()[3 * i + 1] & 0xFF];
      picture.data()[4 * i + 3] = ScalarMath.toByte(green / (green + mean + 1e-9));
    }
    return picture;
  }

  private static Pixels highPassed(Pixels picture, Job job) {
    Pixels filtered = new Pixels(picture.width(), picture.height(), 4);
    for (int channel = 0; channel < 4; channel++) {
      HeightField values = picture.channel(channel);
      HeightField lowPass = Gaussian.blur(values, HIGH_PASS_SIGMA, job);
      double mean = values.mean();
      for (int y = 0; y < filtered.height(); y++) {
        for (int x = 0; x < filtered.width(); x++) {
          filtered.set(x, y, channel, (values.get(x, y) - lowPass.get(x, y) + mean) / 255);
        }
      }
    }
    return filtered;
  }

  private Pixels tile(int variant) {
    TileEdges edges = WangEdges.of(variant);
    Pixels tile = new Pixels(Tile.SIZE, Tile.SIZE, 4);
    int[] columns = {origin("column " + edges.west()), origin("column " + edges.east())};
    int[] rows = {origin("row " + edges.north()), origin("row " + edges.south())};
    int corner = origin("corner");
    int middle = origin("middle " + variant);
    int[] sources = new int[4];
    double[] weights = new double[4];
    for (int y = 0; y <= LAST; y++) {
      for (int x = 0; x <= LAST; x++) {
        // A shared patch is read by the distance from its edge, which both sides agree on.
        int fromColumn = (x + Tile.SIZE / 2) % LAST;
        int fromRow = (y + Tile.SIZE / 2) % LAST;
        sources[0] = corner + fromRow * picture.width() + fromColumn;
        sources[1] = columns[2 * x / Tile.SIZE] + y * picture.width() + fromColumn;
        sources[2] = rows[2 * y / Tile.SIZE] + fromRow * picture.width() + x;
        sources[3] = middle + y * picture.width() + x;
        double atColumn = ScalarMath.smoothstep(BORDER * LAST, 0, Math.min(x, LAST - x));
        double atRow = ScalarMath.smoothstep(BORDER * LAST, 0, Math.min(y, LAST - y));
        for (int i = 0; i < 4; i++) {
          double weight =
              (i < 2 ? atColumn : 1 - atColumn)
                  * (i % 2 == 0 ? atRow : 1 - atRow)
                  * (HEIGHT_BIAS + (picture.data()[4 * sources[i] + 3] & 0xFF) / 255.0);
          weights[i] = weight * weight * weight * weight;
        }
        mix(sources, weights, tile, x, y);
      }
    }
    return tile;
  }

  private void mix(int[] sources, double[] weights, Pixels tile, int x, int y) {
    double total = 255 * (weights[0] + weights[1] + weights[2] + weights[3]);
    for (int channel = 0; channel < 4; channel++) {
      double sum = 0;
      for (int i = 0; i < 4; i++) {
        sum += weights[i] * (picture.data()[4 * sources[i] + channel] & 0xFF);
      }
      tile.set(x, y, channel, sum / total);
    }
  }

  /** Returns the first pixel of a named patch of the image. */
  private int origin(String patch) {
    long key = Hash.of(seed, patch);
    int row = (int) (Hash.unit(key, 0, 0) * (picture.height() - LAST));
    return row * picture.width() + (int) (Hash.unit(key, 1, 0) * (picture.width() - LAST));
  }

  /**
   * Subtracts the low frequencies of the mean tile. What all tiles have in common repeats with
   * every cell, and would show as a grid.
   */
  private static void subtractCommon(Pixels[] images, Job job) {
    for (int channel = 0; channel < 4; channel++) {
      int c = channel;
      HeightField common =
          HeightField.of(
              LAST,
              LAST,
              job,
              (x, y) -> {
                double sum = 0;
                for (Pixels image : images) {
                  sum += image.get(x, y, c);
                }
                return sum / images.length;
              });
      HeightField lowPass = Gaussian.blurWrapped(common, COMMON_SIGMA, job);
      double mean = common.mean();
      job.forEach(
          images.length,
          i -> {
            for (int y = 0; y <= LAST; y++) {
              for (int x = 0; x <= LAST; x++) {
                images[i].set(
                    x,
                    y,
                    c,
                    (images[i].get(x, y, c) - lowPass.get(x % LAST, y % LAST) + mean) / 255);
              }
            }
          });
    }
  }
}
