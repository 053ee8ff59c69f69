package org.lamella.solver.internal.spectrum;

/**
 * The grey equivalent of a medium with the extinction κ, the albedo ω and the asymmetry factor g.
 *
 * @param transport the Rosseland mean of κ_t = κ(1 − ωg), in 1/m
 * @param absorption the mean of κ_a = κ(1 − ω), in 1/m
 */
public record MeanAttenuation(double transport, double absorption) {}
