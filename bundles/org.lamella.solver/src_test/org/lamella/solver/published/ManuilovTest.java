package org.lamella.solver.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.lamella.solver.published.Cases.assertClose;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lamella.solver.Ambient;
import org.lamella.solver.Axis;
import org.lamella.solver.Blanket;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Condition;
import org.lamella.solver.Contact;
import org.lamella.solver.Gap;
import org.lamella.solver.InputException;
import org.lamella.solver.Method;
import org.lamella.solver.Methods;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Optics;
import org.lamella.solver.Planck;
import org.lamella.solver.Problem;
import org.lamella.solver.Screen;
import org.lamella.solver.ScreenResult;
import org.lamella.solver.Solution;
import org.lamella.solver.Wall;

class ManuilovTest {
  private static final Method METHOD = Cases.method("manuilov");

  @Test
  void theSevenPanelsOfFigureThree() {
    // The cold wall's emissivity, D, and the hot wall's temperature for 1 W/m².
    double[][] panels = {
      {0.04, 0, 399.1489},
      {0.04, 0.75, 326.1087},
      {0.04, 0.9, 314.8614},
      {0.04, 0.99, 308.4053},
      {0.1, 0.99, 306.1257},
      {0.3, 0.99, 305.0959},
      {1, 0.99, 304.733}
    };
    for (double[] panel : panels) {
      Solution solution =
          METHOD.solve(
              Problem.plane(
                  Wall.at(300, panel[0]),
                  Cases.screens(19, 0.04 * (1 - panel[1]), panel[1]),
                  Cases.heated(1, 0.04)));
      assertClose(1, solution.heatFlux(), 1e-12);
      assertEquals(panel[2], solution.layer(3).temperature(), 1e-4);
      double step = (2 * 24 + 1) * (1 - panel[1]) / (1 + panel[1]);
      for (ScreenResult screen : solution.screens()) {
        double resistance = 1 / panel[0] - 0.5 + (screen.number() - 0.5) * step;
        assertClose(
            Planck.temperature(Planck.emission(300) + resistance), screen.temperature(), 1e-12);
        assertClose(screen.temperature(), screen.brightnessTemperature(), 1e-12);
      }
      assertEquals(19, solution.screens().size());
      assertClose(
          Planck.temperature(Planck.emission(300) + 1 / panel[0] - 0.5),
          solution.profile().get(0).brightnessTemperature(),
          1e-12);
      assertEquals(
          Manuilov.brightnessTemperature(300, panel[0], panel[2], 0.04),
          Cases.figure(solution, "unscreenedBrightnessTemperature"),
          1e-4);
    }
  }

  @Test
  void twoPlatesFollowEquationsTwoAndFive() {
    double flux = Manuilov.heatFlux(400, 0.1, 300, 0.5);
    assertClose((Planck.emission(400) - Planck.emission(300)) / 11, flux, 1e-12);
    assertClose(
        9.5 * flux,
        Planck.emission(400) - Planck.emission(Manuilov.brightnessTemperature(400, 0.1, 300, 0.5)),
        1e-12);
  }

  @Test
  void screensMergeAndSplitAgain() {
    double one = Manuilov.merge(0.04, 19);
    Problem many = Problem.plane(Wall.at(77, 0.1), Cases.screens(19, 0.04, 0), Wall.at(300, 0.2));
    assertClose(
        METHOD.solve(many).heatFlux(),
        METHOD.solve(many.withRow(2, Cases.screens(1, one, 0))).heatFlux(),
        1e-12);
    assertClose(0.04, Manuilov.split(one, 19), 1e-12);
    assertClose(1, Manuilov.split(one, Manuilov.mostOpaqueScreens(one)), 1e-12);
    assertClose(1 - one, Manuilov.reflection(Manuilov.diathermicThickness(0.04, 19)), 1e-12);
    assertEquals(1, Manuilov.transmission(0));
  }

  @Test
  void greyBodyParametersHaveThePapersLimits() {
    assertEquals(0.3, Manuilov.antisymmetricParameter(0.3, 0));
    assertEquals(0.3, Manuilov.symmetricParameter(0.3, 0));
    assertEquals(2, Manuilov.antisymmetricParameter(0.04e-9, 1 - 1e-9), 1e-6);
    assertEquals(0, Manuilov.symmetricParameter(0.04e-9, 1 - 1e-9), 1e-6);
    assertThrows(InputException.class, () -> Manuilov.antisymmetricParameter(0.5, 0.6));
  }

  @Test
  void manyClearScreensTendToTheContinuum() {
    double opaque = 3.0 / 1_000_000;
    assertClose(
        Manuilov.continuumResistance(3, 0.2),
        1_000_000 * Manuilov.screenResistance(0.2 * opaque, 1 - opaque),
        1e-5);
  }

  @Test
  void theMosaicPassesAnEighthWhereTheHolesPassThreeQuarters() {
    Solution solution =
        METHOD.solve(Problem.plane(Wall.at(0, 1), Cases.screens(1, 0.01, 0.75), Wall.at(300, 1)));
    assertClose(0.125, solution.emittance(), 1e-12);
    assertEquals(List.of("transmittance"), Cases.warnedFields(solution));
  }

  @Test
  void aHeatedOrCooledScreenFollowsTheSymmetricParameter() {
    Optics optics = Optics.grey(0.2, 0.5);
    Problem heated =
        Problem.plane(
            Wall.at(0, 1),
            Gap.vacuum(0.01),
            new Screen(optics, Condition.heated(100)),
            Gap.vacuum(0.01),
            Wall.at(0, 1));
    double temperature = METHOD.solve(heated).layer(3).temperature();
    assertClose(50, Manuilov.symmetricParameter(0.2, 0.5) * Planck.emission(temperature), 1e-12);
    Solution held =
        METHOD.solve(heated.withRow(3, new Screen(optics, Condition.fixed(temperature))));
    assertClose(-100, held.layer(3).heatRemoved(), 1e-12);
  }

  @Test
  void opaqueScreensAgreeWithTheChainMethod() {
    Coefficient falling =
        Coefficient.curve(Axis.TEMPERATURE, new double[] {30, 300}, new double[] {0.008, 0.04});
    Problem problem =
        Problem.plane(
            Wall.at(4, 0.05),
            Gap.vacuum(0.01),
            new Screen(
                new Optics(falling, Coefficient.constant(0.3), Coefficient.ZERO),
                Condition.fixed(60)),
            new Blanket(9, 0.01, Optics.opaque(falling), Contact.NONE, Optional.empty()),
            new Screen(Optics.grey(0.1, 0), Condition.heated(20)),
            new Ambient(200, 0));
    Solution printed = METHOD.solve(problem);
    Solution chain = Cases.method(Methods.CHAIN).solve(problem);
    assertClose(chain.heatFlux(), printed.heatFlux(), 1e-6);
    assertClose(chain.layer(3).heatRemoved(), printed.layer(3).heatRemoved(), 1e-6);
    for (int i = 0; i < 11; i++) {
      assertClose(
          chain.screens().get(i).temperature(), printed.screens().get(i).temperature(), 1e-6);
    }
  }

  @Test
  void mirrorsPassNothingAndHaveNoTemperature() {
    Problem mirrors = Problem.plane(Wall.at(77, 0.5), Cases.screens(3, 0, 0), Wall.at(300, 0.5));
    Solution solution = METHOD.solve(mirrors);
    assertEquals(0, solution.heatFlux());
    assertEquals(Double.NaN, solution.layer(2).temperature());
    assertEquals(List.of("emissivity"), Cases.warnedFields(solution));
    assertThrows(
        NoAnswerException.class, () -> METHOD.solve(mirrors.withRow(3, Cases.heated(1, 0.5))));
  }
}
