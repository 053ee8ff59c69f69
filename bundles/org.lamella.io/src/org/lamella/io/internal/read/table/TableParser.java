package org.lamella.io.internal.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.lamella.io.table.Table.Column;
import org.lamella.io.table.Table.Row;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Turns a {@link RawTable} into columns and rows, leaving out titles, comments and footers. */
public final class TableParser {
  /** Keeps any table within a heap of 512 MB. */
  private static final int MAX_CELLS = 4_500_000;

  private static final int MAX_COLUMNS = 1000;

  private static final int LONGEST_FOOTER = 1000;

  private final RawTable raw;
  private final int rowLimit;
  private final Place place;
  private final Predicate<String> known;
  private final FindingCollector problems = new FindingCollector();
  private final List<Row> rows = new ArrayList<>();
  private final List<Row> overlong = new ArrayList<>();
  private final List<Integer> widths = new ArrayList<>();
  private long cells;
  private List<Column> columns = new ArrayList<>();
  private TableLayout layout;
  private TableLine header;
  private int acceptedWidth;

  /**
   * Creates a parser for one table. See {@link org.lamella.io.table.Table#parse} for the arguments.
   */
  public TableParser(RawTable raw, Predicate<String> known, int rowLimit) {
    this.raw = raw;
    this.place = raw.place();
    this.known = known;
    this.rowLimit = rowLimit;
    problems.addAll(raw.warnings(), Place.NOWHERE);
  }

  /**
   * Parses the table, and returns the warnings.
   *
   * @param isCurve whether the rows are points, which may have a count above them and text below
   */
  public List<Finding> decode(boolean isCurve) {
    layout = raw.layout(known);
    Supplier<TableLine> lines = raw.lines(layout);
    do {
      header = lines.get();
    } while (header != null && header.number() < layout.firstLine());
    if (header == null) {
      throw new InputException(place, "The table is empty.", "");
    }
    TableLine line = layout.hasHeader() ? lines.get() : header;
    if (layout.hasHeader()) {
      readHeader();
    }
    if (line != null && layout.hasHeader() && UnitsRow.is(line)) {
      columns = UnitsRow.apply(line, columns, place, problems);
      line = lines.get();
    }
    TableLine count = null;
    TableLine next = null;
    if (isCurve && line != null && CurveCountAndFooter.statedCount(line).isPresent()) {
      next = lines.get();
      // If the next line has a single cell too, a column is missing, and this is no count.
      if (next != null && next.filled() > 1) {
        count = line;
        line = next;
        next = null;
      }
    }
    if (!layout.hasHeader()) {
      header = line == null ? header : line;
      readHeader();
    }
    if (next != null) {
      add(line);
      line = next;
    }
    readRows(line, lines, isCurve);
    if (count != null && problems.errors() == 0) {
      checkCount(count);
    }
    return problems.finish();
  }

  private void readRows(TableLine first, Supplier<TableLine> lines, boolean isCurve) {
    List<TableLine> footer = new ArrayList<>();
    for (TableLine line = first; line != null && !problems.isFull(); line = lines.get()) {
      if (isRemark(line) || layout.hasHeader() && line.cells().equals(header.cells())) {
        continue;
      }
      if (isCurve
          && (footer.isEmpty() ? startsFooter(line) : !CurveCountAndFooter.isPoint(line))
          && footer.size() < LONGEST_FOOTER) {
        footer.add(line);
        continue;
      }
      footer.forEach(this::add);
      footer.clear();
      add(line);
    }
    if (!footer.isEmpty() && CurveCountAndFooter.isMistypedPoint(footer, columns.size())) {
      add(footer.get(0));
    } else if (!footer.isEmpty()) {
      problems.warn(
          place.withLine(footer.get(0).number()), "The text from here on is ignored.", "");
    }
    for (int i = 0; i < overlong.size(); i++) {
      if (widths.get(i) > acceptedWidth) {
        refuseWidth(overlong.get(i), widths.get(i));
      }
    }
  }

  /** A lone number that does not match the points may be a row that lacks its value. */
  private void checkCount(TableLine count) {
    if (CurveCountAndFooter.statedCount(count).orElseThrow() != rows.size()) {
      problems.error(
          place.withLine(count.number()),
          "This line holds a single number, but it is not the number of points that follow, which is "
              + rows.size()
              + ".",
          "If it is a point, add its value. Otherwise check that the file is complete, and delete the line.");
    }
  }

  private boolean startsFooter(TableLine line) {
    return !rows.isEmpty()
        && CurveCountAndFooter.startsFooter(line, rows.get(rows.size() - 1).cells());
  }

  private void add(TableLine line) {
    cells += line.cells().size();
    if (rows.size() == rowLimit || cells > MAX_CELLS) {
      throw tooLarge(cells > MAX_CELLS ? MAX_CELLS : rowLimit, cells > MAX_CELLS ? "cell" : "row");
    }
    if (raw.canShiftColumns()) {
      rows.add(new Row(rows.size() + 1, line.number(), line.cells()));
      checkWidth(line);
    } else {
      addFromSheet(line);
    }
  }

  /**
   * Adds a row of a sheet, unless all its content is beside the table, in columns with no heading.
   */
  private void addFromSheet(TableLine line) {
    if (line.width() > MAX_COLUMNS) {
      throw tooLarge(MAX_COLUMNS, "column");
    }
    while (columns.size() < line.width()) {
      columns.add(new Column(columns.size(), "", ""));
    }
    for (int i = 0; i < line.width(); i++) {
      if (!line.cell(i).isEmpty() && !header.cell(i).isEmpty()) {
        rows.add(new Row(rows.size() + 1, line.number(), line.cells()));
        return;
      }
    }
  }

  /** The columns that have a heading, or all of them if there is no header. */
  public List<Column> columns() {
    return columns;
  }

  /** The rows under the header. */
  public List<Row> rows() {
    return rows;
  }

  /** The line number of the header, or 0 if there is no header. */
  public int headerLine() {
    return layout.hasHeader() ? header.number() : 0;
  }

  /**
   * The decimal mark that the table's numbers use. It is unknown if they give no evidence or
   * conflicting evidence. Columns of names and comments are ignored.
   */
  public DecimalMark decimalMark() {
    boolean point = false;
    boolean comma = false;
    for (Column column : numberColumns()) {
      for (Row row : rows) {
        String cell = row.cell(column);
        boolean addsEvidence =
            !point && cell.indexOf('.') >= 0
                || cell.indexOf(',') >= 0
                    && (!comma || !point && cell.indexOf(',') != cell.lastIndexOf(','));
        if (addsEvidence
            && raw.isText(row.line(), column.index())
            && !CurveFiles.hasTableExtension(cell)) {
          DecimalMark mark = Numbers.evidence(cell);
          point |= mark == DecimalMark.POINT;
          comma |= mark == DecimalMark.COMMA;
        }
      }
    }
    if (!point && !comma && layout.delimiter() == ';') {
      refuseGroupedByPoints();
    }
    return point == comma ? DecimalMark.UNKNOWN : point ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  /**
   * Refuses an ambiguous number such as 1.200. Files with semicolons usually come from countries
   * where that means 1200.
   */
  private void refuseGroupedByPoints() {
    for (Column column : numberColumns()) {
      for (Row row : rows) {
        String cell = row.cell(column);
        String number = cell.split("[^0-9.+-]", 2)[0];
        if (number.contains(".") && Numbers.startsWithNumber(cell) && !CurveFiles.namesFile(cell)) {
          problems.error(
              place.withLine(row.line()).withRow(row.number()).withField(column.name()),
              Numbers.quoted(cell)
                  + " is ambiguous: between semicolons, a point may mark decimals or thousands.",
              "Write " + number + "0 or " + number.replace(".", "") + ".");
        }
      }
    }
    problems.finish();
  }

  /** The columns that should hold numbers, judging by their headings. */
  private List<Column> numberColumns() {
    List<Column> found = new ArrayList<>(columns);
    found.removeIf(column -> !known.test(column.name()));
    if (found.isEmpty() || columns.size() <= 2) {
      found = new ArrayList<>(columns);
    }
    found.removeIf(TableParser::isText);
    return found;
  }

  private static boolean isText(Column column) {
    return CellText.isNameHeading(column.name()) || LayerColumns.isNote(column.name());
  }

  private void readHeader() {
    if (header.cells().size() > MAX_COLUMNS) {
      throw tooLarge(MAX_COLUMNS, "column");
    }
    for (int i = 0; i < header.cells().size(); i++) {
      columns.add(
          layout.hasHeader()
              ? HeadingParser.parse(i, header.cell(i), known)
              : new Column(i, "", ""));
    }
    acceptedWidth = header.width();
  }

  /** Whether the line is a comment. A row whose name is, for example, "#1 blanket" is not. */
  private boolean isRemark(TableLine line) {
    Column first = columns.get(0);
    return CellText.isRemark(line.cell(0))
        && (line.filled() == 1
            || line.numbers() == 0 && columns.size() == 2
            || !isText(first) && known.test(first.name()));
  }

  /**
   * Checks that the row is not wider than the header. An unquoted decimal comma splits a number in
   * two and shifts the later cells, which may show only as extra empty cells at the end. These are
   * accepted if another row, which cannot hold a split number, has them too.
   */
  private void checkWidth(TableLine line) {
    Row row = rows.get(rows.size() - 1);
    if (line.cells().size() > columns.size()
        || layout.delimiter() == LineSplitter.SPACES && line.cells().size() < columns.size()) {
      refuseWidth(row, line.cells().size());
    } else if (layout.delimiter() == ',' && line.width() > acceptedWidth) {
      if (splitNumber(row).isEmpty()) {
        acceptedWidth = line.width();
      } else {
        overlong.add(row);
        widths.add(line.width());
      }
    }
  }

  private void refuseWidth(Row row, int width) {
    String number = layout.delimiter() == ',' ? splitNumber(row) : "";
    String remedy =
        layout.delimiter() == LineSplitter.SPACES
            ? "Part the cells by commas, semicolons or tabs."
            : "Give each column a heading, and put quotation marks around a cell that holds the separator.";
    problems.error(
        place.withLine(row.line()).withRow(row.number()),
        "The row has " + width + " cells, but the header has " + columns.size() + ".",
        number.isEmpty()
            ? remedy
            : "If "
                + Numbers.quoted(number)
                + " is one number, write it with a decimal point or in quotation marks.");
  }

  /**
   * Finds neighbouring cells such as 0 and 03 that may be one number, 0,03. Returns "" if none do.
   */
  private static String splitNumber(Row row) {
    List<String> cells = row.cells();
    String found = "";
    for (int i = 1; i < cells.size(); i++) {
      String whole = cells.get(i - 1);
      String fraction = cells.get(i);
      if (CellText.looksNumeric(whole)
          && whole.chars().skip(1).allMatch(Character::isDigit)
          && !fraction.isEmpty()
          && Character.isDigit(fraction.charAt(0))
          && !fraction.contains(".")
          && !found.startsWith("0,")) {
        found = whole + "," + fraction;
      }
    }
    return found;
  }

  private InputException tooLarge(int limit, String thing) {
    return new InputException(
        place, "The table has more than the limit of " + Numbers.counted(limit, thing) + ".", "");
  }
}
