package org.lamella.ui.internal.results;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.lamella.io.output.ResultTable;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.ui.internal.chart.ChartCanvas;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/** Creates the sections of the Results page: blocks with a heading, alone or side by side. */
public record ResultBlocks(EditorTheme theme) {
  private static final String COLUMNS = "org.lamella.ui.columns";
  private static final int GUTTER = 24;

  /** Creates columns of equal width; see {@link #arrange}. */
  public Composite columns(Composite parent, int count) {
    Composite row = theme.adopt(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults()
        .numColumns(count)
        .equalWidth(true)
        .spacing(GUTTER, 18)
        .applyTo(row);
    row.setData(COLUMNS, count);
    return stretch(row);
  }

  /** Stacks columns vertically wherever their tables do not fit side by side in the given width. */
  static void arrange(Control part, int width) {
    if (part.getData(COLUMNS) instanceof Integer count) {
      boolean fits = widestTable(part) <= (width - GUTTER * (count - 1)) / count;
      ((GridLayout) ((Composite) part).getLayout()).numColumns = fits ? count : 1;
    } else if (part instanceof Composite group) {
      Stream.of(group.getChildren()).forEach(child -> arrange(child, width));
    }
  }

  private static int widestTable(Control part) {
    if (!part.getVisible()) {
      return 0;
    }
    return part instanceof TableView
        ? part.computeSize(SWT.DEFAULT, SWT.DEFAULT).x
        : part instanceof Composite group
            ? Stream.of(group.getChildren()).mapToInt(ResultBlocks::widestTable).max().orElse(0)
            : 0;
  }

  /** Creates a block with a heading, or without one if the heading is empty. */
  public Composite block(Composite parent, String heading) {
    Composite block = stretch(theme.adopt(new Composite(parent, SWT.NONE)));
    GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(block);
    if (!heading.isEmpty()) {
      theme.heading(block, heading).setFont(EditorTheme.font(1.1, SWT.BOLD));
    }
    return block;
  }

  /** Creates a table that scrolls beyond a number of rows. */
  public TableView table(Composite parent, int maxRows) {
    return stretch(new TableView(parent, theme, maxRows));
  }

  /** Creates a label that wraps. */
  public Label paragraph(Composite parent, Color colour) {
    return stretch(theme.label(parent, SWT.WRAP, "", colour));
  }

  /** Creates the canvas of a chart. */
  public ChartCanvas canvas(Composite parent) {
    ChartCanvas canvas = stretch(new ChartCanvas(parent, theme));
    ((GridData) canvas.getLayoutData()).heightHint = 360;
    return canvas;
  }

  /** Shows a table, with its title as the heading of its block. */
  static void showTitled(TableView view, ResultTable table, UnitSystem units) {
    ((Label) view.getParent().getChildren()[0]).setText(EditorTheme.escapeMnemonics(table.title()));
    view.show(table, units);
  }

  /** Sets a paragraph's text, and hides it if there is none. */
  public static void write(Label paragraph, String text) {
    paragraph.setText(EditorTheme.escapeMnemonics(text));
    Widgets.show(paragraph, !text.isEmpty());
  }

  private static <T extends Control> T stretch(T control) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.BEGINNING)
        .grab(true, false)
        .applyTo(control);
    return control;
  }
}
