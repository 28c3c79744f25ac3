package org.terralane.format.internal.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.automaton.Rule;
import org.terralane.automaton.internal.GrowingGrid;
import org.terralane.check.internal.Notes;
import org.terralane.format.PatternFiles;
import org.terralane.work.Job;

class GollyFormatsTest {
  private static final Cells GLIDER = Cells.of(3, 3, (x, y) -> y == 2 || x == y + 1);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.lif|#Life 1.05~#D A glider~#R 23/36~#P -1 -1~.*~#P 1 0~*~#P -1 1~***|23/36",
        "a.lif|#Life 1.05~#N~.*~..*~***|",
        "a.lif|#Life 1.06~0 -1~1 0~-1 1~0 1~1 1|",
        "a.rle|x = 3, y = 3, rule = LifeHistory~BA$.DC$AEA!|Life",
        "a.rle|x = 3, y = 3, rule = B36/S23Super:T9,9~.pA$2.A$3G!|B36/S23:T9,9",
        "a.rle|#r 23/3~x = 0, y = 0~bo$2bx$3o!|23/3",
        "a.mc|[M2] (golly 2.0)~#R B3/S23~$$$$$$.......*$~$$$$$$$*$~......**$~*$~4 1 2 3 4|B3/S23",
        "a.mc|[M2]~#R LifeHistory~1 0 1 0 2~1 0 0 3 0~1 1 1 0 0~1 5 0 0 0~2 1 2 3 4|Life"
      })
  void readsAGliderAlsoFromGzip(String name, String text, String rule) throws IOException {
    for (Path file : List.of(write(name, text), gzip(name + ".gz", text))) {
      assertThat(Notes.collect(note -> {}, () -> PatternFiles.read(file)))
          .isEqualTo(new PatternFiles.Content(GLIDER, Optional.ofNullable(rule)));
    }
  }

  @Test
  void blocksKeepTheirPlaces() throws IOException {
    assertThat(
            PatternFiles.read(write("a.lif", "#Life 1.05~#N~#P -10 0~**~**~#P 10 0~**~**")).cells())
        .isEqualTo(Cells.of(22, 2, (x, y) -> x % 20 < 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.lif|#Life 1.05~#P 0 0~*~#P 16384 0~*|a.lif:5: the pattern is over the limit",
        "a.lif|#Life 1.05~#P 0 0~*~#P x~*|a.lif:4: a block starts with #P",
        "a.lif|#Life 1.06~0 0~1|a.lif:3: a cell must be two whole numbers",
        "a.rle|x = 2, y = 1, rule = 345/2/4~AB!|'345/2/4' has more than the two states",
        "a.mc|[M2]~*$~4 1 2 0 0|a.mc:3: no node 2 of level 3"
      })
  void aMistakeNamesItsLine(String name, String text, String message) {
    assertThatThrownBy(() -> PatternFiles.read(write(name, text))).hasMessageContaining(message);
  }

  @Test
  void aTreeOfCountlessCellsAndACutGzipAreRefused() throws IOException {
    String levels =
        IntStream.rangeClosed(4, 50)
            .mapToObj(level -> level + (" " + (level - 3)).repeat(4))
            .collect(Collectors.joining("~"));
    assertThatThrownBy(() -> PatternFiles.read(write("a.mc", "[M2]~*$~" + levels)))
        .hasMessageContaining("over the limit");
    Path file = gzip("a.rle.gz", "x = 3, y = 3~bo$2bo$3o!");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 5));
    assertThatThrownBy(() -> PatternFiles.read(file))
        .hasMessageContaining("a.rle.gz: the gzip data is damaged");
  }

  @Property(tries = 20, seed = "13")
  void aGrowingGridEvolvesAsAVastOne(
      @ForAll long seed, @ForAll @IntRange(max = 150) int generations, @ForAll boolean tube) {
    Automaton life = new Automaton(Rule.LIFE);
    Cells soup = Cells.random(12, 10, 0.4, seed);
    Cells grown = new GrowingGrid(life, true, !tube).evolve(soup, generations, Job.inline());
    int height = tube ? 10 : 320;
    assertThat(grown.centeredOn(320, height))
        .isEqualTo(life.evolve(soup.centeredOn(320, height), generations, Job.inline()));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace("~", "\r\n"));
  }

  private Path gzip(String name, String text) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      out.write(text.replace("~", "\r\n").getBytes(StandardCharsets.UTF_8));
    }
    return folder.resolve(name);
  }
}
