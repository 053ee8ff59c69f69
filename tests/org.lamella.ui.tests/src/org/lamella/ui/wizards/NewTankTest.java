package org.lamella.ui.wizards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lamella.core.Lamella;
import org.lamella.core.Result;
import org.lamella.model.Ambient;
import org.lamella.model.CryogenKind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.ui.internal.editor.DesignEditor;
import org.lamella.ui.testing.Drive;
import org.lamella.ui.testing.OpenDesign;
import org.lamella.ui.testing.Workbench;

/** The short ways to a new design, through their widgets. */
class NewTankTest {
  @RegisterExtension final Workbench workbench = new Workbench();

  private static OpenDesign run(IWorkbenchWizard wizard, Consumer<Shell> answer) {
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    Drive.withDialog(
        () -> new WizardDialog(Workbench.page().getWorkbenchWindow().getShell(), wizard).open(),
        dialog -> {
          answer.accept(dialog);
          Drive.until("the tank is solved", Drive.button(dialog, "Finish")::isEnabled);
          Drive.click(dialog, "Finish");
        });
    return new OpenDesign((DesignEditor) Workbench.page().getActiveEditor()).solved();
  }

  private static void choose(Shell dialog, String list, String item) {
    Drive.choose(Drive.find(dialog, "tank." + list, Combo.class), item);
  }

  private static void type(Shell dialog, String field, String text) {
    Drive.type(Drive.find(dialog, "tank." + field, Text.class), text);
  }

  @Test
  void aDishedTankHasTheAreaOfItsDrawing() {
    OpenDesign open =
        run(
            new NewTankWizard(),
            dialog -> {
              choose(dialog, "cryogen", "Oxygen");
              type(dialog, "capacity", "2000");
              type(dialog, "wall_thickness", "");
              type(dialog, "diameter", "1.1 m");
              choose(dialog, "heads", "Dished (torispherical)");
              type(dialog, "count", "40");
            });
    Result result = open.context().live().result().orElseThrow();
    double radius = 0.55;
    double length = (2 - 1.583456 * Math.pow(radius, 3)) / (Math.PI * radius * radius);
    assertEquals(
        2 * Math.PI * radius * length + 7.919897 * radius * radius, result.stack().area(), 1e-5);
    assertEquals(CryogenKind.OXYGEN, result.cryogen());
    assertEquals("40", Parts.text(open.design().getLayers().get(1), Property.COUNT));
    assertTrue(result.budget().boilOff().orElseThrow().lossRate() > 0);
  }

  @Test
  void aFaultIsNamedAndASphereNeedsOneSize() {
    OpenDesign open =
        run(
            new NewTankWizard(),
            dialog -> {
              type(dialog, "diameter", "3 kg");
              Drive.until("the fault is named", () -> Drive.words(dialog).contains("Diameter: "));
              assertFalse(Drive.button(dialog, "Finish").isEnabled());
              choose(dialog, "heads", "None: the tank is a sphere");
              choose(dialog, "insulation", "Foam in air");
            });
    Result result = open.context().live().result().orElseThrow();
    assertEquals(Math.cbrt(6 * 0.5 / Math.PI) + 2 * 0.003, result.stack().body().diameter(), 1e-9);
    assertInstanceOf(Ambient.class, open.design().getLayers().get(2));
  }

  @Test
  void aFillNeitherResizesNorTurnsTheTank() {
    OpenDesign open =
        run(
            new NewTankWizard(),
            dialog -> {
              type(dialog, "wall_thickness", "400 mm");
              Drive.until(
                  "the wall is named", () -> Drive.words(dialog).contains("Wall thickness: "));
              type(dialog, "wall_thickness", "4 mm");
              choose(dialog, "orientation", "Horizontal");
              type(dialog, "fill", "50 %");
              type(dialog, "relief_pressure", "2 barg");
            });
    Result result = open.context().live().result().orElseThrow();
    assertEquals(0.5, result.stack().body().capacity(), 1e-12);
    assertEquals(0.25, result.stack().body().volume(), 1e-12);
    assertFalse(result.stack().body().isUpright());
    assertEquals(0.004 * 7900 * result.stack().area(), result.stack().wallMass(1), 2);
    assertTrue(result.budget().estimatedTimeToRelief() > 0);
  }

  @Test
  void everyCryogenBoilsOffInEveryInsulation() {
    for (CryogenKind cryogen : CryogenKind.VALUES.subList(1, CryogenKind.VALUES.size())) {
      for (TankAnswers.Insulation insulation : TankAnswers.Insulation.values()) {
        Map<Property, String> sizes = Map.of(Property.CAPACITY, "1 m³", Property.DIAMETER, "1 m");
        TankAnswers tank =
            new TankAnswers(cryogen.getLiteral(), "elliptical", "upright", insulation, sizes);
        assertTrue(
            Lamella.create().solve(tank.design()).budget().boilOff().isPresent(), tank::toString);
      }
    }
  }

  @Test
  void theBlankDesignIsTwoWallsWithAResult() {
    OpenDesign open =
        run(
            new NewDesignWizard(),
            dialog -> {
              Table list = Drive.first(dialog, Table.class);
              Drive.select(list, list.getItemCount() - 1);
              assertEquals("Blank design", list.getSelection()[0].getText());
            });
    assertEquals(3, open.rowNames().size());
    assertTrue(open.heatFlux() > 0);
    assertEquals(List.of(), open.design().getLoads());
  }
}
