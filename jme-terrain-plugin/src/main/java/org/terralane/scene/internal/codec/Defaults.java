package org.terralane.scene.internal.codec;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.cover.Choice;
import org.terralane.cover.internal.WangEdges;
import org.terralane.height.BlendSource;
import org.terralane.height.FourierSource;
import org.terralane.height.NoiseSource;
import org.terralane.marking.Glyph;
import org.terralane.marking.Repaint;
import org.terralane.marking.Symbol;
import org.terralane.spec.internal.SpecType;
import org.terralane.vegetation.Species;
import org.terralane.vegetation.Stand;
import org.terralane.world.CenterLine;
import org.terralane.world.FileSource;
import org.terralane.world.MaterialSource;
import org.terralane.world.RoadSpec;
import org.terralane.world.Seeds;
import org.terralane.world.Variation;
import org.terralane.world.WorldSpec;

/** The instance of each spec record from which absent keys take their values. */
final class Defaults {
  private static final Path NO_FILE = Path.of("");

  /** For records with no {@code DEFAULT}. What they hold for a required key is never used. */
  private static final List<Object> PROTOTYPES =
      List.of(
          new BlendSource(NoiseSource.DEFAULT, FourierSource.DEFAULT),
          new FileSource(NO_FILE),
          Seeds.of(NO_FILE),
          new Choice("grass", 1),
          new MaterialSource.Photograph(NO_FILE),
          new MaterialSource.TileFile(NO_FILE, WangEdges.of(0), 1),
          new Stand(Species.BUSH.word(), 10),
          CenterLine.of(NO_FILE),
          Repaint.of("all"),
          new Symbol(Glyph.ARROW, 0, 0),
          Variation.NONE);

  private Defaults() {}

  /**
   * Returns a record's prototype, or its {@code DEFAULT}, or else its instance within another
   * default.
   */
  static Object of(Class<?> type) {
    return Stream.concat(PROTOTYPES.stream(), EditCodecs.PROTOTYPES.stream())
        .filter(type::isInstance)
        .findFirst()
        .or(() -> constant(type))
        .or(
            () ->
                Stream.concat(Stream.of(WorldSpec.DEFAULT, RoadSpec.DEFAULT), PROTOTYPES.stream())
                    .flatMap(Defaults::parts)
                    .filter(type::isInstance)
                    .findFirst())
        .orElseThrow(() -> new IllegalStateException(type + " needs a DEFAULT, or a prototype"));
  }

  private static Optional<Object> constant(Class<?> type) {
    try {
      return Optional.of(type.getField("DEFAULT").get(null));
    } catch (ReflectiveOperationException none) {
      return Optional.empty();
    }
  }

  /** Returns a spec and all the specs within it. */
  private static Stream<Object> parts(@Nullable Object spec) {
    return spec == null || !SpecType.isSpec(spec.getClass())
        ? Stream.empty()
        : Stream.concat(
            Stream.of(spec),
            SpecType.of(spec.getClass()).components().stream()
                .flatMap(part -> parts(part.valueIn(spec))));
  }
}
