package org.lamella.solver;

/**
 * The heat transfer at one face of a powder or fibre layer, linearised at the temperature of that
 * face. Near a face, the material and the radiation in it have different temperatures, which adds a
 * thermal resistance. A value that is undefined is NaN.
 *
 * @param relaxationThickness the depth in m within which the material and the radiation reach the
 *     same temperature
 * @param surfaceConductance the inverse of that resistance, in W/(m² K); infinite if the face adds
 *     no resistance
 * @param temperatureJump the local heat flux divided by the surface conductance, in K, with the
 *     sign of the flux
 */
public record FaceResult(
    double relaxationThickness, double surfaceConductance, double temperatureJump) {}
