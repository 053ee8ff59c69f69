package org.lamella.io.internal.present.report;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.lamella.io.chart.Chart;
import org.lamella.io.chart.Theme;
import org.lamella.io.chart.XyChart;
import org.lamella.io.output.ResultTable;
import org.lamella.io.study.StudyView;

/** One study in a report: its answer, short tables, charts, and last a sample of long tables. */
public final class StudySection {
  private static final int MOST_ROWS = 30;

  /** A chart up to this tall has one panel, and can be read at half the width. */
  private static final int SIMPLE_HEIGHT = 480;

  private StudySection() {}

  /** Adds the study's content. */
  public static void write(HtmlBuilder html, StudyView view) {
    html.element("p", String.join(" ", view.sentences())).warnings(view.warnings());
    view.tables().stream().filter(StudySection::isShort).forEach(html::table);
    List<Chart> further = view.charts().stream().skip(1).filter(StudySection::isSimple).toList();
    List<Chart> small = further.size() > 1 ? further : List.of();
    view.charts().stream().filter(chart -> !small.contains(chart)).forEach(html::chart);
    html.markup("<div class=\"pairs\">\n");
    for (Chart chart : small) {
      html.markup("<figure>" + chart.svg(HtmlBuilder.HALF_WIDTH, 300, Theme.LIGHT) + "</figure>\n");
    }
    html.markup("</div>\n");
    view.tables().stream()
        .filter(table -> !isShort(table))
        .map(StudySection::sample)
        .forEach(html::table);
  }

  private static boolean isShort(ResultTable table) {
    return table.rows().size() <= HtmlBuilder.SHORT_TABLE;
  }

  private static boolean isSimple(Chart chart) {
    return chart instanceof XyChart && chart.height() <= SIMPLE_HEIGHT;
  }

  /**
   * Evenly spaced rows and the last row. The full table would fill pages, and the charts show every
   * case.
   */
  private static ResultTable sample(ResultTable table) {
    int count = table.rows().size();
    if (count <= MOST_ROWS) {
      return table;
    }
    // A step that is coprime to the row count visits every value on each axis of a grid.
    int step =
        IntStream.iterate((count + MOST_ROWS - 1) / MOST_ROWS, next -> next + 1)
            .filter(next -> BigInteger.valueOf(next).gcd(BigInteger.valueOf(count)).intValue() == 1)
            .findFirst()
            .orElseThrow();
    var rows =
        IntStream.range(0, count)
            .filter(row -> row % step == 0 || row == count - 1)
            .mapToObj(table.rows()::get)
            .toList();
    String title = table.title() + ": " + rows.size() + " of " + count + " rows";
    return new ResultTable(title, table.columns(), rows);
  }
}
