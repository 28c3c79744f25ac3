package org.terralane.scene.internal.codec;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.terralane.check.internal.BadSettingException;
import org.terralane.cover.TileEdges;
import org.terralane.format.internal.text.Json;
import org.terralane.spec.internal.DeclaredKey;

/** The codecs of the values of cover and vegetation that have a notation of their own. */
final class CoverCodecs {
  /** The words for the automaton's states 0 and 1. */
  static final List<String> STATES = List.of("dead", "alive");

  static final ValueCodec STATE =
      new SimpleCodec<>(
          OptionalInt.class,
          (section, key) ->
              section.choice(
                  key.name(),
                  Map.of(
                      key.declaration().none(),
                      OptionalInt.empty(),
                      STATES.get(0),
                      OptionalInt.of(0),
                      STATES.get(1),
                      OptionalInt.of(1)),
                  OptionalInt.empty()),
          (value, key) -> STATES.get(value.orElseThrow()),
          key -> Schemas.words(STATES));

  static final ValueCodec TILE_EDGES =
      new SimpleCodec<>(
          TileEdges.class,
          CoverCodecs::edges,
          (value, key) -> value.clockwise(),
          key -> {
            Map<String, Object> schema =
                Schemas.list(Json.object("type", List.of("string", "integer")), 4);
            schema.put("examples", List.of(List.of(0, 0, 0, 0)));
            return schema;
          });

  private CoverCodecs() {}

  private static TileEdges edges(Section section, DeclaredKey key) {
    List<String> edges = section.words(key.name());
    if (edges.size() != 4) {
      throw new BadSettingException(
          key.name(),
          "must give the colors of north, east, south and west, such as [red, blue, red, green]");
    }
    return new TileEdges(edges.get(0), edges.get(1), edges.get(2), edges.get(3));
  }
}
