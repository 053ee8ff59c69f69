package org.lamella.solver;

/**
 * The boundary condition of a wall or a shield: a fixed temperature, or a heat input.
 *
 * @param temperature the fixed temperature in K, or NaN if it is to be calculated
 * @param heatInput the heat given to the row in W per m² of its own area; 0 if the temperature is
 *     fixed
 */
public record Condition(double temperature, double heatInput) {
  /** Neither heated nor cooled. */
  public static final Condition FREE = heated(0);

  /** Rejects a negative temperature, and a heat input combined with a fixed temperature. */
  public Condition {
    Require.finite("heat_input", heatInput);
    if (!Double.isNaN(temperature)) {
      Require.atLeast("temperature", temperature, 0);
      if (heatInput != 0) {
        throw Require.failure("heat_input", "A row has a temperature or a heat input, not both.");
      }
    }
  }

  /** A fixed temperature in K. */
  public static Condition fixed(double temperature) {
    Require.finite("temperature", temperature);
    return new Condition(temperature, 0);
  }

  /** A heat input in W/m². A negative value removes heat. */
  public static Condition heated(double heatInput) {
    return new Condition(Double.NaN, heatInput);
  }

  /** Whether the temperature is fixed. */
  public boolean isFixed() {
    return !Double.isNaN(temperature);
  }
}
