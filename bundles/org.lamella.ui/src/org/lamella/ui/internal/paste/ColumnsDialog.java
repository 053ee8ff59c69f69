package org.lamella.ui.internal.paste;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.lamella.io.internal.read.table.LayerColumns;
import org.lamella.io.internal.read.table.OtherHeadings;
import org.lamella.io.internal.read.table.PastedCells;
import org.lamella.io.table.Table.Column;
import org.lamella.model.internal.words.Synonyms;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.InputException;
import org.lamella.ui.internal.help.HelpTopic;
import org.lamella.ui.internal.help.Manual;
import org.lamella.ui.internal.widgets.CancellableRead;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.UiThread;
import org.lamella.ui.internal.widgets.Widgets;

/** Shows the first rows of the pasted cells, and asks what each column holds. */
final class ColumnsDialog<T> extends TitleAreaDialog {
  private static final int ROWS_SHOWN = 7;
  private static final int LONGEST_CELL = 26;

  private final PastedCells cells;
  private final PasteTarget<T> target;
  private final List<ColumnChoice> columns = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();
  private Button header;
  private Combo kind;
  private Text preview;
  private CompletableFuture<T> reading;
  private T outcome;

  ColumnsDialog(Shell shell, PastedCells cells, PasteTarget<T> target) {
    super(shell);
    this.cells = cells;
    this.target = target;
    setHelpAvailable(false);
  }

  /** Whether every cell of the column, from {@code firstRow} on, names a kind of layer or load. */
  static boolean namesKinds(PastedCells cells, int column, int firstRow, PasteTarget<?> target) {
    return firstRow < cells.height()
        && IntStream.range(firstRow, cells.height())
            .allMatch(row -> isKind(cells.cell(row, column), target));
  }

  private static boolean isKind(String cell, PasteTarget<?> target) {
    List<String> meanings = Synonyms.KIND.meanings(cell);
    return target.kinds().stream()
        .anyMatch(each -> Words.same(each.key(), cell) || meanings.contains(each.key()));
  }

  Optional<T> ask() {
    return open() == OK ? Optional.of(outcome) : Optional.empty();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Paste");
    Manual.attachHelp(getShell(), () -> HelpTopic.PASTING);
    setTitle("What do these columns hold?");
    setMessage("Above each column, choose what it holds, and under that its unit.");
    Composite area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 12).spacing(10, 10).applyTo(area);
    header = Widgets.identify(new Button(area, SWT.CHECK), "paste.header");
    header.setText("The first row holds &headings");
    header.setSelection(
        cells.startsWithHeadings()
            && IntStream.range(0, cells.width())
                .noneMatch(column -> isKind(cells.cell(0, column), target)));
    header.addListener(SWT.Selection, event -> read());
    GridDataFactory.swtDefaults()
        .grab(true, false)
        .span(target.kinds().isEmpty() ? 3 : 1, 1)
        .applyTo(header);
    if (!target.kinds().isEmpty()) {
      new Label(area, SWT.NONE).setText("&Kind of every row");
      kind = Widgets.identify(new Combo(area, SWT.READ_ONLY), "paste.kind");
      kind.add("Given by a column");
      target.kinds().forEach(each -> kind.add(each.label()));
      kind.select(0);
      kind.addListener(SWT.Selection, event -> read());
    }
    createGrid(area);
    preview = new Text(area, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
    Widgets.setAccessibleName(Widgets.identify(preview, "paste.verdict"), "What will be pasted");
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, true)
        .hint(1, convertHeightInCharsToPixels(4))
        .applyTo(preview);
    return area;
  }

  private void createGrid(Composite area) {
    ScrolledComposite scroller = new ScrolledComposite(area, SWT.H_SCROLL);
    Composite grid = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(cells.width()).spacing(6, 3).applyTo(grid);
    List<ColumnMeaning> meanings = target.meanings();
    int first = header.getSelection() ? 1 : 0;
    for (int column = 0; column < cells.width(); column++) {
      ColumnChoice choice = new ColumnChoice(grid, column, meanings, this::read);
      Column heading = first == 1 ? cells.heading(column) : new Column(column, "", "");
      choice.selectHeading(
          namesKinds(cells, column, first, target) && !target.knows(heading.name())
              ? new Column(column, LayerColumns.KIND, "")
              : heading,
          target.knows(heading.name()));
      columns.add(choice);
    }
    for (int i = 0; i < Math.min(ROWS_SHOWN, cells.height()) * cells.width(); i++) {
      String cell = cells.cell(i / cells.width(), i % cells.width()).replace('\n', ' ');
      Label label = new Label(grid, SWT.NONE);
      EditorTheme.paint(label, EditorTheme.current().text(), null);
      label.setText(
          EditorTheme.escapeMnemonics(
              cell.length() > LONGEST_CELL ? cell.substring(0, LONGEST_CELL) + "…" : cell));
      GridDataFactory.fillDefaults().indent(8, 0).applyTo(label);
      labels.add(label);
    }
    grid.pack();
    scroller.setContent(grid);
    scroller.setShowFocusedControl(true);
    int width =
        Math.max(
            convertWidthInCharsToPixels(80),
            Math.min(convertWidthInCharsToPixels(130), grid.getSize().x));
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, false)
        .hint(width, grid.getSize().y + convertHeightInCharsToPixels(1))
        .applyTo(scroller);
  }

  @Override
  public void create() {
    super.create();
    getButton(IDialogConstants.OK_ID).setText("Paste");
    read();
  }

  private void read() {
    if (getButton(IDialogConstants.OK_ID) == null) {
      return;
    }
    getButton(IDialogConstants.OK_ID).setEnabled(false);
    List<String> headings = columns.stream().map(ColumnChoice::heading).toList();
    int first = header.getSelection() ? 1 : 0;
    EditorTheme theme = EditorTheme.current();
    for (int i = 0; i < labels.size(); i++) {
      boolean used = i >= first * cells.width() && !headings.get(i % cells.width()).isEmpty();
      labels.get(i).setForeground(used ? theme.text() : theme.muted());
    }
    Map<String, String> constants =
        kind == null || kind.getSelectionIndex() == 0
            ? Map.of()
            : Map.of(LayerColumns.KIND, target.kinds().get(kind.getSelectionIndex() - 1).key());
    reading = null;
    if (kind != null
        && constants.isEmpty()
        && headings.stream().noneMatch(OtherHeadings::namesKind)) {
      preview.setText("Choose the kind of every row, or the column that holds it.");
    } else if (headings.stream().allMatch(String::isEmpty)) {
      preview.setText("Every column is left out.");
    } else {
      start(() -> target.read(cells.under(headings, constants, first)), leftOut(headings, first));
    }
  }

  private String leftOut(List<String> headings, int first) {
    long count =
        IntStream.range(0, cells.width())
            .filter(column -> headings.get(column).isEmpty() && cells.isFilled(column, first))
            .count();
    return count == 0 ? "" : "\nLeft out: " + Numbers.counted(count, "column") + ".";
  }

  private void start(Supplier<T> reader, String leftOut) {
    Display display = preview.getDisplay();
    CompletableFuture<T> started = CancellableRead.start("Reading pasted cells", reader);
    reading = started;
    started.whenComplete(
        (read, failure) ->
            UiThread.post(
                display,
                () -> {
                  if (reading == started && !preview.isDisposed()) {
                    outcome = read;
                    preview.setText(
                        (failure == null
                                ? target.describe(read).strip()
                                : failureText(failure.getCause()))
                            + leftOut);
                    getButton(IDialogConstants.OK_ID).setEnabled(failure == null);
                  }
                }));
  }

  /**
   * Describes the failure without line numbers, because they refer to a generated table that the
   * user has not seen.
   */
  private static String failureText(Throwable failure) {
    return failure instanceof InputException fault
        ? Widgets.summary(
            fault.findings().stream()
                .map(finding -> finding.at(finding.place().withLine(0)))
                .toList(),
            6)
        : failure.toString();
  }
}
