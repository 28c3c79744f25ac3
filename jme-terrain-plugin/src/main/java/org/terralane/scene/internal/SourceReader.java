package org.terralane.scene.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.terralane.automaton.Rule;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.BadSettingException;
import org.terralane.contour.Growth;
import org.terralane.contour.Ring;
import org.terralane.contour.Seed;
import org.terralane.format.RawLayout;
import org.terralane.format.SeedUnits;
import org.terralane.grid.Range;
import org.terralane.height.AutomatonSource;
import org.terralane.height.BlendSource;
import org.terralane.height.FourierSource;
import org.terralane.height.HeightSource;
import org.terralane.height.NoiseSource;
import org.terralane.height.Spline;
import org.terralane.world.ContourSource;
import org.terralane.world.FileSource;
import org.terralane.world.Seeds;

/** Reads a scene's height source. {@link SourceWriter} does the reverse. */
final class SourceReader {
  /** How many blends may lie within each other. */
  private static final int MAX_DEPTH = 4;

  private enum Type {
    NOISE,
    FOURIER,
    AUTOMATON,
    CONTOUR,
    BLEND,
    FILE
  }

  private SourceReader() {}

  static HeightSource read(Section source, int depth) {
    source.shorthand("type");
    Type type =
        source.choice(
            "type",
            source.has("path") ? Type.FILE : source.has("seeds") ? Type.CONTOUR : Type.NOISE);
    if (source.has("path") && type != Type.FILE) {
      throw new BadSettingException("path", "goes with type: file; set that too");
    }
    return switch (type) {
      case NOISE -> noise(source);
      case FOURIER -> new FourierSource(source.number("beta", FourierSource.DEFAULT.beta()));
      case AUTOMATON -> automaton(source);
      case CONTOUR -> contour(source);
      case BLEND -> blend(source, depth);
      case FILE -> file(source);
    };
  }

  private static HeightSource noise(Section source) {
    NoiseSource usual = NoiseSource.DEFAULT;
    NoiseSource noise =
        new NoiseSource(
            source.number("wavelength", usual.wavelength()),
            source.count("octaves", usual.octaves()),
            source.number("persistence", usual.persistence()),
            source.number("lacunarity", usual.lacunarity()),
            source.number("base", usual.base()),
            source.choice("basis", usual.basis()),
            source.choice("form", usual.form()),
            source.number("warp", usual.warp()),
            null);
    List<Double> tile = source.numbers("tile", List.of(0.0, 0.0));
    if (tile.stream().anyMatch(number -> number != number.intValue())) {
      throw new BadSettingException("tile", "must be two whole numbers");
    }
    return source.isList("tile")
        ? noise.withTile(tile.get(0).intValue(), tile.get(1).intValue())
        : noise;
  }

  private static HeightSource automaton(Section source) {
    AutomatonSource usual = AutomatonSource.DEFAULT;
    return new AutomatonSource(
        source.text("rule").map(Rule::parse).orElse(usual.rule()),
        source.count("cells", usual.cells()),
        source.count("levels", usual.levels()),
        source.count("generations", usual.generations()),
        source.number("density", usual.density()),
        source.number("persistence", usual.persistence()),
        source.count("relax", usual.relax()));
  }

  private static HeightSource contour(Section source) {
    Growth usual = Growth.DEFAULT;
    return new ContourSource(
        seeds(source),
        new Growth(
            source.choice("method", usual.method()),
            source.choice("join", usual.join()),
            source.number("slope", usual.slope()),
            source.number("interval"),
            source.number("elevation"),
            source.number("foot")),
        source.flag("fit", true));
  }

  private static Seeds seeds(Section source) {
    SeedUnits units = source.choice("units", SeedUnits.AUTO);
    if (!source.isList("seeds")) {
      return source
          .file("seeds")
          .<Seeds>map(file -> new Seeds.InFile(file, units))
          .orElse(ContourSource.DEFAULT.seeds());
    }
    if (units == SeedUnits.DEGREES) {
      throw new BadSettingException("units", "applies to a file; seeds in the scene are metres");
    }
    if (source.isListOfLists("seeds")) {
      return Seeds.of(new Seed(ring(source, "seeds")));
    }
    return new Seeds.Given(
        source.sections(
            "seeds",
            seed ->
                new Seed(
                    Stream.concat(
                            Stream.of(ring(seed, "points")),
                            seed.sections("holes", hole -> ring(hole, "points")).stream())
                        .toList(),
                    seed.number("elevation"))));
  }

  private static Ring ring(Section section, String key) {
    double[] points = section.pairs(key).orElse(new double[0]);
    try {
      return Ring.through(points);
    } catch (BadInputException e) {
      throw new BadSettingException(key, "cannot be used: " + e.getMessage());
    }
  }

  private static HeightSource blend(Section source, int depth) {
    if (depth == MAX_DEPTH) {
      throw new BadSettingException(
          "type", "cannot be blend here; blends go " + MAX_DEPTH + " deep at most");
    }
    HeightSource base = source.section("base", part -> read(part, depth + 1));
    HeightSource detail =
        source.section(
            "detail", part -> source.has("detail") ? read(part, depth + 1) : FourierSource.DEFAULT);
    BlendSource usual = new BlendSource(base, detail);
    Spline spline = source.pairs("spline").map(Spline::through).orElse(usual.spline());
    double strength = source.number("strength", usual.strength());
    List<Double> bounds =
        source.numbers("bounds", List.of(usual.bounds().low(), usual.bounds().high()));
    return new BlendSource(base, detail, spline, strength, new Range(bounds.get(0), bounds.get(1)));
  }

  private static HeightSource file(Section source) {
    Optional<Path> path = source.file("path");
    RawLayout layout =
        new RawLayout(
            source.count("width", 0),
            source.count("bits", 0),
            source.choice("order", RawLayout.Order.AUTO),
            source.flag("flip", false));
    source.refuseOtherKeys();
    return new FileSource(
        path.orElseThrow(
            () -> new BadSettingException("path", "is missing; it names the file of heights")),
        layout);
  }
}
