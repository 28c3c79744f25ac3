package org.terralane.scenes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README and the pages under docs. */
final class Docs {
  static final Path README = Cli.ROOT.resolve("README.md");

  private Docs() {}

  static List<Path> pages() throws IOException {
    try (Stream<Path> pages = Files.list(Cli.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(README), pages.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  /** Returns a page's blocks of code in a language. */
  static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
