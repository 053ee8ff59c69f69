package org.lamella.rcp.internal;

import java.nio.file.Path;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.lamella.ui.wizards.DesignOpener;
import org.lamella.ui.wizards.ImportTableWizard;
import org.lamella.ui.wizards.NewCryostatWizard;
import org.lamella.ui.wizards.NewDesignWizard;
import org.lamella.ui.wizards.NewLineWizard;
import org.lamella.ui.wizards.NewTankWizard;

/**
 * The actions that create, open and import designs. The File menu and the start page share them.
 */
final class FileActions {
  private FileActions() {}

  static void newDesign(IWorkbenchWindow window) {
    run(window, new NewDesignWizard());
  }

  static void newTank(IWorkbenchWindow window) {
    run(window, new NewTankWizard());
  }

  static void newLine(IWorkbenchWindow window) {
    run(window, new NewLineWizard());
  }

  static void newCryostat(IWorkbenchWindow window) {
    run(window, new NewCryostatWizard());
  }

  static void importTable(IWorkbenchWindow window) {
    run(window, new ImportTableWizard());
  }

  static void chooseAndOpen(IWorkbenchWindow window) {
    var dialog = new FileDialog(window.getShell(), SWT.OPEN);
    dialog.setText("Open");
    dialog.setFilterNames(new String[] {"Designs and layer tables", "All files"});
    dialog.setFilterExtensions(
        new String[] {"*.lamella;*.csv;*.tsv;*.txt;*.xlsx;*.xlsm;*.ods", "*"});
    String file = dialog.open();
    if (file != null) {
      open(window, Path.of(file));
    }
  }

  static void open(IWorkbenchWindow window, Path file) {
    DesignOpener.open(window.getActivePage(), file);
  }

  private static void run(IWorkbenchWindow window, IWorkbenchWizard wizard) {
    wizard.init(window.getWorkbench(), StructuredSelection.EMPTY);
    new WizardDialog(window.getShell(), wizard).open();
  }
}
