package org.terralane.height;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.terralane.check.Internal;
import org.terralane.grid.HeightField;
import org.terralane.grid.Range;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.Resampler;
import org.terralane.height.internal.FieldExtension;
import org.terralane.height.internal.SourceSampler;
import org.terralane.noise.internal.Hash;
import org.terralane.spec.internal.EditorRow;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;
import org.terralane.work.Job;

/**
 * Fractal blending (Marques, 2016): one source gives the shape, and another the detail. With both
 * in 0..1, the result is normalize(base + spline(base) × (detail − blur(detail))).
 */
public record BlendSource(
    @Key(
            "The shape. It has the seed that it would have alone, and an 8-bit one loses its terraces. Blends nest four deep.")
        HeightSource base,
    @Key("The surface whose high frequencies are added.") HeightSource detail,
    @Key(
            "The share of detail by the base's height, as points in 0..1 of a monotone cubic, which never overshoots.")
        Spline spline,
    @Key(
            value =
                "The blur cuts off at 0.5 / strength cycles a sample, so more adds larger features.",
            min = 1,
            max = 500)
        @EditorRow(value = "Strength", step = 0)
        double strength,
    @Key(
            value =
                "The part of `terrain.heights` that the result fills, where 0..255 is all of it.",
            min = 0,
            max = 255)
        Range bounds)
    implements HeightSource {
  /** All of the terrain's heights. */
  public static final Range FULL = new Range(0, 255);

  /** Checks the ranges. */
  public BlendSource {
    Specs.check(BlendSource.class, base, detail, spline, strength, bounds);
  }

  /** Makes a blend that leaves low ground smoother than high. */
  public BlendSource(HeightSource base, HeightSource detail) {
    this(base, detail, Spline.through(0, 0.2, 1, 1), 100, FULL);
  }

  /** Returns a copy with another spline. */
  public BlendSource withSpline(Spline map) {
    return Specs.with(this, "spline", map);
  }

  /** Returns a copy with another strength. */
  public BlendSource withStrength(double blendStrength) {
    return Specs.with(this, "strength", blendStrength);
  }

  /** Returns a copy with other bounds. */
  public BlendSource withBounds(double low, double high) {
    return Specs.with(this, "bounds", new Range(low, high));
  }

  /** The base as it was given and in 0..1, the high frequencies of the detail, and their blend. */
  private record Steps(HeightField given, HeightField shape, HeightField fine, HeightField sum) {}

  @Override
  public HeightField generate(Domain domain, Job job) {
    Steps steps = steps(domain, job);
    Range filled = filled(steps.given());
    return steps.sum().mappedTo(filled.low(), filled.high());
  }

  private Steps steps(Domain domain, Job job) {
    int size = domain.size();
    HeightField given = domain.part("base", domain.seed()).generated(base, job);
    HeightField shape =
        domain.cached(
            "shape",
            HeightField.class,
            List.of(given),
            () ->
                Resampler.toSquare(Dequantization.smoothed(given, job), size, job).mappedTo(0, 1));
    HeightField random =
        domain.part("detail", Hash.of(domain.seed(), "detail")).shapeOf(detail, job);
    HeightField fine =
        domain.cached(
            "fine",
            HeightField.class,
            List.of(random, strength),
            () -> highPass(random.mappedTo(0, 1), job));
    HeightField sum =
        domain.cached(
            "sum",
            HeightField.class,
            List.of(shape, fine, spline),
            () -> {
              DoubleUnaryOperator share = spline.curve();
              return HeightField.of(
                  size,
                  size,
                  job,
                  (x, y) ->
                      shape.get(x, y) + share.applyAsDouble(shape.get(x, y)) * fine.get(x, y));
            });
    return new Steps(given, shape, fine, sum);
  }

  private Range filled(HeightField given) {
    Range whole = given.range().span() > 0 ? given.range() : FULL;
    return new Range(
        whole.low() + whole.span() * bounds.low() / FULL.high(),
        whole.low() + whole.span() * bounds.high() / FULL.high());
  }

  /** It has the base's own heights, unless those would bring back the terraces of an 8-bit one. */
  @Internal
  @Override
  public Optional<SourceSampler> sampler(Domain domain, Lattice lattice, Job job) {
    Steps steps = steps(domain, job);
    if (Dequantization.isTerraced(steps.given()) || steps.shape().range().span() == 0) {
      return Optional.empty();
    }
    Domain below = domain.part("base", domain.seed());
    return below
        .samplerOf(base, lattice, job)
        .map(
            own ->
                new BlendSampler(
                    own,
                    below.shapeOf(base, job).range(),
                    new FieldExtension(steps.fine(), domain.extent(), domain.seed()),
                    spline.curve(),
                    steps.sum().range(),
                    filled(steps.given()),
                    own.resolution() > 0 ? own.resolution() : domain.spacing()));
  }

  /** The result keeps the base's unit, so this finds the base's range again from the bounds. */
  @Override
  public Range range(HeightField generated) {
    double step = bounds.span() > 0 ? generated.range().span() / bounds.span() : 1;
    return new Range(
        generated.min() - step * bounds.low(),
        generated.max() + step * (FULL.high() - bounds.high()));
  }

  @Override
  public boolean isInMetres() {
    return base.isInMetres();
  }

  @Override
  public List<Path> files() {
    return Stream.concat(base.files().stream(), detail.files().stream()).toList();
  }

  private HeightField highPass(HeightField field, Job job) {
    HeightField blurred = SpectralBlur.of(field, 0.5 / strength, job);
    return HeightField.of(
        field.width(), field.height(), job, (x, y) -> field.get(x, y) - blurred.get(x, y));
  }
}
