package org.lamella.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;

/** Short ways to write the stacks and checks of the tests. */
final class Stacks {
  static final Method CHAIN = Methods.find(Methods.CHAIN).orElseThrow();
  static final Method TRANSPORT = Methods.find(Methods.TRANSPORT).orElseThrow();

  private Stacks() {}

  static Medium medium(double thickness, double conductivity, Attenuation attenuation) {
    return new Medium(thickness, Coefficient.constant(conductivity), attenuation, Optional.empty());
  }

  /** A blanket in vacuum whose screens do not touch. */
  static Blanket blanket(int count, Optics optics) {
    return new Blanket(count, 0.01, optics, Contact.NONE, Optional.empty());
  }

  /** One value below x, and another above it. */
  static Coefficient steps(Axis axis, double x, double below, double above) {
    return Coefficient.curve(
        axis, new double[] {x * 1e-4, x, x, x * 1e4}, new double[] {below, below, above, above});
  }

  static void assertClose(double expected, double actual, double relative) {
    assertClose(expected, actual, relative, "");
  }

  static void assertClose(double expected, double actual, double relative, String what) {
    assertEquals(expected, actual, relative * Math.abs(expected), what);
  }
}
