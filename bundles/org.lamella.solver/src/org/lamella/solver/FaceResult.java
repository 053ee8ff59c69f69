package org.lamella.solver;

/**
 * One face of a medium, linearised at its temperature. A value that is undefined is NaN.
 *
 * @param relaxationThickness the depth in m within which the material and the radiation reach the
 *     same temperature
 * @param surfaceConductance in W/(m² K); infinite if the face adds no resistance
 * @param temperatureJump the local heat flux over the surface conductance, in K, with the sign of
 *     the flux
 */
public record FaceResult(
    double relaxationThickness, double surfaceConductance, double temperatureJump) {}
