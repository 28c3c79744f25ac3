package org.terralane.scenes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.terralane.app.Main;

/**
 * One run of the command line with no display, in a child process or in this one.
 *
 * @param status the exit status
 */
record Cli(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("terralane.root"));
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** One option for every JVM that a test starts. */
  static final String JVM_OPTION = System.getProperty("terralane.option");

  static final Path HILLS = ROOT.resolve("test-scenes/scenes/hills.yaml");

  /** Commands run in this locale, which must change nothing. */
  private static final Locale DECIMAL_COMMA = Locale.GERMANY;

  static Cli run(Path folder, Object... arguments) throws IOException, InterruptedException {
    return of(command(folder, arguments));
  }

  /** Runs a command in this process, which is quicker. Its paths must be absolute. */
  static Cli inProcess(Object... arguments) {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    ByteArrayOutputStream noted = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    System.setErr(new PrintStream(noted, true, UTF_8));
    Locale locale = Locale.getDefault();
    Locale.setDefault(DECIMAL_COMMA);
    try {
      return new Cli(
          Main.run(Stream.of(arguments).map(Object::toString).toArray(String[]::new)),
          printed.toString(UTF_8),
          noted.toString(UTF_8));
    } finally {
      Locale.setDefault(locale);
      System.setOut(out);
      System.setErr(err);
    }
  }

  static ProcessBuilder command(Path folder, Object... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                JAVA,
                "-cp",
                System.getProperty("java.class.path"),
                // These runs are too short to gain from the optimizing compiler.
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                JVM_OPTION,
                "-Dterralane.cache=" + System.getProperty("terralane.cache", ""),
                "-Duser.language=" + DECIMAL_COMMA.getLanguage(),
                "-Duser.country=" + DECIMAL_COMMA.getCountry()));
    if (System.getProperty("os.name").startsWith("Mac")) {
      command.add("-XstartOnFirstThread");
    }
    command.add(Main.class.getName());
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    ProcessBuilder process = new ProcessBuilder(command).directory(folder.toFile());
    process
        .environment()
        .keySet()
        .removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS", "TERRALANE_DEBUG"));
    return process;
  }

  static Cli of(ProcessBuilder command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("terralane", ".out");
    Path err = Files.createTempFile("terralane", ".err");
    try {
      Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      process.getOutputStream().close();
      return new Cli(process.waitFor(), Files.readString(out), Files.readString(err));
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  Cli assertSucceeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  void assertRefused(String... parts) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err)
        .hasLineCount(1)
        .startsWith("terralane: ")
        .contains(parts)
        .doesNotContain("Exception");
    assertThat(out).isEmpty();
  }
}
