package org.lamella.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lamella.model.Design;
import org.lamella.model.Strut;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.internal.part.Struts;
import org.lamella.model.property.Address;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.InputException;

class AssumptionsTest {
  private static final String COLD = "wall; temperature=77 K; emissivity=0.03";
  private static final String WARM = "wall; temperature=293 K; emissivity=0.1";
  private static final String GAP = "gap; thickness=20 mm";
  private static final String VACUUM = GAP + "; gas=none";
  private static final String POWDER = "medium; material=perlite; thickness=0.1 m";
  private static final String FOAM =
      "solid; thickness=25 mm; conductivity=0.025 W/(m K); emissivity=0.05";
  private static final String ROOM = "ambient; temperature=293 K";
  private static final String SHIELD = "screen; emissivity=0.03; temperature=";
  private static final String ROD =
      "strut; conductivity=10 W/(m K); cross_section=1 cm2; length=0.3 m";
  private static final String DEWAR =
      "wall; emissivity=0.03; cryogen=helium; shape=sphere; diameter=1 m";

  private final Lamella lamella = Lamella.create();

  private static Arguments listing(int row, Property column, String alternative, String... rows) {
    return Arguments.of(row, column, alternative, rows);
  }

  static Stream<Arguments> designs() {
    return Stream.of(
        listing(2, Property.GAS, "air at 1 atm", COLD, POWDER, WARM),
        listing(
            2,
            Property.GAS,
            "nitrogen at 0.01 Pa",
            COLD,
            GAP,
            "screen; emissivity=0.03",
            GAP,
            WARM),
        listing(2, Property.GAS, "helium at 0.01 Pa", DEWAR, GAP, WARM),
        listing(3, Property.CONVECTION, "still air", COLD, FOAM, ROOM),
        listing(
            5,
            Property.OUTER,
            "its outer end on the jacket",
            COLD,
            VACUUM,
            "wall; emissivity=0.1; emissivity_outer=0.2; solar_absorptance=0.4",
            "ambient; temperature=3 K; sunlight=340 W/m2",
            ROD + "; count=10"),
        listing(3, Property.CONVECTION, "still air", "wall; heat_input=100 W/m2", FOAM, ROOM),
        listing(
            1,
            Property.HEADS,
            "elliptical heads",
            COLD + "; shape=cylinder; diameter=1 m; length=1 m; volume=700 L",
            VACUUM,
            WARM));
  }

  static Stream<Arguments> shieldedDesigns() {
    return Stream.of(
        listing(
            6,
            Property.OUTER,
            "an anchor half way",
            COLD,
            VACUUM,
            SHIELD + "100 K",
            VACUUM,
            WARM,
            ROD),
        listing(
            6,
            Property.OUTER,
            "an anchor half way",
            DEWAR,
            VACUUM,
            SHIELD + "50 K",
            VACUUM,
            WARM,
            ROD + "; cooling=vapour"),
        listing(
            6,
            Property.INNER,
            "an anchor half way",
            COLD,
            VACUUM,
            SHIELD + "100 K",
            VACUUM,
            WARM,
            ROD + "; temperature=250 K"),
        listing(
            8,
            Property.OUTER,
            "evenly spaced anchors",
            COLD,
            VACUUM,
            SHIELD + "100 K",
            VACUUM,
            SHIELD + "150 K",
            VACUUM,
            WARM,
            ROD),
        listing(
            3,
            Property.EFFECTIVENESS,
            "an effectiveness of 0.8",
            DEWAR,
            VACUUM,
            "screen; emissivity=0.03; cooling=vapour",
            VACUUM,
            WARM),
        listing(
            4,
            Property.SUNLIGHT,
            "full sun (1361 W/m²)",
            WARM,
            VACUUM,
            "screen; emissivity=0.8; solar_absorptance=0.4",
            "ambient; temperature=3 K"));
  }

  @ParameterizedTest
  @MethodSource({"designs", "shieldedDesigns"})
  void takingTheAlternativeGivesTheFigureThatWasListed(
      int row, Property column, String alternative, String[] rows) {
    Design design = DesignRows.of(rows);
    List<Assumption> listed = lamella.solve(design).assumptions();
    assertEquals(
        List.of(List.of(row, column, alternative)),
        listed.stream().map(one -> List.of(one.row(), one.column(), one.alternative())).toList());
    listed.get(0).takeAlternative(design);
    Result changed = lamella.solve(reopened(design));
    double total = changed.budget().total();
    assertEquals(total, listed.get(0).totalHeatFlow(), 2e-3 * Math.abs(total));
    assertEquals(List.of(), changed.assumptions());
  }

  @ParameterizedTest
  @MethodSource({"designs", "shieldedDesigns"})
  void acceptingChangesNoResultAndSurvivesSaving(
      int row, Property column, String alternative, String[] rows) {
    Design design = DesignRows.of(rows);
    Result before = lamella.solve(design);
    before.assumptions().get(0).accept(design);
    Result after = lamella.solve(reopened(design));
    assertEquals(before.budget().total(), after.budget().total());
    assertEquals(List.of(), after.assumptions());
    assertFalse(after.stack().warnings().toString().contains("because no"));
  }

  private static Design reopened(Design design) {
    return ModelFiles.readDesign(ModelFiles.toBytes(design), "").content();
  }

  @Test
  void aWarningNeedsNoSolveAndGainsItsFigureFromOne() {
    Result result = lamella.solve(DesignRows.of(COLD, POWDER, WARM));
    String unsolved = result.stack().warnings().toString();
    assertTrue(unsolved.contains("perfect vacuum") && !unsolved.contains("would be"), unsolved);
    assertEquals(
        List.of(result.assumptions().get(0).text(UnitSystem.SI)),
        result.warnings().stream()
            .map(one -> one.cause())
            .filter(text -> text.contains("vacuum"))
            .toList());
  }

  @Test
  void anAssumptionThatChangesLittleIsLeftOutOfASolvedResult() {
    String thick = "solid; thickness=1 m; conductivity=0.02 W/(m K); emissivity=0.9";
    Result result = lamella.solve(DesignRows.of(COLD, thick, ROOM));
    assertEquals(1, result.stack().warnings().size());
    assertEquals(List.of(), result.warnings());
    assertEquals(List.of(), result.assumptions());
  }

  @Test
  void aSweptAmbientWarnsOnlyWhereItIsAsWarmAsARoom() {
    Design design = DesignRows.of(COLD, FOAM, ROOM);
    Variation swept = Variation.of(design, List.of(Address.parse(design, "3.temperature")), 100);
    assertEquals(0, swept.at(150).warnings().size());
    assertTrue(swept.at(250).warnings().get(0).message().contains("still air"));
  }

  @Test
  void aTypedNoneStillTakesTheGasOfTheVessel() {
    String wall = COLD + "; vacuum_gas=nitrogen; vacuum_pressure=0.1 Pa";
    assertEquals(
        lamella.solve(DesignRows.of(wall, GAP, WARM)).heatFlux(),
        lamella.solve(DesignRows.of(wall, VACUUM, WARM)).heatFlux());
  }

  @Test
  void emptyingATypedNoneBringsTheAssumptionAndTheOldFormatBack() {
    Design design = DesignRows.of(COLD, VACUUM, WARM);
    assertEquals(3, reopened(design).getFormatVersion());
    Parts.set(design.getLayers().get(1), Property.GAS, "");
    assertEquals(1, reopened(design).getFormatVersion());
    assertEquals(1, lamella.solve(design).assumptions().size());
  }

  @Test
  void aStrutIsAnchoredAtAChosenPoint() {
    Design design = DesignRows.of(COLD, VACUUM, SHIELD + "100 K", VACUUM, WARM, ROD);
    Strut strut = (Strut) design.getLoads().get(0);
    assertThrows(InputException.class, () -> Struts.anchor(strut, 2, 0.5));
    assertThrows(InputException.class, () -> Struts.anchor(strut, 3, 1));
    Struts.anchor(strut, 3, 2.0 / 3);
    List<LoadFlow> loads = lamella.solve(design).budget().loads();
    // Q = k A ΔT / L for each part.
    assertEquals(10 * 1e-4 * 23 / 0.2, loads.get(0).innerHeat(), 1e-8);
    assertEquals(10 * 1e-4 * 193 / 0.1, loads.get(1).innerHeat(), 1e-8);
  }

  @Test
  void theExamplesStateTheirAssumptions() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../../examples"))) {
      for (Path file : files.filter(ModelFiles::isDesignFile).toList()) {
        Result result = lamella.solve(ModelFiles.loadDesign(file).content());
        assertEquals(List.of(), result.assumptions(), file.toString());
        assertFalse(result.stack().warnings().toString().contains("because no"), file.toString());
      }
    }
  }
}
