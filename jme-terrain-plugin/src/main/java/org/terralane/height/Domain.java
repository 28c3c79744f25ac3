package org.terralane.height;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.terralane.check.Internal;
import org.terralane.geo.internal.Site;
import org.terralane.grid.HeightField;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.Resampler;
import org.terralane.height.internal.SourceSampler;
import org.terralane.work.Job;
import org.terralane.work.internal.StageCache;

/**
 * The sampling grid of a height source: a square of land centered on the origin, with a seed and a
 * cache.
 */
public final class Domain {
  private final int size;
  private final double extent;
  private final long seed;
  private final StageCache cache;
  private final String name;
  private final Site site;

  /**
   * Makes a domain with an empty cache.
   *
   * @param size samples per side, a power of two plus one
   * @param extent metres per side
   */
  public Domain(int size, double extent, long seed) {
    this(size, extent, seed, new StageCache(), "source", Site.NOWHERE);
  }

  /**
   * Makes a domain whose results are cached in {@code cache}, under names that start with {@code
   * name}.
   */
  @Internal
  public Domain(int size, double extent, long seed, StageCache cache, String name, Site site) {
    if (size < 3 || Integer.bitCount(size - 1) != 1) {
      throw new IllegalArgumentException("size must be a power of two plus one, not " + size);
    }
    this.size = size;
    this.extent = extent;
    this.seed = seed;
    this.cache = cache;
    this.name = name;
    this.site = site;
  }

  /** Returns where the terrain lies. Of the sources within a source, only a base lies anywhere. */
  @Internal
  public Site site() {
    return site;
  }

  /** Returns the samples per side. */
  public int size() {
    return size;
  }

  /** Returns the metres per side. */
  public double extent() {
    return extent;
  }

  /** Returns the source's own seed, derived from the scene's. */
  public long seed() {
    return seed;
  }

  /** Returns the metres between samples. */
  public double spacing() {
    return extent / (size - 1);
  }

  /** Returns the x of a column, or the z of a row, in metres. It may lie outside the square. */
  public double toMetres(long index) {
    return index * spacing() - extent / 2;
  }

  /** Returns the domain for a source within a source, such as a blend's detail. */
  public Domain part(String role, long partSeed) {
    return new Domain(
        size,
        extent,
        partSeed,
        cache,
        name + "." + role,
        role.equals("base") ? site : site.elsewhere());
  }

  /** Returns what a source generates here, which is cached until it or one of its files changes. */
  public HeightField generated(HeightSource source, Job job) {
    return cached(
        "generated",
        HeightField.class,
        List.of(source, StageCache.fileStamps(source.files())),
        () -> source.generate(this, job));
  }

  /** Returns a source's heights at this domain's size. */
  public HeightField shapeOf(HeightSource source, Job job) {
    HeightField field = generated(source, job);
    return cached(
        "fitted", HeightField.class, List.of(field), () -> Resampler.toSquare(field, size, job));
  }

  /** Returns a source's heights anywhere on a lattice, if it has them; cached as its shape is. */
  @Internal
  public Optional<SourceSampler> samplerOf(HeightSource source, Lattice lattice, Job job) {
    Optional<?> sampler =
        cached(
            "sampler",
            Optional.class,
            List.of(shapeOf(source, job), lattice),
            () -> source.sampler(this, lattice, job));
    return sampler.map(SourceSampler.class::cast);
  }

  /**
   * Returns the result of one step of a source, which is made again only if its inputs or this
   * domain change.
   */
  <T> T cached(String step, Class<T> type, List<?> inputs, Supplier<T> make) {
    return cache.get(name + ":" + step, type, List.of(size, extent, seed, site, inputs), make);
  }
}
