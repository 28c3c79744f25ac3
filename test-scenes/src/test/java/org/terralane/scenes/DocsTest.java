package org.terralane.scenes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.terralane.app.Main;
import org.terralane.world.WorldSpec;
import picocli.CommandLine;

class DocsTest {
  /** What the snippets take to be there already. */
  private static final String CONTEXT =
      """
      import com.jme3.bullet.*; import com.jme3.export.binary.*; import com.jme3.scene.*;
      import com.jme3.asset.plugins.*; import com.jme3.math.*;
      import java.io.*; import java.nio.file.*; import java.util.*;
      import org.terralane.*; import org.terralane.automaton.*; import org.terralane.dataset.*;
      import org.terralane.edit.*;
      import org.terralane.grid.*; import org.terralane.marking.*; import org.terralane.render.*;
      import org.terralane.sensor.*; import org.terralane.work.*; import org.terralane.world.*;
      abstract class %s extends com.jme3.app.SimpleApplication {
        TerralaneState terralane; Spatial car, truck; WorldSpec spec;
        abstract void detect(Pixels picture);
        void run() throws IOException { %s }
      }
      """;

  @TempDir Path folder;

  @Test
  void everyJavaSnippetCompiles() throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", folder.toString()));
    for (Path page : Docs.pages()) {
      for (String snippet : Docs.blocks(page, "java")) {
        Matcher whole = Pattern.compile("public class (\\w+)").matcher(snippet);
        boolean isWhole = whole.find();
        String name = isWhole ? whole.group(1) : "Snippet" + arguments.size();
        arguments.add(
            Files.writeString(
                    folder.resolve(name + ".java"),
                    isWhole ? snippet : CONTEXT.formatted(name, snippet))
                .toString());
      }
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    assertThat(arguments).hasSizeGreaterThan(9);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, arguments.toArray(String[]::new)))
        .as(errors.toString(UTF_8))
        .isZero();
  }

  @Test
  void everySceneSnippetLoads() throws IOException {
    Pattern input = Pattern.compile("[\\w-]+\\.(png|jpg|tif|csv|svg|xodr|geojson)\\b");
    for (Path page : Docs.pages()) {
      for (String snippet : Docs.blocks(page, "yaml")) {
        for (MatchResult name : input.matcher(snippet).results().toList()) {
          Files.writeString(folder.resolve(name.group()), "");
        }
        Path scene = Files.writeString(folder.resolve(page.getFileName() + ".yaml"), snippet);
        assertThat(WorldSpec.load(scene)).as(snippet).isNotEqualTo(WorldSpec.DEFAULT);
      }
    }
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    Pattern link = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");
    for (Path page : Docs.pages()) {
      for (MatchResult found : link.matcher(Files.readString(page)).results().toList()) {
        Path target = found.group(1).isEmpty() ? page : page.resolveSibling(found.group(1));
        assertThat(target).as(page + " " + found.group()).exists();
        if (found.group(2) != null) {
          assertThat(
                  Files.readAllLines(target).stream()
                      .filter(line -> line.startsWith("#"))
                      .map(
                          line ->
                              line.replaceAll("^#+ |[^\\w -]", "")
                                  .replace(' ', '-')
                                  .toLowerCase(Locale.ROOT)))
              .as(page + " " + found.group())
              .contains(found.group(2));
        }
      }
    }
  }

  @Test
  void everyCommandHasHelpWithAnExampleThatParses() {
    CommandLine commands = new CommandLine(Main.class);
    assertThat(Cli.inProcess("--help").assertSucceeded().out())
        .contains("Example: terralane ")
        .contains(commands.getSubcommands().keySet());
    for (String name : commands.getSubcommands().keySet()) {
      String help = Cli.inProcess(name, "--help").assertSucceeded().out();
      assertThat(help).contains("Example: terralane " + name);
      String[] example =
          help.substring(
                  help.indexOf("Example: terralane " + name) + "Example: terralane ".length())
              .strip()
              .split("\\s+");
      assertThat(
              new CommandLine(Main.class)
                  .setCaseInsensitiveEnumValuesAllowed(true)
                  .parseArgs(example)
                  .subcommand()
                  .commandSpec()
                  .name())
          .isEqualTo(name);
    }
  }
}
