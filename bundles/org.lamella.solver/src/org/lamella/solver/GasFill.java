package org.lamella.solver;

import java.util.Objects;
import java.util.OptionalDouble;

/**
 * The gas in a gap, a blanket or the pores of a powder or fibre.
 *
 * @param gas which gas
 * @param pressure in Pa, 0 or more
 * @param accommodation the accommodation coefficient, 0 to 1; empty for each face to have its own
 * @param faceAccommodation the coefficient of a face against its temperature, which is the constant
 *     {@code accommodation} if that is given (since 1.2)
 */
public record GasFill(
    Gas gas, double pressure, OptionalDouble accommodation, Coefficient faceAccommodation) {
  /** The molar gas constant in J/(mol K). */
  public static final double GAS_CONSTANT = 8.314462618;

  /** The temperature in K of the gauge that reads the pressure in a gap. */
  public static final double GAUGE_TEMPERATURE = 293.15;

  /** Rejects values outside their ranges. */
  public GasFill {
    Objects.requireNonNull(gas);
    Require.atLeast("pressure", pressure, 0);
    Require.between("accommodation", accommodation.orElse(1), 0, 1);
    if (accommodation.isPresent()) {
      faceAccommodation = Coefficient.constant(accommodation.getAsDouble());
    } else if (faceAccommodation.isSpectral()
        || !(faceAccommodation.min() > 0 && faceAccommodation.max() <= 1)) {
      throw new InputException(
          Place.NOWHERE.withField("accommodation"),
          "The accommodation of a face must be above 0 and at most 1, and can depend only on its temperature.",
          "");
    }
  }

  /** A gas with one accommodation for all faces or, if that is empty, with its default. */
  public GasFill(Gas gas, double pressure, OptionalDouble accommodation) {
    this(gas, pressure, accommodation, gas.accommodation());
  }

  /** A gas with its default accommodation. */
  public GasFill(Gas gas, double pressure) {
    this(gas, pressure, OptionalDouble.empty());
  }

  /**
   * The free-molecular conductance in W/(m² K), with the pressure read at the given temperature:
   * α/(2 − α) · (γ + 1)/(γ − 1) · √(R / (8π M T)) · p. Here α and γ are those of room temperature;
   * the methods allow for how they change between the surfaces.
   */
  public double freeConductance(double temperature) {
    double alpha = faceAccommodation.at(GAUGE_TEMPERATURE);
    double gamma = gas.heatCapacityRatio();
    double speed = Math.sqrt(GAS_CONSTANT / (8 * Math.PI * gas.molarMass() * temperature));
    return alpha / (2 - alpha) * (gamma + 1) / (gamma - 1) * speed * pressure;
  }
}
