package org.lamella.ui.wizards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lamella.core.Lamella;
import org.lamella.core.LoadFlow;
import org.lamella.core.Materials;
import org.lamella.core.Result;
import org.lamella.core.Stage;
import org.lamella.model.Design;
import org.lamella.model.Strut;
import org.lamella.model.property.Kind;
import org.lamella.solver.InputException;
import org.lamella.ui.internal.editor.DesignEditor;
import org.lamella.ui.testing.Drive;
import org.lamella.ui.testing.OpenDesign;
import org.lamella.ui.testing.Workbench;

/** The wizard for a cryostat. */
class NewCryostatTest {
  /**
   * A hand estimate of a cool-down, in steps: the heat that copper releases in kJ/kg, and the mean
   * cooling power in W of a PT415's second stage. The steps end at 250, 200, 150, 100, 50 and 4 K.
   */
  private static final double[][] STEPS = {
    {16.3, 112}, {18.3, 95}, {17.0, 82}, {14.7, 67}, {9.2, 50}, {1.4, 26}
  };

  @RegisterExtension final Workbench workbench = new Workbench();

  @Test
  void fiveClicksGiveTheTimeToCoolFifteenKilogramsOfCopperToFourKelvin() {
    Drive.withDialog(
        NewCryostatTest::start,
        dialog -> {
          Text mass = Drive.find(dialog, "cryostat.mass", Text.class);
          Drive.type(mass, "15");
          Button finish = Drive.button(dialog, "Finish");
          Drive.until("the cryostat is solved", finish::isEnabled);
          // A click takes the focus first, and the button must still be enabled after that.
          mass.notifyListeners(SWT.FocusOut, new Event());
          assertEquals("15 kg", mass.getText());
          assertTrue(finish.isEnabled());
          Drive.click(finish);
        });
    OpenDesign open = opened();
    open.editor().setActivePage("study");
    Drive.click(open.find("study.run", Button.class));
    Pattern answer = Pattern.compile("It takes ([\\d.]+) h until .*Cold mass.* falls to 4 K");
    Drive.until("the cool-down ends", () -> answer.matcher(Drive.words(open.area())).find());
    Matcher hours = answer.matcher(Drive.words(open.area()));
    assertTrue(hours.find());
    double estimate = 0;
    for (double[] step : STEPS) {
      estimate += 15 * step[0] * 1000 / step[1] / 3600;
    }
    assertEquals(estimate, Double.parseDouble(hours.group(1)), 0.05 * estimate);
  }

  @Test
  void aMaterialIsFoundByTypingAndAHeadingIsNoChoice() {
    Drive.withDialog(
        NewCryostatTest::start,
        dialog -> {
          // The search dialog is handed to this answer too.
          if (Drive.lookUp(dialog, "material.search").isPresent()) {
            Drive.type(Drive.find(dialog, "material.search", Text.class), "NbTi");
            Drive.click(dialog, "OK");
            return;
          }
          Drive.choose(
              Drive.find(dialog, "cryostat.cooling", Combo.class), "Stages at fixed temperatures");
          Combo wire = Drive.find(dialog, "cryostat.wire material", Combo.class);
          Drive.choose(wire, "── Wires and cables ──");
          assertFalse(wire.getText().startsWith("─"), wire.getText());
          Event key = new Event();
          key.character = 'N';
          wire.notifyListeners(SWT.KeyDown, key);
          finish(dialog);
        });
    Design design = opened().design();
    assertEquals("niobium-titanium", ((Strut) design.getLoads().get(2)).getMaterial().getName());
    assertEquals(List.of(), design.getStudies());
  }

  @Test
  void everyLoadIsAnchoredAtEachStage() {
    Result result = solve("", Map.of("stages", "4; 50; 1 K", "leads", "2", "power", "5 mW"));
    assertEquals(
        List.of(1.0, 4.0, 50.0),
        result.budget().stages().stream().map(Stage::temperature).toList());
    List<LoadFlow> loads = result.budget().loads();
    assertEquals(10, loads.size());
    double[] kelvin = {1, 4, 50, 293.15};
    for (int i = 0; i < 9; i++) {
      assertEquals(kelvin[i % 3], loads.get(i).innerTemperature(), 1e-9);
      assertEquals(kelvin[i % 3 + 1], loads.get(i).outerTemperature(), 1e-9);
    }
    assertEquals(Kind.LEAD, loads.get(7).kind());
    assertEquals(20 * Math.sqrt(2.445e-8 * (50 * 50 - 4 * 4)), loads.get(7).innerHeat(), 1e-5);
    assertEquals(0.005, loads.get(9).innerHeat(), 1e-12);
  }

  @Test
  void optionalPartsCanBeLeftOut() {
    Result result = solve("", Map.of("stages", "77 K", "layers", "", "supports", "0", "wires", ""));
    assertEquals(3, result.stack().rows().size());
    assertEquals(List.of(), result.budget().loads());
  }

  @ParameterizedTest
  @CsvSource({
    "'', stages, ''",
    "'', stages, 50; 4",
    "'', stages, 400 K; 4 K",
    "'', stages, 4 K; 50 K; 4 K",
    "PT415, target, 300 K",
    "PT415, mass, ''",
    "PT415, mass, 15 m",
    "PT415, wire_length, -1 m",
    "PT415, support_wall, 7 mm",
    "PT415, wires, 2.5"
  })
  void aBadAnswerIsNamed(String cooler, String key, String text) {
    InputException error =
        assertThrows(InputException.class, () -> solve(cooler, Map.of(key, text)));
    assertEquals(key, CryostatQuestion.keyOf(error.findings().get(0)), error.getMessage());
  }

  private static Result solve(String cooler, Map<String, String> changes) {
    Map<String, String> typed = new HashMap<>(changes);
    for (CryostatQuestion question : CryostatQuestion.values()) {
      typed.putIfAbsent(question.key(), question.usual);
    }
    var answers =
        new CryostatAnswers(Materials.builtIn(), cooler, "copper", "g10-warp", "manganin", typed);
    return Lamella.create().solve(answers.design());
  }

  /** Follows the start page's link. The IDE has no start page, so there the wizard is opened. */
  private static void start() {
    Shell window = Workbench.page().getWorkbenchWindow().getShell();
    if (PlatformUI.getWorkbench()
        .getPerspectiveRegistry()
        .getDefaultPerspective()
        .contains("lamella")) {
      Drive.until("the start page is shown", () -> !startLinks(window).isEmpty());
      startLinks(window).get(0).notifyListeners(SWT.Selection, new Event());
    } else {
      NewCryostatWizard wizard = new NewCryostatWizard();
      wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
      new WizardDialog(window, wizard).open();
    }
  }

  private static List<Link> startLinks(Shell window) {
    return Drive.all(window)
        .filter(each -> each instanceof Link link && link.getText().contains("Cryostat, by"))
        .map(Link.class::cast)
        .toList();
  }

  private static void finish(Shell dialog) {
    Drive.until("the cryostat is solved", Drive.button(dialog, "Finish")::isEnabled);
    Drive.click(dialog, "Finish");
  }

  private static OpenDesign opened() {
    return new OpenDesign((DesignEditor) Workbench.page().getActiveEditor()).solved();
  }
}
