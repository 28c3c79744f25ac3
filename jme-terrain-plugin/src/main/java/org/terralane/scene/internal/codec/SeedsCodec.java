package org.terralane.scene.internal.codec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.BadSettingException;
import org.terralane.contour.Ring;
import org.terralane.contour.Seed;
import org.terralane.format.SeedUnits;
import org.terralane.format.internal.outline.OutlineOptions;
import org.terralane.format.internal.text.Json;
import org.terralane.spec.internal.SpecType;
import org.terralane.world.ContourSource;
import org.terralane.world.Seeds;

/** Seed contours: a file with its units, the points of one ring, or a list of seeds. */
record SeedsCodec() implements SectionCodec {
  private static final String SEEDS = "seeds";
  private static final RecordCodec FILE = new RecordCodec(Seeds.InFile.class);

  @Override
  public Object read(Section section, @Nullable Object fallback, Scope scope) {
    if (!section.isList(SEEDS)) {
      Object file = FILE.read(section, null, scope);
      return section.isGiven(SEEDS) ? file : ContourSource.DEFAULT.seeds();
    }
    if (new KeyCodec(SpecType.of(Seeds.InFile.class).key("units")).read(section, null, scope)
        == SeedUnits.DEGREES) {
      throw new BadSettingException("units", "applies to a file; seeds in the scene are metres");
    }
    Object options = new RecordCodec(OutlineOptions.class).read(section, null, scope);
    for (SpecType.Component key : SpecType.of(OutlineOptions.class).components()) {
      if (!Objects.equals(key.valueIn(options), key.valueIn(OutlineOptions.DEFAULT))) {
        throw new BadSettingException(key.name(), "applies to a file, not to seeds in the scene");
      }
    }
    if (section.isListOfLists(SEEDS)) {
      return Seeds.of(new Seed(ring(section, SEEDS)));
    }
    return new Seeds.Given(
        section.sections(
            SEEDS,
            seed ->
                new Seed(
                    Stream.concat(
                            Stream.of(ring(seed, "points")),
                            seed.sections("holes", hole -> ring(hole, "points")).stream())
                        .toList(),
                    seed.number("elevation"))));
  }

  @Override
  public Map<String, Object> write(Object value, WriteContext context) {
    return value instanceof Seeds.Given given
        ? Json.object(SEEDS, given.seeds().stream().map(SeedsCodec::seed).toList())
        : FILE.write(value, context);
  }

  @Override
  public Map<String, Object> schema(@Nullable Object fallback, Schemas schemas) {
    Map<String, Object> points = Schemas.list(Schemas.list(Schemas.number(), 2));
    Map<String, Object> seed = ringSchema(points);
    Map<String, Object> holes = Schemas.list(ringSchema(points));
    holes.put("description", "The outlines of holes.");
    Schemas.properties(seed).put("holes", holes);
    Schemas.merge(new RecordCodec(Seed.class).schema(null, schemas), seed);
    Map<String, Object> schema = FILE.schema(Defaults.of(Seeds.InFile.class), schemas);
    Schemas.properties(schema)
        .put(
            SEEDS,
            Schemas.described(
                Schemas.anyOf(
                    List.of(
                        Json.object("type", "string", Schemas.FILE, true),
                        points,
                        Schemas.list(seed))),
                SpecType.of(Seeds.InFile.class).key(SEEDS)));
    return schema;
  }

  private static Map<String, Object> ringSchema(Map<String, Object> points) {
    Map<String, Object> described = new LinkedHashMap<>(points);
    described.put("description", "The outline, as `[x, y]` with x east and y north.");
    described.put("examples", List.of(List.of(List.of(0, 0), List.of(100, 0), List.of(50, 80))));
    Map<String, Object> ring = Schemas.object();
    Schemas.properties(ring).put("points", described);
    ring.put("required", List.of("points"));
    return ring;
  }

  private static Ring ring(Section section, String key) {
    double[] points = section.pairs(key).orElse(new double[0]);
    try {
      return Ring.through(points);
    } catch (BadInputException e) {
      throw new BadSettingException(key, "cannot be used: " + e.getMessage());
    }
  }

  private static Map<String, Object> seed(Seed seed) {
    Map<String, Object> keys = ring(seed.rings().get(0));
    if (seed.rings().size() > 1) {
      keys.put("holes", seed.rings().stream().skip(1).map(SeedsCodec::ring).toList());
    }
    seed.elevation().ifPresent(metres -> keys.put("elevation", metres));
    return keys;
  }

  private static Map<String, Object> ring(Ring ring) {
    return Json.object("points", ring.points().stream().map(p -> List.of(p.x(), p.y())).toList());
  }
}
