package org.terralane.format.internal.elevation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.terralane.format.internal.io.ByteSource;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.io.TextStream;

/**
 * The files beside a raster that say more about it. As in GDAL, an {@code .aux.xml} wins over the
 * raster's own header, and that wins over a world file and a {@code .prj}.
 */
public final class Sidecars {
  static final String AUX = ".aux.xml";

  /** The formats that need no header, so that an {@code .hdr} is another file's. */
  private static final Set<String> WITHOUT_HEADER =
      Set.of("tif", "tiff", "png", "jpg", "jpeg", "asc", "xyz", "hgt", "zip", "gz", "r16", "r32");

  /** The extensions that usually come with one, the likeliest first. */
  private static final List<String> WITH_HEADER =
      List.of(".bil", ".bip", ".bsq", ".flt", ".img", ".dat", ".dem", ".bin");

  private Sidecars() {}

  /** Returns the sidecars that exist of a height file. They are inputs as much as it is. */
  public static List<Path> of(Path file) {
    return Stream.of(header(file), worldFile(file), prj(file), aux(file))
        .flatMap(Optional::stream)
        .filter(sidecar -> !sidecar.equals(file))
        .toList();
  }

  /** Returns a file and then its sidecars. */
  public static List<Path> with(Path file) {
    return Stream.concat(Stream.of(file), of(file).stream()).toList();
  }

  /** Returns a file's name without its extension, and without that of gzip. */
  static String stem(Path file) {
    return String.valueOf(file.getFileName())
        .replaceFirst("(?i)(?<=.)(\\.[^.]+)?\\.gz$|(?<=.)\\.[^.]*$", "");
  }

  /** Of files that differ only in their extensions, the header is that of the likeliest. */
  static Optional<Path> header(Path file) {
    String extension = InputFile.extension(file);
    if (WITHOUT_HEADER.contains(extension)) {
      return Optional.empty();
    }
    String[] rivals =
        extension.matches("bi[lp]|bsq|flt")
            ? new String[0]
            : WITH_HEADER.stream()
                .takeWhile(other -> !other.equals("." + extension))
                .toArray(String[]::new);
    return find(file, stem(file), "." + extension + ".hdr")
        .or(
            () ->
                find(file, stem(file), ".hdr")
                    .filter(header -> find(file, stem(file), rivals).isEmpty()));
  }

  /** Returns the {@code .prj} beside a file, if there is one. */
  public static Optional<Path> prj(Path file) {
    return find(file, stem(file), ".prj");
  }

  static Optional<Path> aux(Path file) {
    return find(file, file.getFileName() + "", AUX);
  }

  private static Optional<Path> worldFile(Path file) {
    String extension = InputFile.extension(file);
    return extension.length() < 2
        ? find(file, stem(file), ".wld")
        : find(
            file,
            stem(file),
            "." + extension.charAt(0) + extension.charAt(extension.length() - 1) + "w",
            "." + extension + "w",
            ".wld");
  }

  private static Optional<Path> find(Path file, String stem, String... endings) {
    return Stream.of(endings)
        .flatMap(ending -> Stream.of(ending, ending.toUpperCase(Locale.ROOT)))
        .map(ending -> file.resolveSibling(stem + ending))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** Adds what a file's sidecars say to what it says itself. */
  static void read(Path file, int rows, RasterMetadata metadata) {
    Stream.of(prj(file), aux(file))
        .flatMap(Optional::stream)
        .filter(sidecar -> new ByteSource(sidecar).size() == 0)
        .forEach(
            sidecar -> metadata.notes.add(sidecar.getFileName() + " is empty, and is ignored"));
    if (metadata.place == null) {
      worldFile(file).ifPresent(world -> metadata.place = readWorldFile(file, world, rows));
    }
    Optional<AuxXml> aux = aux(file).map(AuxXml::read);
    aux.ifPresent(xml -> xml.readPlace(file, rows, metadata));
    if (metadata.place != null && !Places.namesSystem(metadata.place)) {
      prj(file).ifPresent(prj -> PrjReader.apply(InputFile.text(prj), metadata));
    }
    aux.ifPresent(xml -> xml.readBand(metadata));
  }

  /** A world file has six numbers, and gives the center of the first cell. */
  private static GeoTransform readWorldFile(Path file, Path world, int rows) {
    double[] terms = new double[6];
    try (GridText text = new GridText(new TextStream(world))) {
      for (int i = 0; i < terms.length; i++) {
        if (!text.next()) {
          throw text.error("a world file has six numbers, and this one has " + i);
        }
        terms[i] = text.number();
      }
    }
    return Places.affine(
        file,
        world,
        new double[] {
          terms[4] - terms[0] / 2, terms[0], terms[2], terms[5] - terms[3] / 2, terms[1], terms[3]
        },
        rows);
  }
}
