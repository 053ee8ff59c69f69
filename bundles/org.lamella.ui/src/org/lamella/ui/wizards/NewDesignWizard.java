package org.lamella.ui.wizards;

import java.util.List;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.INewWizard;
import org.lamella.model.Design;

/** Makes a design from a template. */
public final class NewDesignWizard extends DesignWizard implements INewWizard {
  private final TemplatePage page = new TemplatePage(template -> suggestFileName(template.id()));

  /** A wizard to be initialised with a workbench. */
  public NewDesignWizard() {
    setWindowTitle("New Design");
  }

  @Override
  WizardPage sourcePage() {
    return page;
  }

  @Override
  Design design() {
    return page.template().create();
  }

  @Override
  public boolean performFinish() {
    return open(page.template().id(), List.of());
  }
}
