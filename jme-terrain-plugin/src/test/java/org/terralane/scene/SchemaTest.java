package org.terralane.scene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Require;
import org.terralane.scene.internal.KeyReference;
import org.terralane.scene.internal.SceneSchema;
import org.terralane.world.Project;
import org.terralane.world.WorldSpec;

/**
 * Holds the editors' schema to the scene reader, which says its keys, words and ranges when it
 * refuses a value.
 */
class SchemaTest {
  private static final Path FILE =
      Path.of(System.getProperty("terralane.root"), "docs/scene.schema.json");
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern KEYS = Pattern.compile("unknown key .*\\(of (.*)\\)$");
  private static final Pattern WORDS = Pattern.compile("must be one of (.*?), (or a|not) ");
  private static final Pattern RANGE = Pattern.compile("must be in (\\S+?)\\.\\.(\\S+), not ");

  /** Ranges that depend on another key, or that a message gives in words. */
  private static final String OTHERWISE_BOUND =
      ".*/(oncoming|palest|(wear/anyOf/0|preset)/anyOf/1)";

  /** What an edit needs, of those keys that it has. */
  private static final Map<String, Object> EDIT_KEYS =
      Map.of(
          "at",
          List.of(1, 2),
          "radius",
          5,
          "by",
          3,
          "image",
          "dem.png",
          "points",
          List.of(List.of(1, 2, 3)));

  @TempDir Path folder;
  private final SoftAssertions softly = new SoftAssertions();
  private final Set<String> visited = new HashSet<>();
  private JsonNode root;

  @Test
  void theDocsAreThoseOfTheDeclarations() {
    String hint = "run ./terralane keys";
    assertThat(FILE).as(hint).usingCharset(UTF_8).hasContent(SceneSchema.json());
    assertThat(FILE.resolveSibling("keys.md"))
        .as(hint)
        .usingCharset(UTF_8)
        .hasContent(KeyReference.markdown());
  }

  @Test
  void itHasTheReadersKeysWordsRangesAndDefaults() throws IOException {
    root = JSON.readTree(FILE.toFile());
    Files.createFile(folder.resolve("dem.png"));
    Files.createFile(folder.resolve("heath.jpg"));
    visit("", value -> value);
    softly.assertAll();
    assertThat(read(Map.of("$schema", "scene.schema.json"))).isEqualTo(WorldSpec.DEFAULT);
    assertThat(visited).hasSizeGreaterThan(250);
  }

  @Test
  void anotherValidatorAcceptsThePresetsAndRefusesMistakes() throws IOException {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(Files.readString(FILE));
    for (String preset : WorldSpec.presets()) {
      Path written =
          FILE.resolveSibling("../assets/src/main/resources/Terralane/Scenes/" + preset + ".yaml");
      assertThat(schema.validate(Files.readString(written), InputFormat.YAML)).as(preset).isEmpty();
      Path saved = folder.resolve("saved.json");
      Project.saveScene(WorldSpec.preset(preset), saved);
      assertThat(schema.validate(Files.readString(saved), InputFormat.JSON))
          .as(preset + ", saved")
          .isEmpty();
    }
    for (String mistake :
        List.of(
            "terrain: {szie: 65}",
            "road: {lanes: 7}",
            "terrain: {source: {type: fourier, octaves: 3}}")) {
      assertThat(schema.validate(mistake, InputFormat.YAML)).as(mistake).isNotEmpty();
    }
  }

  /**
   * Checks the part of the schema at a pointer. {@code scene} puts a value of it into a whole
   * scene.
   */
  private void visit(String pointer, UnaryOperator<Object> scene) {
    JsonNode node = root.at(pointer);
    if (!visited.add(pointer)) {
      return;
    }
    if (node.has("$ref")) {
      visit(node.get("$ref").asText().substring(1), scene);
    }
    for (int i = 0; i < node.path("anyOf").size(); i++) {
      visit(pointer + "/anyOf/" + i, scene);
    }
    if (node.has("properties")) {
      visitSection(pointer, node, scene);
    }
    if (node.path("additionalProperties").isObject()) {
      visit(pointer + "/additionalProperties", value -> scene.apply(Map.of("own", value)));
    }
    JsonNode items = node.path("items");
    if (items.has("properties")
        || items.has("enum")
        || items.has("$ref")
        || items.at("/anyOf/1").has("properties")) {
      visit(pointer + "/items", value -> scene.apply(List.of(value)));
    }
    if (node.has("const") && !pointer.endsWith("/type")) {
      softly
          .assertThat(read(scene.apply(node.get("const"))))
          .as(pointer)
          .isInstanceOf(WorldSpec.class);
    }
    if (node.has("enum")) {
      node.get("enum")
          .forEach(
              word ->
                  softly
                      .assertThat(read(scene.apply(word)).toString())
                      .as(pointer)
                      .doesNotContain("must be"));
    }
    if (node.has("enum") && !pointer.matches(".*/anyOf/\\d+")) {
      said(WORDS, scene.apply("nonsense"))
          .ifPresent(
              words ->
                  softly
                      .assertThat(node.get("enum").valueStream().map(JsonNode::asText))
                      .as(pointer)
                      .containsExactlyInAnyOrder(words.group(1).split(", ")));
    }
    if (Set.of("number", "integer").contains(node.path("type").asText())
        && !pointer.matches(OTHERWISE_BOUND)) {
      Optional<String> range =
          said(RANGE, scene.apply(-2_000_000_000))
              .map(ends -> plain(ends.group(1)) + " " + plain(ends.group(2)));
      if (node.has("minimum") || (range.isPresent() && !pointer.matches(".*/anyOf/\\d+"))) {
        softly
            .assertThat(
                plain(node.path("minimum").asText("0"))
                    + " "
                    + plain(node.path("maximum").asText("0")))
            .as(pointer)
            .isEqualTo(range.orElse("none"));
      }
    }
  }

  private void visitSection(String pointer, JsonNode section, UnaryOperator<Object> scene) {
    JsonNode keys = section.get("properties");
    ObjectNode least = JSON.createObjectNode();
    section
        .path("required")
        .forEach(key -> least.set(key.asText(), example(keys.get(key.asText()))));
    if (pointer.startsWith("/definitions/edit/")) {
      EDIT_KEYS.forEach(
          (key, value) -> {
            if (keys.has(key)) {
              least.set(key, JSON.valueToTree(value));
            }
          });
    }
    if (keys.path("type").has("const")) {
      least.set("type", keys.get("type").get("const"));
    }
    softly
        .assertThat(
            said(KEYS, scene.apply(least.deepCopy().put("nonsense", 1)))
                .map(valid -> List.of(valid.group(1).split(", ")))
                .orElse(List.of()))
        .as(pointer)
        .containsExactlyInAnyOrderElementsOf(
            keys.propertyStream()
                .map(Map.Entry::getKey)
                .filter(key -> !key.equals("$schema"))
                .toList());
    keys.forEachEntry(
        (key, node) -> {
          UnaryOperator<Object> with = value -> scene.apply(least.deepCopy().putPOJO(key, value));
          if (node.has("default")) {
            softly
                .assertThat(read(with.apply(node.get("default"))))
                .as(pointer + "/" + key)
                .isInstanceOf(WorldSpec.class)
                .isEqualTo(read(scene.apply(least)));
          }
          visit(pointer + "/properties/" + key, with);
        });
  }

  private Optional<Matcher> said(Pattern pattern, Object scene) {
    return Optional.of(read(scene))
        .filter(String.class::isInstance)
        .map(message -> pattern.matcher((String) message))
        .filter(Matcher::find);
  }

  /** Returns the spec, or the message that refuses it. */
  private Object read(Object scene) {
    try {
      JSON.writeValue(folder.resolve("scene.json").toFile(), scene);
      return WorldSpec.load(folder.resolve("scene.json"));
    } catch (BadInputException e) {
      return e.getMessage();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String plain(String number) {
    return Require.plain(Double.parseDouble(number));
  }

  private static JsonNode example(JsonNode key) {
    return key.has("examples")
        ? key.at("/examples/0")
        : JSON.valueToTree(List.of(Map.of("path", "heath.jpg", "edges", List.of(0, 0, 0, 0))));
  }
}
