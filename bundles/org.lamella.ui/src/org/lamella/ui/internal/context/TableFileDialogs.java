package org.lamella.ui.internal.context;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ListDialog;
import org.lamella.io.internal.read.table.Workbooks;
import org.lamella.solver.InputException;
import org.lamella.ui.internal.widgets.CancellableRead;

/** File filters and the choice of a sheet, for the dialogs that open a table or a curve. */
public final class TableFileDialogs {
  /** The filter of a file dialog for tables. */
  public static final String TABLES = "*.csv;*.tsv;*.txt;*.xlsx;*.xlsm;*.ods";

  /** The filter of a file dialog for curves. */
  public static final String CURVES = TABLES + ";*.dat;*.dpt;*.asc;*.jdx;*.dx;*.jcm;*.yml";

  private TableFileDialogs() {}

  /** The names of a workbook's sheets. The list is empty for a text file or an unreadable file. */
  public static List<String> sheets(Path file) {
    try {
      return Workbooks.sheets(file);
    } catch (InputException reportedOnReading) {
      return List.of();
    }
  }

  /**
   * Asks which sheet to use if the file has several, and returns the path to it. It returns empty
   * if the user cancels.
   */
  public static Optional<Path> withSheet(Shell shell, Path file) {
    List<String> sheets =
        CancellableRead.get("Reading " + file.getFileName(), () -> sheets(file)).orElse(null);
    if (sheets == null) {
      return Optional.empty();
    }
    if (sheets.size() < 2) {
      return Optional.of(file);
    }
    ListDialog dialog = new ListDialog(shell);
    dialog.setTitle("Choose a Sheet");
    dialog.setMessage("Which sheet of " + file.getFileName() + " holds the table?");
    dialog.setContentProvider(ArrayContentProvider.getInstance());
    dialog.setLabelProvider(new LabelProvider());
    dialog.setInput(sheets);
    dialog.setInitialSelections(sheets.get(0));
    dialog.setHelpAvailable(false);
    return dialog.open() == Window.OK && dialog.getResult().length == 1
        ? Optional.of(Workbooks.sheet(file, (String) dialog.getResult()[0]))
        : Optional.empty();
  }
}
