package org.lamella.ui.wizards;

import java.util.List;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.lamella.model.Design;

/** Makes a tank from its cryogen, size, heads and insulation. */
public final class NewTankWizard extends DesignWizard implements INewWizard {
  private static final String NAME = "tank";

  private final TankPage page = new TankPage();

  /** A wizard to be initialised with a workbench. */
  public NewTankWizard() {
    setWindowTitle("New Tank");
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
    return page.answers().design();
  }

  @Override
  public boolean performFinish() {
    return open(NAME, List.of());
  }
}
