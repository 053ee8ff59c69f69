package org.lamella.model.internal.file;

import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.lamella.model.Catalogue;
import org.lamella.model.file.Loaded;
import org.lamella.model.file.ModelFiles;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;

/** Parses a file into the model, loading nothing from outside it. */
public final class XmlReader {
  private XmlReader() {}

  /** Reads a file whose root must be of the given type. */
  public static <T extends EObject> Loaded<T> read(byte[] bytes, String name, Class<T> type) {
    Place place = Place.ofFile(name);
    String text = XmlText.decode(bytes, place);
    if (text.isBlank()) {
      throw new InputException(place, "The file is empty.", "");
    }
    if (!text.stripLeading().startsWith("<")) {
      throw new InputException(
          place.withLine(1),
          "This is not a Lamella file: it is not XML.",
          adviceOnPlainText(name, type));
    }
    XMLResource resource = XmlWriter.newResource();
    StrictHandler handler = new StrictHandler(resource, type.getSimpleName(), place);
    try {
      parser(handler).parse(new InputSource(new StringReader(text)));
    } catch (SAXParseException e) {
      throw malformed(e, text, type, place);
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw new InputException(handler.place(), "The XML cannot be read: " + e.getMessage(), "");
    }
    T root = type.cast(resource.getContents().remove(0));
    LineEndings.remember(root, text);
    return new Loaded<>(root, handler.warnings());
  }

  /**
   * Suggests what to do with a file that is not XML. The command line and the workbench read only
   * .lamella files as designs, so any other name comes from a program that uses the API.
   */
  private static String adviceOnPlainText(String name, Class<?> type) {
    if (type == Catalogue.class) {
      return "To start a catalogue: lamella materials NAME --export mine.lamella-materials";
    }
    return name.toLowerCase(Locale.ROOT).endsWith(ModelFiles.DESIGN_EXTENSION)
        ? "If it is a layer table, rename it to end in .csv."
        : "If it is a layer table, read it with org.lamella.io.table.DesignReader.read.";
  }

  private static XMLReader parser(StrictHandler handler)
      throws SAXException, ParserConfigurationException {
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    XMLReader reader = factory.newSAXParser().getXMLReader();
    reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
    // Java counts escapes such as &amp; against these limits, and Java 24 allows only 100,000.
    // Lifting them is safe, because no entity can be defined without a DOCTYPE.
    reader.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    reader.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    reader.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
    reader.setContentHandler(handler);
    reader.setErrorHandler(handler);
    return reader;
  }

  private static InputException malformed(
      SAXParseException e, String text, Class<?> type, Place file) {
    int lastLine = XmlText.lineAt(text, text.stripTrailing().length());
    Place place =
        file.withLine(Math.min(e.getLineNumber() > 0 ? e.getLineNumber() : lastLine, lastLine));
    if (String.valueOf(e.getMessage()).contains("DOCTYPE")) {
      return new InputException(place, "A DOCTYPE is not allowed.", "Delete it.");
    }
    if (isTruncation(e, text, type)) {
      return new InputException(
          place,
          "The file ends too early: it is truncated.",
          "Restore it from a backup or from version control.");
    }
    return new InputException(place, "The XML is malformed: " + e.getMessage(), "");
  }

  /**
   * Returns whether the file was cut short: the parser reached the end of the text, or failed in an
   * unfinished last tag.
   */
  private static boolean isTruncation(SAXParseException e, String text, Class<?> type) {
    String message = String.valueOf(e.getMessage());
    if (message.contains("Premature end") || message.contains("end within the same entity")) {
      return true;
    }
    int lastTag = text.lastIndexOf('<');
    int line = XmlText.lineAt(text, lastTag);
    int column =
        lastTag - Math.max(text.lastIndexOf('\n', lastTag), text.lastIndexOf('\r', lastTag));
    return text.indexOf('>', lastTag) < 0
        && !text.contains(type.getSimpleName() + ">")
        && (e.getLineNumber() > line || e.getLineNumber() == line && e.getColumnNumber() >= column);
  }
}
