package org.lamella.solver.internal.fluid;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lamella.solver.Axis;
import org.lamella.solver.Coefficient;
import org.lamella.solver.internal.data.DataFile;

/** A pure cryogen, from the tables beside this class. Each is read when first asked for. */
public final class Fluid {
  /** The standard atmosphere in Pa. */
  public static final double ATMOSPHERE = 101_325;

  /** Where the tables come from. */
  public static final String CREDIT = "computed with CoolProp 6.8.0 (Bell et al. 2014)";

  /** A saturation table ends at this share of the critical temperature. */
  private static final double TABLE_END = 0.995;

  /** The points used to interpolate. A line in ln p would miss a boiling point by up to 0.03 K. */
  private static final int STENCIL = 4;

  private static final Map<String, Fluid> CACHE = new ConcurrentHashMap<>();

  private final String name;
  private final double[] temperatures;
  private final double[] pressures;
  private final double[] liquidDensities;
  private final double[] liquidEnthalpies;
  private final double[] vapourEnthalpies;
  private final double[] logPressures;
  private final double[] logVapourDensities;
  private final Saturation boiling;
  private volatile Coefficient vapourEnthalpy;

  private Fluid(String name) {
    this.name = name;
    double[][] table = columns(name.concat("-saturation.csv"));
    temperatures = table[0];
    pressures = table[1];
    liquidDensities = table[2];
    logVapourDensities = logarithms(table[3]);
    liquidEnthalpies = table[4];
    vapourEnthalpies = table[5];
    logPressures = logarithms(pressures);
    boiling = interpolate(ATMOSPHERE);
  }

  /**
   * The fluid with a name such as {@code nitrogen}.
   *
   * @throws IllegalArgumentException if it has no table
   */
  public static Fluid named(String name) {
    Fluid fluid = CACHE.get(name);
    if (fluid == null) {
      fluid = new Fluid(name);
      CACHE.put(name, fluid);
    }
    return fluid;
  }

  /** Such as {@code nitrogen}. */
  public String name() {
    return name;
  }

  /** The pressure in Pa of the triple point; for helium, of the lambda point. */
  public double lowestPressure() {
    return pressures[0];
  }

  /** The pressure in Pa at which the table ends, just short of the critical point. */
  public double highestPressure() {
    return pressures[pressures.length - 1];
  }

  /** The critical temperature in K. */
  public double criticalTemperature() {
    return temperatures[temperatures.length - 1] / TABLE_END;
  }

  /** Whether the table reaches the pressure in Pa. */
  public boolean covers(double pressure) {
    return pressure >= lowestPressure() && pressure <= highestPressure();
  }

  /**
   * Liquid and vapour at a pressure in Pa.
   *
   * @throws IllegalArgumentException unless the table {@link #covers} it
   */
  public Saturation saturatedAt(double pressure) {
    if (!covers(pressure)) {
      throw new IllegalArgumentException(pressure + " Pa is beyond the table of " + name + ".");
    }
    return pressure == ATMOSPHERE ? boiling : interpolate(pressure);
  }

  /** The temperature in K of the triple point; for helium, of the lambda point. */
  public double lowestTemperature() {
    return temperatures[0];
  }

  /** Liquid and vapour at a temperature in K, which must be within the table. */
  public Saturation saturatedAtTemperature(double temperature) {
    return interpolate(temperatures, temperature, Double.NaN);
  }

  /**
   * The vapour's enthalpy in J/kg at 101325 Pa, up to 400 K, with the reference of {@link
   * Saturation}.
   */
  public Coefficient vapourEnthalpy() {
    if (vapourEnthalpy == null) {
      double[][] table = columns(name.concat("-vapour.csv"));
      vapourEnthalpy = Coefficient.curve(Axis.TEMPERATURE, table[0], table[1]);
    }
    return vapourEnthalpy;
  }

  /** Interpolates the table with Lagrange's polynomial in ln p through the nearest points. */
  private Saturation interpolate(double pressure) {
    return interpolate(logPressures, Math.log(pressure), pressure);
  }

  /** The same along any column. The pressure is interpolated too if it is given as NaN. */
  private Saturation interpolate(double[] column, double x, double pressure) {
    int found = Arrays.binarySearch(column, x);
    int above = found < 0 ? -found - 1 : found;
    int first = Math.max(0, Math.min(above - STENCIL / 2, pressures.length - STENCIL));
    double[] weights = new double[STENCIL];
    for (int i = 0; i < STENCIL; i++) {
      weights[i] = 1;
      for (int j = 0; j < STENCIL; j++) {
        if (j != i) {
          double other = column[first + j];
          weights[i] *= (x - other) / (column[first + i] - other);
        }
      }
    }
    return new Saturation(
        Double.isNaN(pressure) ? Math.exp(weighted(logPressures, first, weights)) : pressure,
        weighted(temperatures, first, weights),
        weighted(liquidDensities, first, weights),
        Math.exp(weighted(logVapourDensities, first, weights)),
        weighted(liquidEnthalpies, first, weights),
        weighted(vapourEnthalpies, first, weights));
  }

  private static double weighted(double[] column, int first, double[] weights) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * column[first + i];
    }
    return sum;
  }

  private static double[] logarithms(double[] values) {
    double[] logs = new double[values.length];
    for (int i = 0; i < logs.length; i++) {
      logs[i] = Math.log(values[i]);
    }
    return logs;
  }

  private static double[][] columns(String file) {
    List<String> rows = DataFile.rows(Fluid.class, file);
    double[][] columns = new double[DataFile.numbers(rows.get(0), 0).length][rows.size()];
    for (int row = 0; row < rows.size(); row++) {
      double[] cells = DataFile.numbers(rows.get(row), 0);
      for (int i = 0; i < cells.length; i++) {
        columns[i][row] = cells[i];
      }
    }
    return columns;
  }
}
