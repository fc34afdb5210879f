package dev.halfstep.schematic.livespice;

import dev.halfstep.schematic.drawing.DrawingException;
import dev.halfstep.schematic.drawing.DrawnValues;
import dev.halfstep.spice.syntax.Place;
import dev.halfstep.support.Spelling;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An element of XML. No entity is expanded, and nothing outside the text is read. */
record Element(String tag, int line, Map<String, String> attributes, List<Element> children) {
  private static final int MOST_DEPTH = 24;
  private static final int MOST_ELEMENTS = 50_000;

  /** Returns the root. */
  static Element parse(String text, String file) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    if (text.contains("<!DOCTYPE")) {
      throw new IllegalArgumentException(
          file + ": it has a DOCTYPE, which LiveSPICE never writes; XML entities are not read");
    }
    try {
      return read(factory.createXMLStreamReader(new StringReader(text.strip())), file);
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
      throw new IllegalArgumentException(
          new Place(file, line, "")
              .say(
                  "the XML is damaged: "
                      + Spelling.quote(
                          String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""))),
          e);
    }
  }

  private static Element read(XMLStreamReader reader, String file) throws XMLStreamException {
    Element top = new Element("", 1, Map.of(), new ArrayList<>());
    Deque<Element> open = new ArrayDeque<>(List.of(top));
    for (int count = 0; reader.hasNext(); ) {
      int event = reader.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        Element element =
            new Element(
                reader.getLocalName(),
                reader.getLocation().getLineNumber(),
                new HashMap<>(),
                new ArrayList<>());
        if (open.size() > MOST_DEPTH || ++count > MOST_ELEMENTS) {
          throw new IllegalArgumentException(
              new Place(file, element.line, "")
                  .say(
                      "the drawing is over the limit of "
                          + MOST_ELEMENTS
                          + " elements, nested "
                          + MOST_DEPTH
                          + " deep"));
        }
        for (int i = 0; i < reader.getAttributeCount(); i++) {
          element.attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        open.element().children.add(element);
        open.push(element);
      }
    }
    return top.children.get(0);
  }

  /** Returns an attribute, or nothing. */
  String get(String name) {
    return attributes.getOrDefault(name, "");
  }

  /** Returns the children with a tag. */
  List<Element> all(String name) {
    return children.stream().filter(child -> child.tag.equals(name)).toList();
  }

  /** Returns a quantity such as "4.7 kΩ", or a default if it has no such attribute. */
  double number(String name, double usual) {
    return attributes.containsKey(name)
        ? quantity(get(name))
            .orElseThrow(
                () ->
                    new DrawingException(
                        "its " + name + " of " + Spelling.quote(get(name)) + " is no number"))
        : usual;
  }

  /** Reads a quantity, if the text is one. */
  static OptionalDouble quantity(String text) {
    String size = text.strip().replaceFirst("^[-+−]", "");
    double sign = text.strip().matches("[-−].*") ? -1 : 1;
    return size.matches("(?:∞|Infinity).*")
        ? OptionalDouble.of(Double.POSITIVE_INFINITY)
        : DrawnValues.drawn(size).filter(value -> value.rest().isEmpty()).stream()
            .mapToDouble(value -> sign * value.number())
            .findAny();
  }

  /** Returns the name of a component's class, without its namespace and its assembly. */
  String type() {
    return get("_Type").split(",", 2)[0].replaceFirst("^Circuit\\.", "").strip();
  }
}
