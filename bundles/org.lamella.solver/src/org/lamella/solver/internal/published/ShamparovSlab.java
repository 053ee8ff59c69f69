package org.lamella.solver.internal.published;

import org.lamella.solver.Coefficient;
import org.lamella.solver.FaceResult;
import org.lamella.solver.Figure;
import org.lamella.solver.Medium;
import org.lamella.solver.ProfilePoint;
import org.lamella.solver.Solution;
import org.lamella.solver.internal.Words;
import org.lamella.solver.published.ShamparovMedium;

/** Shamparov's eq. 97 to 102 for one medium between like walls, at their mean temperature. */
final class ShamparovSlab extends OneLayerFormula {
  /** Even, so that one point lies at the mid-depth. */
  private static final int INTERVALS = 40;

  /** At this ΔT over the mean T, 4T³ΔT falls 5 % short of Δ(T⁴). */
  private static final double LINEAR_LIMIT = 0.45;

  private static final double THIN = 10;

  /** Walls that take this share of the drop cost about 5 % of the flux. */
  private static final double WALL_SHARE = 0.15;

  private final Medium medium;
  private final Coefficient emissivity;

  ShamparovSlab(Fit fit) {
    super(fit);
    medium = medium(fit);
    emissivity = fit.likeWalls();
    boolean conducts = medium.conductivity().max() > 0 || conductivity(medium, 300) > 0;
    fit.require(
        !conducts || medium.attenuation().extinction().min() > 0,
        2,
        "extinction",
        "has no finite value for a medium that conducts and is anywhere quite clear");
  }

  /** The medium, checked for what all of the paper assumes. */
  static Medium medium(Fit fit) {
    Medium medium = fit.onlyLayer(Medium.class, "medium");
    fit.requirePlane();
    fit.require(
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
          Fit.warning(
              2,
              "thickness",
              "The formula is for optically thick layers, and this one is "
                  + Words.number(thickness / depth)
                  + " penetration depths thick.",
              "Use chain or transport."));
    }
    double atWalls = 2 * face.temperatureJump() / (outer - inner);
    if (thickness >= THIN * depth && atWalls > WALL_SHARE) {
      solution.add(
          Fit.warning(
              1,
              "emissivity",
              "The formula's surface conductance is a third too low, and the walls take "
                  + Words.number(100 * atWalls)
                  + " % of the temperature drop.",
              "Use chain or transport."));
    }
    if (Math.abs(outer - inner) > LINEAR_LIMIT * mean) {
      solution.add(
          Fit.warning(
              2,
              "",
              "The formula is for a small temperature difference, and this one is "
                  + Words.number(100 * Math.abs(outer - inner) / mean)
                  + " % of the mean temperature.",
              Fit.USE_CHAIN));
    }
    warnOfScattering(solution, medium);
  }

  /** The points crowd towards the walls, where the relaxation layers are. */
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
