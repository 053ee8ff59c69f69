package org.lamella.ui.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.lamella.core.Materials;
import org.lamella.model.Basis;
import org.lamella.model.Blanket;
import org.lamella.model.Curve;
import org.lamella.model.Design;
import org.lamella.model.Material;
import org.lamella.model.Value;
import org.lamella.ui.internal.chart.ChartCanvas;
import org.lamella.ui.internal.form.CatalogueExport;
import org.lamella.ui.testing.Drive;
import org.lamella.ui.testing.OpenDesign;
import org.lamella.ui.testing.Workbench;

/** Materials, sources and curves. */
class MaterialsTest {
  @RegisterExtension final Workbench workbench = new Workbench();
  @TempDir Path folder;
  private OpenDesign open;
  private Blanket blanket;

  @BeforeEach
  void openDewar() throws PartInitException {
    open = workbench.open(Workbench.example("ln2-dewar"));
    blanket = (Blanket) open.design().getLayers().get(1);
  }

  private void click(String id) {
    Drive.click(open.find(id, Widget.class));
  }

  @Test
  void aPickedMaterialIsEmbeddedAndCredited() {
    double before = open.heatFlux();
    assertEquals(-1, open.list("material").indexOf("Glass bubbles"));
    Material foil = Materials.builtIn().get("aluminium-foil");
    Drive.choose(open.list("material"), foil.getTitle());
    assertTrue(EcoreUtil.equals(foil, blanket.getMaterial()));
    assertNotEquals(before, open.heatFlux());
    assertFalse(open.shows("origin.emissivity"));
    Drive.click(open.find("form.sources", Control.class));
    assertTrue(open.label("origin.emissivity").contains(foil.getEmissivity().getSource()));
    Drive.type(open.field("emissivity"), "0.05");
    assertEquals("overrides the material", open.label("origin.emissivity"));
  }

  @Test
  void aMaterialIsFoundByItsAlias() {
    Drive.withDialog(
        () -> Drive.press(open.list("material"), 0, 'x'),
        dialog -> {
          Text search = Drive.find(dialog, "material.search", Text.class);
          assertEquals("x", search.getText());
          search.setText("perlite");
          assertFalse(Drive.button(dialog, "OK").isEnabled());
          search.setText("316L");
          Drive.click(dialog, "OK");
        });
    Drive.until("it is set", () -> open.list("material").getText().equals("Stainless steel 316"));
    assertTrue(EcoreUtil.equals(Materials.builtIn().get("316L"), blanket.getMaterial()));
  }

  @Test
  void aHeadingOfTheListIsNoMaterial() {
    Drive.choose(open.list("material"), "── Walls and structure ──");
    assertEquals("Aluminised Mylar", open.list("material").getText());
    assertFalse(open.context().edits().stack().canUndo());
  }

  @Test
  void anEditedValueNoLongerClaimsItsSource() {
    click("edit.field.material");
    Drive.type(open.field("areal_density"), "12 g/m²");
    Value mass = blanket.getMaterial().getArealDensity();
    assertEquals(Basis.ENTERED, mass.getBasis());
    assertTrue(mass.getSource().startsWith("in place of 8.81 g/m²"), mass.getSource());
    open.selectRows(2);
    assertEquals("Aluminised Mylar (own copy)", open.list("material").getText());
  }

  @Test
  void aSavedMaterialIsOfferedFromThenOn() throws IOException {
    Drive.choose(open.list("material"), "New material…");
    Drive.until("its form shows", () -> open.shows("field.title"));
    Drive.type(open.field("title"), "Gold foil");
    Drive.type(open.field("emissivity"), "0.02");
    Path file = folder.resolve("mine.lamella-materials");
    CatalogueExport.save(blanket.getMaterial(), file, () -> fail("Nothing is to be replaced."));
    open.selectRows(2);
    assertEquals("Gold foil", open.list("material").getText());

    String saved = Files.readString(file);
    Material other = EcoreUtil.copy(blanket.getMaterial());
    other.setTitle("Other");
    CatalogueExport.save(other, file, () -> false);
    assertEquals(saved, Files.readString(file));
  }

  @Test
  void aRangeThatIsLeftGivesAWarning() {
    Drive.withDialog(
        () -> click("source.field.emissivity"),
        dialog -> {
          Text from = Drive.find(dialog, "temperature.from", Text.class);
          from.setText("200 m");
          assertFalse(Drive.button(dialog, "OK").isEnabled());
          from.setText("200 K");
          // A number alone keeps the unit.
          from.setText("200");
          Drive.find(dialog, "source", Text.class).setText("our calorimeter");
          Drive.click(dialog, "OK");
        });
    assertEquals("our calorimeter", blanket.getMaterial().getEmissivity().getSource());
    assertEquals("1 warning", open.solved().label("headline.status"));
  }

  @Test
  void aCurveIsTypedSeenAndRemoved() {
    Drive.type(open.field("emissivity"), "0.04");
    double grey = open.heatFlux();
    Drive.withDialog(
        () -> click("curve.field.emissivity"),
        dialog -> {
          StyledText points = Drive.find(dialog, "curve.points", StyledText.class);
          points.setText("50\t0.04\n300 4\n");
          Drive.until("the error shows", () -> Drive.words(dialog).contains("out of range"));
          assertFalse(Drive.button(dialog, "OK").isEnabled());
          points.setText("Temperature [°C];Emissivity [%]\n100;4,0\n-250;4,0\n");
          Drive.until("the curve is drawn", Drive.first(dialog, ChartCanvas.class)::isDrawn);
          Drive.click(dialog, "OK");
        });
    assertEquals("°C", ((Curve) blanket.getEmissivity()).getAxisUnit());
    assertEquals(grey, open.heatFlux(), 1e-6 * grey);
    Drive.withDialog(
        () -> click("curve.field.emissivity"), dialog -> Drive.click(dialog, "Remove Curve"));
    assertNull(blanket.getEmissivity());
  }

  @Test
  void lookingAtACurveChangesNothing() {
    Drive.withDialog(
        () -> Drive.press(open.field("emissivity"), 0, SWT.F4),
        dialog -> {
          Drive.until("the curve is read", Drive.button(dialog, "OK")::isEnabled);
          Drive.click(dialog, "OK");
        });
    assertFalse(open.context().edits().stack().canUndo());
  }

  @Test
  void aTypedNumberIsNotCreditedToTheSourceOfTheOldOne() throws Exception {
    Design design = Workbench.example("ln2-dewar");
    ((Blanket) design.getLayers().get(1)).getCount().setSource("drawing 7");
    OpenDesign open = workbench.open(design);
    Drive.type(open.field("count"), "45");
    assertEquals(
        "in place of 30 (entered: drawing 7)",
        ((Blanket) open.design().getLayers().get(1)).getCount().getSource());
  }
}
