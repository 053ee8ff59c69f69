package org.lamella.model.property;

import java.util.Optional;
import org.lamella.model.CryogenKind;

/**
 * A liquid boiling at 101325 Pa.
 *
 * @param boilingPoint in K
 * @param latentHeat in J/kg
 * @param liquidDensity in kg/m³
 */
public record Cryogen(double boilingPoint, double latentHeat, double liquidDensity) {
  /** Where the figures come from. */
  public static final String SOURCE = "computed from CoolProp's saturation curves";

  /** The figures for a liquid; empty for none. */
  public static Optional<Cryogen> of(CryogenKind kind) {
    return Optional.ofNullable(
        switch (kind) {
          case NONE -> null;
          case HELIUM -> new Cryogen(4.224, 20.56e3, 124.67);
          case PARAHYDROGEN -> new Cryogen(20.271, 446.07e3, 70.83);
          case HYDROGEN -> new Cryogen(20.369, 448.71e3, 70.85);
          case NITROGEN -> new Cryogen(77.355, 199.18e3, 806.08);
          case ARGON -> new Cryogen(87.302, 161.14e3, 1395.4);
          case OXYGEN -> new Cryogen(90.188, 213.06e3, 1141.17);
          case METHANE -> new Cryogen(111.667, 510.83e3, 422.36);
        });
  }
}
