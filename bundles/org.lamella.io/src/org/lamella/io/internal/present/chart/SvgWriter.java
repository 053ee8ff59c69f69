package org.lamella.io.internal.present.chart;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Writes an SVG element without ids, comments or references, so that several can share one HTML
 * page.
 */
public final class SvgWriter {
  private static final String NAMESPACE = "http://www.w3.org/2000/svg";

  private SvgWriter() {}

  /** The text of the element. Synchronised, because Batik shares its number formats. */
  public static synchronized String of(
      Consumer<Graphics2D> painter, int width, int height, String title) {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
      SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
      context.setComment(null);
      context.setPrecision(2);
      SVGGraphics2D g = new SVGGraphics2D(context, false);
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      g.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      painter.accept(g);
      Element root = g.getRoot();
      g.dispose();
      tidy(root);
      root.setAttribute("width", Integer.toString(width));
      root.setAttribute("height", Integer.toString(height));
      root.setAttribute("viewBox", "0 0 " + width + " " + height);
      root.setAttribute("font-family", ChartText.CSS_FAMILY);
      root.setAttribute("text-rendering", "geometricPrecision");
      root.setAttribute("role", "img");
      Element name = document.createElementNS(NAMESPACE, "title");
      name.setTextContent(ChartText.clean(title));
      root.insertBefore(name, root.getFirstChild());
      Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
      writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      StringWriter text = new StringWriter();
      writer.transform(new DOMSource(root), new StreamResult(text));
      return text.toString();
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IllegalStateException("This Java runtime cannot write XML.", e);
    }
  }

  /**
   * Removes clip paths, which the painters do not need, and the names of locally installed fonts.
   */
  private static void tidy(Element element) {
    for (String name :
        List.of("clip-path", "font-family", "text-rendering", "shape-rendering", "xmlns:xlink")) {
      element.removeAttribute(name);
    }
    Node child = element.getFirstChild();
    while (child != null) {
      Node next = child.getNextSibling();
      boolean emptyPath =
          child instanceof Element path
              && path.getTagName().equals("path")
              && path.getAttribute("d").isEmpty();
      if (emptyPath
          || child.getNodeType() == Node.COMMENT_NODE
          || child.getNodeName().equals("defs")) {
        element.removeChild(child);
      } else if (child instanceof Element inner) {
        tidy(inner);
      }
      child = next;
    }
  }
}
