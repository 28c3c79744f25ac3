package org.terralane.scene.internal.codec;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.terralane.cover.Choice;
import org.terralane.format.internal.text.Json;

/** The cover's families: a list of choices for each state of the automaton. */
record FamiliesCodec() implements SectionCodec {
  private static final ListCodec CHOICES = new ListCodec(Choice.class);

  @Override
  public Object read(Section section, @Nullable Object fallback, Scope scope) {
    return CoverCodecs.STATES.stream()
        .filter(section::isGiven)
        .map(state -> CHOICES.read(section, state, scope))
        .toList();
  }

  @Override
  public Map<String, Object> write(Object value, WriteContext context) {
    List<?> families = (List<?>) value;
    Map<String, Object> section = Json.object();
    for (int state = 0; state < families.size(); state++) {
      section.put(
          CoverCodecs.STATES.get(state), CHOICES.write((List<?>) families.get(state), context));
    }
    return section;
  }

  @Override
  public Map<String, Object> schema(@Nullable Object fallback, Schemas schemas) {
    Map<String, Object> schema = Schemas.object();
    for (String state : CoverCodecs.STATES) {
      Map<String, Object> family =
          Schemas.list(schemas.shared("choice", () -> CHOICES.itemSchema(schemas)));
      family.put("description", "The choices for " + state + " cells.");
      Schemas.properties(schema).put(state, family);
    }
    return schema;
  }
}
