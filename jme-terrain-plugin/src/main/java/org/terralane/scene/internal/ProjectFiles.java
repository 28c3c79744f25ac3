package org.terralane.scene.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.io.AtomicFile;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.io.OutputFolder;
import org.terralane.format.internal.io.ZipArchive;
import org.terralane.format.internal.text.DocumentNode;
import org.terralane.format.internal.text.Json;
import org.terralane.format.internal.text.Yaml;
import org.terralane.scene.internal.codec.Section;
import org.terralane.scene.internal.codec.WriteContext;
import org.terralane.world.WorldSpec;

/** Saves scenes with their input files, and opens project zips. */
final class ProjectFiles {
  private static final int VERSION = 1;
  private static final String MANIFEST = "project.json";
  private static final String SCENE = "scene.json";
  private static final String INPUTS = "inputs/";

  private ProjectFiles() {}

  /**
   * Saves a spec.
   *
   * @throws BadInputException if it has a source of the game's own, or a file that cannot be read
   */
  static void save(WorldSpec spec, Path zip) {
    Map<Path, String> names = SceneWriter.names(spec);
    Map<String, Object> scene = document(spec, zip, file -> INPUTS + names.get(file));
    Map<String, byte[]> entries = new LinkedHashMap<>();
    entries.put(MANIFEST, Json.document(Json.object("version", VERSION)).getBytes(UTF_8));
    entries.put(SCENE, Json.document(scene).getBytes(UTF_8));
    names.forEach((file, name) -> entries.put(INPUTS + name, InputFile.bytes(file)));
    ZipArchive.write(zip, entries);
  }

  /**
   * Saves a spec as a scene file alone, in the JSON that is YAML too. It names its inputs from its
   * own folder; those that came in a project are copied to a folder beside it.
   *
   * @throws BadInputException as {@link #save} does
   */
  static void saveScene(WorldSpec spec, Path file) {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
    Map<Path, String> names = SceneWriter.names(spec);
    Map<Path, Path> kept = new HashMap<>();
    for (Path input : names.keySet()) {
      kept.put(
          input,
          ZipArchive.isUnpacked(input)
              ? folder.resolve(file.getFileName() + "-inputs").resolve(names.get(input))
              : input.toAbsolutePath().normalize());
    }
    Map<String, Object> scene =
        document(
            spec,
            file,
            input -> {
              Path place = Objects.requireNonNull(kept.get(input));
              return (Objects.equals(place.getRoot(), folder.getRoot())
                      ? folder.relativize(place)
                      : place)
                  .toString()
                  .replace(File.separatorChar, '/');
            });
    kept.forEach(
        (input, copy) -> {
          if (ZipArchive.isUnpacked(input)) {
            OutputFolder.make(Objects.requireNonNull(copy.getParent()));
            AtomicFile.write(copy, InputFile.bytes(input));
          }
        });
    AtomicFile.write(file, Json.document(scene).getBytes(UTF_8));
  }

  private static Map<String, Object> document(
      WorldSpec spec, Path target, Function<Path, String> paths) {
    return SceneWriter.document(
        spec,
        new WriteContext(
            paths,
            source -> {
              throw new BadInputException(
                  target,
                  "a height source that is Java code cannot be saved in a project or a scene file");
            }));
  }

  /** Returns a project's scene, whose paths lead into a temporary copy of its inputs. */
  static DocumentNode open(Path zip) {
    Path folder = top(ZipArchive.unpack(zip));
    Section.read(
        entry(zip, folder, MANIFEST), manifest -> SceneReader.requireVersion(manifest, VERSION));
    return entry(zip, folder, SCENE);
  }

  /** A project that was unpacked and zipped again may have come to lie in a folder of its own. */
  private static Path top(Path unpacked) {
    return Stream.concat(
            Stream.of(unpacked),
            Stream.of(Objects.requireNonNullElse(unpacked.toFile().listFiles(), new File[0]))
                .map(File::toPath)
                .sorted())
        .filter(folder -> Files.exists(folder.resolve(MANIFEST)))
        .findFirst()
        .orElse(unpacked);
  }

  private static DocumentNode entry(Path zip, Path folder, String name) {
    if (Files.notExists(folder.resolve(name))) {
      throw new BadInputException(zip, "this is no Terralane project: it holds no " + name);
    }
    return Yaml.parse(
        InputFile.text(folder.resolve(name)),
        line -> new DocumentNode.Origin(zip + "/" + name + ":" + line, folder));
  }
}
