package org.lamella.ui.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lamella.model.Design;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Sweep;
import org.lamella.model.Variable;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.ui.internal.context.UnitSuffix;
import org.lamella.ui.testing.Drive;
import org.lamella.ui.testing.OpenDesign;
import org.lamella.ui.testing.Workbench;

/** A number that is typed over a quantity. */
class UnitSuffixTest {
  @RegisterExtension final Workbench workbench = new Workbench();

  private OpenDesign vessel(String example) throws Exception {
    OpenDesign open = workbench.open(Workbench.example(example));
    Drive.select(open.find("loads", Table.class), 1);
    return open;
  }

  @Test
  void keepsItsUnitInSightAndIsOneStep() throws Exception {
    OpenDesign open = vessel("ln2-dewar");
    Text capacity = open.field("capacity");
    Drive.type(capacity, "2000");
    assertEquals(
        2, open.solved().context().live().result().orElseThrow().stack().body().capacity(), 1e-12);
    assertTrue(open.shows("unit.field.capacity"));
    assertEquals("L", open.label("unit.field.capacity"));
    assertTrue(
        capacity.getBounds().intersects(open.find("unit.field.capacity", Label.class).getBounds()));

    capacity.notifyListeners(SWT.FocusOut, new Event());
    assertEquals("2000 L", capacity.getText());
    assertFalse(open.shows("unit.field.capacity"));
    open.undo();
    assertEquals("500 L", capacity.getText());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "capacity | 2 m³ | 2 m³", "capacity | 1e1 | 1e1 m³", "diameter | 2,5 | 2.5 m",
            "margin | 1 | 1 %",
        "fill | 80 | 80 %", "fill | 0.8 | 0.8", "relief_pressure | 3 | 3 bar", "length | 2 | 2 m"
      })
  void eachFieldKeepsWhatItShowed(String key, String typed, String stored) throws Exception {
    OpenDesign open = vessel("lh2-tank");
    Drive.type(open.field(key), typed);
    assertEquals(stored, Parts.text(open.design().getVessel(), Property.byKey(key).orElseThrow()));
  }

  @Test
  void noUnitIsMadeUp() throws Exception {
    OpenDesign open = vessel("ln2-dewar");
    Drive.type(open.field("relief_pressure"), "3");
    assertTrue(open.label("problem.relief_pressure").contains("has no unit"));
    assertFalse(open.shows("unit.field.relief_pressure"));
  }

  @Test
  void aRangeOfAStudyKeepsItsUnit() throws Exception {
    Design design = Workbench.example("ln2-dewar");
    Sweep sweep = LamellaFactory.eINSTANCE.createSweep();
    Variable variable = LamellaFactory.eINSTANCE.createVariable();
    variable.setPart("blanket");
    variable.setProperty("pressure");
    variable.setFrom("1e-5 mbar");
    variable.setTo("1 torr");
    sweep.getVariables().add(variable);
    design.getStudies().clear();
    design.getStudies().add(sweep);
    OpenDesign open = workbench.open(design);
    open.editor().setActivePage("study");
    Drive.type(open.find("study.to", Text.class), "0.1");
    assertEquals("0.1 torr", open.design().getStudies().get(0).getVariables().get(0).getTo());
  }

  @ParameterizedTest
  @CsvSource({
    "20, 15 1/cm, 20 1/cm",
    "20, 1 1/4 in, 20 in",
    "1 1/2, 2 in, 1 1/2 in",
    "3, 5 mm */ 1.5, 3 mm",
    "3, 1 to 2 mm, 3 mm",
    "3, 25, 3",
    "1; 2, 5 mm; 10 mm, 1; 2 mm",
    "1; 2, such as 5; 10; 20, 1; 2",
    "3, a solid rod, 3",
    "3 m, 5 mm, 3 m",
    "-5, 20°C, -5 °C"
  })
  void theUnitIsFoundInWhatWasShown(String typed, String old, String whole) {
    assertEquals(whole, UnitSuffix.completed(typed, old, Property.THICKNESS));
  }
}
