package org.terralane.format.internal.elevation;

import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.plugins.tiff.GeoTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTag;
import org.terralane.check.BadInputException;
import org.terralane.geo.internal.Crs;
import org.terralane.geo.internal.Datums;
import org.terralane.geo.internal.ProjString;

/**
 * The GeoKey directory of a GeoTIFF (OGC 19-008), which names its coordinate system by a code or by
 * parameters.
 */
final class GeoKeys {
  private static final int MODEL = 1024;
  private static final int RASTER = 1025;
  private static final int GEOGRAPHIC_SYSTEM = 2048;
  private static final int DATUM = 2050;
  private static final int ANGULAR_UNIT = 2054;
  private static final int PRIME_MERIDIAN = 2061;
  private static final int SEMI_MAJOR_AXIS = 2057;
  private static final int INVERSE_FLATTENING = 2059;
  private static final int PROJECTED_SYSTEM = 3072;
  private static final int PROJECTION = 3074;
  private static final int METHOD = 3075;
  private static final int LINEAR_UNIT = 3076;
  private static final int LINEAR_UNIT_SIZE = 3077;

  private static final int MODEL_PROJECTED = 1;
  private static final int MODEL_GEOGRAPHIC = 2;
  private static final int PIXEL_IS_AREA = 1;
  private static final int PIXEL_IS_POINT = 2;
  private static final int TRANSVERSE_MERCATOR = 1;
  private static final int GRAD = 9105;
  private static final int METRE = 9001;
  private static final int USER_DEFINED = 32_767;

  /** The metres in the linear units, by their EPSG codes. */
  static final Map<Integer, Double> UNITS =
      Map.of(
          METRE,
          1.0,
          9002,
          VerticalUnits.FOOT,
          9003,
          VerticalUnits.US_SURVEY_FOOT,
          9036,
          1000.0,
          1033,
          0.01,
          1025,
          0.001);

  /** PROJ's names for the methods, and for the keys of their parameters. */
  private static final Map<Integer, String> METHODS =
      Map.of(
          TRANSVERSE_MERCATOR,
          "tmerc",
          7,
          "merc",
          8,
          "lcc",
          9,
          "lcc",
          10,
          "laea",
          11,
          "aea",
          16,
          "sterea",
          18,
          "cass");

  private static final Map<Integer, String> PARAMETERS =
      Map.ofEntries(
          Map.entry(3078, "lat_1"),
          Map.entry(3079, "lat_2"),
          Map.entry(3080, "lon_0"),
          Map.entry(3081, "lat_0"),
          Map.entry(3082, "x_0"),
          Map.entry(3083, "y_0"),
          Map.entry(3084, "lon_0"),
          Map.entry(3085, "lat_0"),
          Map.entry(3086, "x_0"),
          Map.entry(3087, "y_0"),
          Map.entry(3088, "lon_0"),
          Map.entry(3089, "lat_0"),
          Map.entry(3092, "k_0"));

  private final Map<Integer, Double> keys = new TreeMap<>();

  GeoKeys(TiffTags tags) {
    double[] directory = tags.numbers(GeoTIFFTagSet.TAG_GEO_KEY_DIRECTORY);
    double[] doubles = tags.numbers(GeoTIFFTagSet.TAG_GEO_DOUBLE_PARAMS);
    for (int i = 4; i + 3 < directory.length; i += 4) {
      int value = (int) directory[i + 3];
      if (directory[i + 1] == 0) {
        keys.put((int) directory[i], (double) value);
      } else if (directory[i + 1] == GeoTIFFTagSet.TAG_GEO_DOUBLE_PARAMS
          && value >= 0
          && value < doubles.length) {
        keys.put((int) directory[i], doubles[value]);
      }
    }
  }

  /** Returns a key's code, or 0 if it is absent or user-defined. */
  int code(int key) {
    int code = keys.getOrDefault(key, 0.0).intValue();
    return code == USER_DEFINED ? 0 : code;
  }

  boolean isGeographic() {
    return code(MODEL) == MODEL_GEOGRAPHIC;
  }

  boolean isPixelPoint() {
    return code(RASTER) == PIXEL_IS_POINT;
  }

  int epsg() {
    return code(isGeographic() ? GEOGRAPHIC_SYSTEM : PROJECTED_SYSTEM);
  }

  /**
   * Returns what {@link GeoTransform#definition} is. A system that cannot be put together gets one
   * that is refused only where it is needed.
   */
  String definition() {
    try {
      return isGeographic()
          ? (epsg() == 0 && keys.containsKey(SEMI_MAJOR_AXIS) ? "+proj=longlat " + datum() : "")
          : projected();
    } catch (BadInputException unknown) {
      return epsg() != 0 ? "" : "the file's own";
    }
  }

  private String projected() {
    double unit =
        UNITS.getOrDefault(code(LINEAR_UNIT), keys.getOrDefault(LINEAR_UNIT_SIZE, Double.NaN));
    if (epsg() != 0) {
      return Math.abs(unit / Crs.ofEpsg(epsg()).metresPerUnit() - 1) > 1e-9
          ? ProjString.inUnit(Crs.ofEpsg(epsg()), unit)
          : "";
    }
    double metres = Double.isNaN(unit) ? 1 : unit;
    int zone = code(PROJECTION) % 100;
    if (code(PROJECTION) / 200 == 80 && zone >= 1 && zone <= 60) {
      return ProjString.of(
          "tmerc",
          Map.of(
              "lon_0",
              6.0 * zone - 183,
              "k_0",
              0.9996,
              "x_0",
              500_000.0,
              "y_0",
              code(PROJECTION) > 16_100 ? 1e7 : 0),
          datum(),
          metres);
    }
    if (code(METHOD) == 0 && code(PROJECTION) == 0) {
      return "";
    }
    Map<String, Double> values = new HashMap<>();
    keys.forEach(
        (key, value) ->
            Optional.ofNullable(PARAMETERS.get(key))
                .ifPresent(
                    name -> values.put(name, name.matches("[xy]_0") ? value * metres : value)));
    return ProjString.of(
        Optional.ofNullable(METHODS.get(code(METHOD)))
            .orElseThrow(() -> new BadInputException("unknown projection")),
        values,
        datum(),
        metres);
  }

  /** The code of an older datum is that of its geographic system plus 2000. */
  private String datum() {
    int system =
        code(GEOGRAPHIC_SYSTEM) != 0
            ? code(GEOGRAPHIC_SYSTEM)
            : code(DATUM) / 1000 == 6 ? code(DATUM) - 2000 : 0;
    String datum =
        system == 0 && keys.containsKey(SEMI_MAJOR_AXIS)
            ? Datums.ellipsoid(
                keys.get(SEMI_MAJOR_AXIS), keys.getOrDefault(INVERSE_FLATTENING, 0.0))
            : Datums.parameters(system == 0 ? Crs.WGS84 : Crs.ofEpsg(system));
    return Datums.withMeridian(
        datum, keys.getOrDefault(PRIME_MERIDIAN, 0.0) * (code(ANGULAR_UNIT) == GRAD ? 0.9 : 1));
  }

  /**
   * Returns the fields that name a raster's system: by its code, or as a transverse Mercator of WGS
   * 84 in metres, or else as a local one.
   */
  static List<TIFFField> encode(GeoTransform place) {
    Map<Integer, Integer> codes = new TreeMap<>();
    Map<Integer, Double> numbers = new TreeMap<>();
    codes.put(RASTER, PIXEL_IS_AREA);
    boolean coded = place.epsg() != 0 && place.definition().isEmpty();
    boolean own =
        !coded
            && place.definition().matches("\\+proj=tmerc .*\\+datum=WGS84 \\+(units=m|to_meter=1)");
    codes.put(
        MODEL, place.degrees() ? MODEL_GEOGRAPHIC : coded || own ? MODEL_PROJECTED : USER_DEFINED);
    codes.put(
        place.degrees() ? GEOGRAPHIC_SYSTEM : PROJECTED_SYSTEM,
        coded ? place.epsg() : USER_DEFINED);
    if (own) {
      codes.putAll(
          Map.of(
              GEOGRAPHIC_SYSTEM,
              Crs.WGS84.epsg(),
              PROJECTION,
              USER_DEFINED,
              METHOD,
              TRANSVERSE_MERCATOR,
              LINEAR_UNIT,
              METRE));
      for (int key : List.of(3080, 3081, 3082, 3083, 3092)) {
        Matcher value =
            Pattern.compile(
                    "\\+"
                        + Objects.requireNonNull(PARAMETERS.get(key)).replace("k_0", "k(?:_0)?")
                        + "=(\\S+)")
                .matcher(place.definition());
        if (value.find()) {
          codes.put(key, numbers.size());
          numbers.put(key, Double.valueOf(value.group(1)));
        }
      }
    }
    CharBuffer directory =
        CharBuffer.allocate(4 + 4 * codes.size()).put(new char[] {1, 1, 0, (char) codes.size()});
    codes.forEach(
        (key, value) ->
            directory.put(
                new char[] {
                  (char) (int) key,
                  (char) (numbers.containsKey(key) ? GeoTIFFTagSet.TAG_GEO_DOUBLE_PARAMS : 0),
                  1,
                  (char) (int) value
                }));
    GeoTIFFTagSet tags = GeoTIFFTagSet.getInstance();
    List<TIFFField> fields =
        new ArrayList<>(
            List.of(
                new TIFFField(
                    tags.getTag(GeoTIFFTagSet.TAG_GEO_KEY_DIRECTORY),
                    TIFFTag.TIFF_SHORT,
                    directory.capacity(),
                    directory.array())));
    if (!numbers.isEmpty()) {
      fields.add(
          new TIFFField(
              tags.getTag(GeoTIFFTagSet.TAG_GEO_DOUBLE_PARAMS),
              TIFFTag.TIFF_DOUBLE,
              numbers.size(),
              numbers.values().stream().mapToDouble(Double::doubleValue).toArray()));
    }
    return fields;
  }
}
