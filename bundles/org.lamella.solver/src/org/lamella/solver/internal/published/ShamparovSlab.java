package org.lamella.solver.internal.published;

import org.lamella.solver.Coefficient;
import org.lamella.solver.FaceResult;
import org.lamella.solver.Figure;
import org.lamella.solver.Medium;
import org.lamella.solver.ProfilePoint;
import org.lamella.solver.Solution;
import org.lamella.solver.internal.MessageNumbers;
import org.lamella.solver.published.ShamparovMedium;

/**
 * Shamparov's eq. 97 to 102 for one medium between walls of equal emissivity, evaluated at their
 * mean temperature.
 */
final class ShamparovSlab extends OneLayerFormula {
  /** The number of intervals in the profile. It is even, so that one point lies at mid-depth. */
  private static final int INTERVALS = 40;

  /** At this ΔT over the mean T, 4T³ΔT falls 5 % short of Δ(T⁴). */
  private static final double LINEAR_LIMIT = 0.45;

  private static final double THIN = 10;

  /** If the walls take this share of the temperature drop, the heat flux is about 5 % too low. */
  private static final double WALL_SHARE = 0.15;

  private final Medium medium;
  private final Coefficient emissivity;

  ShamparovSlab(ApplicabilityCheck check) {
    super(check);
    medium = medium(check);
    emissivity = check.commonWallEmissivity();
    boolean conducts = medium.conductivity().max() > 0 || conductivity(medium, 300) > 0;
    check.require(
        !conducts || medium.attenuation().extinction().min() > 0,
        2,
        "extinction",
        "needs an extinction above 0 at every wavelength and temperature if the powder or fibre conducts");
  }

  /** Returns the medium, after checking the assumptions that the whole paper makes. */
  static Medium medium(ApplicabilityCheck check) {
    Medium medium = check.onlyLayer(Medium.class, "layer of powder or fibre");
    check.requirePlane();
    check.require(
        medium.attenuation().refractiveIndex() == 1,
        2,
        "refractive_index",
        "takes the refractive index to be 1");
    return medium;
  }

  @Override
  double heatFlux(double inner, double outer) {
    return at((inner + outer) / 2).slabConductance(emissivity, medium.thickness())
        * (outer - inner);
  }

  @Override
  void describe(Solution.Builder solution, double inner, double outer, double heatFlux) {
    double mean = (inner + outer) / 2;
    double thickness = medium.thickness();
    ShamparovMedium paper = at(mean);
    double conductance = paper.surfaceConductance(emissivity);
    double depth = paper.penetrationDepth();
    FaceResult face =
        new FaceResult(paper.relaxationThickness(), conductance, heatFlux / conductance);
    solution
        .layer(2)
        .temperatures(inner, mean, outer)
        .faces(face, face)
        .penetrationDepth(depth)
        .heat(split(medium, mean, (outer - inner) / thickness, heatFlux));
    solution.add(
        new Figure(
            "thickRadiativeConductivity",
            "Radiative conductivity of a thick slab",
            paper.radiativeConductivity(),
            "W/(m K)"));
    addProfile(solution, paper, inner, outer);
    if (thickness < THIN * depth) {
      solution.add(
          ApplicabilityCheck.warning(
              2,
              "thickness",
              "The formula is for optically thick layers, and this one is "
                  + MessageNumbers.number(thickness / depth)
                  + " penetration depths thick.",
              "Use chain or transport."));
    }
    double atWalls = 2 * face.temperatureJump() / (outer - inner);
    if (thickness >= THIN * depth && atWalls > WALL_SHARE) {
      solution.add(
          ApplicabilityCheck.warning(
              1,
              "emissivity",
              "The formula's surface conductance is a third too low, and the walls take "
                  + MessageNumbers.number(100 * atWalls)
                  + " % of the temperature drop.",
              "Use chain or transport."));
    }
    if (Math.abs(outer - inner) > LINEAR_LIMIT * mean) {
      solution.add(
          ApplicabilityCheck.warning(
              2,
              "",
              "The formula is for a small temperature difference, and this one is "
                  + MessageNumbers.number(100 * Math.abs(outer - inner) / mean)
                  + " % of the mean temperature.",
              ApplicabilityCheck.USE_CHAIN));
    }
    warnOfScattering(solution, medium);
  }

  /** Adds the profile, with its points closer together in the relaxation layers at the walls. */
  private void addProfile(
      Solution.Builder solution, ShamparovMedium paper, double inner, double outer) {
    double thickness = medium.thickness();
    double[] positions = new double[INTERVALS + 1];
    for (int i = 0; i <= INTERVALS / 2; i++) {
      positions[i] = thickness / 2 * Math.pow(2.0 * i / INTERVALS, 3);
      positions[INTERVALS - i] = thickness - positions[i];
    }
    double[] shares = paper.slabProfile(emissivity, thickness, positions);
    solution.add(new ProfilePoint(0, 1, inner, Double.NaN));
    for (int i = 0; i <= INTERVALS; i++) {
      double temperature = inner == outer ? inner : inner + shares[i] * (outer - inner);
      solution.add(new ProfilePoint(positions[i], 2, temperature, Double.NaN));
    }
    solution.add(new ProfilePoint(thickness, 3, outer, Double.NaN));
  }

  private ShamparovMedium at(double temperature) {
    return new ShamparovMedium(
        temperature, conductivity(medium, temperature), medium.attenuation().extinction());
  }
}
