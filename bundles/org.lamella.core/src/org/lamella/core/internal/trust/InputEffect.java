package org.lamella.core.internal.trust;

/**
 * What one uncertain input does to one result, with all other inputs unchanged. The three values
 * come from the same method, so its numerical error cancels in their ratios.
 *
 * @param unchanged the result with the input as it is, in SI
 * @param atLowEnd the result with the input at its low end, which need not be the lower result
 * @param atHighEnd the result with the input at its high end
 */
public record InputEffect(
    UncertainInput input, double unchanged, double atLowEnd, double atHighEnd) {
  /** Whether the result has the same sign at both ends as it has unchanged. */
  boolean keepsSign() {
    return atLowEnd * unchanged > 0 && atHighEnd * unchanged > 0;
  }

  /** The larger fall, at most 0: ln(y/y₀) if logarithmic, else y − y₀. */
  double fall(boolean logarithmic) {
    return Math.min(0, Math.min(change(atLowEnd, logarithmic), change(atHighEnd, logarithmic)));
  }

  /** The larger rise, at least 0: ln(y/y₀) if logarithmic, else y − y₀. */
  double rise(boolean logarithmic) {
    return Math.max(0, Math.max(change(atLowEnd, logarithmic), change(atHighEnd, logarithmic)));
  }

  private double change(double value, boolean logarithmic) {
    return logarithmic ? Math.log(value / unchanged) : value - unchanged;
  }
}
