package org.lamella.ui.wizards;

import java.util.List;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.lamella.model.Design;

/** A wizard whose design comes from one short form. The design is named after that page. */
abstract class QuickDesignWizard extends DesignWizard {
  private final QuickDesignPage page;

  QuickDesignWizard(String title, QuickDesignPage page) {
    this.page = page;
    setWindowTitle(title);
  }

  @Override
  WizardPage sourcePage() {
    return page;
  }

  @Override
  public void createPageControls(Composite container) {
    super.createPageControls(container);
    suggestFileName(page.getName());
  }

  @Override
  Design design() {
    return page.designBuilder().get();
  }

  @Override
  public boolean performFinish() {
    return open(page.getName(), List.of());
  }
}
