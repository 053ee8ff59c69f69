package org.lamella.ui.wizards;

import org.eclipse.core.resources.IFile;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.IImportWizard;
import org.lamella.model.Design;
import org.lamella.ui.internal.help.HelpTopic;

/** Makes a design from a layer table. */
public final class ImportTableWizard extends DesignWizard implements IImportWizard {
  private final String path;
  private TablePage page;

  /** A wizard to be initialised with a workbench. It starts with the selected table, if any. */
  public ImportTableWizard() {
    this("");
  }

  ImportTableWizard(String path) {
    this.path = path;
    setWindowTitle("Import Layer Table");
  }

  @Override
  WizardPage sourcePage() {
    boolean tableSelected =
        selected() instanceof IFile file
            && file.getLocation() != null
            && file.getName().matches("(?i).*\\.(csv|tsv|txt|xlsx|xlsm|ods)");
    page =
        new TablePage(
            tableSelected ? selected().getLocation().toOSString() : path, this::suggestFileName);
    return page;
  }

  @Override
  HelpTopic topic() {
    return HelpTopic.TABLES;
  }

  @Override
  Design design() {
    return page.table().design();
  }

  @Override
  public boolean performFinish() {
    return open(page.table().name(), page.table().findings());
  }
}
