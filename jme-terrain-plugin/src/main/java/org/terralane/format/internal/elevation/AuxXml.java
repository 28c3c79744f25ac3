package org.terralane.format.internal.elevation;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.text.Decimal;

/** The {@code .aux.xml} in which GDAL keeps what a format has no room for. */
record AuxXml(Path file, String text) {

  static AuxXml read(Path file) {
    String text = InputFile.text(file);
    if (text.contains("<PAMDataset>") && !text.contains("</PAMDataset>")) {
      throw new BadInputException(file, "the file is cut short");
    }
    return new AuxXml(file, text);
  }

  /** Returns one that names a coordinate system. */
  static byte[] encode(String definition) {
    return ("<PAMDataset>\n  <SRS>"
            + definition.replace("&", "&amp;").replace("<", "&lt;")
            + "</SRS>\n</PAMDataset>\n")
        .getBytes(StandardCharsets.UTF_8);
  }

  /** Tells whether it changes how its raster is read, as statistics do not. */
  boolean hasEffect() {
    return Stream.of("SRS", "GeoTransform", "NoDataValue", "Scale", "Offset", "UnitType")
        .anyMatch(name -> !content(text, name).isEmpty());
  }

  void readPlace(Path raster, int rows, RasterMetadata metadata) {
    String transform = content(text, "GeoTransform");
    if (!transform.isEmpty()) {
      double[] terms =
          Stream.of(transform.split(",", 7))
              .mapToDouble(
                  term -> Decimal.parse(term).map(BigDecimal::doubleValue).orElse(Double.NaN))
              .toArray();
      if (terms.length != 6) {
        throw new BadInputException(file, "a GeoTransform has six numbers");
      }
      GeoTransform own = metadata.place;
      GeoTransform grid = Places.affine(raster, file, terms, rows);
      metadata.place =
          own != null && Places.namesSystem(own)
              ? Places.in(grid, own.degrees(), own.epsg(), own.definition())
              : grid;
    }
    PrjReader.apply(content(text, "SRS"), metadata);
  }

  void readBand(RasterMetadata metadata) {
    Matcher start = Pattern.compile("<PAMRasterBand\\s+band=[\"']1[\"']\\s*>").matcher(text);
    if (start.find()) {
      String band =
          text.substring(
              start.end(), Math.max(start.end(), text.indexOf("</PAMRasterBand>", start.end())));
      metadata.declareNoData(content(band, "NoDataValue"));
      metadata.scaleBy(content(band, "Scale"), content(band, "Offset"));
      metadata.nameUnit(content(band, "UnitType"));
    }
  }

  /** Returns the text of the first element of a name, or an empty one. */
  private static String content(String xml, String name) {
    Matcher element = Pattern.compile("<" + name + "(?:\\s[^<>]*+)?>([^<]*+)<").matcher(xml);
    return element.find()
        ? element
            .group(1)
            .strip()
            .replace("&quot;", "\"")
            .replace("&apos;", "'")
            .replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&amp;", "&")
        : "";
  }
}
