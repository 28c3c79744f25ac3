package org.terralane.cover.internal;

import java.util.List;
import org.terralane.grid.Land;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;
import org.terralane.noise.internal.Perlin;

/**
 * The natural cover at several scales: woods, and parcels of farmland with their hedges. A parcel
 * on gentle ground is managed as a whole, as one field or one wood; other land is wild, and its
 * woods have ragged edges. A {@link LandUseCursor} reads it.
 */
public final class Landscape implements StateSource {
  /** The least metres between the samples that give a parcel its slope. */
  static final double PARCEL_SPACING = 40;

  /** The degrees of slope over which farming ends, and those over which ploughing does. */
  private static final Range FARMED_SLOPES = new Range(6, 15);

  private static final Range ARABLE_SLOPES = new Range(3, 10);

  /** The degrees over which woods gain on steep ground, and how much they gain. */
  private static final Range WOODED_SLOPES = new Range(5, 24);

  private static final double STEEP_GAIN = 0.65;

  /** The flow over which they gain beside streams, and how much. */
  private static final Range STREAM_FLOWS = new Range(0.5, 0.85);

  private static final double STREAM_GAIN = 0.9;

  /** How much they gain in a valley. */
  private static final double VALLEY_GAIN = 0.4;

  /** Metres over which farmland gives way to wild land. */
  private static final double FARM_WAVELENGTH = 1700;

  /** Metres of the squares in each of which a boundary has a hedge or none. */
  private static final double HEDGE_STRETCH = 230;

  /** The land's mean slope is measured at so many points a side. */
  private static final int SAMPLES = 24;

  /** A parcel takes one entry of a list, so a material that is there twice is twice as common. */
  private static final List<String> GRASSLAND =
      List.of("grass", "grass", "grass", "grass", "hay", "hay", "shoots", "buttercups");

  private static final List<String> ARABLE =
      List.of("stubble", "stubble", "stubble", "ploughed", "ploughed", "shoots", "shoots", "hay");

  private final Woodland woodland;
  private final Farming farming;
  private final long seed;
  private final int[] grassland;
  private final int[] arable;
  private final double meanSteepness;

  /**
   * Where and how land is farmed.
   *
   * @param share the share of gentle ground that is in managed parcels
   * @param hedges the share of the fields' boundaries that have hedges
   * @param heights the band in which fields lie
   * @param maxSlope degrees from which a bank within a field is left wild
   */
  public record Farming(double share, double hedges, Range heights, double maxSlope) {}

  /** How a parcel is used: if it is managed and has no field, it is a wood. */
  record Management(boolean managed, LandUse.Field field) {
    static final Management WILD = new Management(false, LandUse.Field.NONE);
    static final Management WOOD = new Management(true, LandUse.Field.NONE);
  }

  /** Sets up on a land. If any is farmed, the palette has all the {@link #materials}. */
  public Landscape(
      Woodland woodland, Farming farming, MaterialPalette palette, Land land, long seed) {
    this.woodland = woodland;
    this.farming = farming;
    this.seed = seed;
    grassland = GRASSLAND.stream().mapToInt(palette::indexOf).toArray();
    arable = ARABLE.stream().mapToInt(palette::indexOf).toArray();
    double sum = 0;
    for (int row = 0; row < SAMPLES; row++) {
      for (int column = 0; column < SAMPLES; column++) {
        double x = land.extent() * ((column + 0.5) / SAMPLES - 0.5);
        double z = land.extent() * ((row + 0.5) / SAMPLES - 0.5);
        sum += within(WOODED_SLOPES, CellSite.slopeOf(land.normalAt(x, z)));
      }
    }
    meanSteepness = sum / (SAMPLES * SAMPLES);
  }

  /** Returns the materials that fields have besides those of the natural families. */
  public static List<String> materials() {
    return List.of(FieldMaterial.values()).stream().map(FieldMaterial::key).toList();
  }

  long seed() {
    return seed;
  }

  Farming farming() {
    return farming;
  }

  /** Returns {@link Woodland#at the woodland's number} at a point. */
  double woods(double x, double z, double spacing) {
    return woodland.at(x, z, spacing);
  }

  /** Returns what a slope adds to it. Over the whole land it adds nothing. */
  double slopeGain(double slope) {
    return STEEP_GAIN * (within(WOODED_SLOPES, slope) - meanSteepness);
  }

  /** Returns what streams and valleys add to it. */
  static double waterGain(double flow, double valley) {
    return STREAM_GAIN * within(STREAM_FLOWS, flow) + VALLEY_GAIN * valley;
  }

  /** Decides how a parcel is used, by the heights at its middle. */
  Management manage(Parcel parcel, Vec3 middle, Raster heights, double spacing) {
    double x = middle.x();
    double z = middle.z();
    double slope = CellSite.slopeOf(heights.normalAt(x, z));
    double wildness =
        0.5
            + 0.75 * Perlin.at(seed + 2, x / FARM_WAVELENGTH, z / FARM_WAVELENGTH)
            + 0.45 * (parcel.random(0) - 0.5);
    double height = heights.at(x, z);
    if (ScalarMath.clamp(wildness, 0, 0.99) >= farming.share() * (1 - within(FARMED_SLOPES, slope))
        || height < farming.heights().low()
        || height > farming.heights().high()) {
      return Management.WILD;
    }
    if (woods(x, z, spacing) + slopeGain(slope) > 0) {
      return Management.WOOD;
    }
    double ploughed =
        (0.15 + 0.8 * parcel.district().openness()) * (1 - within(ARABLE_SLOPES, slope));
    int[] crops = parcel.random(1) < ploughed ? arable : grassland;
    return new Management(
        true,
        new LandUse.Field(
            crops[(int) (parcel.random(2) * crops.length)], (float) (2 * parcel.random(3) - 1)));
  }

  /** Tells whether the boundary that is nearest a locator would have a hedge beside a field. */
  boolean isHedged(ParcelLocator locator, Parcel parcel, double x, double z) {
    double share = farming.hedges();
    double openness =
        locator.isAtDistrictBorder() ? 0.2 : ScalarMath.clamp(parcel.district().openness(), 0, 1);
    return Hash.unit(
            locator.boundaryId(parcel),
            (long) Math.floor(x / HEDGE_STRETCH),
            (long) Math.floor(z / HEDGE_STRETCH))
        < share + Math.min(share, 1 - share) * (1 - 2 * openness);
  }

  private static double within(Range band, double value) {
    return ScalarMath.smoothstep(band.low(), band.high(), value);
  }
}
