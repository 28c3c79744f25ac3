package org.terralane.format.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.io.InputLimits;

/**
 * Parses YAML, and so JSON, into {@link DocumentNode}s. Tags are ignored: a document constructs no
 * class.
 */
public final class Yaml {
  /** The characters that the parser reads at a time. */
  private static final int BUFFER = 1 << 16;

  private static final Pattern JSON = Pattern.compile("\\s*+(\\{|//)");
  private static final Pattern NON_BREAKING_SPACES = Pattern.compile("(?m)(^|[:,-])[ \u00a0]++");
  private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

  private final Iterator<Event> events;
  private final IntFunction<DocumentNode.Origin> origins;
  private final Map<String, Anchor> anchors = new HashMap<>();
  private int values;
  private int unparsed;
  private int line = 1;
  private DocumentNode.Origin ofLine;

  /** A value with a name, and the number of values in it. */
  private record Anchor(DocumentNode value, int size) {}

  private Yaml(String source, IntFunction<DocumentNode.Origin> origins) {
    this.origins = origins;
    ofLine = origins.apply(line);
    // The parser's time grows with the square of a value's length.
    Reader bounded =
        new StringReader(source) {
          @Override
          public int read(char[] into, int offset, int length) throws IOException {
            unparsed += length;
            if (unparsed > InputLimits.VALUE_LENGTH + 2 * BUFFER) {
              throw new BadInputException(
                  origins.apply(line).location(), "a value or comment is over the limit of 1 MB");
            }
            return super.read(into, offset, length);
          }
        };
    events =
        new Parse(
                LoadSettings.builder()
                    .setCodePointLimit(Integer.MAX_VALUE)
                    .setBufferSize(Math.min(BUFFER, source.length() + 2))
                    .build())
            .parseReader(bounded)
            .iterator();
  }

  /** Parses a file. */
  public static DocumentNode read(Path file) {
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    return parse(InputFile.text(file), line -> new DocumentNode.Origin(file + ":" + line, folder));
  }

  /**
   * Parses text.
   *
   * @param origins names each line, counted from 1
   */
  public static DocumentNode parse(String text, IntFunction<DocumentNode.Origin> origins) {
    String source = sanitized(text);
    try {
      return new Yaml(source, origins).document();
    } catch (MarkedYamlEngineException e) {
      throw new BadInputException(
          origins.apply(line(e.getProblemMark())).location(),
          "not valid YAML or JSON: " + problem(e));
    } catch (ReaderException e) {
      int line =
          1
              + (int)
                  source
                      .codePoints()
                      .takeWhile(c -> c != e.getCodePoint())
                      .filter(c -> c == '\n')
                      .count();
      throw new BadInputException(
          origins.apply(line).location(), "a control character is not allowed here");
    } catch (YamlEngineException e) {
      throw new BadInputException(
          origins.apply(1).location(), "not valid YAML or JSON: " + e.getMessage());
    }
  }

  /** Takes out what people type and the parser refuses, and leaves each line where it is. */
  private static String sanitized(String text) {
    // Text that was copied from a page has non-breaking spaces.
    String spaced =
        text.indexOf('\u00a0') < 0
            ? text
            : NON_BREAKING_SPACES
                .matcher(text)
                .replaceAll(run -> run.group().replace('\u00a0', ' '));
    if (JSON.matcher(spaced).lookingAt()) {
      return (spaced.contains("//") ? spaced.replaceAll("(?m)^[ \t]*+//.*", "") : spaced)
          .replace('\t', ' ');
    }
    return spaced.indexOf('\t') < 0
        ? spaced
        : spaced.replaceAll("(?m)(?<![ \t]) *+\t[ \t]*+(?=#|$)|(?<=:)\t+", " ");
  }

  private static String problem(MarkedYamlEngineException failure) {
    if (failure.getProblem().contains("(TAB)")) {
      return "indent with spaces, not tabs";
    }
    int start = line(failure.getContextMark());
    boolean earlier =
        failure.getContextMark().isPresent() && start < line(failure.getProblemMark());
    return failure.getProblem()
        + (earlier ? ", " + failure.getContext() + " from line " + start : "");
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(m -> m.getLine() + 1).orElse(1);
  }

  private DocumentNode document() {
    DocumentNode root = new DocumentNode.Scalar(origins.apply(1), "");
    while (events.hasNext()) {
      Event event = events.next();
      if (event instanceof NodeEvent) {
        DocumentNode next = value(event, originOf(event), 0);
        if (!isEmpty(root) && !isEmpty(next)) {
          throw new BadInputException(
              next.origin().location(), "a second document starts here; a file holds one");
        }
        root = isEmpty(next) ? root : next;
      }
    }
    return root;
  }

  public static boolean isEmpty(DocumentNode node) {
    return node instanceof DocumentNode.Scalar scalar && scalar.text().isEmpty();
  }

  private DocumentNode value(Event event, DocumentNode.Origin origin, int depth) {
    if (depth > InputLimits.NESTING) {
      throw new BadInputException(origin.location(), InputLimits.tooDeep("values"));
    }
    int before = values;
    if (event instanceof AliasEvent alias) {
      String name = alias.getAlias().getValue();
      Anchor anchor = anchors.get(name);
      if (anchor == null) {
        throw new BadInputException(
            origin.location(), "no anchor is named " + Spelling.quote(name));
      }
      count(anchor.size(), origin);
      return anchor.value();
    }
    count(1, origin);
    DocumentNode value;
    if (event instanceof ScalarEvent scalar) {
      value =
          new DocumentNode.Scalar(
              origin,
              scalar.isPlain() && NULLS.contains(scalar.getValue()) ? "" : scalar.getValue());
    } else {
      value = event instanceof MappingStartEvent ? mapping(origin, depth) : sequence(origin, depth);
    }
    ((NodeEvent) event)
        .getAnchor()
        .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchor(value, values - before)));
    return value;
  }

  private void count(int more, DocumentNode.Origin origin) {
    unparsed = 0;
    values += more;
    if (values > InputLimits.VALUES) {
      throw new BadInputException(
          origin.location(), InputLimits.exceeded(InputLimits.VALUES, "values"));
    }
  }

  private DocumentNode sequence(DocumentNode.Origin origin, int depth) {
    List<DocumentNode> items = new ArrayList<>();
    for (Event event = events.next();
        !(event instanceof CollectionEndEvent);
        event = events.next()) {
      items.add(value(event, originOf(event), depth + 1));
    }
    return new DocumentNode.Sequence(origin, items);
  }

  /** A value is placed on the line of its key. */
  private DocumentNode mapping(DocumentNode.Origin origin, int depth) {
    Map<String, DocumentNode> entries = new LinkedHashMap<>();
    for (Event event = events.next();
        !(event instanceof CollectionEndEvent);
        event = events.next()) {
      DocumentNode.Origin here = originOf(event);
      if (!(event instanceof ScalarEvent key) || key.getValue().isEmpty()) {
        throw new BadInputException(here.location(), "a key must be a word");
      }
      if (entries.put(key.getValue(), value(events.next(), here, depth + 1)) != null) {
        throw new BadInputException(
            here.location(), "the key " + Spelling.quote(key.getValue()) + " is given twice");
      }
    }
    return new DocumentNode.Mapping(origin, entries);
  }

  private DocumentNode.Origin originOf(Event event) {
    if (line(event.getStartMark()) != line) {
      line = line(event.getStartMark());
      ofLine = origins.apply(line);
    }
    return ofLine;
  }
}
