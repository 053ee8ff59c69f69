package org.lamella.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lamella.solver.Stacks.CHAIN;
import static org.lamella.solver.Stacks.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stacks of the kinds that are hardest for the iteration, as {@link ConvergenceSurvey} finds. */
class HardStackTest {
  /** In each, a solid that hardly conducts would need over a million kelvin to pass the heat. */
  @ParameterizedTest
  @ValueSource(ints = {11_254, 57_532, 59_541, 60_964, 198_137})
  void aHeatInputThatCannotEscapeIsNamed(int seed) {
    Finding finding =
        assertThrows(NoAnswerException.class, () -> CHAIN.solve(ConvergenceSurvey.stack(seed)))
            .findings()
            .get(0);
    assertEquals("heat_input", finding.place().field());
    assertTrue(finding.cause().contains("even at 100,000 K"), finding.cause());
  }

  /** In these the outer boundary is colder than the capacity map, and nothing else brings heat. */
  @ParameterizedTest
  @ValueSource(ints = {206_229, 215_097, 278_087, 364_535})
  void aTwoStageCoolerDoesNotHeatItsRows(int seed) {
    Problem problem = ConvergenceSurvey.stack(seed);
    assertEquals(problem.outerTemperature(), CHAIN.solve(problem).layer(1).temperature(), 1e-6);
  }

  @Test
  void aPowderWithNoThicknessAddsNoResistance() {
    Attenuation powder =
        new Attenuation(Coefficient.constant(100), Coefficient.ZERO, Coefficient.ZERO, 1);
    Solid foil = new Solid(1e-6, Coefficient.constant(1), Coefficient.ONE);
    Problem problem =
        Problem.plane(Wall.at(20, 1), Stacks.medium(0, 1e-3, powder), foil, Wall.at(300, 1));
    assertClose(280 / 1e-6, CHAIN.solve(problem).heatFlux(), 1e-5);
  }
}
