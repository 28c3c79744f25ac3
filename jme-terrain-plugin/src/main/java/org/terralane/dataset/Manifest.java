package org.terralane.dataset;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.terralane.check.internal.EnumWords;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.text.Json;
import org.terralane.render.Label;
import org.terralane.render.SurfaceClass;
import org.terralane.scene.internal.SceneWriter;
import org.terralane.world.CameraSpec;
import org.terralane.world.WorldSpec;

/** The content of {@code dataset.json}. It holds nothing that differs between runs or shards. */
final class Manifest {
  static final int VERSION = 1;

  static final String NAME = "dataset.json";
  static final List<Label> BUILT_IN =
      Stream.of(SurfaceClass.values()).map(SurfaceClass::label).toList();

  private Manifest() {}

  /** Returns that of a game's recording, whose scene is not known. */
  static String of(CameraSpec camera, Collection<Label> classes) {
    return Json.document(
        Json.object(
            "version",
            VERSION,
            "camera",
            SceneWriter.section(camera),
            "layers",
            layers(camera),
            "classes",
            classes(classes),
            "generator",
            generator()));
  }

  static String of(WorldSpec spec, String renderer) {
    return Json.document(
        Json.object(
            "version",
            VERSION,
            "scene",
            SceneWriter.document(spec),
            "inputs",
            SceneWriter.names(spec).entrySet().stream()
                .map(file -> Json.object("name", file.getValue(), "sha256", sha256(file.getKey())))
                .toList(),
            "layers",
            layers(spec.camera()),
            "classes",
            classes(BUILT_IN),
            "generator",
            generator(),
            "renderer",
            renderer));
  }

  private static Map<String, Object> layers(CameraSpec camera) {
    Map<String, Object> layers = Json.object();
    Layer.of(camera).forEach((layer, ending) -> layers.put(EnumWords.of(layer), ending));
    return layers;
  }

  private static List<Map<String, Object>> classes(Collection<Label> classes) {
    return classes.stream()
        .map(
            label ->
                Json.object(
                    "id",
                    label.id(),
                    "name",
                    label.name(),
                    "color",
                    List.of(label.rgb() >> 16, (label.rgb() >> 8) & 0xFF, label.rgb() & 0xFF)))
        .toList();
  }

  private static String generator() {
    return "Terralane "
        + Objects.requireNonNullElse(
            Manifest.class.getPackage().getImplementationVersion(), "(not packaged)");
  }

  /** Returns the top-level keys, each of which has a line, in which another manifest differs. */
  static Stream<String> differences(String ours, String theirs) {
    Set<String> lines = theirs.lines().collect(Collectors.toSet());
    return ours.lines()
        .filter(line -> line.contains("\"") && !lines.contains(line))
        .map(line -> line.split("\"", -1)[1]);
  }

  private static String sha256(Path file) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(InputFile.buffer(file));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
