package org.terralane.scene.internal.codec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.terralane.marking.Wear;
import org.terralane.marking.internal.WearPresets;
import org.terralane.spec.internal.SpecType;
import org.terralane.world.RoadSpec;

/**
 * A wear: a preset or an amount, and then single parameters. That of a line or a symbol starts from
 * the road's.
 */
record WearCodec() implements SectionCodec {
  private static final String PRESET = "preset";
  private static final String AMOUNT = "amount";
  private static final RecordCodec PARAMETERS = new RecordCodec(Wear.class);

  @Override
  public Object read(Section section, @Nullable Object fallback, Scope scope) {
    section.shorthand(PRESET);
    Object inherited =
        fallback != null ? fallback : scope.value(RoadSpec.class, "wear", Wear.class);
    Object preset =
        section.text(PRESET).<Object>map(text -> WearPresets.parse(PRESET, text)).orElse(inherited);
    OptionalDouble amount = section.number(AMOUNT);
    return PARAMETERS.read(
        section, amount.isPresent() ? Wear.of(amount.getAsDouble()) : preset, scope);
  }

  @Override
  public Map<String, Object> write(Object value, WriteContext context) {
    return PARAMETERS.write(value, context);
  }

  @Override
  public Map<String, Object> schema(@Nullable Object fallback, Schemas schemas) {
    return schemas.shared(
        "wear",
        () -> {
          SpecType type = SpecType.of(Wear.class);
          Map<String, Object> amount = Schemas.number("number", type.key(AMOUNT));
          Map<String, Object> schema = Schemas.object();
          Schemas.properties(schema)
              .put(
                  PRESET,
                  Schemas.described(
                      Schemas.anyOf(
                          List.of(Schemas.words(List.of("new", "slight", "heavy")), amount)),
                      type.key(PRESET)));
          Schemas.properties(schema)
              .put(AMOUNT, Schemas.described(new LinkedHashMap<>(amount), type.key(AMOUNT)));
          Schemas.merge(PARAMETERS.schema(null, schemas), schema);
          schema.put(Schemas.SHORTHAND, PRESET);
          return Schemas.withShorthand(schema);
        });
  }
}
