package org.terralane.scene.internal.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.terralane.contour.Seed;
import org.terralane.cover.Layout;
import org.terralane.format.internal.text.DocumentNode;
import org.terralane.format.internal.text.Json;
import org.terralane.format.internal.text.Yaml;
import org.terralane.grid.HeightField;
import org.terralane.height.BlendSource;
import org.terralane.height.FourierSource;
import org.terralane.height.HeightSource;
import org.terralane.marking.Wear;
import org.terralane.road.Slopes;
import org.terralane.spec.internal.DeclaredKey;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.SpecType;
import org.terralane.spec.internal.Specs;
import org.terralane.world.DriveSpec;
import org.terralane.world.MaterialSource;
import org.terralane.world.Mount;
import org.terralane.world.Optics;
import org.terralane.world.Paving;
import org.terralane.world.SkySpec;
import org.terralane.world.WorldSpec;

class DeclaredKeysTest {
  private static final List<Class<?>> PLUGIN =
      new ClassFileImporter()
              .withImportOption(new ImportOption.DoNotIncludeTests())
              .importPackages("org.terralane")
              .stream()
              .<Class<?>>map(JavaClass::reflect)
              .toList();

  private static final List<Class<?>> SPECS = PLUGIN.stream().filter(SpecType::isSpec).toList();

  private static final HeightSource RAMP = (domain, job) -> HeightField.of(2, 2, job, (x, y) -> x);

  /** A spec that has gained a key since it promised its constructor. */
  public record Grown(
      @Key(value = "The first.", min = 0, max = 1) double first,
      @Key(value = "The second.", unit = "m", min = 1, max = 9) int second) {
    public static final Grown DEFAULT = new Grown(0.5);

    public Grown {
      Specs.check(Grown.class, first);
    }

    Grown(double first) {
      this(first, 4);
    }
  }

  @Test
  void aNewKeyIsReadWrittenCheckedCopiedAndDescribedFromItsDeclarationAlone() {
    assertThat(read("first: 1")).isEqualTo(new Grown(1, 4));
    assertThat(Codecs.section(Grown.class).write(read("second: 7"), WriteContext.ABSOLUTE))
        .isEqualTo(Map.of("first", 0.5, "second", 7));
    assertThatThrownBy(() -> read("first: 1\nsecond: 10"))
        .hasMessage("s:2: second must be in 1..9, not 10");
    assertThatThrownBy(() -> read("secnod: 1"))
        .hasMessage(
            "s:1: unknown key 'secnod'; the nearest valid key is 'second' (of first, second)");
    assertThat(Specs.with(new Grown(0, 7), "first", 1.0)).isEqualTo(new Grown(1, 7));
    assertThatThrownBy(() -> Specs.with(Grown.DEFAULT, "second", 0))
        .hasMessage("second must be in 1..9, not 0");
    assertThat(Schemas.properties(Codecs.section(Grown.class).schema(Grown.DEFAULT, new Schemas())))
        .containsEntry(
            "second",
            Map.of(
                "type",
                "integer",
                "minimum",
                1.0,
                "maximum",
                9.0,
                "default",
                4,
                "description",
                "The second.",
                Schemas.UNIT,
                "m"));
  }

  @Test
  void everyBuiltInSourceHasAType() {
    assertThat(SourceCodec.TYPES.variants().stream().<Class<?>>map(TypedCodec.Variant::type))
        .containsExactlyInAnyOrderElementsOf(
            PLUGIN.stream()
                .filter(type -> !type.isInterface() && HeightSource.class.isAssignableFrom(type))
                .toList());
  }

  @Test
  void noComponentOfASpecIsLeftOutOfScenes() {
    assertThat(SPECS).hasSizeGreaterThan(35);
    assertThat(
            SPECS.stream()
                .flatMap(
                    type ->
                        SpecType.of(type).components().stream()
                            .filter(part -> part.key() == null && part.inline() == null)
                            .map(part -> type.getSimpleName() + "." + part.name())))
        .as("components that are neither a key nor inline, and so need a codec")
        .containsExactlyInAnyOrder("FileSource.more", "Seed.rings", "Variation.ranges");
  }

  @Test
  void everySpecHasADefaultThatANewKeyCanBeComparedWith() {
    assertThat(SPECS)
        .filteredOn(type -> type != Seed.class && type != MaterialSource.Tiles.class)
        .allMatch(type -> type.isInstance(Defaults.of(type)));
  }

  @Test
  void everySliderStaysWithinItsKeysRange() {
    List<DeclaredKey> sliders =
        SPECS.stream()
            .flatMap(type -> SpecType.of(type).components().stream())
            .flatMap(part -> Stream.ofNullable(part.key()))
            .filter(
                key -> key.row() != null && key.type().isPrimitive() && key.type() != boolean.class)
            .toList();
    assertThat(sliders)
        .hasSizeGreaterThan(25)
        .allMatch(key -> key.row().ends().length == 2 || key.hasRange());
    sliders.forEach(key -> Arrays.stream(key.row().ends()).forEach(key::check));
  }

  /** The copies name their components in strings, which the compiler does not check. */
  @Test
  void everyCopyNamesComponentsOfItsRecord() throws IOException {
    Pattern copy = Pattern.compile("Specs\\.with\\(\\s*this,([^;]*);");
    int names = 0;
    for (Class<?> type : SPECS.stream().filter(spec -> spec.getEnclosingClass() == null).toList()) {
      String source =
          Files.readString(
              Path.of(
                  System.getProperty("terralane.root"),
                  "jme-terrain-plugin/src/main/java",
                  type.getName().replace('.', '/') + ".java"));
      for (MatchResult call : copy.matcher(source).results().toList()) {
        for (MatchResult name :
            Pattern.compile("\"(\\w+)\"").matcher(call.group(1)).results().toList()) {
          assertThat(SpecType.of(type).components())
              .extracting(SpecType.Component::name)
              .contains(name.group(1));
          names++;
        }
      }
    }
    assertThat(names).isGreaterThan(50);
  }

  @Test
  void overridesKeepAGamesOwnSource() {
    WorldSpec own = WorldSpec.builder().source(RAMP).build();
    assertThat(own.with("seed=5", "sky.wet=1"))
        .isEqualTo(WorldSpec.DEFAULT.with("seed=5", "sky.wet=1").toBuilder().source(RAMP).build());
    assertThat(own.with("terrain.source.type=fourier").terrain().source())
        .isEqualTo(FourierSource.DEFAULT);
    HeightSource other = (domain, job) -> HeightField.of(2, 2, job, (x, y) -> y);
    assertThat(
            own.toBuilder()
                .source(new BlendSource(RAMP, other))
                .build()
                .with("terrain.source.strength=7")
                .terrain()
                .source())
        .isEqualTo(new BlendSource(RAMP, other).withStrength(7));
    assertThatThrownBy(() -> own.with("terrain.source.octaves=3"))
        .hasMessageStartingWith(
            "--set terrain.source.octaves: terrain.source.octaves cannot be set on a source that is Java code");
    assertThatThrownBy(() -> WorldSpec.DEFAULT.with("terrain.source=custom"))
        .hasMessageContaining("must be one of automaton, blend");
  }

  @Property(seed = "1")
  void anyValueInADeclaredRangeSurvivesWritingAndReading(@ForAll long seed) {
    Random random = new Random(seed);
    for (Record part :
        List.<Record>of(
            Optics.IDEAL,
            Mount.DEFAULT,
            SkySpec.DEFAULT,
            DriveSpec.DEFAULT,
            Slopes.DEFAULT,
            Paving.DEFAULT,
            Wear.NEW,
            Layout.DEFAULT)) {
      Record changed = part;
      for (SpecType.Component component : SpecType.of(part.getClass()).components()) {
        DeclaredKey key = component.key();
        if (key.type() == double.class) {
          changed =
              Specs.with(
                  changed,
                  component.name(),
                  random.nextDouble(key.declaration().min(), key.declaration().max()));
        }
      }
      SectionCodec codec = Codecs.section(part.getClass());
      assertThat(changed)
          .isNotEqualTo(part)
          .isEqualTo(read(codec, part, Json.document(codec.write(changed, WriteContext.ABSOLUTE))));
    }
  }

  private static Object read(String text) {
    return read(Codecs.section(Grown.class), null, text);
  }

  private static Object read(SectionCodec codec, Object fallback, String text) {
    return Section.read(
        Yaml.parse(text, line -> new DocumentNode.Origin("s:" + line, Path.of(""))),
        section -> codec.read(section, fallback, Scope.root(List.of())));
  }
}
