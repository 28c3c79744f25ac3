package org.terralane.scene.internal.codec;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.terralane.format.internal.text.Json;
import org.terralane.spec.internal.DeclaredKey;
import org.terralane.spec.internal.SpecType;
import org.terralane.world.SkySpec;

/** The sky, whose sun a time of day may place. */
record SkyCodec() implements SectionCodec {
  private static final String TIME = "time";
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,2}):([0-5]\\d)");
  private static final RecordCodec SKY = new RecordCodec(SkySpec.class);

  @Override
  public Object read(Section section, @Nullable Object fallback, Scope scope) {
    SkySpec sky = (SkySpec) SKY.read(section, fallback, scope);
    Matcher clock = CLOCK.matcher(section.text(TIME).orElse(""));
    if (clock.matches()) {
      return sky.atTime(Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2)) / 60.0);
    }
    return section.number(TIME).stream().mapToObj(sky::atTime).findAny().orElse(sky);
  }

  @Override
  public Map<String, Object> write(Object value, WriteContext context) {
    return SKY.write(value, context);
  }

  @Override
  public Map<String, Object> schema(@Nullable Object fallback, Schemas schemas) {
    DeclaredKey time = SpecType.of(SkySpec.class).key(TIME);
    Map<String, Object> schema = SKY.schema(fallback, schemas);
    Schemas.properties(schema)
        .put(
            TIME,
            Schemas.described(
                Schemas.anyOf(
                    List.of(
                        Schemas.number("number", time),
                        Json.object("type", "string", "pattern", "^" + CLOCK.pattern() + "$"))),
                time));
    return schema;
  }
}
