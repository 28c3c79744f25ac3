package org.terralane.scene.internal.codec;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.terralane.check.internal.BadSettingException;
import org.terralane.edit.Area;
import org.terralane.edit.Clear;
import org.terralane.edit.Edit;
import org.terralane.edit.Flatten;
import org.terralane.edit.Lower;
import org.terralane.edit.Paint;
import org.terralane.edit.Place;
import org.terralane.edit.Point;
import org.terralane.edit.Raise;
import org.terralane.edit.Samples;
import org.terralane.edit.Smooth;
import org.terralane.edit.Stamp;
import org.terralane.grid.Vec3;
import org.terralane.spec.internal.DeclaredKey;
import org.terralane.vegetation.Species;

/** The codecs of edits and of their points. */
final class EditCodecs {
  private static final Area ANYWHERE = Area.circle(0, 0, 1);

  /** What absent keys take their values from. What these hold for a required key is never used. */
  static final List<Object> PROTOTYPES =
      List.of(
          Edit.raise(ANYWHERE, 0),
          Edit.lower(ANYWHERE, 0),
          Edit.flatten(ANYWHERE),
          Edit.smooth(ANYWHERE, 1),
          Edit.stamp(ANYWHERE, Path.of(""), 0, 0),
          Edit.paint(ANYWHERE, "grass"),
          Edit.clear(ANYWHERE),
          Edit.place(Species.BUSH.word(), 0, 0, 1, 0),
          new Samples(List.of()));

  static final SectionCodec EDIT =
      new TypedCodec(
          "edit",
          List.of(
              new TypedCodec.Variant("raise", Raise.class, "Raises the land."),
              new TypedCodec.Variant("lower", Lower.class, "Lowers the land."),
              new TypedCodec.Variant("flatten", Flatten.class, "Levels the land."),
              new TypedCodec.Variant(
                  "smooth", Smooth.class, "Blends the land with a blurred copy."),
              new TypedCodec.Variant("stamp", Stamp.class, "Adds a height image."),
              new TypedCodec.Variant("paint", Paint.class, "Lays a ground material."),
              new TypedCodec.Variant(
                  "clear", Clear.class, "Takes away plants, rocks and buildings."),
              new TypedCodec.Variant("place", Place.class, "Stands one model on the land."),
              new TypedCodec.Variant(
                  "samples",
                  Samples.class,
                  "Sets single samples, as `TerrainQuad.setHeight` does.")));

  static final ValueCodec POINT =
      new SimpleCodec<>(
          Point.class,
          (section, key) -> {
            List<Double> numbers = section.numbers(key.name(), List.of(120.0, -40.0));
            return points(key, numbers.get(0), numbers.get(1)).get(0);
          },
          (point, key) -> List.of(point.x(), point.z()),
          key -> tuple(2));

  static final ValueCodec POINTS =
      new SimpleCodec<>(
          Object.class,
          (section, key) ->
              points(
                  key,
                  section
                      .tuples(key.name(), 2, "pairs, such as [[0, 0], [40, 10], [20, 35]]")
                      .orElseThrow()),
          (points, key) ->
              ((List<?>) points)
                  .stream()
                      .map(Point.class::cast)
                      .map(point -> List.of(point.x(), point.z()))
                      .toList(),
          key -> Schemas.list(tuple(2)));

  static final ValueCodec SAMPLES =
      new SimpleCodec<>(
          Object.class,
          (section, key) -> {
            double[] numbers =
                section.tuples(key.name(), 3, "triples, such as [[120, 35.5, -40]]").orElseThrow();
            return IntStream.range(0, numbers.length / 3)
                .mapToObj(i -> new Vec3(numbers[3 * i], numbers[3 * i + 1], numbers[3 * i + 2]))
                .toList();
          },
          (points, key) ->
              ((List<?>) points)
                  .stream()
                      .map(Vec3.class::cast)
                      .map(point -> List.of(point.x(), point.y(), point.z()))
                      .toList(),
          key -> Schemas.list(tuple(3)));

  private EditCodecs() {}

  private static List<Point> points(DeclaredKey key, double... coordinates) {
    try {
      return Point.of(coordinates);
    } catch (BadSettingException e) {
      throw new BadSettingException(key.name(), e.problem());
    }
  }

  private static Map<String, Object> tuple(int length) {
    return Schemas.list(Schemas.number(), length);
  }
}
