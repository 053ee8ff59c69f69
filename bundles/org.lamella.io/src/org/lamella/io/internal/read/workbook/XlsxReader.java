package org.lamella.io.internal.read.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;

/**
 * Reads an .xlsx workbook with the fastexcel library. Two things that the library does not report
 * are read from the XML: merged cells, and whether a formula was ever calculated.
 */
final class XlsxReader {
  static final String WORKBOOK = "xl/workbook.xml";

  private static final String STYLES = "xl/styles.xml";
  private static final String RELATIONS = "xl/_rels/workbook.xml.rels";
  private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");
  private static final int MAX_COLUMNS = 16_384;

  private final WorkbookArchive archive;
  private final WorkbookLimits limits;
  private final NumberFormats formats = new NumberFormats();

  /**
   * The addresses of this sheet's formulas with a text result. For these, an empty result is valid.
   */
  private final Set<String> textFormulas = new HashSet<>();

  private boolean awaitsCalculation;

  XlsxReader(WorkbookArchive archive, WorkbookLimits limits) {
    this.archive = archive;
    this.limits = limits;
  }

  List<WorkbookSheet> read(byte[] bytes, Predicate<WorkbookSheet> wanted)
      throws IOException, XMLStreamException {
    awaitsCalculation = awaitsCalculation();
    Map<String, String> parts = parts();
    List<WorkbookSheet> sheets = new ArrayList<>();
    ReadingOptions options = new ReadingOptions(archive.has(STYLES), true);
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(new ByteArrayInputStream(bytes), options)) {
      for (var tab : workbook.getSheets().toList()) {
        WorkbookSheet sheet =
            new WorkbookSheet(tab.getName(), tab.getVisibility() != SheetVisibility.VISIBLE);
        sheets.add(sheet);
        if (wanted.test(sheet) && scanSheet(parts.get(tab.getId()), sheet)) {
          try (Stream<Row> rows = tab.openStream()) {
            rows.forEach(row -> add(row, sheet));
          }
        }
      }
    }
    return sheets;
  }

  /**
   * Whether the file asks to be recalculated on opening. Programs that write formulas without
   * calculating them set this flag, and may save 0 as each result.
   */
  private boolean awaitsCalculation() throws IOException, XMLStreamException {
    XMLStreamReader xml = archive.xml(WORKBOOK);
    for (String name = WorkbookArchive.nextElement(xml);
        name != null;
        name = WorkbookArchive.nextElement(xml)) {
      if (name.equals("calcPr")) {
        return List.of("1", "true").contains(WorkbookArchive.attribute(xml, "fullCalcOnLoad"));
      }
    }
    return false;
  }

  private Map<String, String> parts() throws IOException, XMLStreamException {
    Map<String, String> parts = new HashMap<>();
    XMLStreamReader xml = archive.xml(RELATIONS);
    while (WorkbookArchive.nextElement(xml) != null) {
      String target = WorkbookArchive.attribute(xml, "Target");
      parts.put(
          WorkbookArchive.attribute(xml, "Id"),
          target.startsWith("/") ? target.substring(1) : "xl/" + target);
    }
    return parts;
  }

  /**
   * Records merged cells and text formulas. Returns whether the sheet has cells, which a chart
   * sheet does not.
   */
  private boolean scanSheet(String part, WorkbookSheet sheet)
      throws IOException, XMLStreamException {
    textFormulas.clear();
    boolean hasCells = false;
    XMLStreamReader xml = archive.xml(part);
    for (String name = WorkbookArchive.nextElement(xml);
        name != null;
        name = WorkbookArchive.nextElement(xml)) {
      if (name.equals("c")) {
        hasCells = true;
        String address = WorkbookArchive.attribute(xml, "r");
        // The library would allocate memory for every column up to this invalid address.
        if (!address.isEmpty() && address(address).getColumn() >= MAX_COLUMNS) {
          throw new IOException("no such column");
        }
        if (WorkbookArchive.attribute(xml, "t").equals("str")) {
          textFormulas.add(address);
        }
      } else if (name.equals("mergeCell")) {
        String[] corners = WorkbookArchive.attribute(xml, "ref").split(":");
        CellAddress first = address(corners[0]);
        CellAddress last = address(corners[corners.length - 1]);
        sheet.merge(first.getColumn(), first.getRow() + 1, last.getRow() + 1, limits);
      }
    }
    return hasCells;
  }

  private static CellAddress address(String text) throws IOException {
    if (!ADDRESS.matcher(text).matches()) {
      throw new IOException("no such cell");
    }
    return new CellAddress(text);
  }

  private void add(Row row, WorkbookSheet sheet) {
    List<WorkbookSheet.Cell> cells = new ArrayList<>();
    int number = row.getRowNum();
    for (Cell cell : row) {
      cells.add(cell == null ? null : convert(cell));
      number = cell == null ? number : cell.getAddress().getRow() + 1;
    }
    sheet.add(number, cells, limits);
  }

  private WorkbookSheet.Cell convert(Cell cell) {
    Object value = cell.getValue();
    String formula = cell.getFormula();
    if (formula != null) {
      boolean missing = value == null && !textFormulas.contains(cell.getAddress().toString());
      boolean placeholder = value == null || value instanceof BigDecimal zero && zero.signum() == 0;
      if (missing || placeholder && awaitsCalculation) {
        return WorkbookSheet.Cell.unsaved(formula);
      }
    }
    if (value instanceof BigDecimal number) {
      return formats.cell(number.doubleValue(), cell.getDataFormatId(), cell.getDataFormatString());
    }
    String text = value == null ? Objects.toString(cell.getRawValue(), "") : value.toString();
    return text.isBlank() ? null : WorkbookSheet.Cell.text(text);
  }
}
