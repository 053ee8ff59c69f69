package org.lamella.ui.wizards;

import org.eclipse.ui.INewWizard;

/**
 * Makes a transfer line from its fluid, flow, sizes, insulation and spacers.
 *
 * @since 1.2
 */
public final class NewLineWizard extends QuickDesignWizard implements INewWizard {
  /** A wizard to be initialised with a workbench. */
  public NewLineWizard() {
    super("New Transfer Line", new LinePage());
  }
}
