package org.lamella.solver;

/**
 * The radiative heat flux in one part of the spectrum, in W per m² of the inner wall, positive
 * inward.
 *
 * @param shortestWavelength in m; 0 for the first band
 * @param longestWavelength in m; infinite for the last band
 * @param innerFlux at the inner wall
 * @param outerFlux at the outer boundary
 */
public record BandFlux(
    double shortestWavelength, double longestWavelength, double innerFlux, double outerFlux) {}
