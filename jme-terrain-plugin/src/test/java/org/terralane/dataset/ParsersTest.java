package org.terralane.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damages a sample of each text format in every small way. The samples also start the fuzzer. */
class ParsersTest {
  private static final Path MODULE =
      Path.of(System.getProperty("terralane.root"), "jme-terrain-plugin");
  private static final Path SAMPLES = MODULE.resolve("src/test/resources/samples");
  private static final List<String> EXTREMES =
      List.of("0", "-1", "1e-300", "999999999", "-1e308", "1e999", "99999999999999999999", "");

  @TempDir Path folder;

  static Stream<String> names() {
    return Parsers.BY_NAME.keySet().stream().filter(name -> Files.exists(SAMPLES.resolve(name)));
  }

  @ParameterizedTest
  @MethodSource("names")
  void anyNumberAndAnyCutIsReadOrRefusedByName(String name) throws IOException {
    String sample = Files.readString(SAMPLES.resolve(name));
    assertThat(Parsers.refusal(SAMPLES.resolve(name))).isEmpty();
    Files.writeString(
        Files.createDirectories(MODULE.resolve("target/corpus")).resolve(name),
        (char) List.copyOf(Parsers.BY_NAME.keySet()).indexOf(name) + sample);

    List<String> damaged = new ArrayList<>();
    for (MatchResult number :
        Pattern.compile("-?\\d+(\\.\\d+)?").matcher(sample).results().toList()) {
      damaged.add(sample.substring(0, number.start() + 1));
      EXTREMES.forEach(
          extreme ->
              damaged.add(
                  sample.substring(0, number.start()) + extreme + sample.substring(number.end())));
    }
    for (String text : damaged) {
      Path file = Files.writeString(folder.resolve(name), text);
      assertThatCode(() -> assertThat(Parsers.refusal(file)).matches("(|\\Q" + file + "\\E.*)"))
          .as(text)
          .doesNotThrowAnyException();
    }
  }
}
