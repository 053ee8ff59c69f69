package org.lamella.io.internal.read.workbook;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads an .ods workbook directly from its XML (OpenDocument 1.3, part 3, chapter 9). The only
 * small library, SODS 1.8, is not used because it silently reads 1e-05 as 1 and 2E+020 as 2.
 */
final class OdsReader {
  static final String CONTENT = "content.xml";

  private static final String STYLES = "styles.xml";
  private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
  private static final int MAX_COLUMNS = 16_384;
  private static final int MAX_ROWS = 1 << 24;
  private static final Pattern SHOWN_NUMBER =
      Pattern.compile("[-−+]?[\\d.,'\\h]+(?:E[-+]?\\d+)?+(.{1,40})");

  private final XMLStreamReader xml;
  private final WorkbookLimits limits;
  private final OdsStyles styles = new OdsStyles();

  /** The default cell style of the current sheet's columns, by the first column that has it. */
  private final NavigableMap<Integer, String> columnStyles = new TreeMap<>();

  private final Map<String, String> units = new HashMap<>();

  OdsReader(WorkbookArchive archive, WorkbookLimits limits) throws IOException, XMLStreamException {
    this.xml = archive.xml(CONTENT);
    this.limits = limits;
    if (archive.has(STYLES)) {
      XMLStreamReader shared = archive.xml(STYLES);
      while (WorkbookArchive.nextElement(shared) != null) {
        styles.read(shared);
      }
    }
  }

  List<WorkbookSheet> read(Predicate<WorkbookSheet> wanted) throws XMLStreamException {
    List<WorkbookSheet> sheets = new ArrayList<>();
    for (String name = WorkbookArchive.nextElement(xml);
        name != null;
        name = WorkbookArchive.nextElement(xml)) {
      styles.read(xml);
      if (name.equals("table")) {
        WorkbookSheet sheet =
            new WorkbookSheet(attribute("name"), styles.isHidden(attribute("style-name")));
        sheets.add(sheet);
        if (wanted.test(sheet)) {
          readRows(sheet);
        } else {
          skip();
        }
      }
    }
    return sheets;
  }

  /** Reads the rows of a sheet, including those nested in row groups. */
  private void readRows(WorkbookSheet sheet) throws XMLStreamException {
    int number = 1;
    int column = 0;
    columnStyles.clear();
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.START_ELEMENT && is("table-row")) {
        int repeats = count("number-rows-repeated", MAX_ROWS);
        List<WorkbookSheet.Cell> cells = readCells(sheet, number);
        for (int i = 0; i < repeats && !cells.isEmpty(); i++) {
          sheet.add(number + i, cells, limits);
        }
        number = Math.addExact(number, repeats);
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        if (is("table-column")) {
          columnStyles.put(column, attribute("default-cell-style-name"));
          column = Math.addExact(column, count("number-columns-repeated", MAX_ROWS));
        }
        depth++;
      }
    }
  }

  /** Reads the cells of one row, without trailing empty ones. */
  private List<WorkbookSheet.Cell> readCells(WorkbookSheet sheet, int row)
      throws XMLStreamException {
    List<WorkbookSheet.Cell> cells = new ArrayList<>();
    String rowStyle = attribute("default-cell-style-name");
    int column = 0;
    while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      int repeats = count("number-columns-repeated", MAX_COLUMNS);
      int lastRow = row + count("number-rows-spanned", MAX_ROWS) - 1;
      // A cell hidden by a merged cell may still hold an old value, which must be ignored.
      boolean covered = !is("table-cell");
      WorkbookSheet.Cell cell = readCell(styles.displayFactor(cellStyle(rowStyle, column)));
      if (cell != null && !covered) {
        if (column + repeats > MAX_COLUMNS) {
          throw new XMLStreamException("no such column");
        }
        cells.addAll(Collections.nCopies(column - cells.size(), null));
        cells.addAll(Collections.nCopies(repeats, cell));
        sheet.merge(column, row, lastRow, limits);
      }
      column = Math.addExact(column, repeats);
    }
    return cells;
  }

  /** A cell without a style of its own takes that of its row, or else that of its column. */
  private String cellStyle(String rowStyle, int column) {
    String style = attribute("style-name").isEmpty() ? rowStyle : attribute("style-name");
    Map.Entry<Integer, String> ofColumn = columnStyles.floorEntry(column);
    return style.isEmpty() && ofColumn != null ? ofColumn.getValue() : style;
  }

  private WorkbookSheet.Cell readCell(double displayFactor) throws XMLStreamException {
    String type = Objects.toString(xml.getAttributeValue(OFFICE, "value-type"), "");
    String value =
        attribute(
            type.equals("date") || type.equals("time") || type.equals("string")
                ? type + "-value"
                : "value");
    String formula = attribute("formula");
    String shown = readText();
    if (!formula.isEmpty() && value.isEmpty() && shown == null && !type.equals("string")) {
      return WorkbookSheet.Cell.unsaved(formula.substring(formula.indexOf('=') + 1));
    }
    String text = Objects.toString(shown, "");
    // Some versions save a failed formula with the value 0, so check the displayed text.
    boolean error = !formula.isEmpty() && text.matches("#.*[A-Z].*|Err:\\d+");
    if (error) {
      return WorkbookSheet.Cell.text(
          text.startsWith("#") ? text : "#" + text.toUpperCase(Locale.ROOT));
    }
    return switch (value.isEmpty() ? "" : type) {
      case "float", "currency" ->
          WorkbookSheet.Cell.scaled(number(value), displayFactor, unitIn(text));
      case "percentage" -> WorkbookSheet.Cell.number(number(value) * 100, "%");
      case "time" -> WorkbookSheet.Cell.number(Duration.parse(value).toMillis() / 1000.0, "s");
      case "date" -> WorkbookSheet.Cell.text(value);
      default ->
          (text + value).isBlank() ? null : WorkbookSheet.Cell.text(text.isEmpty() ? value : text);
    };
  }

  private static double number(String value) {
    return new BigDecimal(value.strip()).doubleValue();
  }

  /** The unit that the cell's format shows after the number. */
  private String unitIn(String shown) {
    Matcher number = SHOWN_NUMBER.matcher(shown);
    return shown.length() < 100 && number.matches()
        ? units.computeIfAbsent(number.group(1), NumberFormats::unitIn)
        : "";
  }

  /** Reads the cell's text, skipping comments and drawings. Returns null if it has no text. */
  private String readText() throws XMLStreamException {
    StringBuilder text = null;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.START_ELEMENT && depth == 1 && !is("p") && !is("h")) {
        skip();
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        String gap = depth == 1 || is("line-break") ? "\n" : is("s") || is("tab") ? " " : "";
        text = text == null ? new StringBuilder() : text.append(gap);
        depth++;
      } else if (depth > 1 && xml.hasText() && event != XMLStreamConstants.COMMENT) {
        text.append(xml.getText());
      }
    }
    return text == null ? null : text.toString();
  }

  private void skip() throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      depth +=
          event == XMLStreamConstants.START_ELEMENT
              ? 1
              : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
    }
  }

  private int count(String name, int most) throws XMLStreamException {
    String text = attribute(name);
    int count = text.isEmpty() ? 1 : Integer.parseInt(text);
    if (count < 1 || count > most) {
      throw new XMLStreamException("no such count");
    }
    return count;
  }

  private boolean is(String name) {
    return xml.getLocalName().equals(name);
  }

  private String attribute(String name) {
    return WorkbookArchive.attribute(xml, name);
  }
}
