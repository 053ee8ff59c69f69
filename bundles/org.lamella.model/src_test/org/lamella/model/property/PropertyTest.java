package org.lamella.model.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.lamella.model.Curve;
import org.lamella.model.Design;
import org.lamella.model.LamellaFactory;
import org.lamella.model.LamellaPackage;
import org.lamella.model.Layer;
import org.lamella.model.Material;
import org.lamella.model.SampleDesigns;
import org.lamella.model.property.Effective.Origin;
import org.lamella.model.quantity.Points;
import org.lamella.solver.InputException;

class PropertyTest {
  private final Design design = SampleDesigns.dewar();
  private final Layer blanket = design.getLayers().get(1);

  @Test
  void everyValueInTheModelHasItsDescription() {
    for (EClassifier classifier : LamellaPackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type) {
        for (EReference feature : type.getEReferences()) {
          if (LamellaPackage.Literals.VALUE.isSuperTypeOf(feature.getEReferenceType())) {
            Property property = Property.byKey(feature.getName()).orElseThrow();
            assertTrue(property.isNumeric());
            assertEquals(
                feature.getEType() == LamellaPackage.Literals.VALUE, property.allowsCurve());
          }
        }
      }
    }
  }

  @Test
  void anEmptyCellTakesTheMaterialElseTheDefault() {
    Material steel = LamellaFactory.eINSTANCE.createMaterial();
    Parts.set(steel, Property.EMISSIVITY, "0.15");
    Parts.set(steel, Property.AREAL_DENSITY, "200 g/m2");
    Parts.set(steel, Property.CONDUCTIVITY, "15 W/mK");
    blanket.setMaterial(steel);
    Parts.set(blanket, Property.CONDUCTIVITY, "");
    assertEquals(Origin.OWN, origin(Property.EMISSIVITY));
    assertEquals(Origin.MATERIAL, origin(Property.AREAL_DENSITY));
    assertEquals(Origin.DEFAULT, origin(Property.TRANSMITTANCE));
    assertEquals(Origin.DEFAULT, origin(Property.CONDUCTIVITY), "the screens are not the spacer");
  }

  @Test
  void settingAValueReplacesItsAlternative() {
    Parts.set(blanket, Property.LAYER_DENSITY, "20 /cm");
    assertFalse(Parts.isSet(blanket, Property.THICKNESS));
    assertThrows(InputException.class, () -> Parts.set(blanket, Property.THICKNESS, "-1 mm"));
    assertEquals("20 /cm", Parts.text(blanket, Property.LAYER_DENSITY));
  }

  @Test
  void findsARowByNumberNameOrKind() {
    assertSame(blanket, Address.parse(design, "2.Layer Density").holder());
    assertSame(blanket, Address.parse(design, "blanket.count").holder());
    assertSame(design.getVessel(), Address.parse(design, "tank.radius").holder());
    assertEquals("1.temperature", Address.parse(design, "Tank.temperature").toString());
    fails("no row 4", () -> Address.parse(design, "4.count"));
    fails("Did you mean thickness?", () -> Address.parse(design, "2.thikness"));
    fails("names 2 parts", () -> Address.parse(design, "wall.temperature"));
    fails("row 2: This MLI blanket has no albedo", () -> Address.parse(design, "2.albedo"));
  }

  @Test
  void aFallingCurveIsTurnedWithItsStep() {
    Points falling = new Points(new double[] {20, 10, 10, 1}, new double[] {4, 3, 2, 1});
    Curve curve = Curves.create(Property.EMISSIVITY, "µm", "%", falling);
    assertEquals(
        new Points(new double[] {1, 10, 10, 20}, new double[] {1, 2, 3, 4}), curve.getPoints());
    assertEquals(0.03, Curves.inSi(Property.EMISSIVITY, curve).y(2), 1e-15);
    fails("row 1: 4 is out of range", () -> Curves.create(Property.EMISSIVITY, "K", "", falling));
    fails("against temperature", () -> Curves.create(Property.CONDUCTIVITY, "µm", "W/mK", falling));
    Points mixed = new Points(new double[] {1, 3, 2, 4}, new double[4]);
    fails("row 3: The temperature 2", () -> Curves.create(Property.ALBEDO, "K", "", mixed));
  }

  @Test
  void suggestsOnlyWhatIsNear() {
    List<String> known = List.of("thickness", "emissivity", "emissivity_outer", "gas");
    assertEquals(Optional.of("emissivity"), Words.nearest("Emisivity", known));
    assertEquals(Optional.of("thickness"), Words.nearest("thick", known));
    assertEquals(Optional.empty(), Words.nearest("supplier", known));
  }

  private Origin origin(Property property) {
    return Effective.of(blanket, property).orElseThrow().origin();
  }

  private static void fails(String cause, Executable action) {
    String message = assertThrows(InputException.class, action).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
