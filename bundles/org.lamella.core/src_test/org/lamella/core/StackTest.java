package org.lamella.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lamella.model.Design;
import org.lamella.model.property.Address;
import org.lamella.model.property.Curves;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.Points;
import org.lamella.solver.Blanket;
import org.lamella.solver.InputException;
import org.lamella.solver.Medium;

class StackTest {
  private static final String COLD = "wall; temperature=77 K; emissivity=0.1";
  private static final String WARM = "wall; temperature=300 K; emissivity=0.1";
  private static final String FOAM = "solid; thickness=0.5 m; conductivity=1 W/mK";
  private static final String BLANKET = "blanket; count=30; layer_density=20/cm; emissivity=0.03";

  @Test
  void theSizeFollowsFromTheVolume() {
    Stack sphere = stack(COLD + "; shape=sphere; volume=500 L", FOAM, WARM);
    assertEquals(0.492373, sphere.problem().geometry().innerRadius(), 1e-6);
    assertEquals(3.046474, sphere.area(), 1e-6);
    Stack cylinder = stack(COLD + "; shape=cylinder; volume=500 L; length=2 m", FOAM, WARM);
    assertEquals(Math.sqrt(4 * Math.PI * 0.5 * 2), cylinder.area(), 1e-12);
  }

  @Test
  void theAreaIsThatOfTheShapeUnlessItIsGiven() {
    assertEquals(1, stack(COLD, FOAM, WARM).area());
    assertEquals(Math.PI, stack(COLD + "; shape=cylinder; radius=0.5 m", FOAM, WARM).area(), 1e-15);
    assertEquals(7, stack(COLD + "; shape=cylinder; radius=0.5 m; area=7 m2", FOAM, WARM).area());
  }

  @Test
  void theMassFollowsTheCurvature() {
    String sphere = COLD + "; shape=sphere; radius=1 m";
    double shell = 4 * Math.PI / 3 * (Math.pow(1.5, 3) - 1);
    assertEquals(40 * shell, stack(sphere, FOAM + "; density=40 kg/m3", WARM).mass(), 1e-9);

    double sheets = 0;
    for (int screen = 1; screen <= 30; screen++) {
      sheets += 4 * Math.PI * Math.pow(1 + 0.015 * screen / 31, 2);
    }
    String blanket = BLANKET + "; areal_density=10 g/m2; spacer=dacron-net";
    assertEquals(0.01635 * sheets, stack(sphere, blanket, WARM).mass(), 1e-12);
  }

  @Test
  void anUnknownMassIsNotZero() {
    assertTrue(Double.isNaN(stack(COLD, BLANKET, WARM).mass()));
  }

  @Test
  void specificPropertiesFollowTheDensity() {
    String powder =
        "medium; thickness=1 m; density=50 kg/m3; specific_extinction=20 m2/kg;"
            + " specific_conductivity=1e-5 W m2/(kg K)";
    Medium medium = (Medium) stack(COLD, powder, WARM).problem().layers().get(1);
    assertEquals(1000, medium.attenuation().extinction().min(), 1e-9);
    assertEquals(5e-4, medium.conductivity().min(), 1e-15);
  }

  @Test
  void aFrequencyIsAWavenumber() {
    Design design = DesignRows.of(COLD, BLANKET, WARM);
    Points points = new Points(new double[] {0, 59.9584916}, new double[] {0, 0.04});
    Parts.put(
        design.getLayers().get(1),
        Property.EMISSIVITY,
        Curves.create(Property.EMISSIVITY, "THz", "", points));
    Blanket blanket = (Blanket) Stack.of(design).problem().layers().get(1);
    assertEquals(0.02, blanket.optics().outerEmissivity().at(10e-6, 300), 1e-12);
  }

  @Test
  void aVariationEqualsTheEditedDesign() {
    Design design = DesignRows.of(COLD + "; shape=sphere; volume=1 m3", BLANKET, WARM);
    Variation variation = vary(design, "2.count", "1.volume", "2.transmittance");
    Stack expected =
        stack(
            COLD + "; shape=sphere; volume=8 m3",
            BLANKET.replace("30", "60") + "; transmittance=0.5",
            WARM);
    assertEquals(expected.problem(), variation.at(60, 8, 0.5).problem());
    assertEquals(expected.area(), variation.at(60, 8, 0.5).area());
    assertEquals("30", Parts.text(design.getLayers().get(1), Property.COUNT));
    assertThrows(InputException.class, () -> variation.at(2.5, 8, 0.5));
    InputException sum = assertThrows(InputException.class, () -> variation.at(60, 8, 0.99));
    assertEquals(2, sum.findings().get(0).place().row());
  }

  @Test
  void aVariationRefusesWhatWouldHaveNoEffect() {
    Design design = DesignRows.of(COLD, BLANKET, WARM);
    assertThrows(InputException.class, () -> vary(design, "2.thickness", "2.layer_density"));
    assertThrows(InputException.class, () -> vary(design, "2.count", "2.count"));
    assertThrows(InputException.class, () -> vary(design, "2.pressure"));
  }

  @Test
  void aCountCannotVaryUnderBothAThicknessAndALayerDensity() {
    Design design = DesignRows.of(COLD, BLANKET.replace("count=30", "count=1"), WARM);
    ((org.lamella.model.Blanket) design.getLayers().get(1)).setThickness(Values.quantity("0.5 mm"));
    assertEquals(0.5e-3, Stack.of(design).thickness());
    assertThrows(InputException.class, () -> vary(design, "2.count"));
    assertEquals(0.1, vary(design, "2.count", "2.thickness").base().thickness());
  }

  private static Variation vary(Design design, String... targets) {
    List<Address> addresses = List.of(targets).stream().map(t -> Address.parse(design, t)).toList();
    double[] sample =
        addresses.stream().mapToDouble(a -> a.property() == Property.COUNT ? 1 : 0.1).toArray();
    return Variation.of(design, addresses, sample);
  }

  private static Stack stack(String... rows) {
    return Stack.of(DesignRows.of(rows));
  }
}
