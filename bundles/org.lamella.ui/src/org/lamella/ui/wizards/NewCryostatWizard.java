package org.lamella.ui.wizards;

import org.eclipse.ui.INewWizard;

/**
 * Makes a cryostat from its size, cooling, cold mass, MLI, supports and wiring.
 *
 * @since 1.2
 */
public final class NewCryostatWizard extends QuickDesignWizard implements INewWizard {
  /** A wizard to be initialised with a workbench. */
  public NewCryostatWizard() {
    super("New Cryostat", new CryostatPage());
  }
}
