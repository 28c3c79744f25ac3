package org.terralane.world;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Notes;
import org.terralane.format.HeightFiles;
import org.terralane.format.internal.elevation.Sidecars;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.road.CenterLineFiles;
import org.terralane.format.internal.road.PointLayout;
import org.terralane.format.internal.road.RoadFile;
import org.terralane.format.internal.road.RoadLayout;
import org.terralane.format.internal.road.Track;
import org.terralane.geo.internal.CropMode;
import org.terralane.geo.internal.Crs;
import org.terralane.geo.internal.Footprint;
import org.terralane.geo.internal.LocalFrame;
import org.terralane.geo.internal.MapPoint;
import org.terralane.height.BlendSource;
import org.terralane.height.HeightSource;
import org.terralane.road.Carriageway;
import org.terralane.work.internal.StageCache;
import org.terralane.world.internal.build.PlacedSource;
import org.terralane.world.internal.build.Placement;
import org.terralane.world.internal.build.SiteSelection;

/**
 * The first stage of a build: it reads the road and the headers of the terrain's files, and places
 * them in one frame.
 */
record SiteStages(StageCache stages, WorldSpec spec) {
  private static final double DEFAULT_EXTENT = TerrainSpec.DEFAULT.extent();

  Placement place() {
    RoadSpec road = spec.road();
    TerrainSpec terrain = spec.terrain();
    HeightSource anchor = anchor();
    List<Path> files = new ArrayList<>(anchor == null ? List.of() : anchor.files());
    if (road != null && road.centerline() instanceof CenterLine.InFile file) {
      files.addAll(Sidecars.with(file.path()));
    }
    return stages.get(
        "site",
        Placement.class,
        Arrays.asList(
            spec.version(),
            terrain.extent(),
            terrain.crop(),
            anchor,
            road == null ? null : road.centerline(),
            road == null ? null : road.carriageway(),
            StageCache.fileStamps(files)),
        this::compute);
  }

  /** Returns the source whose files may say where the terrain lies. */
  private @Nullable HeightSource anchor() {
    HeightSource source = spec.terrain().source();
    while (source instanceof BlendSource blend) {
      source = blend.base();
    }
    return spec.version() > 1 && (source instanceof FileSource || source instanceof ContourSource)
        ? source
        : null;
  }

  private Optional<PlacedSource> placedSource() {
    if (anchor() instanceof FileSource file) {
      return file.mosaic()
          .map(mosaic -> new PlacedSource(file.path(), mosaic.footprint(), mosaic::covers));
    }
    if (anchor() instanceof ContourSource contours) {
      return contours
          .footprint()
          .map(
              box ->
                  new PlacedSource(
                      contours.files().get(0),
                      box,
                      crs -> {
                        UnaryOperator<MapPoint> into = box.from(crs);
                        return point -> box.contains(into.apply(point));
                      }));
    }
    return Optional.empty();
  }

  private Placement compute() {
    RoadFile file =
        spec.road() != null && spec.road().centerline() instanceof CenterLine.InFile given
            ? RoadFiles.of(given)
            : null;
    Track track =
        file == null || InputFile.extension(file.path()).equals("xodr")
            ? null
            : CenterLineFiles.read(file);
    Optional<PlacedSource> source = placedSource();
    if (source.isEmpty()) {
      return withoutTerrain(file, track);
    }
    SiteSelection selection =
        new SiteSelection(source.get(), spec.terrain().crop(), spec.terrain().extent());
    if (file == null || track == null || !selection.places(track, file.path())) {
      SiteSelection.Square square = selection.square(null);
      if (file != null && track == null) {
        Notes.add(
            file.path(),
            "an OpenDRIVE road is centered on the terrain, wherever its file says that it lies");
      }
      return new Placement(
          square.frame(), square.side(), true, true, centered(file, track, square.side()), false);
    }
    SiteSelection.Square square = selection.square(track);
    Track clipped = selection.clip(track, square, file.path());
    return new Placement(
        square.frame(),
        square.side(),
        true,
        true,
        PointLayout.of(
            clipped,
            clipped.points().size() < track.points().size() ? file.opened() : file,
            carriageway(),
            square.side(),
            false),
        true);
  }

  /** Places a world whose terrain does not say where it lies. In version 2 its road may. */
  private Placement withoutTerrain(@Nullable RoadFile file, @Nullable Track track) {
    if (spec.terrain().crop().mode() == CropMode.ROAD
        || spec.terrain().crop().mode() == CropMode.BOX) {
      throw new BadInputException(
          "terrain.crop needs version: 2, and a source whose file says where it lies");
    }
    double extent = spec.terrain().extent();
    double room = extent == 0 ? SiteSelection.SIDES.high() : extent;
    Crs crs = track == null || spec.version() == 1 ? null : track.plane().crs();
    LocalFrame frame = null;
    RoadLayout road;
    if (file != null && track != null && crs != null) {
      frame = LocalFrame.around(crs, Footprint.around(crs, track.inFile()).middle());
      road = PointLayout.of(track.in(frame.planeOf(crs)), file, carriageway(), room, true);
      // The frame's origin follows the road's, which is the middle of its fitted line.
      Crs own = Objects.requireNonNull(frame.crs());
      frame = new LocalFrame(own, crs.to(own).apply(road.plane().toFile(new MapPoint(0, 0))));
    } else {
      road = centered(file, track, room);
    }
    if (extent == 0) {
      extent =
          road == null
              ? DEFAULT_EXTENT
              : SiteSelection.sideAround(
                  Math.max(road.section().alignment().width(), road.section().alignment().depth()));
    }
    boolean metres =
        anchor() instanceof FileSource heights
            && HeightFiles.open(heights.path(), heights.layout()).isInMetres();
    return new Placement(frame, extent, false, metres, road, false);
  }

  private @Nullable RoadLayout centered(
      @Nullable RoadFile file, @Nullable Track track, double extent) {
    if (file == null) {
      return spec.road() == null ? null : RoadLayout.satory(carriageway(), extent);
    }
    return track == null
        ? RoadLayout.openDrive(file, carriageway(), extent)
        : PointLayout.of(track, file, carriageway(), extent, true);
  }

  private Carriageway carriageway() {
    return Objects.requireNonNull(spec.road()).carriageway();
  }
}
