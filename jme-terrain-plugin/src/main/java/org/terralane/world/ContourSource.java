package org.terralane.world;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.terralane.check.internal.ErrorContext;
import org.terralane.contour.Growth;
import org.terralane.contour.Ring;
import org.terralane.contour.Seed;
import org.terralane.contour.internal.Contour;
import org.terralane.contour.internal.ContourGenerator;
import org.terralane.contour.internal.ContourInterpolation;
import org.terralane.contour.internal.SeedGeometry;
import org.terralane.format.internal.outline.SeedFiles;
import org.terralane.geo.internal.Footprint;
import org.terralane.grid.HeightField;
import org.terralane.grid.Range;
import org.terralane.height.Domain;
import org.terralane.height.HeightSource;
import org.terralane.spec.internal.Inline;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;
import org.terralane.work.Job;

/** A mountain, or a range, grown from seed contours. Its heights are metres. */
public record ContourSource(
    @Inline Seeds seeds,
    @Inline Growth growth,
    @Key(
            value =
                "Centers the seeds and scales them to half the terrain's side. With `false`, coordinates are metres from its middle.",
            after = "seeds")
        boolean fit)
    implements HeightSource {
  /** A mountain with three spurs. */
  public static final ContourSource DEFAULT =
      new ContourSource(
          Seeds.of(
              new Seed(
                  Ring.through(
                      -50, 8, -34, 22, -18, 14, -12, 30, -2, 50, 12, 38, 11, 17, 27, 20, 48, 9, 38,
                      -5, 20, -7, 24, -26, 33, -44, 13, -40, 0, -20, -13, -30, -30, -29, -21, -9,
                      -38, -6))));

  private static final double FITTED_SHARE = 0.5;

  /** Refuses null. */
  public ContourSource {
    Specs.check(ContourSource.class, seeds, growth, fit);
  }

  /** Makes a source that fits the seeds to the terrain, and grows them by the improved method. */
  public ContourSource(Seeds seeds) {
    this(seeds, Growth.DEFAULT, true);
  }

  /** Returns the generated contours from the lowest up, in metres from the terrain's middle. */
  List<Contour> contours(Domain domain, Job job) {
    List<Seed> given =
        seeds instanceof Seeds.InFile file
            ? SeedFiles.read(file.path(), file.units())
            : ((Seeds.Given) seeds).seeds();
    return ErrorContext.at(
        files().isEmpty() ? "seeds" : files().get(0),
        () ->
            ContourGenerator.grow(
                fit ? fitted(given, domain.extent()) : given,
                growth,
                domain.extent(),
                domain.seed(),
                job));
  }

  @Override
  public HeightField generate(Domain domain, Job job) {
    return ContourInterpolation.over(contours(domain, job), domain.size(), domain.extent(), job);
  }

  @Override
  public boolean isInMetres() {
    return true;
  }

  @Override
  public List<Path> files() {
    return seeds instanceof Seeds.InFile file ? List.of(file.path()) : List.of();
  }

  private static List<Seed> fitted(List<Seed> seeds, double extent) {
    Range across = SeedGeometry.xRange(seeds);
    Range along = SeedGeometry.yRange(seeds);
    double scale = FITTED_SHARE * extent / Math.max(across.span(), along.span());
    return seeds.stream()
        .map(
            seed ->
                SeedGeometry.transform(
                    seed,
                    p ->
                        new Ring.Point(
                            (p.x() - across.middle()) * scale, (p.y() - along.middle()) * scale)))
        .toList();
  }

  /** Returns the land that its seeds ask for, if their file says where they lie. */
  Optional<Footprint> footprint() {
    return Optional.empty();
  }
}
