package org.terralane.format.internal.elevation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.terralane.check.internal.Notes;
import org.terralane.format.internal.io.AtomicFile;
import org.terralane.format.internal.io.ByteSource;
import org.terralane.format.internal.io.InputFile;
import org.terralane.geo.internal.Crs;

/**
 * Writes the formats that hold a georeference, with a sidecar for a coordinate system that the
 * format cannot name. Like GDAL, it removes the {@code .aux.xml} of a file that it replaces.
 */
public final class GeoreferencedWriter {
  private GeoreferencedWriter() {}

  /** Writes a GeoTIFF. */
  public static void writeTiff(Path file, ElevationRaster raster) {
    GeoTransform place = raster.geoTransform();
    Optional<Crs> crs = Optional.ofNullable(place).flatMap(Places::known);
    int epsg =
        crs.map(known -> known.equals(Crs.WGS84) ? Crs.WGS84.epsg() : known.epsg()).orElse(0);
    if (place != null && crs.isPresent()) {
      place = Places.in(place, place.degrees(), epsg, epsg != 0 ? "" : crs.get().proj());
    }
    AtomicFile.write(
        file, GeoTiff.encode(new ElevationRaster(raster.heights(), raster.bits(), place)));
    removeAux(file);
    if (place != null && !place.definition().isEmpty() && !namesSystem(file)) {
      writeAux(file, Objects.requireNonNull(raster.geoTransform()));
    }
  }

  /** Tells whether a TIFF's keys could hold the parameters of its system. */
  private static boolean namesSystem(Path tiff) {
    ByteSource bytes = new ByteSource(tiff);
    try (ByteSource.Reader in = bytes.open()) {
      return !new GeoKeys(TiffTags.first(bytes, in)).definition().isEmpty();
    }
  }

  /** Writes an ESRI ASCII grid. */
  public static void writeAsciiGrid(Path file, ElevationRaster raster) {
    AtomicFile.write(file, AsciiGrid.encode(raster));
    removeAux(file);
    GeoTransform place = raster.geoTransform();
    Optional<Crs> crs = Optional.ofNullable(place).flatMap(Places::known);
    Optional<Path> old = Sidecars.prj(file);
    // The source's own text may declare feet, and these heights are metres.
    Optional<String> wkt = crs.flatMap(PrjWriter::wkt);
    if (wkt.isPresent()
        && (old.isEmpty()
            || InputFile.text(old.get()).equals(wkt.get())
            || !isShared(old.get(), file))) {
      AtomicFile.write(
          old.orElse(file.resolveSibling(Sidecars.stem(file) + ".prj")),
          wkt.get().getBytes(StandardCharsets.UTF_8));
    } else if (place != null && Places.namesSystem(place)) {
      writeAux(file, place);
      old.filter(prj -> !Places.parse(InputFile.text(prj).strip()).equals(crs))
          .ifPresent(
              prj ->
                  Notes.add(
                      file,
                      prj.getFileName()
                          + " names another coordinate system and is left as it is; this file's is in its .aux.xml"));
    } else if (old.isPresent()) {
      Notes.add(
          file,
          "it has no coordinate system, but will be read with that of " + old.get().getFileName());
    }
  }

  /** Tells whether a {@code .prj} may be another file's too, so that it must stay as it is. */
  private static boolean isShared(Path prj, Path file) {
    try (Stream<Path> siblings =
        Files.list(Objects.requireNonNull(file.toAbsolutePath().getParent()))) {
      return siblings.anyMatch(
          other ->
              Sidecars.stem(other).equals(Sidecars.stem(file))
                  && !other.endsWith(file.getFileName())
                  && !other.endsWith(prj.getFileName()));
    } catch (IOException unknown) {
      return true;
    }
  }

  private static void writeAux(Path file, GeoTransform place) {
    String definition =
        Places.known(place)
            .map(Crs::toString)
            .orElse(place.definition().isEmpty() ? "EPSG:" + place.epsg() : place.definition());
    if (definition.matches("(?s)EPSG:.*|\\+.*|(?!.*VERT).*\\[.*")) {
      AtomicFile.write(
          file.resolveSibling(file.getFileName() + Sidecars.AUX), AuxXml.encode(definition));
    } else {
      Notes.add(file, "it is written without a coordinate system, as the input's is not known");
    }
  }

  /** Removes what would make a new file be read as the one that it replaces. */
  public static void removeAux(Path file) {
    try {
      Optional<Path> aux = Sidecars.aux(file);
      if (aux.isPresent() && new AuxXml(aux.get(), InputFile.text(aux.get())).hasEffect()) {
        Files.delete(aux.get());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          file + Sidecars.AUX + ": cannot remove: " + InputFile.reason(e), e);
    }
  }
}
