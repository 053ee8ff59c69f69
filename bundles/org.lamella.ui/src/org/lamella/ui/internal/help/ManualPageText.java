package org.lamella.ui.internal.help;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * A page of the manual as styled text. Tables become lists, because their cells hold whole
 * sentences.
 */
final class ManualPageText {
  /** The style of a run of characters. The link is null if the text is not a link. */
  record TextAppearance(
      double scale, boolean bold, boolean italic, boolean code, boolean muted, String link) {
    static final TextAppearance PLAIN = new TextAppearance(1, false, false, false, false, null);
    static final TextAppearance MUTED = new TextAppearance(1, false, false, false, true, null);

    TextAppearance within(Element element) {
      String tag = element.getTagName();
      double size =
          tag.equals("h1") ? 1.7 : tag.equals("h2") ? 1.35 : tag.equals("h3") ? 1.15 : scale;
      return new TextAppearance(
          size,
          bold || tag.equals("strong") || tag.matches("h\\d"),
          italic || tag.equals("em"),
          code || tag.equals("code"),
          muted,
          tag.equals("a") ? element.getAttribute("href") : link);
    }
  }

  /** A run of characters with one style. */
  record StyledRun(int start, int length, TextAppearance look) {}

  private static final Pattern BLOCK = Pattern.compile("h\\d|p|pre|ul|ol|table");

  final StringBuilder text = new StringBuilder();
  final List<StyledRun> runs = new ArrayList<>();

  /** The offset of each heading, by its id. */
  final Map<String, Integer> anchors = new HashMap<>();

  /** The offsets of the indented lines, which hold the cells of a table's row. */
  final List<Integer> indented = new ArrayList<>();

  /** The file of each picture, by the offset of the character that stands for it. */
  final Map<Integer, String> pictures = new HashMap<>();

  ManualPageText(Path page) throws IOException {
    try (InputStream in = Files.newInputStream(page)) {
      var builder = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
      children(builder.parse(in).getElementsByTagName("main").item(0), TextAppearance.PLAIN);
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(e);
    }
  }

  private void children(Node parent, TextAppearance look) {
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element element) {
        element(element, look.within(element));
      } else if (!node.getTextContent().equals("\n")
          || !parent.getNodeName().matches("main|ul|ol|blockquote")) {
        add(node.getTextContent().replace('\n', ' '), look);
      }
    }
  }

  private void element(Element element, TextAppearance look) {
    String tag = element.getTagName();
    if (BLOCK.matcher(tag).matches() && !element.getParentNode().getNodeName().equals("li")) {
      endLines(2);
    }
    anchors.put(element.getAttribute("id"), text.length());
    switch (tag) {
      case "table" -> table(element);
      case "pre" ->
          add(
              element.getTextContent().stripTrailing(),
              look.within((Element) element.getFirstChild()));
      case "img" -> {
        pictures.put(text.length(), element.getAttribute("src"));
        text.append('\ufffc');
      }
      case "li" -> {
        endLines(1);
        add(marker(element), TextAppearance.MUTED);
        children(element, look);
      }
      default -> children(element, look);
    }
  }

  private static String marker(Element item) {
    int number = 0;
    for (Node node = item; node != null; node = node.getPreviousSibling()) {
      number += node instanceof Element ? 1 : 0;
    }
    return item.getParentNode().getNodeName().equals("ol") ? number + ".  " : "•  ";
  }

  private void table(Element table) {
    NodeList headings = table.getElementsByTagName("th");
    NodeList cells = table.getElementsByTagName("td");
    for (int i = 0; i < cells.getLength(); i++) {
      int column = i % headings.getLength();
      if (cells.item(i).getTextContent().isBlank()) {
        continue;
      }
      endLines(1);
      if (column > 0) {
        indented.add(text.length());
      }
      String heading = headings.item(column).getTextContent();
      if (headings.getLength() > 2 && !heading.isBlank()) {
        add(heading + ": ", TextAppearance.MUTED);
      }
      children(cells.item(i), new TextAppearance(1, column == 0, false, false, false, null));
    }
  }

  private void endLines(int count) {
    while (text.length() > count
        && !text.substring(text.length() - count).equals("\n".repeat(count))) {
      text.append('\n');
    }
  }

  private void add(String words, TextAppearance look) {
    runs.add(new StyledRun(text.length(), words.length(), look));
    text.append(words);
  }
}
