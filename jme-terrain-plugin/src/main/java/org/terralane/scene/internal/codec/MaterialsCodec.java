package org.terralane.scene.internal.codec;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.terralane.format.internal.text.Json;
import org.terralane.world.MaterialSource;

/** A scene's own ground materials by name, each a photograph or a list of finished tiles. */
record MaterialsCodec() implements SectionCodec {
  private static final String PHOTO = "photo";
  private static final String TILES = "tiles";
  private static final RecordCodec PHOTOGRAPH = new RecordCodec(MaterialSource.Photograph.class);

  @Override
  public Object read(Section section, @Nullable Object fallback, Scope scope) {
    return section.keys().stream()
        .collect(
            Collectors.toMap(
                name -> name,
                name -> section.section(name, material -> material(material, scope))));
  }

  @Override
  public Map<String, Object> write(Object value, WriteContext context) {
    Map<String, Object> section = Json.object();
    ((Map<?, ?>) value)
        .forEach(
            (name, material) ->
                section.put(
                    name.toString(),
                    new RecordCodec(material.getClass()).write(material, context)));
    return section;
  }

  @Override
  public Map<String, Object> schema(@Nullable Object fallback, Schemas schemas) {
    Map<String, Object> tiles = new RecordCodec(MaterialSource.Tiles.class).schema(null, schemas);
    Schemas.properties(tiles).put(PHOTO, Json.object("type", "null"));
    tiles.put("required", List.of(TILES));
    return Json.object(
        "type",
        List.of("object", "null"),
        "additionalProperties",
        Schemas.anyOf(
            List.of(
                Schemas.withShorthand(PHOTOGRAPH.schema(Defaults.of(PHOTOGRAPH.type()), schemas)),
                tiles)));
  }

  private static Object material(Section section, Scope scope) {
    section.shorthand(PHOTO);
    if (section.isGiven(PHOTO)) {
      return PHOTOGRAPH.read(section, null, scope);
    }
    List<Object> tiles = new ListCodec(MaterialSource.TileFile.class).read(section, TILES, scope);
    section.refuseOtherKeys();
    return new MaterialSource.Tiles(
        tiles.stream().map(MaterialSource.TileFile.class::cast).toList());
  }
}
