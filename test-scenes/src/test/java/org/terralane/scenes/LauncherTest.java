package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs a copy of the launcher on a mock machine, whose tools only record their calls. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
  @TempDir Path folder;
  private Path checkout;
  private Path tools;
  private Path calls;

  @BeforeEach
  void makeMachine() throws IOException {
    checkout = folder.resolve("my checkout");
    tools = Files.createDirectories(folder.resolve("bin"));
    calls = Files.createFile(folder.resolve("calls"));
    for (String name :
        List.of(
            "terralane",
            "config/prerequisites.sh",
            "pom.xml",
            "assets/pom.xml",
            "assets/src/main/resources/Terralane/Scenes/satory.yaml")) {
      Files.createDirectories(checkout.resolve(name).getParent());
      Files.copy(Cli.ROOT.resolve(name), checkout.resolve(name));
    }
    for (String name :
        List.of(
            "bash",
            "dirname",
            "readlink",
            "find",
            "mktemp",
            "touch",
            "rm",
            "mkdir",
            "env",
            "grep")) {
      Files.createSymbolicLink(
          tools.resolve(name),
          Stream.of("/usr/bin", "/bin")
              .map(bin -> Path.of(bin, name))
              .filter(Files::exists)
              .findFirst()
              .orElseThrow());
    }
    tool("uname", "echo Linux");
    tool("id", "echo 1000");
    tool("javac", "echo javac 17.0.9");
    tool(
        "ldconfig",
        "echo libEGL.so.1 libGL.so.1 libEGL_nvidia.so.0 libX11.so.6 libXcursor.so.1 libXi.so.6 libXrandr.so.2");
    tool(
        "mvn",
        "echo mvn >>" + calls + "; mkdir -p demo-app/target; touch demo-app/target/terralane.jar");
    tool("java", "printf '[%s]' \"$PWD\" \"$@\"; exit 2");
  }

  @Test
  void buildsOnlyWhenASourceIsNewerOrGone() throws Exception {
    launch();
    launch();
    assertThat(calls).hasContent("mvn");
    Files.delete(checkout.resolve("assets/src/main/resources/Terralane/Scenes/satory.yaml"));
    launch();
    assertThat(calls).hasContent("mvn\nmvn");
  }

  @Test
  void passesOnTheFolderTheArgumentsAndTheStatus() throws Exception {
    Cli run = launch("capture", "a b.yaml", "$HOME;*");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out())
        .isEqualTo(
            "["
                + folder
                + "][-Dsun.misc.unsafe.memory.access=allow][-jar]["
                + checkout
                + "/demo-app/target/terralane.jar][capture][a b.yaml][$HOME;*]");
  }

  @Test
  void aFailedBuildIsShownAndTriedAgain() throws Exception {
    tool("mvn", "echo mvn >>" + calls + "; echo cannot find symbol; exit 1");
    assertThat(launch().err()).contains("cannot find symbol", "the build failed");
    assertThat(launch().status()).isEqualTo(1);
    assertThat(calls).hasContent("mvn\nmvn");
  }

  @Test
  void macOsGetsTheFirstThread() throws Exception {
    tool("uname", "echo Darwin");
    assertThat(launch().out()).contains("[-XstartOnFirstThread][-jar]");
  }

  @Test
  void rootOnDebianGetsWhatIsMissingInstalled() throws Exception {
    lackOpenGl();
    tool("apt-get", "echo \"$*\" >>" + calls);
    tool("id", "echo 0");
    assertThat(launch("test").err()).contains("installing libegl1 libgl1");
    assertThat(Files.readString(calls)).containsPattern("install .*libegl1 libgl1 .*xvfb xauth");
  }

  @Test
  void nothingIsInstalledWithoutAsking() throws Exception {
    lackOpenGl();
    tool("apt-get", "echo \"$*\" >>" + calls);
    tool("sudo", "echo sudo >>" + calls);
    Cli run = launch();
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("apt-get install libegl1 libgl1");
    assertThat(calls).isEmptyFile();
  }

  @Test
  void elsewhereWhatIsMissingIsNamed() throws Exception {
    lackOpenGl();
    assertThat(launch().err())
        .contains("lacks EGL (libEGL.so.1), OpenGL (libGL.so.1)")
        .doesNotContain("apt-get");
  }

  private void lackOpenGl() throws IOException {
    tool("ldconfig", "echo libc.so.6");
  }

  private void tool(String name, String script) throws IOException {
    assertThat(
            Files.writeString(tools.resolve(name), "#!/bin/sh\n" + script + "\n")
                .toFile()
                .setExecutable(true))
        .isTrue();
  }

  private Cli launch(String... arguments) throws Exception {
    ProcessBuilder process =
        new ProcessBuilder(
                tools.resolve("bash").toString(), checkout.resolve("terralane").toString())
            .directory(folder.toFile());
    process.command().addAll(List.of(arguments));
    process.environment().clear();
    process.environment().put("PATH", tools.toString());
    return Cli.of(process);
  }
}
