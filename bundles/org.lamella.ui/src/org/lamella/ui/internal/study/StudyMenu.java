package org.lamella.ui.internal.study;

import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.lamella.core.study.Preset;
import org.lamella.model.Design;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Study;
import org.lamella.solver.InputException;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * The menu of studies that can be added: ready-made curves and simulations, and a starting point
 * for each other kind.
 */
record StudyMenu(Design design, Consumer<Study> add) {
  void fill(Menu menu) {
    presets(Preset::isCurve).forEach(preset -> addItem(menu, preset));
    new MenuItem(menu, SWT.SEPARATOR);
    presets(Preset::isSimulation).forEach(preset -> addSimulationItem(menu, preset));
    Widgets.item(menu, SWT.PUSH, "Simulation with your own schedule", this::addBlankSimulation);
    new MenuItem(menu, SWT.SEPARATOR);
    presets(preset -> !preset.isCurve() && !preset.isSimulation())
        .forEach(preset -> addItem(menu, preset));
  }

  private static Stream<Preset> presets(Predicate<Preset> wanted) {
    return Stream.of(Preset.values()).filter(wanted);
  }

  private MenuItem addItem(Menu menu, Preset preset) {
    return Widgets.item(
        menu,
        SWT.PUSH,
        preset.label(),
        () -> {
          try {
            add.accept(preset.create(design));
          } catch (InputException notApplicable) {
            MessageDialog.openInformation(
                menu.getShell(), preset.label(), notApplicable.getMessage());
          }
        });
  }

  /**
   * Adds a simulation. If it does not apply to the design, it is disabled and its tooltip gives the
   * reason.
   */
  private void addSimulationItem(Menu menu, Preset preset) {
    MenuItem item = addItem(menu, preset);
    try {
      preset.create(design);
    } catch (InputException notApplicable) {
      item.setEnabled(false);
      item.setToolTipText(Widgets.summary(notApplicable.findings(), 1));
    }
  }

  private void addBlankSimulation() {
    Study study = LamellaFactory.eINSTANCE.createSimulation();
    study.setName("In time");
    add.accept(study);
  }
}
