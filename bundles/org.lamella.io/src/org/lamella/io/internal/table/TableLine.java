package org.lamella.io.internal.table;

import java.util.List;

/**
 * One record of delimited text that is not blank.
 *
 * @param number the line of the file on which it starts, from 1
 * @param cells its cleaned cells, up to the last that is not empty
 * @param width how many cells it had, empty ones at the end included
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
