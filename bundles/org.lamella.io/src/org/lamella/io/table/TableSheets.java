package org.lamella.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.lamella.io.internal.format.FormulaGuard;
import org.lamella.io.internal.format.WorkbookWriter;
import org.lamella.io.internal.read.table.LayerColumns;
import org.lamella.model.file.SafeFiles;
import org.lamella.model.property.Property;

/** Writes a layer table and its curves, laid out as CSV, as the sheets of one .xlsx file. */
final class TableSheets {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?");

  private TableSheets() {}

  /** Writes the workbook. The map has the CSV text of each sheet under the sheet's name. */
  static void write(Map<String, String> tables, Path file) {
    SafeFiles.write(
        file,
        out -> {
          try (WorkbookWriter writer = new WorkbookWriter(out)) {
            for (Map.Entry<String, String> table : tables.entrySet()) {
              write(table.getKey(), table.getValue(), writer);
            }
            writer.finish();
          }
        });
  }

  private static void write(String name, String csv, WorkbookWriter writer) throws IOException {
    Iterator<CSVRecord> records = CSVParser.parse(csv, CSVFormat.RFC4180).iterator();
    List<String> headings = records.next().toList();
    writer.sheet(name, headings);
    List<Boolean> words = headings.stream().map(TableSheets::isTextHeading).toList();
    while (records.hasNext()) {
      List<Object> cells = new ArrayList<>();
      for (String cell : records.next()) {
        boolean number = !words.get(cells.size()) && NUMBER.matcher(cell).matches();
        cells.add(number ? (Object) Double.valueOf(cell) : FormulaGuard.unguarded(cell));
      }
      writer.row(cells);
    }
  }

  /** Whether the column holds text, so that a layer named 007 is not written as the number 7. */
  private static boolean isTextHeading(String heading) {
    return LayerColumns.isNote(heading)
        || Property.byKey(heading).filter(property -> !property.isNumeric()).isPresent();
  }
}
