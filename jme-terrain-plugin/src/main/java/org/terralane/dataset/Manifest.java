package org.terralane.dataset;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.terralane.format.InputFile;
import org.terralane.format.Json;
import org.terralane.format.Section;
import org.terralane.render.SurfaceClass;
import org.terralane.world.SceneWriter;
import org.terralane.world.WorldSpec;

/** The content of {@code dataset.json}. It holds nothing that differs between runs or shards. */
final class Manifest {
  static final int VERSION = 1;

  private Manifest() {}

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
            "classes",
            Arrays.stream(SurfaceClass.values())
                .map(c -> Json.object("id", c.id(), "name", Section.word(c), "color", c.color()))
                .toList(),
            "generator",
            "Terralane "
                + Objects.requireNonNullElse(
                    Manifest.class.getPackage().getImplementationVersion(), "(not packaged)"),
            "renderer",
            renderer));
  }

  /**
   * Returns the first top-level key, each of which has a line, in which another manifest differs.
   */
  static Optional<String> difference(String ours, String theirs) {
    Set<String> lines = theirs.lines().collect(Collectors.toSet());
    return ours.lines()
        .filter(line -> line.contains("\"") && !lines.contains(line))
        .map(line -> line.split("\"", -1)[1])
        .findFirst();
  }

  private static String sha256(Path file) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(InputFile.bytes(file)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
