package org.lamella.solver.published;

import org.lamella.solver.InputException;
import org.lamella.solver.Planck;
import org.lamella.solver.internal.published.ArgumentChecks;

/**
 * Grey-body parameters of semi-transparent screens, as printed in Manuilov, <i>Phys. Sci. Int.
 * J.</i> 21(3), 1 (2019), doi:10.9734/psij/2019/v21i330112. A is a screen's absorptance and D its
 * transmittance. A resistance is a pure number: a difference of σθ⁴ over the heat flux. A value out
 * of range throws {@link InputException}.
 *
 * <p>The paper treats a screen as a mosaic of holes and opaque parts. That overstates the
 * resistance of a screen that both reflects and passes radiation; an energy balance gives ε̃_a = A
 * + 2D and ε̃_s = A.
 */
public final class Manuilov {
  private static final double ROUNDING = 1e-12;

  private Manuilov() {}

  /** Eq. 5: the resistance M + 1/2 between an opaque surface and the radiation; M = 1/ε − 1. */
  public static double surfaceResistance(double emissivity) {
    ArgumentChecks.fraction("emissivity", emissivity);
    return 1 / emissivity - 0.5;
  }

  /** Eq. 2: the heat flux in W/m² from the first of two opaque plates to the second. */
  public static double heatFlux(
      double firstTemperature,
      double firstEmissivity,
      double secondTemperature,
      double secondEmissivity) {
    ArgumentChecks.notNegative("temperature", firstTemperature, secondTemperature);
    return (Planck.emission(firstTemperature) - Planck.emission(secondTemperature))
        / (surfaceResistance(firstEmissivity) + surfaceResistance(secondEmissivity));
  }

  /** Eq. 4: the brightness temperature in K between two opaque plates; NaN between two mirrors. */
  public static double brightnessTemperature(
      double firstTemperature,
      double firstEmissivity,
      double secondTemperature,
      double secondEmissivity) {
    ArgumentChecks.notNegative("temperature", firstTemperature, secondTemperature);
    double first = 1 / surfaceResistance(firstEmissivity);
    double second = 1 / surfaceResistance(secondEmissivity);
    return Planck.temperature(
        (first * Planck.emission(firstTemperature) + second * Planck.emission(secondTemperature))
            / (first + second));
  }

  /**
   * Eq. 6: the grey-body parameter of one screen that acts as k identical ones, 2ε / (k(2 − ε) +
   * ε). Here ε is a grey-body parameter too, from 0 to 2, and k need not be whole.
   */
  public static double merge(double greyBodyParameter, double screens) {
    requireGroup(greyBodyParameter, screens);
    return 2 * greyBodyParameter / (screens * (2 - greyBodyParameter) + greyBodyParameter);
  }

  /** Eq. 7: that of each of k screens that act as the given one, 2kε_k / ((k − 1)ε_k + 2). */
  public static double split(double greyBodyParameter, double screens) {
    requireGroup(greyBodyParameter, screens);
    return 2 * screens * greyBodyParameter / ((screens - 1) * greyBodyParameter + 2);
  }

  /** The most screens into which one can be split while they stay opaque: 2/ε_k − 1. */
  public static double mostOpaqueScreens(double greyBodyParameter) {
    return diathermicThickness(greyBodyParameter, 1);
  }

  /** Eq. 14: the resistance across one screen, 2M̃ + 1 = (2M* + 1)(1 − D)/(1 + D). */
  public static double screenResistance(double absorptance, double transmittance) {
    return 2 / antisymmetricParameter(absorptance, transmittance) - 1;
  }

  /**
   * Eq. 13 and 19: the grey-body parameter for heat that passes through, from 0 to 2: ε̃_a = 1/(M̃
   * + 1) = A(1 + D) / (1 − 2D + AD + D²).
   */
  public static double antisymmetricParameter(double absorptance, double transmittance) {
    requireScreen(absorptance, transmittance);
    return transmittance == 1
        ? 2
        : Math.min(2, absorptance * (1 + transmittance) / mosaic(absorptance, transmittance));
  }

  /**
   * Eq. 19: the grey-body parameter for heat that the screen gives off, ε̃_s = A(1 − D) / (1 − 2D +
   * AD + D²).
   */
  public static double symmetricParameter(double absorptance, double transmittance) {
    requireScreen(absorptance, transmittance);
    return transmittance == 1
        ? 0
        : absorptance * (1 - transmittance) / mosaic(absorptance, transmittance);
  }

  /** Eq. 21: the thickness of k screens in units of one black screen, x = k(1 + R̃)/(1 − R̃). */
  public static double diathermicThickness(double greyBodyParameter, double screens) {
    requireGroup(greyBodyParameter, screens);
    return screens * (2 / greyBodyParameter - 1);
  }

  /** Eq. 20 and 21: R̃ = 1 − ε̃ = (x − 1)/(x + 1) of a layer of diathermic thickness x. */
  public static double reflection(double diathermicThickness) {
    if (diathermicThickness != Double.POSITIVE_INFINITY) {
      ArgumentChecks.notNegative("thickness", diathermicThickness);
    }
    return 1 - 2 / (diathermicThickness + 1);
  }

  /** The complement of the paper's Fig. 6, D̃ = −R̃, which does not follow Bouguer's law. */
  public static double transmission(double diathermicThickness) {
    return -reflection(diathermicThickness);
  }

  /**
   * The continuous-medium limit of eq. 14: the resistance, or diathermic thickness, of ever more
   * and ever clearer screens, (2M* + 1) τ/2.
   *
   * @param opticalThickness τ, the sum of 1 − D over the screens
   * @param grainEmissivity ε* = A/(1 − D), that of their opaque parts
   */
  public static double continuumResistance(double opticalThickness, double grainEmissivity) {
    ArgumentChecks.notNegative("thickness", opticalThickness);
    double resistance = surfaceResistance(grainEmissivity);
    return opticalThickness == 0 ? 0 : resistance * opticalThickness;
  }

  private static double mosaic(double absorptance, double transmittance) {
    return (1 - transmittance) * (1 - transmittance) + absorptance * transmittance;
  }

  private static void requireScreen(double absorptance, double transmittance) {
    ArgumentChecks.fraction("emissivity", absorptance);
    ArgumentChecks.fraction("transmittance", transmittance);
    if (absorptance + transmittance > 1 + ROUNDING) {
      ArgumentChecks.fraction("emissivity + transmittance", absorptance + transmittance);
    }
  }

  private static void requireGroup(double greyBodyParameter, double screens) {
    ArgumentChecks.within("grey-body parameter", greyBodyParameter, 0, 2);
    ArgumentChecks.positive("count", screens);
  }
}
