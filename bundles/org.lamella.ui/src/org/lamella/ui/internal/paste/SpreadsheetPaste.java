package org.lamella.ui.internal.paste;

import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Shell;
import org.lamella.io.internal.read.table.PastedCells;
import org.lamella.io.study.TestTable;
import org.lamella.model.Design;
import org.lamella.model.LamellaPackage.Literals;
import org.lamella.model.file.Loaded;
import org.lamella.model.property.Designs;
import org.lamella.solver.InputException;
import org.lamella.ui.internal.widgets.CancellableRead;

/**
 * Reads cells copied from a spreadsheet. If their headings do not identify every column, a dialog
 * asks the user.
 */
public final class SpreadsheetPaste {
  private record ParseAttempt<T>(PastedCells cells, Optional<T> outcome) {}

  private SpreadsheetPaste() {}

  /**
   * Reads layers and loads, or returns empty if the user cancels. It throws an {@link
   * InputException} if the text has no cells.
   */
  public static Optional<Loaded<Design>> rows(Shell shell, String text) {
    return read(shell, text, new RowsPasteTarget());
  }

  /** Like {@link #rows}, but reads the test data for a fit of the design. */
  public static Optional<TestTable> tests(Shell shell, String text, Design design) {
    return read(
        shell, text, new TestsPasteTarget(Designs.copyWithout(design, Literals.DESIGN__STUDIES)));
  }

  private static <T> Optional<T> read(Shell shell, String text, PasteTarget<T> target) {
    return CancellableRead.get("Reading the clipboard", () -> attempt(text, target))
        .flatMap(
            attempt ->
                attempt.outcome.or(() -> new ColumnsDialog<>(shell, attempt.cells, target).ask()));
  }

  private static <T> ParseAttempt<T> attempt(String text, PasteTarget<T> target) {
    PastedCells cells = new PastedCells(text, target::knows);
    boolean allHeadingsKnown =
        IntStream.range(0, cells.width())
                .allMatch(
                    column ->
                        target.knows(cells.heading(column).name()) || !cells.isFilled(column, 0))
            || cells.width() == 1 && ColumnsDialog.namesKinds(cells, 0, 0, target);
    try {
      return new ParseAttempt<>(
          cells, allHeadingsKnown ? Optional.of(target.read(text)) : Optional.empty());
    } catch (InputException shownInThePreview) {
      return new ParseAttempt<>(cells, Optional.empty());
    }
  }
}
