package org.lamella.solver.published;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.lamella.solver.Attenuation;
import org.lamella.solver.Axis;
import org.lamella.solver.Blanket;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Condition;
import org.lamella.solver.Contact;
import org.lamella.solver.Medium;
import org.lamella.solver.Method;
import org.lamella.solver.Methods;
import org.lamella.solver.Optics;
import org.lamella.solver.Problem;
import org.lamella.solver.Solution;
import org.lamella.solver.Wall;

/** Stacks and checks that the tests of the printed formulas share. */
final class Cases {
  private Cases() {}

  static Method method(String id) {
    return Methods.find(id).orElseThrow();
  }

  static Medium medium(double thickness, double conductivity, Coefficient extinction) {
    return new Medium(
        thickness,
        Coefficient.constant(conductivity),
        new Attenuation(extinction, Coefficient.ZERO, Coefficient.ZERO, 1),
        Optional.empty());
  }

  /** The slab of Koniorczyk's Table 1: 1000 1/m, from 280 to 380 K. */
  static Problem slab(double thickness, double emissivity, double conductivity) {
    return Problem.plane(
        Wall.at(280, emissivity),
        medium(thickness, conductivity, Coefficient.constant(1000)),
        Wall.at(380, emissivity));
  }

  static Blanket screens(int count, double emissivity, double transmittance) {
    return new Blanket(
        count, 0.02, Optics.grey(emissivity, transmittance), Contact.NONE, Optional.empty());
  }

  static Wall heated(double heatInput, double emissivity) {
    return new Wall(Condition.heated(heatInput), Coefficient.constant(emissivity));
  }

  /** One value below a wavelength in m and another above it. */
  static Coefficient step(double wavelength, double below, double above) {
    return Coefficient.curve(
        Axis.WAVELENGTH, new double[] {wavelength, wavelength}, new double[] {below, above});
  }

  static double figure(Solution solution, String key) {
    return solution.figures().stream()
        .filter(f -> f.key().equals(key))
        .findFirst()
        .orElseThrow()
        .value();
  }

  static List<String> warnedFields(Solution solution) {
    return solution.warnings().stream().map(warning -> warning.place().field()).toList();
  }

  static void assertClose(double expected, double actual, double relative) {
    assertEquals(expected, actual, relative * Math.abs(expected));
  }
}
