package org.lamella.solver;

import java.util.Arrays;
import java.util.Locale;

/** A residual gas. See {@link #CREDIT} for the source of the conductivities. */
public enum Gas {
  /** Nitrogen. */
  NITROGEN(
      28.0134e-3,
      1.4,
      0.85,
      new double[] {
        5.789, 7.004, 8.298, 9.277, 11.657, 13.938, 16.127, 18.231, 22.212, 25.936, 29.448, 32.782,
        39.024, 44.825, 50.292, 55.502, 60.509, 65.354
      }),
  /** Dry air. */
  AIR(
      28.96e-3,
      1.4,
      0.85,
      new double[] {
        5.831, 7.059, 8.369, 9.359, 11.768, 14.083, 16.309, 18.453, 22.526, 26.353, 29.977, 33.43,
        39.927, 45.997, 51.743, 57.238, 62.534, 67.669
      }),
  /** Helium. Its accommodation rises above the default as the surface cools. */
  HELIUM(
      4.002602e-3,
      5.0 / 3,
      0.45,
      new double[] {
        7.687, 11.241, 16.633, 21.745, 26.07, 33.618, 40.356, 46.593, 55.3, 61.848, 68.616, 73.632,
        85.582, 96.857, 107.598, 117.902, 137.457, 155.896, 173.454, 190.291, 222.227, 252.328,
        280.982, 308.45, 334.922, 360.539
      }),
  /** Hydrogen. Its default accommodation is an estimate: that of helium, the other light gas. */
  HYDROGEN(
      2.01588e-3,
      1.4,
      0.45,
      new double[] {
        11.343, 15.524, 23.332, 30.499, 37.163, 46.552, 53.844, 61.793, 68.043, 84.268, 100.908,
        117.244, 132.82, 161.265, 186.561, 209.565, 230.982, 270.936, 308.95, 346.333, 383.796,
        421.724, 460.315
      }),
  /** Argon. */
  ARGON(
      39.948e-3,
      5.0 / 3,
      0.95,
      new double[] {
        4.834, 5.705, 6.366, 7.982, 9.542, 11.045, 12.493, 15.238, 17.804, 20.215, 22.49, 26.705,
        30.556, 34.118, 37.449, 40.589, 43.57
      });

  /** The source of {@link #conductivity()}. */
  public static final String CREDIT =
      "Dilute gas, computed from Lemmon and Jacobsen 2004, Hands and Arp 1981 and"
          + " Assael et al. 2011, as CoolProp gives their coefficients";

  private final double molarMass;
  private final double heatCapacityRatio;
  private final double accommodation;
  private final Coefficient conductivity;

  /** The table is in mW/(m K), and holds the warmest of the temperatures below. */
  Gas(double molarMass, double heatCapacityRatio, double accommodation, double[] table) {
    this.molarMass = molarMass;
    this.heatCapacityRatio = heatCapacityRatio;
    this.accommodation = accommodation;
    double[] all = {
      4, 6, 10, 15, 20, 30, 40, 50, 65, 77, 90, 100, 125, 150, 175, 200, 250, 300, 350, 400, 500,
      600, 700, 800, 900, 1000
    };
    double[] temperatures = Arrays.copyOfRange(all, all.length - table.length, all.length);
    conductivity = Coefficient.curve(Axis.TEMPERATURE, temperatures, table).scaled(1e-3);
  }

  /** The name in files and tables, such as {@code nitrogen}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** In kg/mol. */
  public double molarMass() {
    return molarMass;
  }

  /** The ratio of specific heats, γ. */
  public double heatCapacityRatio() {
    return heatCapacityRatio;
  }

  /** The accommodation coefficient at room temperature, used where none is given. */
  public double defaultAccommodation() {
    return accommodation;
  }

  /** The conductivity of the dilute gas in W/(m K), against temperature. */
  public Coefficient conductivity() {
    return conductivity;
  }
}
