package org.lamella.io.internal.present.report;

import java.util.List;
import java.util.stream.IntStream;
import org.lamella.io.chart.BarChart;
import org.lamella.io.chart.Chart;
import org.lamella.io.chart.Diagram;
import org.lamella.io.chart.Theme;
import org.lamella.io.output.ResultTable;
import org.lamella.model.property.Designs;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Finding;

/** Builds HTML. Tags and class names must be constants; all other text is escaped. */
public final class HtmlBuilder {
  /** The width of a chart that stands beside another. */
  static final int HALF_WIDTH = 440;

  private static final int MOST_ROWS = 300;
  private static final int MOST_WARNINGS = 100;

  /** A table up to this long is kept on one printed page. */
  static final int SHORT_TABLE = 16;

  private final StringBuilder out = new StringBuilder();
  private final UnitSystem units;

  /** Starts empty. Tables are written in the given units. */
  public HtmlBuilder(UnitSystem units) {
    this.units = units;
  }

  /** Appends markup without escaping it, so it must not contain text from the user. */
  public HtmlBuilder markup(String markup) {
    out.append(markup);
    return this;
  }

  /** Appends escaped text. */
  public HtmlBuilder text(String text) {
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(isAllowed(c) ? c : ' ');
              }
            });
    return this;
  }

  private static boolean isAllowed(int c) {
    return c == '\n'
        || !Character.isISOControl(c) && (c < 0xD800 || c > 0xDFFF) && c >> 1 != 0x7FFF;
  }

  /** An element with text in it. */
  public HtmlBuilder element(String tag, String text) {
    return element(tag, "", text);
  }

  /** An element of a class, with text in it. */
  public HtmlBuilder element(String tag, String style, String text) {
    markup("<" + tag + (style.isEmpty() ? ">" : " class=\"" + style + "\">"));
    return text(text).markup("</" + tag + (tag.equals("td") || tag.equals("span") ? ">" : ">\n"));
  }

  /** Appends each warning in a box. File names are left out, because a report contains no paths. */
  public HtmlBuilder warnings(List<Finding> warnings) {
    for (Finding warning : warnings.subList(0, Math.min(MOST_WARNINGS, warnings.size()))) {
      String place = Designs.named(warning.place()).withFile("").withLine(0).toString();
      markup("<p class=\"warning\">");
      if (!place.isEmpty()) {
        element("b", (place.startsWith("row ") ? "R" + place.substring(1) : place) + ":");
      }
      text(warning.message()).markup("</p>\n");
    }
    return leftOut(warnings.size() - MOST_WARNINGS, "warnings");
  }

  /** A chart across the page. */
  public HtmlBuilder chart(Chart chart) {
    // Use less height than in an image file, so that two charts fit on a printed page.
    int height =
        chart instanceof BarChart || chart instanceof Diagram
            ? chart.height()
            : Math.min(chart.height() - 80, 1000);
    return markup("<figure>" + chart.svg(Chart.WIDTH, height, Theme.LIGHT) + "</figure>\n");
  }

  /** A table under its title, unless it is empty. */
  public HtmlBuilder table(ResultTable table) {
    return table(table, table.title(), false);
  }

  /** A table whose last row is a total, under a caption unless that is empty. */
  public HtmlBuilder tableWithTotal(ResultTable table, String caption) {
    return table(table, caption, true);
  }

  private HtmlBuilder table(ResultTable whole, String caption, boolean endsInTotal) {
    if (whole.isEmpty()) {
      return this;
    }
    int count = Math.min(MOST_ROWS, whole.rows().size());
    ResultTable table =
        new ResultTable("", whole.columns(), whole.rows().subList(0, count)).compact();
    List<ResultTable.Column> columns = table.columns();
    markup(count <= SHORT_TABLE ? "<div class=\"table short\">" : "<div class=\"table\">");
    markup(columns.size() > 4 ? "<table class=\"wide\">" : "<table>");
    if (!caption.isEmpty()) {
      element("caption", caption);
    }
    if (columns.stream().anyMatch(column -> !column.label().isEmpty())) {
      headings(table);
    }
    markup("<tbody>\n");
    for (int row = 0; row < count; row++) {
      markup(endsInTotal && row == whole.rows().size() - 1 ? "<tr class=\"total\">" : "<tr>");
      for (int column = 0; column < columns.size(); column++) {
        element(
            "td", columns.get(column).isNumeric() ? "number" : "", table.text(row, column, units));
      }
      markup("</tr>\n");
    }
    return markup("</tbody></table></div>\n").leftOut(whole.rows().size() - count, "rows");
  }

  /** Appends a note on how many items were left out, if any were. */
  public HtmlBuilder leftOut(int count, String things) {
    return count > 0
        ? element("p", "muted", "Further " + things + " left out: " + count + ".")
        : this;
  }

  private void headings(ResultTable table) {
    markup("<thead><tr>");
    boolean anyUnit =
        IntStream.range(0, table.columns().size()).anyMatch(i -> !table.unit(i, units).isEmpty());
    for (int i = 0; i < table.columns().size(); i++) {
      markup(table.columns().get(i).isNumeric() ? "<th class=\"number\">" : "<th>");
      text(table.columns().get(i).label() + " ");
      if (anyUnit) {
        element("span", table.unit(i, units).isEmpty() ? "\u00A0" : table.unit(i, units));
      }
      markup("</th>");
    }
    markup("</tr></thead>\n");
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
