package org.lamella.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.lamella.io.table.Table.Column;
import org.lamella.io.table.Table.Row;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Finds the header and the rows in the text of a table. */
public final class Decoder {
  /** Keeps any table within a heap of 512 MB. */
  private static final int MOST_CELLS = 4_500_000;

  private static final int MOST_COLUMNS = 1000;

  private final Place place;
  private final Predicate<String> known;
  private final Problems problems = new Problems();
  private final List<Row> rows = new ArrayList<>();
  private final List<Row> overlong = new ArrayList<>();
  private List<Column> columns = new ArrayList<>();
  private Layout layout;
  private Line header;
  private int harmlessWidth;

  /** A decoder for one table; see {@link org.lamella.io.table.Table#parse}. */
  public Decoder(Place place, Predicate<String> known) {
    this.place = place;
    this.known = known;
  }

  /** Reads the text, which may have so many rows at most. */
  public void decode(String raw, int rowLimit) {
    String text = raw;
    while (text.startsWith("\ufeff")) {
      text = text.substring(1);
    }
    layout = Layout.of(text, known);
    Lines lines = new Lines(text, layout.delimiter(), place);
    do {
      header = lines.next();
    } while (header != null && header.number() < layout.firstLine());
    if (header == null) {
      throw new InputException(place, "The table is empty.", "");
    }
    readHeader();
    Line line = layout.hasHeader() ? lines.next() : header;
    if (line != null && layout.hasHeader() && UnitsRow.is(line)) {
      columns = UnitsRow.apply(line, columns, place, problems);
      line = lines.next();
    }
    List<Integer> widths = new ArrayList<>();
    for (long cells = 0; line != null && !problems.isFull(); line = lines.next()) {
      if (isRemark(line) || layout.hasHeader() && line.cells().equals(header.cells())) {
        continue;
      }
      cells += line.cells().size();
      if (rows.size() == rowLimit || cells > MOST_CELLS) {
        throw tooLarge(
            cells > MOST_CELLS ? MOST_CELLS : rowLimit, cells > MOST_CELLS ? "cell" : "row");
      }
      rows.add(new Row(rows.size() + 1, line.number(), line.cells()));
      checkWidth(line, widths);
    }
    for (int i = 0; i < overlong.size(); i++) {
      if (widths.get(i) > harmlessWidth) {
        refuseWidth(overlong.get(i), widths.get(i));
      }
    }
    problems.finish();
  }

  /** The columns that have a heading, or all of them if there is no header. */
  public List<Column> columns() {
    return columns;
  }

  /** The rows under the header. */
  public List<Row> rows() {
    return rows;
  }

  /** The line of the header; 0 if there is none. */
  public int headerLine() {
    return layout.hasHeader() ? header.number() : 0;
  }

  /** The mark that the numbers prove; none if they disagree. Names and remarks do not count. */
  public DecimalMark decimalMark() {

    boolean point = false;
    boolean comma = false;
    for (Column column : numberColumns()) {
      for (Row row : rows) {
        String cell = row.cell(column);
        boolean news =
            !point && cell.indexOf('.') >= 0
                || cell.indexOf(',') >= 0
                    && (!comma || !point && cell.indexOf(',') != cell.lastIndexOf(','));
        if (news && !CurveFiles.hasTableExtension(cell)) {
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

  /** Semicolons come with decimal commas as a rule, and there 1.200 is twelve hundred. */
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

  /** The columns that a reader will take numbers from, as far as their headings tell. */
  private List<Column> numberColumns() {
    List<Column> found = new ArrayList<>(columns);
    found.removeIf(column -> !known.test(column.name()));
    if (found.isEmpty() || columns.size() <= 2) {
      found = new ArrayList<>(columns);
    }
    found.removeIf(Decoder::isText);
    return found;
  }

  private static boolean isText(Column column) {
    return Cells.headsNames(column.name()) || LayerColumns.isNote(column.name());
  }

  private void readHeader() {
    if (header.cells().size() > MOST_COLUMNS) {
      throw tooLarge(MOST_COLUMNS, "column");
    }
    for (int i = 0; i < header.cells().size(); i++) {
      columns.add(
          layout.hasHeader() ? Headings.parse(i, header.cell(i), known) : new Column(i, "", ""));
    }
    harmlessWidth = header.width();
  }

  /** A name such as "#1 blanket" must not make its row vanish. */
  private boolean isRemark(Line line) {
    Column first = columns.get(0);
    return Cells.isRemark(line.cell(0))
        && (line.filled() == 1
            || line.numbers() == 0 && columns.size() == 2
            || !isText(first) && known.test(first.name()));
  }

  /**
   * An unquoted decimal comma shifts the rest of its row, perhaps only by empty cells. Empty cells
   * at the end are harmless where a row that cannot hold such a number has them too.
   */
  private void checkWidth(Line line, List<Integer> widths) {
    Row row = rows.get(rows.size() - 1);
    if (line.cells().size() > columns.size()
        || layout.delimiter() == Lines.SPACES && line.cells().size() < columns.size()) {
      refuseWidth(row, line.cells().size());
    } else if (layout.delimiter() == ',' && line.width() > harmlessWidth) {
      if (splitNumber(row).isEmpty()) {
        harmlessWidth = line.width();
      } else {
        overlong.add(row);
        widths.add(line.width());
      }
    }
  }

  private void refuseWidth(Row row, int width) {
    String number = layout.delimiter() == ',' ? splitNumber(row) : "";
    String remedy =
        layout.delimiter() == Lines.SPACES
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

  /** Two neighbouring cells that may be the halves of one number; empty if there are none. */
  private static String splitNumber(Row row) {
    List<String> cells = row.cells();
    String found = "";
    for (int i = 1; i < cells.size(); i++) {
      String whole = cells.get(i - 1);
      String fraction = cells.get(i);
      if (Cells.looksNumeric(whole)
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
