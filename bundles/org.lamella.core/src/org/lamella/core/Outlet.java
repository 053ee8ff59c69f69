package org.lamella.core;

/**
 * The fluid that leaves a pipe.
 *
 * @param massFlow in kg/s
 * @param temperature in K; NaN if all the liquid has boiled away or it has frozen
 * @param quality the vapour's share of the mass flow, from 0 for a liquid to 1
 * @since 1.2
 */
public record Outlet(double massFlow, double temperature, double quality) {}
