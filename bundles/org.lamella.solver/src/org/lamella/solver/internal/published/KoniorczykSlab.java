package org.lamella.solver.internal.published;

import org.lamella.solver.Attenuation;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Figure;
import org.lamella.solver.Medium;
import org.lamella.solver.Solution;
import org.lamella.solver.internal.MessageNumbers;
import org.lamella.solver.published.Koniorczyk;

/**
 * Koniorczyk's equations 3 to 10. The absorption coefficient a is taken as the extinction
 * coefficient κ, and every curve is read at the mean temperature.
 */
final class KoniorczykSlab extends OneLayerFormula {
  private final Medium medium;
  private final Coefficient emissivity;

  KoniorczykSlab(ApplicabilityCheck check) {
    super(check);
    medium = check.onlyLayer(Medium.class, "layer of powder or fibre");
    check.requirePlane();
    emissivity = check.commonWallEmissivity();
    check.requireGrey(emissivity, 1, "emissivity");
    check.requireGrey(medium.attenuation().extinction(), 2, "extinction");
  }

  @Override
  double heatFlux(double inner, double outer) {
    double wall = emissivity.at((inner + outer) / 2);
    return slab(inner, outer).apparentConductivity(medium.thickness(), wall)
        * (outer - inner)
        / medium.thickness();
  }

  @Override
  void describe(Solution.Builder solution, double inner, double outer, double heatFlux) {
    double mean = (inner + outer) / 2;
    double wall = emissivity.at(mean);
    double thickness = medium.thickness();
    Koniorczyk slab = slab(inner, outer);
    solution.layer(2).heat(split(medium, mean, (outer - inner) / thickness, heatFlux));
    double radiative = slab.apparentConductivity(thickness, wall) - slab.conductivity();
    double parameter = slab.conductionParameter();
    solution
        .add(new Figure("limitingThickness", "Limiting thickness", slab.limitingThickness(), "m"))
        .add(
            new Figure(
                "greyLimitingThickness",
                "Limiting thickness added by grey walls",
                slab.greyLimitingThickness(wall),
                "m"))
        .add(
            new Figure(
                "thickConductivity",
                "Conductivity of a thick slab",
                slab.thickConductivity(),
                "W/(m K)"))
        .add(new Figure("radiativeConductivity", "Radiative conductivity", radiative, "W/(m K)"))
        .add(
            new Figure(
                "radiativeHeatFlux",
                "Radiative heat flux",
                slab.radiativeFlux(thickness, wall),
                "W/m²"))
        .add(new Figure("conductionParameter", "Conduction-radiation parameter N", parameter, ""));
    if (parameter < 2) {
      solution.add(
          ApplicabilityCheck.warning(
              2,
              "conductivity",
              "The formula holds for a conduction-radiation parameter N of about 2 and more, and here N is "
                  + MessageNumbers.number(parameter)
                  + ".",
              "Use chain or transport."));
    }
    warnOfScattering(solution, medium);
  }

  private Koniorczyk slab(double inner, double outer) {
    double mean = (inner + outer) / 2;
    Attenuation attenuation = medium.attenuation();
    return new Koniorczyk(
        conductivity(medium, mean),
        attenuation.extinction().at(mean),
        attenuation.refractiveIndex(),
        inner,
        outer);
  }
}
