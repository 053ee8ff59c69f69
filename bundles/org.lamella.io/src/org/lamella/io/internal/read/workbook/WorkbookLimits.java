package org.lamella.io.internal.read.workbook;

import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * Enforces size limits while a workbook is read, because a small archive can unpack to any size.
 */
final class WorkbookLimits {
  private static final long MAX_BYTES = 100L * 1024 * 1024;
  private static final long MAX_CELLS = 2_000_000;

  private final Place place;
  private long bytes;
  private long cells;

  WorkbookLimits(Place place) {
    this.place = place;
  }

  void countBytes(long count) {
    bytes += count;
    if (bytes > MAX_BYTES) {
      throw new InputException(
          place,
          "The workbook unpacks to more than the limit of 100 MB.",
          "Copy the table into a workbook of its own, or save it as CSV.");
    }
  }

  void countCells(long count) {
    cells += count;
    if (cells > MAX_CELLS) {
      throw new InputException(
          place,
          "The workbook has more than the limit of 2,000,000 cells.",
          "Name the sheet to read, or save it as CSV.");
    }
  }
}
