package org.terralane.world;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terralane.edit.internal.EditedLand;
import org.terralane.format.HeightFiles;
import org.terralane.format.RawLayout;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Range;
import org.terralane.grid.internal.HeightPyramid;
import org.terralane.grid.internal.Lattice;
import org.terralane.height.Domain;
import org.terralane.height.HeightSource;
import org.terralane.height.internal.BaseGridSampler;
import org.terralane.height.internal.NaturalLand;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;
import org.terralane.work.internal.StageCache;

/**
 * The stages of a build that take the eroded base grid to land at every place and level, with its
 * road.
 */
record LandStages(StageCache stages, WorldSpec spec, Domain domain, Job job) {
  /** The unedited land, and the road on it if there is one. */
  record Result(EditedLand land, RoadStages.@Nullable Graded graded) {}

  /**
   * Refines and extends the base grid, and grades it.
   *
   * @param raw the base grid before erosion
   * @param mapping the metres that the source's range became, unless its heights are kept
   */
  Result build(Land raw, Land eroded, Optional<Range> mapping, @Nullable RoadStages road) {
    Lattice lattice =
        Lattice.of(eroded.extent(), eroded.size(), spec.terrain().resolution(), spec.hasHorizon());
    double water = spec.water().orElse(Double.NEGATIVE_INFINITY);
    HeightPyramid natural =
        lattice.isTiled() || lattice.horizon()
            ? stages.get(
                "natural",
                HeightPyramid.class,
                List.of(lattice, eroded, NaturalLand.hasCoast(eroded, water) ? water : List.of()),
                () ->
                    new HeightPyramid(
                        lattice,
                        new NaturalLand(
                            eroded, source(lattice, raw, mapping), water, seed(spec), job)))
            : null;
    RoadStages.Graded graded =
        road == null
            ? null
            : natural != null && lattice.isTiled()
                ? road.grade(natural, water, job)
                : road.grade(eroded, water, job);
    return new Result(
        stages.get(
            "unedited",
            EditedLand.class,
            Arrays.asList(lattice, eroded, natural, graded),
            () -> unedited(lattice, eroded, natural, graded)),
        graded);
  }

  /** Returns the seed of what lies beyond and between the base grid's samples. */
  static long seed(WorldSpec spec) {
    return Hash.of(spec.seed(), "horizon");
  }

  private EditedLand unedited(
      Lattice lattice,
      Land eroded,
      @Nullable HeightPyramid natural,
      RoadStages.@Nullable Graded graded) {
    Land base = graded != null && graded.earthworks() != null ? graded.earthworks().land() : eroded;
    HeightPyramid pyramid;
    if (natural != null && lattice.isTiled()) {
      pyramid = graded != null && graded.tiled() != null ? graded.tiled() : natural;
    } else {
      pyramid =
          new HeightPyramid(
              lattice,
              natural == null
                  ? new BaseGridSampler(base, null)
                  : BaseGridSampler.joined(base, eroded, natural.sampler()));
    }
    StageCache cache = stages;
    return new EditedLand(
        base,
        pyramid,
        graded == null ? window -> null : graded.surface().chords()::protection,
        file ->
            cache.get(
                "stamp " + file,
                HeightField.class,
                StageCache.fileStamps(List.of(file)),
                () -> HeightFiles.readScaled(file, RawLayout.DEFAULT).heights()));
  }

  private NaturalLand.@Nullable Source source(Lattice lattice, Land raw, Optional<Range> mapping) {
    HeightSource source = spec.terrain().source();
    HeightField shape = domain.shapeOf(source, job);
    Range from = source.range(shape);
    double scale = mapping.map(to -> from.span() > 0 ? to.span() / from.span() : 0).orElse(1.0);
    double offset = mapping.map(to -> to.low() - from.low() * scale).orElse(0.0);
    return domain
        .samplerOf(source, lattice, job)
        .map(own -> new NaturalLand.Source(own, scale, offset, raw.heights()))
        .orElse(null);
  }
}
