package org.lamella.io.internal.read.workbook;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;

/** The two facts in the styles of an .ods file that matter here: hidden sheets and scaling. */
final class OdsStyles {
  /** Ends the search in a damaged file whose styles refer to each other in a circle. */
  private static final int MAX_REFERENCES = 20;

  private final Set<String> hidden = new HashSet<>();
  private final Map<String, Double> factors = new HashMap<>();

  /** For each style, the number format or parent style from which it takes its display factor. */
  private final Map<String, String> references = new HashMap<>();

  private String current = "";

  /** Records the element at which the parser stands, if it is part of a style. */
  void read(XMLStreamReader xml) {
    switch (xml.getLocalName()) {
      case "style" -> {
        current = WorkbookArchive.attribute(xml, "name");
        String format = WorkbookArchive.attribute(xml, "data-style-name");
        references.put(
            current,
            format.isEmpty() ? WorkbookArchive.attribute(xml, "parent-style-name") : format);
      }
      case "number-style", "currency-style", "percentage-style", "text-style" ->
          current = WorkbookArchive.attribute(xml, "name");
      case "number" -> {
        String factor = WorkbookArchive.attribute(xml, "display-factor");
        factors.put(current, factor.isEmpty() ? 1 : Double.parseDouble(factor));
      }
      case "map" -> {
        // A format with several sections keeps the one for positive numbers in a separate style.
        if (WorkbookArchive.attribute(xml, "condition").matches("value\\(\\) ?>=? ?0")) {
          factors.remove(current);
          references.put(current, WorkbookArchive.attribute(xml, "apply-style-name"));
        }
      }
      case "table-properties" -> {
        if (WorkbookArchive.attribute(xml, "display").equals("false")) {
          hidden.add(current);
        }
      }
      default -> {}
    }
  }

  boolean isHidden(String sheetStyle) {
    return hidden.contains(sheetStyle);
  }

  /** The number by which a cell of this style divides its value for display; usually 1. */
  double displayFactor(String cellStyle) {
    String style = cellStyle;
    for (int i = 0; i < MAX_REFERENCES && style != null; i++) {
      if (factors.containsKey(style)) {
        return factors.get(style);
      }
      style = references.get(style);
    }
    return 1;
  }
}
