package org.lamella.solver.internal.gas;

import org.lamella.solver.Coefficient;
import org.lamella.solver.GasFill;
import org.lamella.solver.Pores;

/**
 * The conductivity k of the gas in pores. Free-molecular conduction across a pore of size w acts in
 * series with continuum conduction: 1/k = 1/(w h_free) + 1/k_gas. The pressure is taken at the
 * local temperature. With two pore sizes, the conductivity is k(w₁) + c k(w₂).
 *
 * @param dilute k_gas in W/(m K), against temperature
 * @param size w₁ in m
 * @param secondSize w₂ in m
 * @param secondWeight c
 * @param free h_free at 1 K in W/(m² K); it falls as 1/√T
 * @param carried the factor on h_free for the change of the molecules' heat capacity with
 *     temperature
 * @param accommodation α of the walls of the pores, against temperature
 * @param warmExchange α/(2 − α) at room temperature, for which {@code free} holds
 */
public record PoreGas(
    Coefficient dilute,
    double size,
    double secondSize,
    double secondWeight,
    double free,
    Coefficient carried,
    Coefficient accommodation,
    double warmExchange) {
  private static final double GAUSS = 0.5 - 0.5 / Math.sqrt(3);

  /** The law for the given pores. */
  public static PoreGas of(Pores pores) {
    GasFill fill = pores.fill();
    return new PoreGas(
        fill.gas().conductivity(),
        pores.size(),
        pores.secondSize(),
        pores.secondWeight(),
        fill.freeConductance(1),
        GasData.of(fill.gas()).carried(),
        fill.faceAccommodation(),
        exchange(fill.faceAccommodation().at(GasFill.GAUGE_TEMPERATURE)));
  }

  /** The conductivity that the gas adds, in W/(m K). */
  public double conductivity(double temperature) {
    return free > 0 ? conductivity(Math.sqrt(temperature), dilute.at(temperature)) : 0;
  }

  /**
   * The mean conductivity between two temperatures, by the two-point Gauss rule in √T, in which the
   * free-molecular part is smooth. The table of k_gas has kinks, so its values are shifted to give
   * its exact mean.
   */
  public double mean(double a, double b) {
    double from = Math.sqrt(a);
    double to = Math.sqrt(b);
    double near = from + GAUSS * (to - from);
    double far = to - GAUSS * (to - from);
    double weight = near + far > 0 ? near / (near + far) : 0.5;
    double atNear = dilute.at(near * near);
    double atFar = dilute.at(far * far);
    double shift = dilute.mean(a, b) - weight * atNear - (1 - weight) * atFar;
    return weight * conductivity(near, atNear + shift)
        + (1 - weight) * conductivity(far, atFar + shift);
  }

  private double conductivity(double rootTemperature, double ofDiluteGas) {
    double temperature = rootTemperature * rootTemperature;
    double share = carried.at(temperature);
    if (!accommodation.isConstant()) {
      share *= exchange(accommodation.at(temperature)) / warmExchange;
    }
    double jump = ofDiluteGas * rootTemperature / (free * share);
    double first = ofDiluteGas / (1 + jump / size);
    return secondWeight == 0 ? first : first + secondWeight * ofDiluteGas / (1 + jump / secondSize);
  }

  private static double exchange(double alpha) {
    return alpha / (2 - alpha);
  }
}
