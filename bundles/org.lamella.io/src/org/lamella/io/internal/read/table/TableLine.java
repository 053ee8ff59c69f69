package org.lamella.io.internal.read.table;

import java.util.List;

/**
 * One line of a table that is not blank.
 *
 * @param number the line of the file on which it starts, counted from 1
 * @param cells the cleaned cells, without trailing empty ones
 * @param width the number of cells, including trailing empty ones
 */
record TableLine(int number, List<String> cells, int width) {
  String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  int filled() {
    int count = 0;
    for (String cell : cells) {
      count += cell.isEmpty() ? 0 : 1;
    }
    return count;
  }

  int numbers() {
    int count = 0;
    for (String cell : cells) {
      count += CellText.looksNumeric(cell) ? 1 : 0;
    }
    return count;
  }
}
