package org.terralane.scene.internal.codec;

import java.util.List;
import java.util.Map;
import org.terralane.format.internal.text.Json;
import org.terralane.marking.Dashes;
import org.terralane.marking.LinePattern;
import org.terralane.spec.internal.DeclaredKey;
import org.terralane.world.CenterLine;

/** The codecs of a road's values that have a notation of their own. */
final class RoadCodecs {
  static final ValueCodec CLOSURE =
      new SimpleCodec<>(
          CenterLine.Closure.class,
          (section, key) ->
              section.choice(
                  key.name(),
                  Map.of(
                      "auto",
                      CenterLine.Closure.AUTO,
                      "true",
                      CenterLine.Closure.CLOSED,
                      "false",
                      CenterLine.Closure.OPEN),
                  CenterLine.Closure.AUTO),
          (value, key) ->
              value == CenterLine.Closure.AUTO
                  ? "auto"
                  : (Object) (value == CenterLine.Closure.CLOSED),
          key -> Schemas.words(List.of("auto", true, false)));

  static final ValueCodec PATTERN =
      new SimpleCodec<>(
          LinePattern.class,
          RoadCodecs::pattern,
          (value, key) -> value.name(),
          key ->
              Schemas.anyOf(
                  List.of(
                      ScalarCodecs.withExamples(Json.object("type", "string"), key),
                      Schemas.list(Schemas.number(), 2))));

  private RoadCodecs() {}

  private static LinePattern pattern(Section section, DeclaredKey key) {
    if (!section.isList(key.name())) {
      return LinePattern.parse(ScalarCodecs.text(section, key));
    }
    List<Double> metres = section.numbers(key.name(), List.of(3.0, 10.0));
    return LinePattern.of(Dashes.of(metres.get(0), metres.get(1)));
  }
}
