package org.terralane.format.internal.text;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.io.InputLimits;

/**
 * A streaming (StAX) XML reader. It expands internal entities, and loads no DTD and no external
 * entity.
 */
public final class Xml {
  private final Path file;
  private final XMLStreamReader reader;

  /** The blank lines before the declaration, which the parser would refuse. */
  private final long skipped;

  private int depth;
  private int parts;

  private Xml(Path file, XMLStreamReader reader, long skipped) {
    this.file = file;
    this.reader = reader;
    this.skipped = skipped;
  }

  /**
   * Calls {@code start} and {@code end} for each element. An error from {@code start} gets the
   * element's line.
   *
   * @param format the format's name, for messages
   */
  public static void walk(Path file, String format, Consumer<Xml> start, Runnable end) {
    walk(file, format, start, characters -> {}, end);
  }

  /** Also hands each run of text between tags to {@code content}. */
  public static void walk(
      Path file, String format, Consumer<Xml> start, Consumer<String> content, Runnable end) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    String written = InputFile.text(file);
    String text = ErrorContext.at(file, () -> XmlEntities.expand(written));
    long skipped = text.chars().takeWhile(Character::isWhitespace).filter(c -> c == '\n').count();
    try {
      Xml xml =
          new Xml(
              file, factory.createXMLStreamReader(new StringReader(text.stripLeading())), skipped);
      while (xml.reader.hasNext()) {
        int event = xml.reader.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          ErrorContext.at(
              xml.location(),
              () -> {
                xml.enter();
                start.accept(xml);
                return xml;
              });
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          xml.depth--;
          end.run();
        } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
          content.accept(xml.reader.getText());
        }
      }
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      throw new BadInputException(
          file + ":" + (skipped + line),
          "not valid "
              + format
              + ": "
              + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }
  }

  private void enter() {
    parts += 1 + reader.getAttributeCount();
    if (++depth > InputLimits.NESTING) {
      throw new BadInputException(InputLimits.tooDeep("elements"));
    }
    if (parts > InputLimits.XML_PARTS) {
      throw new BadInputException(
          InputLimits.exceeded(InputLimits.XML_PARTS, "elements and attributes"));
    }
  }

  /** Returns the element's name without its namespace. */
  public String name() {
    return reader.getLocalName();
  }

  /** Returns an attribute of any namespace, or an empty text. */
  public String attribute(String name) {
    return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "").strip();
  }

  /** Returns all attributes, by their names without namespace; one that has none wins. */
  Map<String, String> attributes() {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      String name = reader.getAttributeLocalName(i);
      if (!attributes.containsKey(name)
          || Objects.requireNonNullElse(reader.getAttributePrefix(i), "").isEmpty()) {
        attributes.put(name, reader.getAttributeValue(i).strip());
      }
    }
    return Map.copyOf(attributes);
  }

  /** Returns the file and the line. */
  public String location() {
    return file + ":" + (skipped + reader.getLocation().getLineNumber());
  }
}
