package org.lamella.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lamella.core.ExpectedRange.Bounds;
import org.lamella.core.ExpectedRange.Input;
import org.lamella.core.study.Control;
import org.lamella.core.study.Metric;
import org.lamella.core.study.Spread;
import org.lamella.core.study.Studies;
import org.lamella.model.Design;
import org.lamella.model.property.Property;
import org.lamella.solver.InputException;

class ExpectedRangeTest {
  private static final Lamella LAMELLA = Lamella.create();
  private static final String COLD = "wall; temperature=78 K; emissivity=0.1";
  private static final String WARM = "wall; temperature=293 K; emissivity=0.1";

  private static Result solve(String... rows) {
    return LAMELLA.solve(DesignRows.of(rows));
  }

  private static String blanket(String spacer, int count, int density) {
    return "blanket; material=aluminized-mylar; spacer="
        + spacer
        + "; count="
        + count
        + "; layer_density="
        + density
        + "/cm";
  }

  private static double ratio(Bounds bounds) {
    return bounds.high() / bounds.low();
  }

  private static Design example(String name) {
    return LAMELLA.load(Path.of("../../examples", name + ".lamella")).content();
  }

  @Test
  void logarithmsAddInSquares() {
    Result result =
        solve(COLD, "solid; thickness=10 mm */ 1.5; conductivity=0.02 W/(m K) */ 2", WARM);
    double factor = Math.exp(Math.hypot(Math.log(1.5), Math.log(2)));
    Bounds flux = result.expectedRange().heatFlux();
    assertEquals(430 / factor, flux.low(), 1e-3);
    assertEquals(430 * factor, flux.high(), 1e-3);
    assertEquals(
        List.of(Property.CONDUCTIVITY, Property.THICKNESS),
        flux.inputs().stream().map(Input::property).toList());
    assertEquals(
        Math.pow(Math.log(2) / Math.log(factor), 2), flux.share(flux.inputs().get(0)), 1e-6);
  }

  @Test
  void aLossHasTheRangeOfItsMagnitude() {
    Bounds flux =
        solve(WARM, "solid; thickness=10 mm; conductivity=0.02 W/(m K) */ 2", COLD)
            .expectedRange()
            .heatFlux();
    assertEquals(215, flux.low(), 1e-3);
    assertEquals(860, flux.high(), 1e-3);
  }

  @Test
  void aHeatInputMovesTheRangeToTheTemperature() {
    ExpectedRange range =
        solve(
                "wall; heat_input=100 W/m2",
                "solid; thickness=10 mm; conductivity=0.02 W/(m K) */ 2",
                WARM)
            .expectedRange();
    assertEquals(List.of(), range.heatFlux().inputs());
    assertEquals(318, range.stageTemperature(1).orElseThrow().low(), 1e-3);
    assertEquals(393, range.stageTemperature(1).orElseThrow().high(), 1e-3);
  }

  @Test
  void aLoadThatMayChangeItsSignStartsAtZero() {
    String slab = "solid; thickness=10 mm; conductivity=0.02 W/(m K)";
    Result result =
        solve(COLD, slab, "screen; emissivity=0.1; temperature=180 K", slab + " */ 2", WARM);
    Bounds load = result.expectedRange().stageLoad(3).orElseThrow();
    assertEquals(0, load.low());
    assertEquals(4 * 113 - 2 * 102, load.high(), 1e-3);
  }

  @Test
  void typedValuesAreExactButHardwareIsNot() {
    Result result = solve(COLD, "blanket; count=30; thickness=20 mm; emissivity=0.03", WARM);
    assertEquals(1, ratio(result.expectedRange().heatFlux()));
    assertTrue(result.expectedRange().notes().get(0).contains("Hardware will differ"));
    assertTrue(result.expectedRange().notes().get(1).contains("contact between its layers"));
  }

  @Test
  void aDefaultAloneDoesNotMakeTypedValuesLookSure() {
    ExpectedRange range =
        solve(COLD, "gap; thickness=10 mm; gas=nitrogen; pressure=1e-3 Pa", WARM).expectedRange();
    assertTrue(ratio(range.heatFlux()) > 1 && ratio(range.heatFlux()) < 1.05);
    assertTrue(range.notes().get(0).contains("Hardware will differ"));
  }

  @Test
  void withNoHeatNothingIsBlamedOnTypedValues() {
    assertEquals(List.of(), solve(COLD, blanket("silk-net", 30, 15), COLD).expectedRange().notes());
  }

  @Test
  void splittingABlanketDoesNotNarrowIt() {
    String third = blanket("dacron-net", 20, 15);
    double whole =
        ratio(solve(COLD, blanket("dacron-net", 60, 15), WARM).expectedRange().heatFlux());
    assertEquals(
        whole,
        ratio(solve(COLD, third, third, third, WARM).expectedRange().heatFlux()),
        0.03 * whole);
  }

  @Test
  void anOrdinaryBlanketStaysWithinEightTimes() {
    ExpectedRange dewar = LAMELLA.solve(example("ln2-dewar")).expectedRange();
    assertTrue(ratio(dewar.heatFlux()) > 2 && ratio(dewar.heatFlux()) <= 8);
    assertEquals(Property.SPACER, dewar.heatFlux().inputs().get(0).property());
    assertEquals(ratio(dewar.total()), ratio(dewar.boilOff().orElseThrow()), 1e-9);
    for (String spacer : List.of("silk-net", "dacron-net")) {
      for (int density : new int[] {8, 14, 20}) {
        for (String warm : List.of(WARM, "wall; temperature=77 K; emissivity=0.1")) {
          Result result =
              solve("wall; temperature=20 K; emissivity=0.1", blanket(spacer, 30, density), warm);
          assertTrue(ratio(result.expectedRange().heatFlux()) <= 8, spacer + density + warm);
        }
      }
    }
  }

  @Test
  void aSpacerLawWarnsAndWidensBeyondItsCheckedDensities() {
    assertEquals(List.of(), solve(COLD, blanket("dacron-net", 30, 20), WARM).warnings());
    Result dense = solve(COLD, blanket("dacron-net", 30, 42), WARM);
    assertTrue(dense.warnings().get(0).cause().contains("from 8 to 20 layers per cm"));
    Input law = dense.expectedRange().heatFlux().inputs().get(0);
    assertEquals(2.8 * Math.pow(2, 1.8), law.factorDown(), 1e-6);
    assertEquals(2.8, law.factorUp(), 1e-6);
    assertTrue(
        solve(COLD, blanket("silk-net", 30, 4), WARM)
            .warnings()
            .get(0)
            .cause()
            .contains("too low"));
  }

  @Test
  void aCatalogueValueIsLessSureOutsideItsRange() {
    String powder = "medium; material=fumed-silica; thickness=50 mm; density=";
    assertEquals(2, factorOfTheSolid(solve(COLD, powder + "200 kg/m3", WARM)), 1e-9);
    assertEquals(Math.pow(2, 1.6), factorOfTheSolid(solve(COLD, powder + "600 kg/m3", WARM)), 1e-9);
  }

  private static double factorOfTheSolid(Result result) {
    return result.expectedRange().inputs().stream()
        .filter(input -> input.property() == Property.SPECIFIC_CONDUCTIVITY)
        .findFirst()
        .orElseThrow()
        .factorUp();
  }

  @Test
  void anEndWithNoAnswerIsToldOf() {
    Design design =
        DesignRows.of("wall", "solid; thickness=1 m; conductivity=0.02 W/(m K) */ 3", WARM);
    DesignRows.cool(design.getLayers().get(0), 30, 80, 7);
    assertTrue(
        LAMELLA.solve(design).expectedRange().notes().get(0).startsWith("The range is too narrow"));
  }

  @Test
  void theVesselsVacuumTakesAFactor() {
    String gap = "gap; thickness=1 mm; accommodation=0.9";
    Result result =
        solve(
            "wall; temperature=78 K; emissivity=0; vacuum_gas=nitrogen; vacuum_pressure=1e-4 Pa */ 10",
            gap,
            WARM);
    assertEquals(100, ratio(result.expectedRange().heatFlux()), 0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.5", "20 %", "150 %", "much", "", "1e9"})
  void whatIsNoFactorIsRefused(String factor) {
    InputException e =
        assertThrows(InputException.class, () -> DesignRows.of("gap; thickness=1 mm */ " + factor));
    assertTrue(e.getMessage().contains("not a valid uncertainty factor"), e.getMessage());
  }

  @Test
  void itCanBeCancelledAndAskedForAgain() {
    Result result = LAMELLA.solve(example("ln2-dewar"));
    assertThrows(CancellationException.class, () -> result.assess(() -> true));
    assertFalse(result.expectedRange().inputs().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ln2-dewar", "perlite-sphere", "lh2-tank"})
  void theRangeAgreesWithSamplingOfTheSameFactors(String name) {
    Design design = example(name);
    Bounds flux = LAMELLA.solve(design).expectedRange().heatFlux();
    Spread spread =
        Studies.of(LAMELLA).plan(design, Studies.uncertainty(design)).run(Control.DEFAULT);
    assertEquals(Metric.HEAT_FLUX, spread.response().metric());
    assertEquals(0, spread.failed());
    // Adding logarithms in squares is exact for a product. For a sum it lies somewhat lower.
    assertEquals(1, spread.percentile(5) / flux.low(), 0.15);
    assertEquals(1, spread.percentile(95) / flux.high(), 0.15);
    assertTrue(
        spread
            .factors()
            .get(spread.influences().get(0).factor())
            .label()
            .endsWith(flux.inputs().get(0).label()));
  }

  @Test
  void whereChainIsWeakTransportsFluxIsGiven() {
    Stack thin =
        Stack.of(
            DesignRows.of(
                "wall; temperature=78 K; emissivity=1",
                "medium; thickness=1 mm; extinction=1000 1/m; conductivity=1e-6 W/(m K)",
                "wall; temperature=293 K; emissivity=1"));
    double exact = LAMELLA.solve(thin, LAMELLA.method("transport"), thin.settings()).heatFlux();
    assertEquals(exact, LAMELLA.solve(thin).transportHeatFlux().orElseThrow());
    assertTrue(Math.abs(LAMELLA.solve(thin).heatFlux() / exact - 1) > 0.01);
    assertTrue(LAMELLA.solve(example("ln2-dewar")).transportHeatFlux().isEmpty());
  }
}
