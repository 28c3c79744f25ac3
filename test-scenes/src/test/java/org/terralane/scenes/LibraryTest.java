package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Does what a new user would: clones, installs, and builds a game of their own on the README. */
@Tag("window")
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class LibraryTest {
  private static final String MINIE =
      "<dependency><groupId>com.github.stephengold</groupId><artifactId>Minie</artifactId><version>9.0.3</version></dependency>";

  @TempDir static Path folder;
  private static Path repository;

  @BeforeAll
  static void install() throws Exception {
    // The work tree is committed to a repository of its own, so that what is not committed yet
    // counts too.
    String origin = "--git-dir=" + folder.resolve("origin.git");
    run(folder, "git", "init", "-q", "--bare", "origin.git");
    run(Cli.ROOT, "git", origin, "--work-tree=.", "add", "-A");
    run(
        Cli.ROOT,
        "git",
        origin,
        "--work-tree=.",
        "-c",
        "user.name=test",
        "-c",
        "user.email=",
        "-c",
        "commit.gpgsign=false",
        "commit",
        "-qnm",
        "All");
    run(folder, "git", "clone", "-q", folder.resolve("origin.git").toUri().toString(), "clone");
    repository = folder.resolve("repository");
    Path own = Path.of(System.getProperty("terralane.repository"));
    share(own, repository, "org");
    share(own.resolve("org"), repository.resolve("org"), "terralane");
    maven(folder.resolve("clone"), "-Dquick", "install");
  }

  @Test
  void sourcesAndJavadocAreInstalled() throws IOException {
    assertThat(entries("sources")).contains("org/terralane/TerralaneState.java");
    assertThat(entries("javadoc"))
        .anyMatch(name -> name.endsWith("/TerralaneState.html"))
        .noneMatch(name -> name.contains("/internal/"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aGameDrawsTerrain(boolean withMinie) throws Exception {
    Path game = folder.resolve("game " + withMinie);
    Files.createDirectories(game.resolve("src/main/java"));
    Files.writeString(
        game.resolve("pom.xml"),
        template("pom.xml")
            .replace(
                "<!-- The README's dependency -->",
                Docs.blocks(Docs.README, "xml").get(0) + (withMinie ? MINIE : "")));
    String source =
        template("Game.java.txt")
            .replace("// The README's line", Docs.blocks(Docs.README, "java").get(0));
    if (withMinie) {
      source =
          "import com.jme3.bullet.BulletAppState; import com.jme3.math.Vector3f;\n"
              + source
                  .replace(
                      "// Physics",
                      "var terralane = stateManager.getState(TerralaneState.class);"
                          + Docs.blocks(Cli.ROOT.resolve("docs/physics.md"), "java").get(0))
                  .replace(
                      "// Report",
                      """
                      float hit = stateManager.getState(BulletAppState.class).getPhysicsSpace()
                          .rayTest(new Vector3f(9, 4000, 7), new Vector3f(9, 0, 7)).get(0).getHitFraction();
                      System.out.println("solid: " + (Math.abs(4000 * (1 - hit) - terralane.getHeight(9, 7)) < 0.01));
                      """);
    }
    Files.writeString(game.resolve("src/main/java/Game.java"), source);
    maven(game, "compile", "dependency:copy-dependencies");
    assertThat(
            Stream.of(game.resolve("target/dependency").toFile().list())
                .anyMatch(jar -> jar.startsWith("Minie")))
        .isEqualTo(withMinie);

    Cli played =
        run(
            game,
            Cli.JAVA,
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            Cli.JVM_OPTION,
            "-Dterralane.cache=" + System.getProperty("terralane.cache"),
            "-cp",
            "target/classes:target/dependency/*",
            "Game");

    assertThat(played.out().contains("solid: true")).isEqualTo(withMinie);
    assertThat(played.err()).doesNotContain("SEVERE", "org.terralane");
    BufferedImage screenshot = ImageIO.read(game.resolve("shot1.png").toFile());
    int[] ground = screenshot.getRGB(0, 120, 320, 60, null, 0, 320);
    assertThat(Arrays.stream(ground).distinct().count()).isGreaterThan(2000);
    assertThat(new Color(screenshot.getRGB(160, 0)).getBlue()).as("sky").isGreaterThan(150);
  }

  @Test
  void theDemoArchiveRunsFromAnywhere() throws Exception {
    Path home = Files.createDirectory(folder.resolve("my demo"));
    run(
        home,
        Path.of(Cli.JAVA).resolveSibling("jar").toString(),
        "xf",
        folder.resolve("clone/demo-app/target/terralane-demo.zip").toString());
    String launcher = home.resolve("terralane/terralane").toString();
    assertThat(run(folder, "sh", launcher, "--version").out())
        .matches("Terralane \\d+\\.\\d+\\.\\d+\\S*\n");
    run(
        folder,
        "env",
        "JAVA_OPTS=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dterralane.cache="
            + System.getProperty("terralane.cache"),
        "sh",
        launcher,
        "capture",
        Cli.HILLS.toString(),
        "--out",
        "out",
        "--frames",
        "1",
        "--set",
        "camera={width: 64, height: 48, quality: fast}",
        "--set",
        "drive.car=true");
    assertThat(StoredFrame.read(folder.resolve("out"), 0).info().lanes()).hasSize(3);
  }

  /** Links what Maven has downloaded into a repository that holds no Terralane. */
  private static void share(Path from, Path to, String except) throws IOException {
    Files.createDirectories(to);
    for (String name : from.toFile().list()) {
      if (!name.equals(except)) {
        Files.createSymbolicLink(to.resolve(name), from.resolve(name));
      }
    }
  }

  private static List<String> entries(String classifier) throws IOException {
    try (Stream<Path> files = Files.walk(repository.resolve("org/terralane/jme-terrain-plugin"));
        ZipFile jar =
            new ZipFile(
                files
                    .filter(file -> file.toString().endsWith(classifier + ".jar"))
                    .findAny()
                    .orElseThrow()
                    .toFile())) {
      return jar.stream().map(ZipEntry::getName).toList();
    }
  }

  private static String template(String name) throws IOException {
    return Files.readString(
        Cli.ROOT.resolve("test-scenes/src/test/resources/sample-game").resolve(name));
  }

  private static void maven(Path project, String... arguments) throws Exception {
    run(
        project,
        Stream.concat(
                Stream.of("mvn", "-B", "-q", "-Dmaven.repo.local=" + repository),
                Stream.of(arguments))
            .toArray(String[]::new));
  }

  private static Cli run(Path where, String... command) throws Exception {
    ProcessBuilder process = new ProcessBuilder(command).directory(where.toFile());
    // Maven's script leaves the first for the next Maven, and a git hook the second.
    process.environment().keySet().removeAll(Set.of("MAVEN_PROJECTBASEDIR", "GIT_INDEX_FILE"));
    // A game's build is too short to gain from the optimizing compiler.
    process.environment().merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (a, b) -> a + " " + b);
    Cli result = Cli.of(process);
    assertThat(result.status()).as(result.out() + result.err()).isZero();
    return result;
  }
}
