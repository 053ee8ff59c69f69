package org.lamella.solver;

/**
 * The heat flux and its derivatives, which another simulation program needs at each time step.
 *
 * @param summary the heat flux and the other headline results
 * @param byInnerTemperature ∂(heat flux)/∂(inner temperature), in W/(m² K); 0 or negative as a rule
 * @param byOuterTemperature ∂(heat flux)/∂(outer temperature), in W/(m² K)
 */
public record FluxSlopes(Summary summary, double byInnerTemperature, double byOuterTemperature) {}
