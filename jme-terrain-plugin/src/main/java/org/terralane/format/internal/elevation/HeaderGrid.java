package org.terralane.format.internal.elevation;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Require;
import org.terralane.format.internal.io.ByteSource;
import org.terralane.format.internal.io.InputFile;

/** The first band of a binary grid that an ESRI or ENVI header describes: BIL, BIP, BSQ or FLT. */
final class HeaderGrid {
  private static final Map<Long, SampleType> ENVI_TYPES =
      Map.of(
          1L,
          SampleType.UINT8,
          2L,
          SampleType.INT16,
          3L,
          SampleType.INT32,
          4L,
          SampleType.FLOAT32,
          5L,
          SampleType.FLOAT64,
          12L,
          SampleType.UINT16,
          13L,
          SampleType.UINT32,
          14L,
          SampleType.INT64,
          15L,
          SampleType.UINT64);

  /** The bytes by which what a header leaves out is detected. */
  private static final int SAMPLE_BYTES = 1 << 21;

  private final ByteSource bytes;
  private final HeaderFile header;
  private final boolean envi;
  private final int width;
  private final int height;
  private final long bands;
  private final long start;
  private final String layout;

  HeaderGrid(ByteSource bytes, Path headerFile) {
    this.bytes = bytes;
    header = new HeaderFile(headerFile);
    envi = header.isEnvi();
    long columns = header.count(envi ? "samples" : "ncols", -1);
    long rows = header.count(envi ? "lines" : "nrows", -1);
    ElevationRaster.checkSides(headerFile, columns, rows);
    width = (int) columns;
    height = (int) rows;
    bands = header.count(envi ? "bands" : "nbands", 1);
    start = header.count(envi ? "header offset" : "skipbytes", 0);
    String extension = InputFile.extension(bytes.file());
    String named = header.text(envi ? "interleave" : "layout").toLowerCase(Locale.ROOT);
    layout =
        !named.isEmpty()
            ? named
            : extension.matches("bi[lp]|bsq") ? extension : envi ? "bsq" : "bil";
    if (!layout.matches("bi[lp]|bsq") || bands < 1 || (double) bands * width > 1 << 26) {
      throw header.error("the bands must be laid out as bil, bip or bsq, and be at least 1");
    }
  }

  /**
   * Tells whether a header is one of a grid that is exactly as long as a file, and so is that
   * file's.
   */
  static boolean describes(Path headerFile, ByteSource bytes) {
    try {
      HeaderGrid grid = new HeaderGrid(bytes, headerFile);
      return grid.length(grid.bits() / Byte.SIZE) == (double) bytes.size();
    } catch (BadInputException another) {
      return false;
    }
  }

  RasterSource open(ReadOptions options, RasterMetadata metadata) {
    int bits = bits();
    if (bits % Byte.SIZE != 0 || bits == 0 || header.count("file compression", 0) != 0) {
      throw GdalAdvice.translate(bytes.file(), "its samples are packed, compressed or complex");
    }
    int size = bits / Byte.SIZE;
    // Some padding is harmless. Half as much again means that the header is wrong.
    double spare = (double) bytes.size() - length(size);
    if (spare < 0 || spare >= Math.max(512, rowBytes(size) * (double) height / 2)) {
      throw new BadInputException(
          bytes.file(),
          (spare < 0 ? "the file is cut short: it has " : "it has ")
              + bytes.size()
              + " bytes, and "
              + header.file().getFileName()
              + " describes "
              + Require.plain(length(size)));
    }
    Stream.of("nodata", "nodata_value", "data ignore value")
        .map(header::text)
        .forEach(metadata::declareNoData);
    RawSamples samples = samples(bits, options, metadata);
    if (envi) {
      readEnviPlace(metadata);
      metadata.scaleBy(first("data gain values"), first("data offset values"));
    } else {
      readEsriPlace(metadata);
    }
    metadata.bits = metadata.place == null ? samples.type().normalizedBits() : 0;
    return new BinaryGrid(
        bytes,
        width,
        height,
        samples.type(),
        samples.order(),
        start,
        layout.equals("bip") ? (int) bands * size : size,
        (long) rowBytes(size));
  }

  private String first(String list) {
    return header.text(list).split(",", 2)[0];
  }

  private int bits() {
    if (envi) {
      SampleType type = ENVI_TYPES.get(header.count("data type", -1));
      return type == null ? 0 : type.bytes * Byte.SIZE;
    }
    long bySize = Math.max(1, (bytes.size() - start) / width / height / bands) * Byte.SIZE;
    return (int)
        Math.min(
            1024,
            header.count("nbits", InputFile.extension(bytes.file()).equals("flt") ? 32 : bySize));
  }

  private double rowBytes(int size) {
    long band = Math.max((long) width * size, header.count("bandrowbytes", 0));
    return layout.equals("bsq")
        ? (double) band
        : Math.max(
            (double) bands * (double) (layout.equals("bil") ? band : (long) width * size),
            (double) header.count("totalrowbytes", 0));
  }

  private double length(int size) {
    return (double) start
        + (layout.equals("bsq")
            ? (double) bands * rowBytes(size) * height
                + (double) (bands - 1) * (double) header.count("bandgapbytes", 0)
            : rowBytes(size) * height);
  }

  /** The options win over the header, and what neither gives is detected. */
  private RawSamples samples(int bits, ReadOptions options, RasterMetadata metadata) {
    String named = header.text(envi ? "byte order" : "byteorder").toUpperCase(Locale.ROOT);
    ByteOrder order =
        options.order() != null || named.isEmpty()
            ? options.order()
            : named.matches("1|M.*") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    SampleFormat format =
        options.sampleFormat() != SampleFormat.AUTO
            ? options.sampleFormat()
            : format(bits, metadata.noData);
    boolean known = order != null && format != SampleFormat.AUTO;
    long data = bytes.size() - start;
    int length = known ? 0 : (int) Math.min(SAMPLE_BYTES, data) / Long.BYTES * Long.BYTES;
    try (ByteSource.Reader in = bytes.open()) {
      SampleDetection detection =
          new SampleDetection(
              in.read(start + (data - length) / 2 / Long.BYTES * Long.BYTES, length),
              bits,
              format,
              order);
      RawSamples samples =
          detection
              .wide()
              .or(() -> detection.as(bits))
              .orElseThrow(
                  () ->
                      GdalAdvice.translate(
                          bytes.file(), "these samples of " + bits + " bits cannot be read"));
      if (!known && bits > Byte.SIZE) {
        metadata.notes.add(
            "its header leaves the type or the byte order open, so it is read as "
                + (samples.order().equals(ByteOrder.BIG_ENDIAN) ? "big" : "little")
                + "-endian "
                + samples.describe()
                + "; order and sampleFormat choose others");
      }
      return samples;
    }
  }

  private SampleFormat format(int bits, float noData) {
    String name =
        envi
            ? String.valueOf(ENVI_TYPES.get(header.count("data type", -1)))
            : header.text("pixeltype").toUpperCase(Locale.ROOT);
    if (name.startsWith("F")
        || (name.isEmpty() && InputFile.extension(bytes.file()).equals("flt"))) {
      return SampleFormat.FLOAT;
    }
    if (name.startsWith("U")) {
      return SampleFormat.UNSIGNED;
    }
    // GTOPO30 and others give no type, but a negative no-data value.
    return !name.isEmpty() || (bits == 16 && noData < 0) ? SampleFormat.SIGNED : SampleFormat.AUTO;
  }

  private void readEsriPlace(RasterMetadata metadata) {
    Map<String, Double> corner = new HashMap<>();
    Stream.of("xllcorner", "yllcorner", "xllcenter", "yllcenter", "cellsize")
        .filter(header::has)
        .forEach(key -> corner.put(key, header.number(key, 0)));
    double dx = header.number("xdim", header.number("cellsize", 1));
    double dy = header.number("ydim", header.number("cellsize", 1));
    if (header.has("ulxmap") || (corner.isEmpty() && header.has("xdim"))) {
      double[] terms = {
        header.number("ulxmap", 0) - dx / 2,
        dx,
        0,
        header.number("ulymap", (height - 1) * dy) + dy / 2,
        0,
        -dy
      };
      metadata.place = Places.affine(bytes.file(), header.file(), terms, height);
    } else if (!corner.isEmpty()) {
      corner.putAll(Map.of("dx", dx, "dy", dy));
      metadata.place = AsciiGrid.geoTransform(header.file(), corner, height);
    }
  }

  /**
   * The map info has the projection, a pixel that counts from 1, its easting and northing, the
   * cell's size, for UTM the zone and the hemisphere, and then the datum and named values.
   */
  private void readEnviPlace(RasterMetadata metadata) {
    if (!header.has("map info")) {
      return;
    }
    List<String> info =
        Stream.of(header.text("map info").split(",", 32)).map(String::strip).toList();
    if (info.size() < 7) {
      throw header.error("map info needs a projection and six numbers");
    }
    double[] n =
        info.subList(1, 7).stream().mapToDouble(term -> header.parse("map info", term)).toArray();
    double rotation =
        info.stream()
            .filter(term -> term.matches("(?i)rotation\\s*=.*"))
            .mapToDouble(term -> header.parse("rotation", term.split("=", 2)[1]))
            .sum();
    // GDAL writes a grid whose first row is the southern one as turned by 180 degrees.
    if (rotation != 0 && Math.abs(rotation) != 180) {
      throw GdalAdvice.warp(bytes.file());
    }
    double dy = rotation == 0 ? n[5] : -n[5];
    double[] terms = {n[2] - (n[0] - 1) * n[4], n[4], 0, n[3] + (n[1] - 1) * dy, 0, -dy};
    metadata.place = Places.affine(bytes.file(), header.file(), terms, height);
    String system = header.text("coordinate system string");
    if (system.isEmpty() && info.get(0).matches("(?i)Geographic.*")) {
      system = Places.byName(info.size() > 7 ? info.get(7) : "WGS-84", 0);
    } else if (system.isEmpty()
        && info.get(0).equalsIgnoreCase("UTM")
        && info.size() > 9
        && info.stream().noneMatch(term -> term.matches("(?i)units\\s*=\\s*+(?!met).*"))) {
      int zone = (int) header.parse("map info", info.get(7));
      system = Places.byName(info.get(9), info.get(8).equalsIgnoreCase("South") ? -zone : zone);
    }
    PrjReader.apply(system, metadata);
  }
}
