package org.terralane.world.internal.build;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.terralane.geo.internal.Crs;
import org.terralane.geo.internal.Footprint;
import org.terralane.geo.internal.MapPoint;

/**
 * A height source that says where it lies.
 *
 * @param file what messages call it
 * @param coverage returns the test of whether it has heights at a point of some system
 */
public record PlacedSource(
    Path file, Footprint footprint, Function<@Nullable Crs, Predicate<MapPoint>> coverage) {}
