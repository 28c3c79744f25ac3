package org.terralane.world;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;
import org.terralane.check.Internal;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.check.internal.Notes;
import org.terralane.format.Elevation;
import org.terralane.format.HeightFiles;
import org.terralane.format.RawLayout;
import org.terralane.format.internal.elevation.ElevationDataset;
import org.terralane.format.internal.elevation.ElevationMosaic;
import org.terralane.format.internal.elevation.ElevationSampler;
import org.terralane.format.internal.elevation.FieldDataset;
import org.terralane.format.internal.elevation.GeoTransform;
import org.terralane.format.internal.elevation.Sidecars;
import org.terralane.geo.internal.Crs;
import org.terralane.geo.internal.LocalFrame;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.Resampler;
import org.terralane.height.Domain;
import org.terralane.height.HeightSource;
import org.terralane.height.internal.SourceSampler;
import org.terralane.spec.internal.Inline;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;
import org.terralane.work.Job;

/**
 * Heights from a PNG, JPEG, TIFF, ESRI {@code .asc}, RAW or SRTM {@code .hgt} file of any size.
 * Voids are filled, and cells that are not square on the ground are made so.
 */
public record FileSource(
    @Key(
            value =
                "A PNG, JPEG, TIFF, ASC, RAW, R16, R32 or HGT file, which is read when the world is built. In version 2, a list of georeferenced tiles makes one terrain.",
            required = "it names the file of heights",
            examples = {"dem.png"})
        Path path,
    @Inline(omitDefault = true) RawLayout layout,
    @Key(
            value =
                "In version 2, the coordinate system of files that name none or a wrong one, such as `EPSG:32632`.",
            omitDefault = true,
            examples = "EPSG:4326")
        @Internal
        String crs,
    @Internal List<Path> more)
    implements HeightSource {
  /** The share by which a model's size may differ from the terrain's without a note. */
  private static final double SAME_SIZE = 0.005;

  /** Takes further tiles of the same terrain too. */
  @Internal
  public FileSource {
    Specs.check(FileSource.class, path, layout, crs, more);
    more = List.copyOf(more);
    if (!crs.isEmpty()) {
      try {
        Crs.parse(crs);
      } catch (BadInputException e) {
        throw new BadSettingException("crs", "cannot be used: " + e.getMessage());
      }
    }
  }

  /** Makes a source of one file. */
  public FileSource(Path path, RawLayout layout) {
    this(path, layout, "", List.of());
  }

  /** Makes a source with the usual layout. */
  public FileSource(Path path) {
    this(path, RawLayout.DEFAULT);
  }

  @Override
  public HeightField generate(Domain domain, Job job) {
    LocalFrame frame = domain.site().frame();
    Optional<ElevationMosaic> mosaic = frame == null ? Optional.empty() : mosaic();
    if (frame != null && mosaic.isPresent()) {
      return mosaic.get().resample(frame, domain.size(), domain.extent(), job);
    }
    if (!more.isEmpty()) {
      throw new BadInputException(
          path,
          "several files make one terrain only as the source, or a blend's base, of a scene with version: 2");
    }
    Elevation elevation = HeightFiles.readScaled(path, layout);
    if (domain.site().anchored() && domain.site().version() == 1) {
      noteWhatIsDropped(elevation, domain.extent());
    }
    HeightField heights = elevation.heights();
    double across = (heights.width() - 1) * elevation.aspect();
    double down = heights.height() - 1;
    if (Math.abs(across - (heights.width() - 1)) < 0.5) {
      return heights;
    }
    double scale = (domain.size() - 1) / Math.max(across, down);
    return Resampler.resize(
        heights, (int) Math.round(across * scale) + 1, (int) Math.round(down * scale) + 1, job);
  }

  @Internal
  @Override
  public Optional<SourceSampler> sampler(Domain domain, Lattice lattice, Job job) {
    Land base = new Land(domain.shapeOf(this, job), domain.extent());
    LocalFrame frame = domain.site().frame();
    // A pipe cannot be read again.
    boolean reopens = tiles().stream().allMatch(Files::isRegularFile);
    Optional<ElevationMosaic> placed = frame != null && reopens ? mosaic() : Optional.empty();
    if (frame != null && placed.isPresent()) {
      return ElevationSampler.of(placed.get(), frame, base, lattice, job);
    }
    HeightField read = domain.generated(this, job);
    int longer = Math.max(read.width(), read.height());
    if (!lattice.isTiled() || longer < base.size() || Math.min(read.width(), read.height()) < 2) {
      return Optional.empty();
    }
    // One of the base grid's own size may have been resized to make its cells square.
    ElevationDataset data =
        longer == base.size() && reopens ? HeightFiles.open(path, layout) : new FieldDataset(read);
    return fitted(data, read, base)
        .flatMap(
            mosaic ->
                ElevationSampler.of(
                    mosaic, new LocalFrame(null, new MapPoint(0, 0)), base, lattice, job));
  }

  /** Places a file where {@link Resampler#toSquare} has put the field that it gave. */
  private Optional<ElevationMosaic> fitted(ElevationDataset data, HeightField read, Land base) {
    double scale = (base.size() - 1.0) / (Math.max(read.width(), read.height()) - 1);
    int across = (int) Math.round((read.width() - 1) * scale);
    int down = (int) Math.round((read.height() - 1) * scale);
    if (across == 0 || down == 0) {
      return Optional.empty();
    }
    double cellWidth = across * base.spacing() / (data.width() - 1);
    double cellHeight = down * base.spacing() / (data.height() - 1);
    GeoTransform grid =
        new GeoTransform(
            base.toMetres((base.size() - 1 - across) / 2) - cellWidth / 2,
            cellHeight / 2 - base.toMetres((base.size() - 1 - down) / 2),
            cellWidth,
            cellHeight,
            false,
            0);
    return Optional.of(
        new ElevationMosaic(List.of(new ElevationMosaic.Tile(path, data, grid, null))));
  }

  @Override
  public List<Path> files() {
    return tiles().stream().flatMap(tile -> Sidecars.with(tile).stream()).toList();
  }

  /** Returns the rasters, without their sidecars. */
  @Internal
  public List<Path> tiles() {
    return Stream.concat(Stream.of(path), more.stream()).toList();
  }

  /** Opens the files, unless there is just one and it has no georeference. */
  Optional<ElevationMosaic> mosaic() {
    List<ElevationMosaic.Tile> tiles = new ArrayList<>();
    for (Path file : tiles()) {
      ElevationDataset data = HeightFiles.open(file, layout);
      GeoTransform grid = data.geoTransform();
      if (grid != null) {
        tiles.add(
            new ElevationMosaic.Tile(
                file,
                data,
                grid,
                crs.isEmpty() ? ErrorContext.at(file, grid::crs) : Crs.parse(crs)));
      } else if (!more.isEmpty() || !crs.isEmpty()) {
        throw new BadInputException(
            file,
            "this file does not say where its corners lie, so it cannot be placed; give it a georeference with gdal_translate -a_ullr");
      }
    }
    return tiles.isEmpty() ? Optional.empty() : Optional.of(new ElevationMosaic(tiles));
  }

  private void noteWhatIsDropped(Elevation elevation, double extent) {
    Elevation.Place place = elevation.place();
    if (place == null) {
      return;
    }
    double side =
        Math.max(
            (elevation.heights().width() - 1) * place.cellWidth(),
            (elevation.heights().height() - 1) * place.cellHeight());
    if (place.degrees()
        || place.epsg() != 0
        || !place.definition().isEmpty()
        || Math.abs(side / extent - 1) > SAME_SIZE) {
      Notes.add(
          path,
          "it is fitted to terrain.extent and terrain.heights; with version: 2 it keeps its own size, heights and place");
    }
  }
}
