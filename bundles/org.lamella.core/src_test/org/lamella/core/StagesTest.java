package org.lamella.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lamella.model.Design;
import org.lamella.model.Part;
import org.lamella.model.property.Address;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.solver.InputException;
import org.lamella.solver.LamellaException;
import org.lamella.solver.Planck;

/** Loads between rows, and the stages that they heat. */
class StagesTest {
  private static final String WALL = "wall; temperature=4 K; emissivity=0.02; area=2 m2";
  private static final String GAP = "gap; thickness=10 mm";
  private static final String SCREEN = "screen; name=Shield; emissivity=0.02";
  private static final String SHIELD = SCREEN + "; temperature=50 K";
  private static final String JACKET = "wall; temperature=300 K; emissivity=0.1";
  private static final String ROD =
      "strut; name=Rod; length=0.1 m; cross_section=100 mm2; conductivity=1 W/mK";

  private final Lamella lamella = Lamella.create();

  @Test
  void aStageListsWhatComesInAndWhatItPassesOn() {
    Budget budget =
        lamella
            .solve(
                DesignRows.of(
                    WALL + "; margin=50 %",
                    GAP,
                    SHIELD,
                    GAP,
                    JACKET,
                    ROD + "; outer=3",
                    ROD + "; inner=3",
                    "aperture; inner=3; area=10 cm2; emissivity=0.5"))
            .budget();
    double outside = 2 * (Planck.emission(300) - Planck.emission(50)) / (50 + 10 - 1);
    double inside = 2 * (Planck.emission(50) - Planck.emission(4)) / (50 + 50 - 1);
    double hole = 5e-4 * (Planck.emission(300) - Planck.emission(50));
    double load = outside + 0.25 + hole - inside - 0.046;
    Stage shield = budget.stage(3).orElseThrow();
    assertArrayEquals(
        new double[] {outside, 0.25, hole, -inside, -0.046, 0.5 * load},
        shield.lines().stream().mapToDouble(Budget.Line::heatFlow).toArray(),
        1e-7);
    assertEquals(1.5 * load, shield.total(), 1e-7);
    assertEquals(1.5 * (inside + 0.046), budget.total(), 1e-7);
  }

  @Test
  void aLoadFollowsItsRowThroughReorderingAndSaysWhenItIsGone() {
    Design design = DesignRows.of(WALL, GAP, SHIELD, GAP, GAP, JACKET, ROD + "; outer=3");
    design.getLayers().move(3, 2);
    assertEquals(4, lamella.solve(design).budget().loads().get(0).outerRow());
    design.getLayers().remove(3);
    String refusal = assertThrows(InputException.class, () -> Stack.of(design)).getMessage();
    assertTrue(
        refusal.startsWith("Rod, outer: The row to which this load was attached has been deleted."),
        refusal);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "outer=2 | Rod, outer: It ends on row 2 (Gap)",
        "inner=3; outer=1 | Rod, outer: Its outer end, on row 1, is not outside",
        "inner=5 | Rod, inner: Its outer end, on row 5, is not outside",
        "cooling=vapour | Rod, cooling: Vapour cooling needs a cryogen",
        "wall_thickness=1 mm | Rod, diameter: The diameter of the tube is missing",
        "diameter=10 mm; wall_thickness=6 mm | Rod, wall_thickness: The wall is thicker than half"
      })
  void aStrutThatCannotBeIsRefused(String cells, String message) {
    DesignRows.assertRefused(message, WALL, GAP, SHIELD, GAP, JACKET, ROD + "; " + cells);
  }

  @Test
  void coolingThatCannotBeIsRefused() {
    DesignRows.assertRefused(
        "row 3 (Shield), cooling: Vapour cooling needs a cryogen",
        WALL,
        GAP,
        SCREEN + "; cooling=vapour",
        GAP,
        JACKET);
    DesignRows.assertRefused(
        "row 3 (Shield), cooler: A cooler cannot be a single value",
        WALL,
        GAP,
        SCREEN + "; cooler=10 W",
        GAP,
        JACKET);
  }

  @Test
  void aCoolerThatIsTooWeakIsNamed() {
    Design design = DesignRows.of(WALL, GAP, SCREEN, GAP, JACKET);
    DesignRows.cool(design.getLayers().get(2), 30, 80, 1);
    String failure = assertThrows(LamellaException.class, () -> lamella.solve(design)).getMessage();
    assertTrue(failure.startsWith("row 3 (Shield), cooler") && failure.contains("weak"), failure);
  }

  @Test
  void aLoadThatNamesItsRowHeatsAHotWallToo() {
    Budget budget =
        lamella
            .solve(
                DesignRows.of(
                    "wall; temperature=500 K; emissivity=0.1",
                    GAP,
                    JACKET,
                    "fixed_load; power=2 W; inner=1",
                    "fixed_load; power=3 W"))
            .budget();
    assertEquals(List.of(2.0, -3.0), budget.loads().stream().map(LoadFlow::innerHeat).toList());
  }

  @Test
  void aHeatInputInWattsIsSpreadOverItsOwnRow() {
    Result result =
        lamella.solve(
            DesignRows.of(
                "wall; temperature=77 K; emissivity=0.5; shape=sphere; radius=10 mm",
                GAP,
                "wall; heat_input=0.3 W; emissivity=0.5"));
    assertEquals(0.3, result.heatFlow(), 1e-9);
  }

  @Test
  void varyingAnyNumberGivesWhatSettingItDoes() {
    Design design =
        DesignRows.of(
            "wall; emissivity=0.02; shape=cylinder; heads=elliptical; diameter=0.5 m; volume=200 L; fill=0.8; cryogen=helium; tank_pressure=1.1 bar; relief_pressure=1.5 bar; vacuum_gas=helium; vacuum_pressure=1e-5 Pa; margin=10 %",
            "gap",
            SCREEN + "; diameter=0.6 m; cooling=vapour; effectiveness=0.8; heat_input=0.1 W",
            "blanket; count=20; layer_density=20 1/cm; emissivity=0.03; spacer=silk-net",
            "gap",
            JACKET + "; diameter=0.8 m",
            "strut; outer=3; length=0.1 m; diameter=20 mm; wall_thickness=1 mm; conductivity=1 W/mK",
            "aperture; inner=3; diameter=10 mm; emissivity=0.5");
    int varied = 0;
    for (Part part : Designs.parts(design)) {
      for (Property property : Property.values()) {
        Address address = new Address(part, property);
        if (property.isNumeric() && Parts.isSet(address.holder(), property)) {
          assertVaries(design, address);
          varied++;
        }
      }
    }
    assertEquals(24, varied);
  }

  private static void assertVaries(Design design, Address address) {
    Property property = address.property();
    double now = Values.measure(property, Parts.text(address.holder(), property)).si();
    Design copy = EcoreUtil.copy(design);
    String text =
        property == Property.MARGIN
            ? 95 * now + " %"
            : 0.95 * now + " " + property.dimension().baseUnit().symbol();
    Parts.set(Address.parse(copy, address.toString()).holder(), property, text);
    Stack set = Stack.of(copy);
    Stack varied =
        Variation.of(design, List.of(address), now).at(Values.measure(property, text).si());
    assertEquals(set.problem(), varied.problem(), address.toString());
    Budget expected = Lamella.create().solve(set).budget();
    Budget actual = Lamella.create().solve(varied).budget();
    assertEquals(expected.boilOff(), actual.boilOff(), address.toString());
    assertEquals(expected.mixedTimeToRelief(), actual.mixedTimeToRelief(), address.toString());
  }
}
