package org.terralane.format.internal.elevation;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.image.ImageFile;
import org.terralane.format.internal.io.ByteSource;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.io.TextStream;
import org.terralane.format.internal.io.UnpackingStream;

/**
 * Opens a height file with the decoder that its extension names, or else that its content shows.
 */
public final class ElevationFiles {
  /** The bytes by which content is recognized. */
  private static final int HEAD = 4096;

  /** The most that deflate can shrink a text. */
  private static final int MAX_DEFLATE_RATIO = 1032;

  private static final Pattern ESRI_HEADER = Pattern.compile("(?im)^\\W{0,80}ncols\\s");

  private final Path file;
  private final ByteSource bytes;
  private final ReadOptions options;
  private final RasterMetadata metadata = new RasterMetadata();

  private ElevationFiles(Path file, ReadOptions options) {
    this.file = file;
    this.options = options;
    bytes = new ByteSource(file);
  }

  /** Reads a file's header and its sidecars. The file is not left open. */
  public static FileDataset open(Path file, ReadOptions options) {
    return new ElevationFiles(file, options).open();
  }

  private FileDataset open() {
    RasterSource raster = byExtension();
    Sidecars.read(file, raster.height(), metadata);
    // Only colors that encode heights are mapped by now.
    if (raster instanceof MappedRaster
        && metadata.place == null
        && raster.width() == raster.height()) {
      MapTile.of(file)
          .ifPresent(
              tile -> {
                metadata.place = tile.place(raster.width());
                metadata.notes.add("its path places it as the web map tile " + tile);
              });
    }
    return new FileDataset(file, raster, metadata, options);
  }

  private RasterSource byExtension() {
    return switch (InputFile.extension(file)) {
      case "png", "jpg", "jpeg" -> ImageHeights.open(bytes, options, metadata);
      case "tif", "tiff" -> GeoTiff.open(bytes, options, metadata);
      case "asc" -> new AsciiGrid(file, this::text, bytes.size(), metadata);
      case "xyz" -> new XyzGrid(file, this::text, metadata);
      case "hgt" -> SrtmTile.open(bytes, metadata);
      case "zip" -> zipped();
      case "gz" -> gzipped();
      case "bil", "bip", "bsq", "flt" -> withHeader();
      case "r16", "r32" -> raw();
      case "raw" -> ownHeader().orElseGet(this::raw);
      default -> byContent();
    };
  }

  private TextStream text() {
    return new TextStream(file, bytes.stream());
  }

  private RasterSource raw() {
    return RawHeights.open(bytes, options, metadata);
  }

  private RasterSource withHeader() {
    Optional<Path> header = Sidecars.header(file);
    if (header.isEmpty() && options.width() == 0) {
      throw new BadInputException(
          file,
          "its header "
              + Sidecars.stem(file)
              + ".hdr is missing; put that beside it, or set the file's width and bits");
    }
    return header
        .map(found -> new HeaderGrid(bytes, found).open(options, metadata))
        .orElseGet(this::raw);
  }

  /** Uses a header that lies beside a file which needs none, if it fits and no layout is given. */
  private Optional<RasterSource> ownHeader() {
    return Sidecars.header(file)
        .filter(
            header ->
                options.width() == 0 && options.bits() == 0 && HeaderGrid.describes(header, bytes))
        .map(header -> new HeaderGrid(bytes, header).open(options, metadata));
  }

  private RasterSource zipped() {
    // macOS adds an entry of its own for each file.
    List<ZipEntry> entries =
        UnpackingStream.entries(file).stream()
            .filter(entry -> !entry.getName().startsWith("__MACOSX/"))
            .toList();
    List<ZipEntry> tiles =
        entries.stream().filter(entry -> entry.getName().matches("(?i).*\\.hgt")).toList();
    if (tiles.size() == 1) {
      return SrtmTile.openZipped(file, tiles.get(0), metadata);
    }
    String cause = "a zip is read only if it holds one .hgt tile, so unpack it";
    throw entries.stream()
        .filter(
            entry ->
                entry.getName().matches("(?i).*\\.(hgt|tiff?|asc|xyz|bil|flt|img|dem|dt\\d|jp2)"))
        .findFirst()
        .map(entry -> GdalAdvice.translate(file, "/vsizip/" + file + "/" + entry.getName(), cause))
        .orElseGet(() -> new BadInputException(file, cause));
  }

  private RasterSource gzipped() {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    Supplier<TextStream> text = () -> new TextStream(file, UnpackingStream.gzip(bytes));
    if (name.endsWith(".hgt.gz")) {
      return SrtmTile.openGzipped(bytes, metadata);
    } else if (name.endsWith(".asc.gz")) {
      return new AsciiGrid(file, text, MAX_DEFLATE_RATIO * bytes.size(), metadata);
    } else if (name.endsWith(".xyz.gz")) {
      return new XyzGrid(file, text, metadata);
    }
    throw GdalAdvice.translate(
        file, "/vsigzip/" + file, "gzip is read only around .hgt, .asc and .xyz, so unpack it");
  }

  private RasterSource byContent() {
    ByteBuffer head = bytes.head(HEAD);
    if (TiffTags.isTiff(head)) {
      return GeoTiff.open(bytes, options, metadata);
    } else if (ImageFile.isImage(head)) {
      return ImageHeights.open(bytes, options, metadata);
    }
    // Without its zeros, UTF-16 is as good as ASCII here.
    String start = StandardCharsets.ISO_8859_1.decode(head).toString().replace("\0", "");
    if (ESRI_HEADER.matcher(start).find() && !InputFile.extension(file).equals("hdr")) {
      return new AsciiGrid(file, this::text, bytes.size(), metadata);
    }
    return ownHeader().orElseGet(() -> withoutHeader(start));
  }

  private RasterSource withoutHeader(String start) {
    boolean text =
        !start.isEmpty() && start.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c));
    if (text && (InputFile.extension(file).matches("[ct]sv") || startsWithPoints())) {
      return new XyzGrid(file, this::text, metadata);
    }
    if (InputFile.extension(file).equals("bin")
        || options.width() != 0
        || options.bits() != 0
        || RawHeights.isSquareOfLand(bytes, options)) {
      return raw();
    }
    throw GdalAdvice.translate(
        file,
        "heights are read from TIFF, PNG, JPEG, ASC, XYZ, HGT, BIL, FLT and RAW files, and this is none of them"
            + Sidecars.header(file)
                .map(header -> ", nor what " + header.getFileName() + " describes")
                .orElse(""));
  }

  /** Tells whether the first lines are points, of which two share a row or a column. */
  private boolean startsWithPoints() {
    Set<Double> xs = new HashSet<>();
    Set<Double> ys = new HashSet<>();
    try (XyzPoints points = new XyzPoints(text())) {
      while (xs.size() < HEAD && points.next()) {
        if (!xs.add(points.x()) || !ys.add(points.y())) {
          return true;
        }
      }
      return false;
    } catch (BadInputException somethingElse) {
      return false;
    }
  }
}
