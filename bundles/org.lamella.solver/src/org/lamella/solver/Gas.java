package org.lamella.solver;

import java.util.Locale;
import org.lamella.solver.internal.gas.GasData;

/** A residual gas. More may be added. See {@link #CREDIT} for the source of the conductivities. */
public enum Gas {
  /** Nitrogen. */
  NITROGEN,
  /** Dry air. */
  AIR,
  /** Helium. Its accommodation rises as the surface cools below 77 K. */
  HELIUM,
  /** Hydrogen. Its default accommodation is an estimate: that of helium, the other light gas. */
  HYDROGEN,
  /** Argon. */
  ARGON,
  /**
   * Oxygen. Its default accommodation is an estimate: that of air.
   *
   * @since 1.1
   */
  OXYGEN,
  /**
   * Methane. Its default accommodation is an estimate: that of air.
   *
   * @since 1.1
   */
  METHANE,
  /**
   * Carbon dioxide. Its default accommodation is an estimate: that of air.
   *
   * @since 1.1
   */
  CARBON_DIOXIDE,
  /**
   * Water vapour. Its default accommodation is an estimate: that of air.
   *
   * @since 1.1
   */
  WATER;

  /** The source of {@link #conductivity()}. */
  public static final String CREDIT =
      "Dilute gas, computed from Lemmon and Jacobsen 2004, Hands and Arp 1981 and"
          + " Assael et al. 2011, as CoolProp gives their coefficients";

  /** The name in files and tables, such as {@code nitrogen} or {@code carbon-dioxide}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The molar mass in kg/mol. */
  public double molarMass() {
    return GasData.of(this).molarMass();
  }

  /** The ratio of specific heats, γ. */
  public double heatCapacityRatio() {
    return GasData.of(this).heatCapacityRatio();
  }

  /** The accommodation coefficient at room temperature. */
  public double defaultAccommodation() {
    return GasData.of(this).accommodation();
  }

  /**
   * The accommodation coefficient that is used where none is given, against the temperature of the
   * face. It is a constant for every gas but helium.
   *
   * @since 1.2
   */
  public Coefficient accommodation() {
    return GasData.of(this).faceAccommodation();
  }

  /** The conductivity of the dilute gas in W/(m K), against temperature. */
  public Coefficient conductivity() {
    return GasData.of(this).conductivity();
  }
}
