package org.lamella.io.chart;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A parsed SVG, and the text in it. */
record SvgText(Document document) {
  static SvgText of(Chart chart) {
    return parse(chart.svg(Chart.WIDTH, chart.height(), Theme.LIGHT));
  }

  static SvgText parse(String svg) {
    try {
      var parser = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
      return new SvgText(parser.parse(new InputSource(new StringReader(svg))));
    } catch (ParserConfigurationException | SAXException | IOException e) {
      throw new AssertionError("The SVG is not well formed.", e);
    }
  }

  List<Element> elements(String name) {
    NodeList nodes = document.getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  List<String> texts() {
    return elements("text").stream().map(Element::getTextContent).toList();
  }

  void assertShows(String... expected) {
    List<String> texts = texts();
    for (String text : expected) {
      assertTrue(texts.contains(text), () -> text + " is not among " + texts);
    }
  }
}
