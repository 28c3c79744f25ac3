package org.terralane.format.internal.road.line;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.io.InputLimits;

/**
 * An XML element with its text, which KML and TCX keep their coordinates in. A file is streamed: a
 * node knows its ancestors, and not its children.
 */
final class XmlNode {
  private final String name;
  private final @Nullable XmlNode parent;
  private final Map<String, String> attributes = new HashMap<>();
  private final StringBuilder text = new StringBuilder();
  private final String file;
  private final long line;

  private XmlNode(XMLStreamReader at, @Nullable XmlNode parent, String file, long skipped) {
    this.name = at.getLocalName();
    this.parent = parent;
    this.file = file;
    this.line = skipped + at.getLocation().getLineNumber();
    for (int i = 0; i < at.getAttributeCount(); i++) {
      attributes.put(at.getAttributeLocalName(i), at.getAttributeValue(i));
    }
  }

  /**
   * Visits each element at its end, and so after its children. It loads no DTD and no external
   * entity, and an error from the visitor gets the element's line.
   *
   * @param file what messages call the document
   * @param format the format's name, for messages
   */
  static void walk(String document, String file, String format, Consumer<XmlNode> visitor) {
    String body = document.stripLeading();
    long skipped =
        document.chars().limit(document.length() - body.length()).filter(c -> c == '\n').count();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    // Exports often use a prefix such as gx: without declaring it.
    Stream.of(
            XMLInputFactory.SUPPORT_DTD,
            XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES,
            XMLInputFactory.IS_NAMESPACE_AWARE)
        .forEach(feature -> factory.setProperty(feature, false));
    try {
      stream(factory.createXMLStreamReader(new StringReader(body)), file, skipped, visitor);
    } catch (XMLStreamException e) {
      long line =
          skipped + Math.max(1, e.getLocation() == null ? 1 : e.getLocation().getLineNumber());
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new BadInputException(file + ":" + line, "not valid " + format + ": " + cause);
    }
  }

  private static void stream(
      XMLStreamReader reader, String file, long skipped, Consumer<XmlNode> visitor)
      throws XMLStreamException {
    Deque<XmlNode> open = new ArrayDeque<>();
    int parts = 0;
    while (reader.hasNext()) {
      reader.next();
      if (reader.isStartElement()) {
        XmlNode node = new XmlNode(reader, open.peek(), file, skipped);
        open.push(node);
        parts += 1 + reader.getAttributeCount();
        if (open.size() > InputLimits.NESTING || parts > InputLimits.XML_PARTS) {
          throw new BadInputException(
              node.location(0),
              parts > InputLimits.XML_PARTS
                  ? InputLimits.exceeded(InputLimits.XML_PARTS, "elements and attributes")
                  : InputLimits.tooDeep("elements"));
        }
      } else if (reader.isEndElement()) {
        XmlNode node = open.pop();
        try {
          visitor.accept(node);
        } catch (BadInputException e) {
          throw new BadInputException(node.location(0), String.valueOf(e.getMessage()));
        }
      } else if (reader.isCharacters() && !open.isEmpty()) {
        open.getFirst()
            .text
            .append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
      }
    }
  }

  /** Returns its name without a prefix. */
  String name() {
    return name.substring(name.indexOf(':') + 1);
  }

  /** Returns its parent's name, or an empty text. */
  String parentName() {
    return parent == null ? "" : parent.name();
  }

  /** Returns an attribute, or an empty text. */
  String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  /** Returns the text directly within it. */
  String text() {
    return text.toString();
  }

  /** Returns the file, and the line that is some lines below its start tag. */
  String location(int below) {
    return file + ":" + (line + below);
  }
}
