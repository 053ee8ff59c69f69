package org.lamella.io.internal.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lamella.io.output.CsvWriter;
import org.lamella.io.table.Table;
import org.lamella.io.table.Table.Column;
import org.lamella.io.table.Table.Row;
import org.lamella.model.CoolerMap;
import org.lamella.model.Value;
import org.lamella.model.file.Loaded;
import org.lamella.model.internal.part.CoolerMaps;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.property.Words;
import org.lamella.solver.CapacityMap;
import org.lamella.solver.CapacityMap.Measured;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;

/** Reads and writes the table of a two-stage cooler's capacity map. */
public final class CapacityMapTable {
  /** The headings, in the order of {@link Measured}. */
  public static final List<String> HEADINGS =
      List.of(
          "first stage load",
          "second stage load",
          "first stage temperature",
          "second stage temperature");

  private static final String FIRST = "(first|1st|1)";
  private static final String SECOND = "(second|2nd|2)";
  private static final String LOAD = "((heat|cooling|heater)?(load|power|capacity|lift)|heat|q|p)";
  private static final String TEMPERATURE = "(temperature|temp|t)";

  /** What each heading may be, in lower case and without spaces, signs and the word "stage". */
  private static final List<Pattern> SPELLINGS =
      List.of(
          eitherOrder(FIRST, LOAD),
          eitherOrder(SECOND, LOAD),
          eitherOrder(FIRST, TEMPERATURE),
          eitherOrder(SECOND, TEMPERATURE));

  private static final String NAME = "cooler";

  private final Table table;
  private final FindingCollector problems = new FindingCollector();
  private final List<Column> columns = new ArrayList<>();

  private CapacityMapTable(Table table) {
    this.table = table;
  }

  private static Pattern eitherOrder(String stage, String quantity) {
    return Pattern.compile(stage + quantity + "|" + quantity + "(of|on|at)?" + stage);
  }

  /** Whether the name is that of one of the four columns, or of the cooler's name. */
  public static boolean isHeading(String name) {
    return meaning(name) >= 0 || Words.same(name, NAME);
  }

  /** Whether the table has columns for both stages, and so is no curve. */
  public static boolean isMap(Table table) {
    return table.columns().stream()
            .mapToInt(column -> meaning(column.name()))
            .filter(meaning -> meaning >= 0)
            .map(meaning -> meaning % 2)
            .distinct()
            .count()
        > 1;
  }

  private static int meaning(String heading) {
    String key = heading.toLowerCase(Locale.ROOT).replaceAll("stage|[^\\p{L}\\p{N}]", "");
    return IntStream.range(0, SPELLINGS.size())
        .filter(i -> SPELLINGS.get(i).matcher(key).matches())
        .findFirst()
        .orElse(-1);
  }

  /**
   * Reads the map.
   *
   * @throws InputException with the line and the column of each fault
   */
  public static Loaded<Value> read(Table table) {
    return new CapacityMapTable(table).read();
  }

  /** Returns a valid map as delimited text. */
  public static String write(CoolerMap map, char delimiter) {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text, delimiter);
    for (int i = 0; i < HEADINGS.size(); i++) {
      csv.heading(HEADINGS.get(i), i < 2 ? "W" : "K");
    }
    csv.endRow();
    for (Measured point : CoolerMaps.inSi(map).points()) {
      csv.number(point.firstLoad()).number(point.secondLoad());
      csv.number(point.firstTemperature()).number(point.secondTemperature()).endRow();
    }
    return text.toString();
  }

  private Loaded<Value> read() {
    problems.addAll(table.warnings(), table.place());
    for (int i = 0; i < HEADINGS.size(); i++) {
      columns.add(column(i));
    }
    List<Row> rows = table.rows().stream().filter(this::isPoint).toList();
    String name = name(rows);
    List<Measured> points = new ArrayList<>();
    for (int i = 0; i < rows.size() && !problems.isFull(); i++) {
      Row row = rows.get(i);
      points.add(new Measured(number(row, 0), number(row, 1), number(row, 2), number(row, 3)));
    }
    List<Finding> warnings = problems.finish();
    try {
      return new Loaded<>(CoolerMaps.create(name, CapacityMap.of(points)), warnings);
    } catch (InputException e) {
      throw e.at(table.place().withLine(0));
    }
  }

  private Column column(int meaning) {
    List<Column> found =
        table.columns().stream().filter(column -> meaning(column.name()) == meaning).toList();
    if (found.size() != 1) {
      throw new InputException(
          table.place(),
          "The capacity map has "
              + (found.isEmpty() ? "no column" : "several columns")
              + " for the "
              + HEADINGS.get(meaning)
              + ".",
          "It needs one for each of: " + String.join(", ", HEADINGS) + ".");
    }
    return found.get(0);
  }

  /** A pair of loads with no temperatures is a gap in the grid. A row with no number is a note. */
  private boolean isPoint(Row row) {
    boolean gap = row.isVacant(columns.get(2)) && row.isVacant(columns.get(3));
    boolean total = !row.cells().isEmpty() && CellText.isSummaryLabel(row.cells().get(0));
    if (gap || total) {
      problems.warn(table.place(row), "This row is not a measured point, and is ignored.", "");
    }
    return !gap && !total;
  }

  /** The name in the cooler column; null if there is none. */
  private String name(List<Row> rows) {
    Set<String> names = new TreeSet<>();
    for (Column column : table.columns()) {
      if (Words.same(column.name(), NAME)) {
        rows.stream().filter(row -> !row.isVacant(column)).forEach(r -> names.add(r.cell(column)));
      }
    }
    if (names.size() > 1) {
      throw new InputException(
          table.place(),
          "The file holds the maps of several coolers: " + String.join(", ", names) + ".",
          "Give each cooler its own file.");
    }
    return names.stream().findFirst().orElse(null);
  }

  private double number(Row row, int meaning) {
    Column column = columns.get(meaning);
    Property property = meaning < 2 ? Property.POWER : Property.TEMPERATURE;
    if (row.isVacant(column)) {
      problems.error(
          table.place(row, column), "This value is missing.", "Enter it, or remove the row.");
      return Double.NaN;
    }
    try {
      return Values.measure(property, row.cell(column), column.unit(), table.decimalMark()).si();
    } catch (InputException e) {
      problems.addAll(e.findings(), table.place(row, column));
      return Double.NaN;
    }
  }
}
