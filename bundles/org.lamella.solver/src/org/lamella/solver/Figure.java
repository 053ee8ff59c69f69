package org.lamella.solver;

/**
 * A result that only some methods give.
 *
 * @param key its name in JSON, such as {@code limitingThickness}; that of an absolute temperature
 *     ends in {@code Temperature}
 * @param label its name for people, such as {@code Limiting thickness}
 * @param value in SI
 * @param unit the SI unit, such as {@code W/(m K)}; empty for a pure number
 */
public record Figure(String key, String label, double value, String unit) {}
