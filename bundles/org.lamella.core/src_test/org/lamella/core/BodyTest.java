package org.lamella.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lamella.model.Design;
import org.lamella.model.property.Address;
import org.lamella.solver.InputException;

/** The sizes of a vessel, and the rows that follow from diameters. */
class BodyTest {
  private static final String TANK = "wall; temperature=77 K; emissivity=0.1; ";
  private static final String PIPE = TANK + "shape=cylinder; diameter=100 mm";
  private static final String GAP = "gap; thickness=10 mm";
  private static final String WRAP =
      "blanket; count=20; layer_density=20 1/cm; emissivity=0.03; spacer=silk-net";
  private static final String JACKET = "wall; temperature=300 K; emissivity=0.1";

  @ParameterizedTest
  @ValueSource(strings = {"none", "flat", "torispherical", "elliptical", "hemispherical"})
  void anyTwoOfDiameterLengthAndVolumeGiveTheThird(String heads) {
    String shape = "shape=cylinder; heads=" + heads + "; fill=0.8; ";
    Body drawn = vessel(shape + "diameter=1.2 m; length=3 m").body();
    assertEquals(0.8 * drawn.capacity(), drawn.volume(), 1e-12);
    String volume = "; volume=" + drawn.volume() + " m3";
    assertEquals(3, vessel(shape + "radius=0.6 m" + volume).body().length(), 1e-12);
    assertEquals(1.2, vessel(shape + "length=3 m" + volume).body().diameter(), 1e-12);
    assertEquals(0, vessel(shape + "length=3 m" + volume).notes().size());
  }

  @Test
  void hemisphericalHeadsGrowAsASphereAndAPipeDo() {
    Body body = vessel("shape=cylinder; heads=hemispherical; diameter=1 m; length=2 m").body();
    assertEquals(4 * Math.PI * 0.8 * 0.8 + 2 * Math.PI * 0.8 * 2, body.areaAt(0.3), 1e-12);
  }

  @Test
  void aBoxHasRoundedEdgesAndCornersAndTheirMass() {
    Stack stack =
        Stack.of(
            DesignRows.of(
                TANK + "shape=box; length=1 m; width=2 m; volume=6 m3",
                "solid; thickness=0.1 m; conductivity=1 W/mK; density=100 kg/m3",
                JACKET));
    assertEquals(3, stack.body().height(), 1e-12);
    assertEquals(22, stack.area(), 1e-12);
    // Six slabs, twelve quarter cylinders and eight eighths of a sphere.
    assertEquals(
        100 * (22 * 0.1 + 6 * Math.PI * 0.01 + 4 * Math.PI / 3 * 0.001), stack.mass(), 1e-9);
  }

  @Test
  void aVolumeInADrawnTankGivesItsFill() {
    assertEquals(
        0.25,
        vessel("shape=box; length=1 m; width=2 m; height=2 m; volume=1 m3").body().fill(),
        1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shape=cylinder; radius=1 m; length=2 m; area=30 m2 | length",
        "shape=cylinder; heads=flat; radius=1 m; length=2 m; area=30 m2 | area",
        "shape=sphere; diameter=1 m; volume=1 m3 | volume",
        "shape=sphere; diameter=1 m; volume=100 L; fill=0.9 | fill",
        "shape=sphere; diameter=1 m; heads=flat | heads",
        "diameter=1 m; area=2 m2 | diameter"
      })
  void sizesThatContradictOrAreIgnoredGetAWarning(String sizes, String field) {
    assertEquals(
        List.of(field), vessel(sizes).warnings().stream().map(one -> one.place().field()).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shape=cylinder; heads=flat; diameter=1 m | length of the cylinder is missing",
        "shape=cylinder; volume=1 m3 | diameter or radius of the cylinder is missing",
        "shape=box; length=1 m; volume=1 m3 | width of the box is missing",
        "shape=cylinder; heads=hemispherical; diameter=1 m; volume=100 L | The heads alone hold 524 L"
      })
  void sizesThatMakeNoVesselAreRefused(String sizes, String cause) {
    DesignRows.assertRefused(cause, TANK + sizes, GAP, JACKET);
  }

  @Test
  void aGapFillsTheSpaceThatTheBlanketLeaves() {
    Design design = DesignRows.of(PIPE, WRAP, "gap", JACKET + "; diameter=150 mm");
    assertEquals(0.015, Stack.of(design).problem().layers().get(2).thickness(), 1e-15);
    Variation count = Variation.of(design, List.of(Address.parse(design, "2.count")), 20);
    assertEquals(0.005, count.at(40).problem().layers().get(2).thickness(), 1e-15);
    String refusal = assertThrows(InputException.class, () -> count.at(50)).getMessage();
    assertTrue(
        refusal.startsWith("row 4, diameter") && refusal.contains("no room for row 3"), refusal);
  }

  @Test
  void diametersThatCannotBeAreRefused() {
    DesignRows.assertRefused(
        "row 3, diameter: A diameter of 90 mm is too small",
        PIPE,
        GAP,
        JACKET + "; diameter=90 mm");
    DesignRows.assertRefused(
        "row 3, thickness: The thickness is missing both",
        PIPE,
        "gap",
        "gap",
        JACKET + "; diameter=1 m");
    DesignRows.assertRefused("row 2, thickness: The thickness is missing.", PIPE, "gap", JACKET);
    DesignRows.assertRefused(
        "The rows of a plane have no diameter",
        TANK + "area=1 m2",
        "gap",
        JACKET + "; diameter=1 m");
  }

  @Test
  void aDiameterThatTheThicknessesMissGetsAWarning() {
    assertEquals(
        List.of(), Stack.of(DesignRows.of(PIPE, GAP, JACKET + "; diameter=120 mm")).warnings());
    Stack stack = Stack.of(DesignRows.of(PIPE, GAP, JACKET + "; diameter=130 mm"));
    assertTrue(stack.warnings().toString().contains("120 mm, and not 130 mm"));
    assertEquals(0.01, stack.thickness());
  }

  private static Stack vessel(String sizes) {
    return Stack.of(DesignRows.of(TANK + sizes, GAP, JACKET));
  }
}
