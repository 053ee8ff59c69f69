package org.lamella.ui.wizards;

import java.util.List;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.lamella.model.Design;

/**
 * Makes a transfer line from its fluid, flow, sizes, insulation and spacers.
 *
 * @since 1.2
 */
public final class NewLineWizard extends DesignWizard implements INewWizard {
  private static final String NAME = "line";

  private final LinePage page = new LinePage();

  /** A wizard to be initialised with a workbench. */
  public NewLineWizard() {
    setWindowTitle("New Transfer Line");
  }

  @Override
  WizardPage sourcePage() {
    return page;
  }

  @Override
  public void createPageControls(Composite container) {
    super.createPageControls(container);
    suggestFileName(NAME);
  }

  @Override
  Design design() {
    return page.designBuilder().get();
  }

  @Override
  public boolean performFinish() {
    return open(NAME, List.of());
  }
}
