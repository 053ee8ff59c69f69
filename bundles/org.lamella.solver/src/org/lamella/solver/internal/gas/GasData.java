package org.lamella.solver.internal.gas;

import java.util.List;
import org.lamella.solver.Axis;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Gas;
import org.lamella.solver.GasFill;

/**
 * The facts about one gas, from the data files beside this class.
 *
 * @param molarMass in kg/mol
 * @param heatCapacityRatio γ
 * @param accommodation the default at room temperature
 * @param faceAccommodation the default, against the temperature of a face
 * @param conductivity in W/(m K)
 * @param viscosity in Pa s
 * @param specificHeat at constant pressure, in J/(kg K)
 * @param carried the energy that a free molecule carries, 2c_v/R + 1, divided by its value at room
 *     temperature, (γ + 1)/(γ − 1)
 */
public record GasData(
    double molarMass,
    double heatCapacityRatio,
    double accommodation,
    Coefficient faceAccommodation,
    Coefficient conductivity,
    Coefficient viscosity,
    Coefficient specificHeat,
    Coefficient carried) {
  /**
   * If that ratio stays this close to 1 at all temperatures up to 400 K, it is taken as exactly 1.
   */
  private static final double CONSTANT_WITHIN = 0.03;

  private static final double WARM = 400;

  /** A cache, filled on demand. It needs no lock, because records are immutable. */
  private static final GasData[] CACHE = new GasData[Gas.values().length];

  /** The facts about a gas. */
  public static GasData of(Gas gas) {
    GasData data = CACHE[gas.ordinal()];
    if (data == null) {
      data = read(gas.id());
      CACHE[gas.ordinal()] = data;
    }
    return data;
  }

  private static GasData read(String id) {
    double[] molecule = GasTables.rows("molecules.csv", id).get(0);
    List<double[]> table = GasTables.rows("dilute-gases.csv", id);
    List<double[]> cold = GasTables.rows("cold-accommodation.csv", id);
    return new GasData(
        molecule[0] / 1000,
        molecule[1],
        molecule[2],
        cold.isEmpty() ? Coefficient.constant(molecule[2]) : GasTables.curve(cold, 1),
        GasTables.curve(table, 1).scaled(1e-3),
        GasTables.curve(table, 2).scaled(1e-6),
        GasTables.curve(table, 3),
        carried(GasTables.curve(table, 3), molecule[0] / 1000, molecule[1]));
  }

  /**
   * Calculates the energy ratio. For cold hydrogen it is 4/6, because the rotation is frozen out.
   */
  private static Coefficient carried(Coefficient specificHeat, double molarMass, double gamma) {
    double[] temperatures = new double[specificHeat.size()];
    double[] shares = new double[temperatures.length];
    boolean steady = true;
    for (int i = 0; i < shares.length; i++) {
      temperatures[i] = specificHeat.x(i);
      double capacity = specificHeat.y(i) * molarMass / GasFill.GAS_CONSTANT - 1;
      shares[i] = (2 * capacity + 1) * (gamma - 1) / (gamma + 1);
      steady &= temperatures[i] > WARM || Math.abs(shares[i] - 1) < CONSTANT_WITHIN;
    }
    return steady ? Coefficient.ONE : Coefficient.curve(Axis.TEMPERATURE, temperatures, shares);
  }
}
