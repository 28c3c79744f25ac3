package org.terralane.scene.internal.codec;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Spelling;
import org.terralane.spec.internal.DeclaredKey;
import org.terralane.spec.internal.Key;

/** A list of sections, each a record of one type. */
record ListCodec(Class<?> type) implements ValueCodec {
  @Override
  public @Nullable Object read(
      Section section, DeclaredKey key, @Nullable Object fallback, Scope scope) {
    if (!section.isGiven(key.name())) {
      return fallback;
    }
    Key declaration = key.declaration();
    if (!section.isList(key.name()) && !declaration.none().isEmpty()) {
      throw new BadSettingException(
          key.name(),
          "must be one of "
              + declaration.none()
              + ", "
              + declaration.empty()
              + ", or a list, not "
              + Spelling.quote(ScalarCodecs.text(section, key)));
    }
    return read(section, key.name(), scope);
  }

  @Override
  public Object write(Object value, DeclaredKey key, WriteContext context) {
    return write((List<?>) value, context);
  }

  @Override
  public Map<String, Object> schema(DeclaredKey key, @Nullable Object fallback, Schemas schemas) {
    return Schemas.list(itemSchema(schemas));
  }

  List<Object> read(Section section, String name, Scope scope) {
    return section.sections(name, item -> Codecs.section(type).read(item, null, scope));
  }

  List<?> write(List<?> items, WriteContext context) {
    return items.stream().map(item -> Codecs.section(type).write(item, context)).toList();
  }

  Map<String, Object> itemSchema(Schemas schemas) {
    Map<String, Object> item = Codecs.section(type).schema(Defaults.of(type), schemas);
    return item.containsKey("$ref") ? item : Schemas.withShorthand(item);
  }
}
