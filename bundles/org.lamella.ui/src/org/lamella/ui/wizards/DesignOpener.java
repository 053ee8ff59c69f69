package org.lamella.ui.wizards;

import java.nio.file.Path;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;
import org.lamella.model.file.ModelFiles;
import org.lamella.ui.DesignEditors;
import org.lamella.ui.UntitledInput;
import org.lamella.ui.internal.context.EditorInputs;
import org.lamella.ui.internal.widgets.CancellableRead;

/**
 * Opens a template, a design file or a layer table in the editor, or tells the user why it cannot.
 */
public final class DesignOpener {
  private DesignOpener() {}

  /** Opens a copy of the template, untitled. */
  public static void open(IWorkbenchPage page, Template template) {
    show(page, new UntitledInput(template.id(), template.create()));
  }

  /**
   * Opens a design file. Any other file is read as a layer table, and gives an untitled design. If
   * the table cannot be read, the import wizard opens to show the reason and to let the user try
   * again.
   */
  public static void open(IWorkbenchPage page, Path file) {
    if (ModelFiles.isDesignFile(file)) {
      show(page, EditorInputs.forFile(file));
      return;
    }
    CancellableRead.get("Reading " + file.getFileName(), () -> TableImport.of(file.toString()))
        .ifPresent(table -> open(page, file, table));
  }

  private static void open(IWorkbenchPage page, Path file, TableImport table) {
    if (table.isRead()) {
      show(page, new UntitledInput(table.name(), table.design(), table.findings()));
    } else {
      IWorkbenchWindow window = page.getWorkbenchWindow();
      var wizard = new ImportTableWizard(file.toString());
      wizard.init(window.getWorkbench(), StructuredSelection.EMPTY);
      new WizardDialog(window.getShell(), wizard).open();
    }
  }

  static boolean show(IWorkbenchPage page, IEditorInput input) {
    try {
      page.openEditor(input, DesignEditors.ID);
      return true;
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
      return false;
    }
  }
}
