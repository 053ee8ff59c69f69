package org.lamella.io.internal.present.result;

import java.util.ArrayList;
import java.util.List;
import org.lamella.io.output.ResultTable;
import org.lamella.model.quantity.UnitSystem;

/** Lays tables out in plain text. */
public final class TextTables {
  /** A longer cell overflows its column, so that one long name does not widen every row. */
  private static final int WIDEST = 44;

  private TextTables() {}

  /** The title, the labels, the units and the rows. Columns without labels have no header. */
  public static String write(ResultTable table, UnitSystem units) {
    int count = table.columns().size();
    List<String[]> lines = new ArrayList<>();
    String[] labels = new String[count];
    String[] symbols = new String[count];
    for (int column = 0; column < count; column++) {
      labels[column] = oneLine(table.columns().get(column).label());
      symbols[column] = table.unit(column, units);
    }
    for (String[] header : List.of(labels, symbols)) {
      if (!String.join("", header).isEmpty()) {
        lines.add(header);
      }
    }
    for (int row = 0; row < table.rows().size(); row++) {
      String[] cells = new String[count];
      for (int column = 0; column < count; column++) {
        cells[column] = oneLine(table.text(row, column, units));
      }
      lines.add(cells);
    }
    int[] widths = new int[count];
    for (String[] line : lines) {
      for (int column = 0; column < count; column++) {
        widths[column] = Math.max(widths[column], Math.min(WIDEST, line[column].length()));
      }
    }
    StringBuilder text = new StringBuilder();
    if (!table.title().isEmpty()) {
      text.append(oneLine(table.title())).append('\n');
    }
    for (String[] line : lines) {
      StringBuilder padded = new StringBuilder();
      for (int column = 0; column < count; column++) {
        String gap = " ".repeat(Math.max(0, widths[column] - line[column].length()));
        boolean right = table.columns().get(column).isNumeric();
        padded.append("  ").append(right ? gap : line[column]).append(right ? line[column] : gap);
      }
      text.append(padded.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** Replaces line breaks and terminal control characters with spaces. */
  public static String oneLine(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
    }
    return new String(characters);
  }
}
