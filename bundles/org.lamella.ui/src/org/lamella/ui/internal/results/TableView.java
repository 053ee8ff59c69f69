package org.lamella.ui.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.lamella.io.output.CsvWriter;
import org.lamella.io.output.ResultTable;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * A table of results. It is as tall as its rows, up to a limit, and spreads its columns over the
 * available width.
 */
public final class TableView extends Composite {
  /**
   * Columns are sized from this many rows and the last row, so that a huge table appears quickly.
   */
  private static final int MEASURED_ROWS = 60;

  private static final int CELL_PADDING = 22;
  private static final int WIDEST_COLUMN = 380;

  private static final int PAGING_BUTTON_WIDTH = 36;

  private final Table table;
  private final Button nextColumnsButton;
  private final int maxRows;
  private ResultTable content = new ResultTable("", List.of(), List.of());
  private UnitSystem units = UnitSystem.SI;
  private int[] widths = {};
  private int columnPage;

  /** Creates an empty view, which scrolls when it has more than {@code maxRows} rows. */
  public TableView(Composite parent, EditorTheme theme, int maxRows) {
    super(parent, SWT.NONE);
    this.maxRows = maxRows;
    EditorTheme.paint(this, theme.text(), theme.line());

    table = new Table(this, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
    EditorTheme.paint(table, theme.text(), theme.background());
    table.setHeaderBackground(theme.panel());
    table.setHeaderForeground(theme.text());
    table.addListener(SWT.SetData, event -> ((TableItem) event.item).setText(texts(event.index)));
    nextColumnsButton =
        EditorTheme.paint(new Button(this, SWT.PUSH), theme.accent(), theme.panel());
    Widgets.setAccessibleName(
        Widgets.identify(nextColumnsButton, "table.turn"), "Show the other columns");
    nextColumnsButton.addListener(
        SWT.Selection,
        event -> {
          columnPage++;
          layOutColumns();
        });
    Widgets.presized(this);
    Widgets.presized(table);
    addListener(SWT.Resize, event -> layOutColumns());
    table.addListener(SWT.MouseVerticalWheel, this::scrollPage);
    Menu menu = new Menu(table);
    MenuItem copy = new MenuItem(menu, SWT.PUSH);
    copy.setText("&Copy Table");
    copy.addListener(SWT.Selection, event -> copy());
    table.setMenu(menu);
  }

  /**
   * Shows every column of a table, so make it {@link ResultTable#compact compact} first. The caller
   * must lay out the parent afterwards.
   */
  public void show(ResultTable newContent, UnitSystem newUnits) {
    Widgets.setRowCount(table, 0);
    content = newContent;
    units = newUnits;
    int count = content.columns().size();

    while (table.getColumnCount() > count) {
      table.getColumn(table.getColumnCount() - 1).dispose();
    }
    while (table.getColumnCount() < count) {
      new TableColumn(table, SWT.NONE);
    }
    widths = new int[count];
    GC gc = new GC(table);
    for (int i = 0; i < count; i++) {
      TableColumn column = table.getColumn(i);
      column.setText(indent(i) + EditorTheme.escapeMnemonics(content.heading(i, units)));
      column.setAlignment(content.columns().get(i).isNumeric() ? SWT.RIGHT : SWT.LEFT);
      widths[i] =
          Math.min(WIDEST_COLUMN, measure(gc, i) + gc.stringExtent(indent(i)).x + CELL_PADDING);
    }
    gc.dispose();
    table.setHeaderVisible(content.columns().stream().anyMatch(c -> !c.label().isEmpty()));
    Widgets.setRowCount(table, content.rows().size());
    layOutColumns();
  }

  /** The table that is shown. */
  public ResultTable content() {
    return content;
  }

  /** The SWT table, which gives access to the selection. */
  public Table table() {
    return table;
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    int natural = Arrays.stream(widths).sum() + scrollBarWidth() + 4;
    int rows = Math.max(2, Math.min(maxRows, content.rows().size()));
    int height =
        content.isEmpty()
            ? Widgets.MIN_TABLE_SIZE
            : table.getHeaderHeight() + rows * table.getItemHeight() + 4;
    return new Point(
        widthHint == SWT.DEFAULT ? natural : widthHint,
        heightHint == SWT.DEFAULT ? height : heightHint);
  }

  private int measure(GC gc, int column) {
    gc.setFont(EditorTheme.font(1, SWT.BOLD));
    int width = gc.stringExtent(content.heading(column, units)).x;
    gc.setFont(table.getFont());
    int rows = content.rows().size();
    for (int row = 0; row < Math.min(rows, MEASURED_ROWS + 1); row++) {
      String text = content.text(row < MEASURED_ROWS ? row : rows - 1, column, units);
      width = Math.max(width, gc.stringExtent(text).x);
    }
    return width;
  }

  /**
   * The mouse wheel scrolls the page, unless the table has the focus and can scroll in that
   * direction.
   */
  private void scrollPage(Event event) {
    Composite above = getParent();
    while (above != null && !(above instanceof ScrolledComposite)) {
      above = above.getParent();
    }
    if (above instanceof ScrolledComposite page
        && !(table.isFocusControl() && hasMore(event.count > 0))
        && page.getVerticalBar() != null) {
      event.doit = false;
      Point origin = page.getOrigin();
      page.setOrigin(origin.x, origin.y - event.count * page.getVerticalBar().getIncrement());
    }
  }

  private boolean hasMore(boolean above) {
    int top = table.getTopIndex();
    return above ? top > 0 : top + maxRows < content.rows().size();
  }

  private int scrollBarWidth() {
    return content.rows().size() > maxRows ? table.getVerticalBar().getSize().x : 0;
  }

  private void layOutColumns() {
    Point size = getSize();
    int room = size.x - 4 - scrollBarWidth();
    boolean named = widths.length > 2 && !content.columns().get(1).isNumeric();
    ColumnPages columns = ColumnPages.of(widths, named ? 2 : 1, room - PAGING_BUTTON_WIDTH);
    int strip = columns.within(room).size() > 1 ? PAGING_BUTTON_WIDTH : 0;
    List<List<Integer>> pages = columns.within(room - strip);
    columnPage %= pages.size();
    List<Integer> shown = pages.get(columnPage);
    table.setBounds(1, 1, Math.max(Widgets.MIN_TABLE_SIZE, size.x - 2 - strip), size.y - 2);
    nextColumnsButton.setBounds(
        size.x - 1 - PAGING_BUTTON_WIDTH, 1, PAGING_BUTTON_WIDTH, size.y - 2);
    nextColumnsButton.setVisible(strip > 0);
    nextColumnsButton.setText(columnPage == pages.size() - 1 ? "«" : "»");
    nextColumnsButton.setToolTipText(
        pages.get((columnPage + 1) % pages.size()).stream()
            .skip(columns.kept())
            .map(column -> EditorTheme.escapeMnemonics(content.heading(column, units)))
            .collect(Collectors.joining(", ", "Show ", "")));
    int spare = Math.max(0, room - strip - shown.stream().mapToInt(column -> widths[column]).sum());
    for (int i = 0; i < widths.length; i++) {
      table.getColumn(i).setWidth(shown.contains(i) ? widths[i] + spare / shown.size() : 0);
    }
  }

  private String[] texts(int row) {
    String[] texts = new String[content.columns().size()];
    Arrays.setAll(texts, i -> indent(i) + content.text(row, i, units).replace('\n', ' '));
    return texts;
  }

  /**
   * Indents a text column that follows a right-aligned number column, so that the two do not touch.
   */
  private String indent(int column) {
    List<ResultTable.Column> columns = content.columns();
    return column > 0 && columns.get(column - 1).isNumeric() && !columns.get(column).isNumeric()
        ? "    "
        : "";
  }

  /** Copies the table as it is shown, separated by tabs for a spreadsheet. */
  private void copy() {
    StringBuilder text = new StringBuilder();
    CsvWriter cells = new CsvWriter(text, '\t');
    IntStream.range(0, widths.length).forEach(i -> cells.text(content.heading(i, units)));
    cells.endRow();
    for (int row = 0; row < content.rows().size(); row++) {
      for (int i = 0; i < widths.length; i++) {
        boolean number =
            content.columns().get(i).isNumeric()
                && Double.isFinite(content.rows().get(row).get(i).si());
        if (number) {
          cells.digits(content.text(row, i, units));
        } else {
          cells.text(content.text(row, i, units));
        }
      }
      cells.endRow();
    }
    Clipboard clipboard = new Clipboard(getDisplay());
    clipboard.setContents(
        new Object[] {text.toString()}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }
}
