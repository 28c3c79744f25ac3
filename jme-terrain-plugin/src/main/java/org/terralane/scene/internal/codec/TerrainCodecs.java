package org.terralane.scene.internal.codec;

import java.util.List;
import java.util.stream.Stream;
import org.terralane.automaton.Rule;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.EnumWords;
import org.terralane.format.internal.text.Json;
import org.terralane.geo.internal.Crop;
import org.terralane.geo.internal.CropMode;
import org.terralane.grid.Range;
import org.terralane.height.NoiseSource;
import org.terralane.height.Spline;
import org.terralane.spec.internal.DeclaredKey;
import org.terralane.world.Heights;
import org.terralane.world.TerrainSpec;

/** The codecs of the terrain's values that have a notation of their own. */
final class TerrainCodecs {
  static final ValueCodec HEIGHTS =
      new SimpleCodec<>(
          Heights.class,
          TerrainCodecs::heights,
          (value, key) ->
              value instanceof Heights.Mapped mapped
                  ? List.of(mapped.low(), mapped.high())
                  : EnumWords.of((Heights.Kept) value),
          key ->
              Schemas.anyOf(
                  List.of(
                      Schemas.words(Stream.of(Heights.Kept.values()).map(EnumWords::of).toList()),
                      Schemas.list(Schemas.number("number", key), 2))));

  static final ValueCodec TILE =
      new SimpleCodec<>(
          NoiseSource.Tile.class,
          TerrainCodecs::tile,
          (value, key) -> List.of(value.x(), value.z()),
          key -> Schemas.list(Json.object("type", "integer"), 2));

  static final ValueCodec SPLINE =
      new SimpleCodec<>(
          Spline.class,
          (section, key) -> Spline.through(section.pairs(key.name()).orElseThrow()),
          (value, key) ->
              value.points().stream().map(point -> List.of(point.x(), point.y())).toList(),
          key -> Schemas.list(Schemas.list(Schemas.number(), 2)));

  static final ValueCodec RULE =
      new SimpleCodec<>(
          Rule.class,
          (section, key) -> Rule.parse(ScalarCodecs.text(section, key)),
          (value, key) -> value.toString(),
          key ->
              Json.object(
                  "type",
                  "string",
                  "examples",
                  List.of(
                      "life",
                      "amoeba",
                      "coagulations",
                      "highlife",
                      "daynight",
                      "diamoeba",
                      "anneal",
                      "maze",
                      "bugs",
                      "majority",
                      "B3/S23")));

  static final ValueCodec CROP =
      new SimpleCodec<>(
          Crop.class,
          TerrainCodecs::crop,
          (value, key) -> value.mode() == CropMode.BOX ? value.box() : EnumWords.of(value.mode()),
          key ->
              Schemas.anyOf(
                  List.of(
                      Schemas.words(List.of("auto", "none", "road")),
                      Schemas.list(Schemas.number(), 4))));

  private TerrainCodecs() {}

  private static Crop crop(Section section, DeclaredKey key) {
    for (CropMode mode : CropMode.values()) {
      if (section.is(key.name(), EnumWords.of(mode))) {
        return new Crop(mode, List.of());
      }
    }
    return new Crop(
        CropMode.BOX,
        section.isList(key.name()) ? section.matrix(key.name()).orElseThrow() : List.of());
  }

  private static Heights heights(Section section, DeclaredKey key) {
    for (Heights.Kept kept : Heights.Kept.values()) {
      if (section.is(key.name(), EnumWords.of(kept))) {
        return kept;
      }
    }
    Range metres =
        RangeCodec.read(
            section, key.name(), RangeCodec.ends(TerrainSpec.DEFAULT.mapping().orElseThrow()));
    return new Heights.Mapped(metres.low(), metres.high());
  }

  private static NoiseSource.Tile tile(Section section, DeclaredKey key) {
    List<Double> tile = section.numbers(key.name(), List.of(0.0, 0.0));
    if (tile.stream().anyMatch(number -> number != number.intValue())) {
      throw new BadSettingException(key.name(), "must be two whole numbers");
    }
    return new NoiseSource.Tile(tile.get(0).intValue(), tile.get(1).intValue());
  }
}
