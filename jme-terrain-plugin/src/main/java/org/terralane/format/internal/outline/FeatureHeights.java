package org.terralane.format.internal.outline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.check.internal.Spelling;
import org.terralane.contour.internal.Isobands;
import org.terralane.contour.internal.Isoline;
import org.terralane.format.internal.io.InputLimits;

/**
 * Finds the heights of a GIS layer: in one attribute, in the two of bands, or in the third
 * coordinate.
 */
final class FeatureHeights {
  private static final Pattern LOW = Pattern.compile(".*(min|\\blow|\\bfrom\\b|\\bbottom).*");
  private static final Pattern HIGH =
      Pattern.compile(".*(max|\\bhigh|\\bupper|\\bto\\b|\\btop\\b).*");

  /** The names that bands go by with no word for height. */
  private static final String BARE = "(?i)[az]?(min|max)(imum)?|low(er)?|high|upper";

  private static final int NAMES_SHOWN = 8;

  private final List<GisFeature> features;
  private final OutlineOptions options;
  private final OptionalDouble declaredUnit;
  private final boolean dense;
  private final Set<String> names = new LinkedHashSet<>();

  /**
   * Prepares a layer.
   *
   * @param verticalUnit the metres in a unit of height, if its coordinate system says so
   */
  FeatureHeights(List<GisFeature> features, OutlineOptions options, OptionalDouble verticalUnit) {
    this.features = features;
    this.options = options;
    dense =
        features.stream().flatMap(each -> each.lines().stream()).mapToInt(List::size).sum()
            > InputLimits.POINTS;
    // The parts of a multi-geometry share their attributes.
    Set<Map<String, String>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    features.stream()
        .map(GisFeature::attributes)
        .filter(seen::add)
        .forEach(own -> names.addAll(own.keySet()));
    declaredUnit =
        features.stream()
                .limit(1)
                .flatMap(feature -> feature.attributes().entrySet().stream())
                .anyMatch(entry -> saysFeet(entry.getKey(), entry.getValue()))
            ? OptionalDouble.of(ElevationField.FOOT)
            : verticalUnit;
  }

  /** The USGS codes feet as 1. */
  private static boolean saysFeet(String name, String value) {
    return (ElevationField.words(name).matches(".*(units?|uom)")
            && value.matches("(?i)ft|feet|foot"))
        || (name.equalsIgnoreCase("ContourUnits") && value.equals("1"));
  }

  Outlines read(Path file) {
    Outlines outlines = byField(file);
    return dense ? outlines.with(Outlines.Trait.DENSE) : outlines;
  }

  private Outlines byField(Path file) {
    String wanted = options.field();
    Optional<String> named =
        names.stream()
            .filter(wanted::equals)
            .findFirst()
            .or(() -> names.stream().filter(wanted::equalsIgnoreCase).findFirst());
    if (wanted.isEmpty()) {
      List<String> numeric =
          ElevationField.candidates(names).stream().filter(name -> levels(name) > 0).toList();
      return likeliest(numeric);
    } else if (named.isPresent()) {
      return isBandLimit(named.get())
          ? bands(List.of(named.get()))
          : fromAttributes(List.of(named.get()), false);
    } else if (wanted.equalsIgnoreCase("z")) {
      return fromAttributes(List.of(), true);
    }
    throw new BadInputException(
        file,
        "it has no field "
            + Spelling.quote(wanted)
            + (names.isEmpty() ? "" : ", only " + shown(names.stream())));
  }

  private Outlines likeliest(List<String> numeric) {
    List<String> limits =
        Stream.concat(numeric.stream(), names.stream().filter(name -> name.matches(BARE)).limit(2))
            .filter(name -> isBandLimit(name) && levels(name) > 1)
            .toList();
    List<String> usual =
        numeric.stream().filter(name -> name.matches("(?i)" + ElevationField.USUAL)).toList();
    if (!limits.isEmpty() && (usual.isEmpty() || limits.size() > 1)) {
      return bands(limits);
    }
    // A field with one value throughout, beside one with many, is an interval or a default.
    if (numeric.isEmpty() || levels(numeric.get(0)) == 1) {
      Optional<String> varied = numeric.stream().filter(name -> levels(name) > 2).findFirst();
      if (varied.isPresent()) {
        return fromAttributes(List.of(varied.get()), false);
      } else if (features.stream().flatMapToDouble(each -> each.z().stream()).distinct().count()
          > 2) {
        return fromAttributes(List.of(), true);
      }
    }
    if (numeric.isEmpty()) {
      // Text in a field that can only mean height is a mistake, and is reported as one.
      return fromAttributes(
          names.stream()
              .filter(name -> name.matches("(?i)ele(v|vation)?|altitude|height"))
              .limit(1)
              .toList(),
          true);
    }
    return fromAttributes(usual.isEmpty() ? numeric.subList(0, 1) : usual, true);
  }

  private boolean isBandLimit(String name) {
    String words = ElevationField.words(name);
    return (LOW.matcher(words).matches() || HIGH.matcher(words).matches())
        && features.size() > 1
        && features.stream().allMatch(GisFeature::polygon);
  }

  /** Counts the different heights in an attribute, up to 3. */
  private long levels(String name) {
    ElevationField field = field(name);
    return features.stream()
        .flatMapToDouble(
            feature -> field.metres(feature.attributes().getOrDefault(name, "")).stream())
        .distinct()
        .limit(3)
        .count();
  }

  private ElevationField field(String name) {
    return ElevationField.of(name, declaredUnit, options.heightUnit());
  }

  private static OptionalDouble metres(GisFeature feature, ElevationField field) {
    String value = feature.attributes().get(field.name());
    OptionalDouble metres = value == null ? OptionalDouble.empty() : field.metres(value);
    if (value != null && metres.isEmpty()) {
      throw new BadInputException(
          feature.location(),
          "a number was expected in "
              + Spelling.quote(field.name())
              + ", not "
              + Spelling.quote(value));
    }
    return metres;
  }

  /** Gives each feature the first of some attributes that it has, or else its third coordinate. */
  private Outlines fromAttributes(List<String> chosen, boolean orThirdCoordinate) {
    List<ElevationField> fields = chosen.stream().map(this::field).toList();
    ElevationField z = field("z");
    List<Outline> outlines = new ArrayList<>();
    for (GisFeature feature : features) {
      OptionalDouble elevation =
          fields.stream()
              .filter(field -> feature.attributes().containsKey(field.name()))
              .findFirst()
              .map(field -> metres(feature, field))
              .orElseGet(
                  () ->
                      feature.z().stream()
                          .filter(value -> orThirdCoordinate && value != 0)
                          .map(value -> value * z.metresPerUnit())
                          .findFirst());
      outlines.add(new Outline(feature.outlines(), elevation, feature.location()));
    }
    if (!fields.isEmpty()) {
      return new Outlines(
          outlines, Set.of(), List.of(fields.get(0).describe(Spelling.quote(chosen.get(0)))));
    } else if (outlines.stream().anyMatch(outline -> outline.elevation().isPresent())) {
      return new Outlines(
          outlines,
          features.stream().allMatch(feature -> feature.z().isPresent())
              ? Set.of(Outlines.Trait.THIRD_COORDINATE)
              : Set.of(),
          List.of(z.describe("the third coordinate")));
    }
    return new Outlines(outlines, Set.of(), noHeights(names.stream(), outlines.size()));
  }

  /** Returns the clause of a note that says that no heights were found, unless that is plain. */
  static List<String> noHeights(Stream<String> names, int shapes) {
    String fields = shown(names);
    return fields.isEmpty() && shapes < 2
        ? List.of()
        : List.of(
            "no heights were found"
                + (fields.isEmpty() ? "" : " (`field` names one of " + fields + ")"));
  }

  private Outlines bands(List<String> limits) {
    Optional<ElevationField> low =
        limits.stream()
            .filter(name -> LOW.matcher(ElevationField.words(name)).matches())
            .findFirst()
            .map(this::field);
    Optional<ElevationField> high =
        limits.stream()
            .filter(name -> !LOW.matcher(ElevationField.words(name)).matches())
            .findFirst()
            .map(this::field);
    // The least depth is the greatest height.
    boolean depths = field(limits.get(0)).metresPerUnit() < 0;
    List<Isobands.Band> bands = new ArrayList<>();
    for (GisFeature feature : features) {
      double from = low.map(field -> metres(feature, field).orElse(Double.NaN)).orElse(Double.NaN);
      double to = high.map(field -> metres(feature, field).orElse(Double.NaN)).orElse(Double.NaN);
      if (!Double.isNaN(from) || !Double.isNaN(to)) {
        bands.add(
            new Isobands.Band(
                new Outline(feature.outlines(), OptionalDouble.empty(), feature.location()).lines(),
                depths ? to : from,
                depths ? from : to));
      }
    }
    String location = features.get(0).location();
    List<Isoline> lines =
        ErrorContext.at(location, () -> Isobands.boundaries(bands, dense, InputLimits.LINES));
    if (lines.isEmpty()) {
      // Polygons that lie apart are no bands.
      return fromAttributes(limits.subList(0, 1), false);
    }
    return new Outlines(
        lines.stream()
            .map(
                line ->
                    new Outline(
                        List.of(line.points()), OptionalDouble.of(line.elevation()), location))
            .toList(),
        Outline.box(bands.stream().flatMap(band -> band.rings().stream())),
        Set.of(Outlines.Trait.BANDS),
        List.of(
            field(limits.get(0))
                .describe(
                    "the bands' "
                        + Stream.concat(low.stream(), high.stream())
                            .map(field -> Spelling.quote(field.name()))
                            .collect(Collectors.joining(" and ")))));
  }

  static String shown(Stream<String> names) {
    return names.limit(NAMES_SHOWN).map(Spelling::quote).collect(Collectors.joining(", "));
  }
}
