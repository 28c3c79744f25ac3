package org.terralane.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.automaton.Rule;
import org.terralane.check.BadInputException;

class PatternFilesTest {
  private static final Cells GLIDER = Cells.of(3, 3, (x, y) -> y == 2 || x == y + 1);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "a.rle|#N Glider~x = 3, y = 3, rule = B3/S23~bo$2b~o$3o!~notes",
        "a.cells|!Name: Glider~.O~..O~OOO~",
        "a.txt|010~001~111",
        "a.csv|0;1;0~0;0;1~~1;1;1",
        "a.dat|0 1 0~0 0 1~1 1 1"
      })
  void readsAGliderInEachFormat(String name, String text) throws IOException {
    assertThat(read(name, text)).isEqualTo(GLIDER);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.rle", "a.cells", "a.txt", "a.csv"})
  void theWholeGridComesBack(String name) {
    for (Cells cells :
        List.of(
            GLIDER.centeredOn(70, 9), Cells.random(131, 40, 0.5, 1), Cells.random(4, 4, 0, 1))) {
      PatternFiles.write(folder.resolve(name), cells, new Automaton(Rule.LIFE));
      assertThat(PatternFiles.read(folder.resolve(name)).cells()).isEqualTo(cells);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.rle|x = 3, y = 3~bo$2bo|a.rle:2: the pattern is cut short",
        "a.rle|x = 2, y = 1~3o!|a.rle:2: a cell lies outside",
        "a.rle|x = 2, y = 1~B!|a.rle:2: a run must be",
        "a.rle|x = 99999, y = 1~!|over the limit",
        "a.cells|.O~.x|a.cells:2: a cell must be . or O, not 'x'",
        "a.txt|010~01|a.txt:2: this row has 2 cells",
        "a.cells|!only a name|holds no cells"
      })
  void aMistakeNamesItsLine(String name, String text, String message) {
    assertThatThrownBy(() -> read(name, text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private Cells read(String name, String text) throws IOException {
    return PatternFiles.read(Files.writeString(folder.resolve(name), text.replace("~", "\r\n")))
        .cells();
  }
}
