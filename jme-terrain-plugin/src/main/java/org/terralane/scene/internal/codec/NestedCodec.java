package org.terralane.scene.internal.codec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.terralane.format.internal.text.Json;
import org.terralane.spec.internal.DeclaredKey;
import org.terralane.spec.internal.Key;
import org.terralane.world.TerrainSpec;

/** A section under a key. */
record NestedCodec(SectionCodec codec) implements ValueCodec {
  @Override
  public @Nullable Object read(
      Section section, DeclaredKey key, @Nullable Object fallback, Scope scope) {
    Function<Section, Object> reader = inner -> codec.read(inner, fallback, scope);
    if (key.declaration().toggle()) {
      Optional<Object> on = section.optionalSection(key.name(), reader);
      return on.isPresent() ? on.get() : fallback;
    }
    // An absent section is read too, since its defaults may depend on the version.
    boolean present = section.has(key.name()) || fallback instanceof TerrainSpec;
    return present ? section.section(key.name(), reader) : fallback;
  }

  @Override
  public Object write(Object value, DeclaredKey key, WriteContext context) {
    return codec.write(value, context);
  }

  @Override
  public Map<String, Object> schema(DeclaredKey key, @Nullable Object fallback, Schemas schemas) {
    Key declaration = key.declaration();
    boolean offByDefault =
        fallback == null && (declaration.toggle() || !declaration.none().isEmpty());
    Map<String, Object> schema =
        Schemas.withShorthand(
            codec.schema(offByDefault ? Defaults.of(key.type()) : fallback, schemas));
    return declaration.toggle()
        ? Schemas.anyOf(
            List.of(Json.object("type", "boolean"), Schemas.words(List.of("none")), schema))
        : schema;
  }
}
