package org.lamella.solver;

import java.util.List;
import java.util.Optional;

/**
 * The headline results of one case. A value that is undefined or unknown is NaN.
 *
 * @param heatFlux in W per m² of the inner wall, into it through the insulation; always finite
 * @param innerTemperature of the inner wall, in K
 * @param outerTemperature of the outer wall or the ambient, in K
 * @param conductivity in W/(m K): that of a uniform solid of the stack's shape which passes the
 *     same heat between the same faces; never negative. Before an ambient, the outer face is the
 *     insulation's own
 * @param emittance |heatFlux| / σ|T_outer⁴ − T_inner⁴|, between the same faces
 * @param errorEstimate the relative numerical error of the heat flux, within the method's own model
 * @param warnings the warnings about the result
 * @param flows of the vessel, if the method has found them: read {@link HeatFlows#of}. Since 1.1
 * @param surfaceTemperature of the face that an ambient touches, in K; NaN before a wall. Since 1.2
 */
public record Summary(
    double heatFlux,
    double innerTemperature,
    double outerTemperature,
    double conductivity,
    double emittance,
    double errorEstimate,
    List<Finding> warnings,
    Optional<HeatFlows> flows,
    double surfaceTemperature) {
  /** Copies the warnings. */
  public Summary {
    warnings = List.copyOf(warnings);
  }

  /**
   * A summary with no surface temperature.
   *
   * @since 1.1
   */
  public Summary(
      double heatFlux,
      double innerTemperature,
      double outerTemperature,
      double conductivity,
      double emittance,
      double errorEstimate,
      List<Finding> warnings,
      Optional<HeatFlows> flows) {
    this(
        heatFlux,
        innerTemperature,
        outerTemperature,
        conductivity,
        emittance,
        errorEstimate,
        warnings,
        flows,
        Double.NaN);
  }

  /** A summary with no flows of its own. */
  public Summary(
      double heatFlux,
      double innerTemperature,
      double outerTemperature,
      double conductivity,
      double emittance,
      double errorEstimate,
      List<Finding> warnings) {
    this(
        heatFlux,
        innerTemperature,
        outerTemperature,
        conductivity,
        emittance,
        errorEstimate,
        warnings,
        Optional.empty());
  }

  /**
   * A summary with the conductivity and emittance worked out from the conductance: heatFlux /
   * (outer − inner) in W/(m² K), or its limit where the temperatures are equal.
   */
  public static Summary of(
      Problem problem, double heatFlux, double inner, double outer, double conductance) {
    double thickness = problem.geometry().planeThickness(0, problem.thickness());
    double size = Double.isFinite(conductance) ? Math.abs(conductance) : Double.NaN;
    double black = Planck.SIGMA * (inner + outer) * (inner * inner + outer * outer);
    double emittance = black > 0 ? size / black : Double.NaN;
    return new Summary(heatFlux, inner, outer, size * thickness, emittance, Double.NaN, List.of());
  }

  /** Returns a copy with the given error estimate and warnings. */
  public Summary qualified(double error, List<Finding> findings) {
    return new Summary(
        heatFlux,
        innerTemperature,
        outerTemperature,
        conductivity,
        emittance,
        error,
        findings,
        flows,
        surfaceTemperature);
  }

  /**
   * Returns a copy with the given heat flows.
   *
   * @since 1.1
   */
  public Summary with(HeatFlows found) {
    return new Summary(
        heatFlux,
        innerTemperature,
        outerTemperature,
        conductivity,
        emittance,
        errorEstimate,
        warnings,
        Optional.of(found),
        surfaceTemperature);
  }
}
