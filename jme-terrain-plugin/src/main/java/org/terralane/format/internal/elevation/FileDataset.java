package org.terralane.format.internal.elevation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Notes;
import org.terralane.check.internal.Require;
import org.terralane.grid.HeightField;
import org.terralane.grid.Range;

/** An elevation file whose header has been read: its samples, and what turns them into heights. */
public final class FileDataset implements ElevationDataset {
  private static final double METRES_PER_DEGREE = 111_320;

  /** The heights on Earth, in metres, with some to spare. */
  private static final Range EARTH = new Range(-12_000, 9500);

  /** The samples that a bounded read may decode at full resolution. */
  private static final double SMALL = 1 << 24;

  private final Path file;
  private final RasterSource raster;
  private final RasterMetadata metadata;
  private final ReadOptions options;
  private final double unit;

  FileDataset(Path file, RasterSource raster, RasterMetadata metadata, ReadOptions options) {
    this.file = file;
    this.raster = raster;
    this.metadata = metadata;
    this.options = options;
    unit =
        switch (options.unit()) {
          case AUTO -> Double.isNaN(metadata.unit) ? 1 : metadata.unit;
          case METRES -> 1;
          case FEET -> VerticalUnits.FOOT;
        };
  }

  @Override
  public int width() {
    return raster.width();
  }

  @Override
  public int height() {
    return raster.height();
  }

  @Override
  public @Nullable GeoTransform geoTransform() {
    GeoTransform at = metadata.place;
    return at == null || at.cellHeight() > 0
        ? at
        : new GeoTransform(
            at.west(),
            at.north() - at.cellHeight() * height(),
            at.cellWidth(),
            -at.cellHeight(),
            at.degrees(),
            at.epsg(),
            at.definition());
  }

  @Override
  public boolean isInMetres() {
    return metadata.place != null
        || (metadata.bits == 0 && !metadata.shares)
        || isScaled()
        || options.unit() != VerticalUnit.AUTO;
  }

  @Override
  public boolean isTiled() {
    return raster.isTiled();
  }

  @Override
  public double reduction(int step) {
    return (double) width() / WindowReader.levelFor(raster, step).width();
  }

  @Override
  public List<Path> files() {
    return List.of(file);
  }

  @Override
  public float[] read(int left, int top, int columns, int rows, int step) {
    return read(left, top, columns, rows, step, true);
  }

  @Override
  public float[] readBounded(int left, int top, int columns, int rows, int step) {
    return read(left, top, columns, rows, step, (double) columns * rows * step * step <= SMALL);
  }

  private float[] read(int left, int top, int columns, int rows, int step, boolean rereads) {
    ElevationRaster.checkSize(file, Math.max(1, columns), Math.max(1, rows));
    long first = isFlipped() ? height() - (top + (long) rows * step) : top;
    List<String> notes = notes(true);
    float[] means =
        stored(
            new BlockMeans.Blocks(left, first, columns, rows, step),
            metadata.palette,
            rereads,
            notes);
    calibrate(means);
    if (isFlipped()) {
      flip(means, columns);
    }
    tell(notes, means);
    return means;
  }

  /**
   * Reads all of it, and fills its voids.
   *
   * @param scaled whether to apply its scale and offset, and a picture's palette. They are applied
   *     anyway if its unit is not the metre, as the result cannot say so.
   */
  public ElevationRaster readWhole(boolean scaled) {
    ElevationRaster.checkSize(file, width(), height());
    boolean calibrated = scaled || unit != 1;
    List<String> notes = notes(calibrated);
    float[] samples =
        stored(
            new BlockMeans.Blocks(0, 0, width(), height(), 1),
            scaled ? metadata.palette : null,
            true,
            notes);
    ElevationRaster.fillVoids(file, width(), samples);
    if (calibrated) {
      calibrate(samples);
    }
    if (isFlipped()) {
      flip(samples, width());
    }
    tell(notes, calibrated || !isScaled() ? samples : new float[0]);
    return new ElevationRaster(
        new HeightField(width(), height(), samples),
        calibrated && (unit != 1 || isScaled()) ? 0 : metadata.bits,
        geoTransform());
  }

  private boolean isFlipped() {
    return options.flip() != (metadata.place != null && metadata.place.cellHeight() < 0);
  }

  private boolean isScaled() {
    return metadata.scale != 1 || metadata.offset != 0;
  }

  private float[] stored(
      BlockMeans.Blocks blocks,
      @Nullable DoubleUnaryOperator palette,
      boolean rereads,
      List<String> notes) {
    float noData =
        (float)
            options.noData().orElse(options.heedsDeclaredNoData() ? metadata.noData : Double.NaN);
    GeoTransform at = metadata.place;
    double cell =
        at == null
            ? 0
            : Math.max(at.cellWidth(), Math.abs(at.cellHeight()))
                * (at.degrees() ? METRES_PER_DEGREE : 1);
    return new WindowReader(
            palette == null
                ? raster
                : new MappedRaster(
                    raster, index -> index == noData ? Double.NaN : palette.applyAsDouble(index)),
            palette == null ? noData : Float.NaN,
            options.voids() != VoidPolicy.AUTO
                ? null
                : coarser ->
                    new OutlierSurvey(
                        metadata.bits == 0 || at != null,
                        cell * coarser,
                        Math.abs(metadata.scale * unit)))
        .read(blocks, rereads, outliers -> notes.add(outliers.describe()));
  }

  private void calibrate(float[] samples) {
    if (unit == 1 && !isScaled()) {
      return;
    }
    // As HeightField.mapped rounds it, which scenes of version 1 depend on.
    double scale = (metadata.offset + metadata.scale) - metadata.offset;
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) ((metadata.offset + samples[i] * scale) * unit);
      if (Float.isInfinite(samples[i])) {
        throw new BadInputException(file, "its scale and unit make its heights infinite");
      }
    }
  }

  private static void flip(float[] samples, int width) {
    float[] row = new float[width];
    for (int top = 0, bottom = samples.length - width;
        top < bottom;
        top += width, bottom -= width) {
      System.arraycopy(samples, top, row, 0, width);
      System.arraycopy(samples, bottom, samples, top, width);
      System.arraycopy(row, 0, samples, bottom, width);
    }
  }

  private List<String> notes(boolean calibrated) {
    List<String> notes = new ArrayList<>(metadata.notes);
    if (options.unit() == VerticalUnit.AUTO && unit != 1) {
      notes.add(
          "it declares "
              + VerticalUnits.describe(unit)
              + ", which are converted to "
              + (unit < 0 ? "heights in " : "")
              + "metres");
    } else if (options.unit() == VerticalUnit.AUTO
        && Double.isNaN(metadata.unit)
        && hasMapInFeet()) {
      notes.add(
          "its map is in feet but its heights name no unit, and are taken for metres; unit: feet converts them");
    }
    if (!calibrated && isScaled()) {
      notes.add(
          "its stored values are kept, without its scale of "
              + Require.plain(metadata.scale)
              + " and offset of "
              + Require.plain(metadata.offset)
              + "; convert --scaled applies those");
    }
    return notes;
  }

  private boolean hasMapInFeet() {
    return metadata.place != null
        && !metadata.place.degrees()
        && Places.known(metadata.place)
            .filter(crs -> Math.abs(crs.metresPerUnit() - VerticalUnits.FOOT) < 1e-4)
            .isPresent();
  }

  /** Adds the file's one note, if there is anything to tell. */
  private void tell(List<String> notes, float[] heights) {
    GeoTransform at = metadata.place;
    if (at != null && (at.epsg() != 0 || !at.definition().isEmpty())) {
      for (float height : heights) {
        if (height < EARTH.low() || height > EARTH.high()) {
          notes.add(
              "it has heights such as "
                  + height
                  + " m, beyond any on Earth; noData or unit says what they are");
          break;
        }
      }
    }
    if (!notes.isEmpty()) {
      Notes.add(file, String.join("; ", notes));
    }
  }
}
