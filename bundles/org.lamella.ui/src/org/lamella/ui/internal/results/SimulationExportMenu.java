package org.lamella.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.io.internal.export.simulation.ExportKind;
import org.lamella.io.internal.export.simulation.ExportRanges;
import org.lamella.io.output.SimulationExport;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.ui.internal.context.ConfiguredLamella;
import org.lamella.ui.internal.widgets.UiThread;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * The menu of exports for simulation tools. Each export asks for its temperature ranges, and
 * afterwards shows its notes and warnings.
 */
record SimulationExportMenu(FileExports exports, Result result, UnitSystem units) {
  private static final int MAX_WARNINGS = 4;

  void fill(Menu menu) {
    Shell shell = menu.getShell();
    for (ExportKind kind : ExportKind.values()) {
      Widgets.item(menu, SWT.PUSH, title(kind) + "…", () -> export(shell, kind));
    }
  }

  private static String title(ExportKind kind) {
    return switch (kind) {
      case FMU -> "FMU for system simulators";
      case INP -> "Solid for CalculiX and Abaqus";
      case CSV -> "Solid for other codes, as CSV";
      case TXT -> "Tables for Modelica";
    };
  }

  private void export(Shell shell, ExportKind kind) {
    ExportRangesDialog dialog =
        new ExportRangesDialog(shell, title(kind), ExportRanges.of(result, null, null), units);
    if (dialog.open() != Window.OK) {
      return;
    }
    ExportRanges ranges = dialog.ranges();
    Stack stack = result.stack();
    Display display = shell.getDisplay();
    exports.save(
        "insulation",
        kind.ending(),
        (file, monitor) -> {
          SimulationExport export =
              SimulationExport.of(ConfiguredLamella.service(), stack)
                  .inner(ranges.inner().from(), ranges.inner().to())
                  .outer(ranges.outer().from(), ranges.outer().to())
                  .with(stack.settings().withCancellation(monitor::isCanceled));
          if (stack.name().isBlank()) {
            export.named(file.getFileName().toString());
          }
          SimulationExport.Outcome outcome = export.write(file);
          UiThread.post(display, () -> showOutcome(shell, "Saved " + file.getFileName(), outcome));
        });
  }

  private static void showOutcome(Shell shell, String title, SimulationExport.Outcome outcome) {
    if (shell.isDisposed()) {
      return;
    }
    List<String> lines = new ArrayList<>(outcome.statements());
    boolean warns = !outcome.warnings().isEmpty();
    if (warns) {
      lines.add("\n" + Widgets.summary(outcome.warnings(), MAX_WARNINGS));
    }
    int kind = warns ? MessageDialog.WARNING : MessageDialog.INFORMATION;
    MessageDialog.open(kind, shell, title, String.join("\n", lines).replace("&", "&&"), SWT.NONE);
  }
}
