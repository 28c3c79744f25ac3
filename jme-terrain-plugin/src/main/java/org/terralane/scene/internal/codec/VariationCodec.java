package org.terralane.scene.internal.codec;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Range;
import org.terralane.spec.internal.Specs;
import org.terralane.world.Variation;

/**
 * Domain randomization: a range for any of the parameters, each with the limits and the unit of the
 * key that it varies.
 */
record VariationCodec() implements SectionCodec {
  private static final String NONE = "none";
  private static final RecordCodec FIXED = new RecordCodec(Variation.class);

  @Override
  public Object read(Section section, @Nullable Object fallback, Scope scope) {
    Variation fixed = (Variation) FIXED.read(section, fallback, scope);
    Map<Variation.Knob, Range> ranges = new EnumMap<>(Variation.Knob.class);
    for (Variation.Knob knob : Variation.Knob.values()) {
      if (section.isGiven(knob.key()) && !section.is(knob.key(), NONE)) {
        ranges.put(knob, RangeCodec.read(section, knob.key(), RangeCodec.ends(Range.UNIT)));
      }
    }
    return Specs.with(fixed, "ranges", ranges);
  }

  @Override
  public Map<String, Object> write(Object value, WriteContext context) {
    Map<String, Object> section = FIXED.write(value, context);
    ((Variation) value)
        .ranges()
        .forEach((knob, range) -> section.put(knob.key(), RangeCodec.ends(range)));
    return section;
  }

  @Override
  public Map<String, Object> schema(@Nullable Object fallback, Schemas schemas) {
    Map<String, Object> schema = FIXED.schema(fallback, schemas);
    for (Variation.Knob knob : Variation.Knob.values()) {
      Map<String, Object> range =
          Schemas.described(
              Schemas.anyOf(
                  List.of(
                      Schemas.words(List.of(NONE)),
                      Schemas.list(Schemas.number("number", knob.varies()), 2))),
              knob.varies());
      if (knob != Variation.Knob.OFFSET) {
        range.put(
            "description",
            "The range of `"
                + (knob == Variation.Knob.WEAR ? "road.wear.amount" : knob.key())
                + "`.");
      }
      Schemas.properties(schema).put(knob.key(), range);
    }
    return schema;
  }
}
