package org.terralane.scene.internal.codec;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.BadSettingException;
import org.terralane.format.internal.text.Json;
import org.terralane.height.AutomatonSource;
import org.terralane.height.BlendSource;
import org.terralane.height.FourierSource;
import org.terralane.height.HeightSource;
import org.terralane.height.NoiseSource;
import org.terralane.world.ContourSource;
import org.terralane.world.FileSource;

/**
 * A height source, whose {@code type} chooses its record. One of the game's own is written as
 * {@code custom}, and read back only within {@code WorldSpec.with}.
 */
record SourceCodec() implements SectionCodec {
  /** Every built-in source. The reader, the writer and the schema all go by this list. */
  static final TypedCodec TYPES =
      new TypedCodec(
          "source",
          List.of(
              new TypedCodec.Variant(
                  "noise", NoiseSource.class, "Hills or ridges from fractal noise (fBm)."),
              new TypedCodec.Variant(
                  "fourier",
                  FourierSource.class,
                  "Spectral synthesis: land of one roughness at every scale."),
              new TypedCodec.Variant(
                  "automaton", AutomatonSource.class, "Heights from a cellular automaton."),
              new TypedCodec.Variant(
                  "contour", ContourSource.class, "Mountains grown from seed contours."),
              new TypedCodec.Variant(
                  "blend", BlendSource.class, "One source's shape with another's detail."),
              new TypedCodec.Variant(
                  "file", FileSource.class, "A heightmap or a digital elevation model.")));

  private static final String TYPE = TypedCodec.TYPE;
  private static final String CUSTOM = "custom";
  private static final String DESCRIPTION = "description";

  /** How many blends may lie within each other. */
  private static final int MAX_DEPTH = 4;

  @Override
  public Object read(Section section, @Nullable Object fallback, Scope scope) {
    section.shorthand(TYPE);
    if (!scope.ownSources().isEmpty() && section.is(TYPE, CUSTOM)) {
      return own(section, scope);
    }
    Class<?> type =
        TYPES.typeOf(
            section, section.has("path") ? "file" : section.has("seeds") ? "contour" : "noise");
    if (section.has("path") && type != FileSource.class) {
      throw new BadSettingException("path", "goes with type: file; set that too");
    }
    if (type == BlendSource.class && scope.depth(type) == MAX_DEPTH) {
      throw new BadSettingException(
          TYPE, "cannot be blend here; blends go " + MAX_DEPTH + " deep at most");
    }
    return Codecs.section(type).read(section, null, scope);
  }

  @Override
  public Map<String, Object> write(Object value, WriteContext context) {
    return TYPES.variantOf(value).isPresent()
        ? TYPES.write(value, context)
        : Json.object(TYPE, CUSTOM, DESCRIPTION, context.ownSources().apply((HeightSource) value));
  }

  @Override
  public Map<String, Object> schema(@Nullable Object fallback, Schemas schemas) {
    return schemas.shared(
        TYPES.name(),
        () ->
            Schemas.anyOf(
                Stream.concat(
                        Stream.of(Schemas.words(TYPES.names())),
                        TYPES.variants().stream().map(source -> schema(source, schemas)))
                    .toList()));
  }

  private static Map<String, Object> schema(TypedCodec.Variant source, Schemas schemas) {
    Map<String, Object> schema = TypedCodec.schemaOf(source, schemas);
    if (source.type() != NoiseSource.class && source.type() != ContourSource.class) {
      schema.putIfAbsent("required", List.of(TYPE));
    }
    return schema;
  }

  private static HeightSource own(Section section, Scope scope) {
    for (String key : section.keys()) {
      if (!key.equals(TYPE) && !key.equals(DESCRIPTION)) {
        throw new BadSettingException(
            key,
            "cannot be set on a source that is Java code; set the type too, to replace that source");
      }
    }
    int index = section.intValue(DESCRIPTION, -1);
    if (index < 0 || index >= scope.ownSources().size()) {
      throw new BadSettingException(
          TYPE, "cannot be set to custom; give the builder a source that is Java code");
    }
    return scope.ownSources().get(index);
  }
}
