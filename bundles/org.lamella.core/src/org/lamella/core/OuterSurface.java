package org.lamella.core;

/**
 * The surface that the ambient touches.
 *
 * @param temperature in K
 * @param convection the heat transfer coefficient in W/(m² K), without radiation: that which is
 *     given, or that which is calculated from the wind
 * @param dewPoint of the air, in K; NaN if the design gives no humidity
 * @since 1.2
 */
public record OuterSurface(double temperature, double convection, double dewPoint) {}
