package org.lamella.solver.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lamella.solver.published.Cases.assertClose;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lamella.solver.Axis;
import org.lamella.solver.Blanket;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Contact;
import org.lamella.solver.Gas;
import org.lamella.solver.GasFill;
import org.lamella.solver.Geometry;
import org.lamella.solver.HeatSplit;
import org.lamella.solver.Method;
import org.lamella.solver.Optics;
import org.lamella.solver.Planck;
import org.lamella.solver.Problem;
import org.lamella.solver.Shape;
import org.lamella.solver.Solution;
import org.lamella.solver.Spacer;
import org.lamella.solver.Wall;

class LockheedTest {
  private static final Method PLAIN = Cases.method("lockheed");
  private static final Method MODIFIED = Cases.method("modified-lockheed");
  private static final Optics FILM = Optics.grey(0.031, 0);

  private static Problem stack(
      int count, double thickness, Optics optics, Contact contact, Gas gas, double pressure) {
    return Problem.plane(
        Wall.at(78, 0.031),
        new Blanket(count, thickness, optics, contact, Optional.of(new GasFill(gas, pressure))),
        Wall.at(293, 0.031));
  }

  private static Problem silk(Optics optics, Gas gas, double pressure) {
    return stack(30, 0.015, optics, Contact.of(Spacer.SILK_NET, 1), gas, pressure);
  }

  @Test
  void matchesTheReferenceValues() {
    double[][] cases = {
      {0.001, 0.46552527}, {0.1, 3.9133584}, {13.3, 463.62444}, {101325, 3528805.4}
    };
    for (double[] c : cases) {
      Solution solution = PLAIN.solve(silk(FILM, Gas.NITROGEN, c[0]));
      assertClose(c[1], solution.heatFlux(), 1e-5);
      assertEquals(c[0] < 0.01 ? List.of() : List.of("pressure"), Cases.warnedFields(solution));
    }
    assertEquals(List.of("pressure"), Cases.warnedFields(PLAIN.solve(silk(FILM, Gas.AIR, 0.01))));
    Problem dacron =
        stack(45, 0.0375, FILM, Contact.of(Spacer.DACRON_NET, 1), Gas.NITROGEN, 0.001)
            .withTemperatures(78, 300);
    assertClose(0.26442397, MODIFIED.solve(dacron).heatFlux(), 1e-5);
    assertEquals(List.of("spacer"), Cases.warnedFields(PLAIN.solve(dacron)));
  }

  @Test
  void perforatedScreensAndHeliumHaveTheirOwnTerms() {
    HeatSplit heat = PLAIN.solve(silk(Optics.grey(0.043, 0.01), Gas.HELIUM, 0.001)).layer(2).heat();
    assertClose(7.30e-8 * Math.pow(20, 2.63) * 185.5 * 215 / 31, heat.solid(), 1e-12);
    assertClose(
        7.07e-10 * 0.043 * (Math.pow(293, 4.67) - Math.pow(78, 4.67)) / 30,
        heat.radiation(),
        1e-12);
    assertClose(
        4.89e4 * 7.500617e-6 * (Math.pow(293, 0.26) - Math.pow(78, 0.26)) / 30, heat.gas(), 1e-6);
  }

  @Test
  void airCountsAsNitrogenAndACurveIsReadAt300Kelvin() {
    double flux = PLAIN.solve(silk(FILM, Gas.NITROGEN, 0.001)).heatFlux();
    Coefficient curve =
        Coefficient.curve(Axis.TEMPERATURE, new double[] {0, 600}, new double[] {0, 0.062});
    assertClose(flux, PLAIN.solve(silk(Optics.opaque(curve), Gas.AIR, 0.001)).heatFlux(), 1e-12);
    Solution spectral = PLAIN.solve(silk(Optics.opaque(Cases.step(1e-5, 0.05, 0.01)), Gas.AIR, 0));
    assertClose(
        0.01 + 0.04 * Planck.fractionBelow(1e-5, 300),
        Cases.figure(spectral, "emissivityAt300K"),
        1e-4);
    assertEquals("gas", PLAIN.misfit(silk(FILM, Gas.ARGON, 0.001)).orElseThrow().place().field());
  }

  @Test
  void theContactFactorAndTheMeanAreaScaleIt() {
    Problem plane = silk(FILM, Gas.AIR, 0);
    Solution base = PLAIN.solve(plane);
    Problem pressed = stack(30, 0.015, FILM, Contact.of(Spacer.SILK_NET, 2), Gas.AIR, 0);
    assertClose(
        base.heatFlux() + base.layer(2).heat().solid(), PLAIN.solve(pressed).heatFlux(), 1e-12);
    Problem ball = new Problem(new Geometry(Shape.SPHERE, 0.015), plane.layers());
    assertClose(2 * base.heatFlux(), PLAIN.solve(ball).heatFlux(), 1e-12);
  }

  @Test
  void warnsOutsideTheFittedLayerDensities() {
    for (double thickness : new double[] {0.005, 0.2}) {
      assertEquals(
          List.of("layer_density"),
          Cases.warnedFields(
              PLAIN.solve(stack(30, thickness, FILM, Contact.of(Spacer.SILK_NET, 1), Gas.AIR, 0))));
    }
  }
}
