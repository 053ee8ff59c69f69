package org.lamella.ui.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Splits a table that is too wide into pages of whole columns, because a clipped number would
 * mislead.
 *
 * @param widths the width that each column needs
 * @param kept the number of columns on the left that identify the rows and appear on every page
 */
record ColumnPages(int[] widths, int kept) {
  /**
   * Keeps up to {@code naming} columns on every page, but only as many as leave room for the widest
   * other column.
   */
  static ColumnPages of(int[] widths, int naming, int room) {
    int kept = Math.min(naming, widths.length);
    while (kept > 0
        && Arrays.stream(widths, 0, kept).sum()
                + Arrays.stream(widths, kept, widths.length).max().orElse(0)
            > room) {
      kept--;
    }
    return new ColumnPages(widths, kept);
  }

  /** The columns of each page. */
  List<List<Integer>> within(int room) {
    List<List<Integer>> pages = new ArrayList<>();
    List<Integer> page = null;
    int used = 0;
    for (int column = kept; column < widths.length; column++) {
      if (page == null || used + widths[column] > room) {
        page = new ArrayList<>(IntStream.range(0, kept).boxed().toList());
        pages.add(page);
        used = Arrays.stream(widths, 0, kept).sum();
      }
      page.add(column);
      used += widths[column];
    }
    return pages.isEmpty() ? List.of(IntStream.range(0, widths.length).boxed().toList()) : pages;
  }
}
