package org.lamella.ui.wizards;

import org.eclipse.ui.INewWizard;

/** Makes a tank from its cryogen, size, heads and insulation. */
public final class NewTankWizard extends QuickDesignWizard implements INewWizard {
  /** A wizard to be initialised with a workbench. */
  public NewTankWizard() {
    super("New Tank", new TankPage());
  }
}
