package org.terralane.format;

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

/** Walks through an XML file. It loads no DTD and no external entity. */
final class Xml {
  private final Path file;
  private final XMLStreamReader reader;

  private Xml(Path file, XMLStreamReader reader) {
    this.file = file;
    this.reader = reader;
  }

  /**
   * Calls {@code start} and {@code end} for each element. A complaint from {@code start} gets the
   * element's line.
   *
   * @param format the format's name, for messages
   */
  static void walk(Path file, String format, Consumer<Xml> start, Runnable end) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      Xml xml =
          new Xml(
              file,
              factory.createXMLStreamReader(new StringReader(InputFile.text(file).stripLeading())));
      while (xml.reader.hasNext()) {
        int event = xml.reader.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          BadInputException.at(
              xml.place(),
              () -> {
                start.accept(xml);
                return xml;
              });
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          end.run();
        }
      }
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      throw new BadInputException(
          file + ":" + line,
          "not valid "
              + format
              + ": "
              + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }
  }

  /** Returns the element's name without its namespace. */
  String name() {
    return reader.getLocalName();
  }

  /** Returns an attribute of any namespace, or an empty text. */
  String attribute(String name) {
    return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "").strip();
  }

  /** Returns all attributes, by their names without namespace. */
  Map<String, String> attributes() {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i).strip());
    }
    return attributes;
  }

  /** Returns the file and the line. */
  String place() {
    return file + ":" + reader.getLocation().getLineNumber();
  }
}
