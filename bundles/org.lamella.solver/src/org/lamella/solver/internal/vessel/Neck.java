package org.lamella.solver.internal.vessel;

import java.util.Arrays;
import org.lamella.solver.Bridge;
import org.lamella.solver.Coefficient;
import org.lamella.solver.internal.linear.Vectors;

/**
 * A neck tube or support in perfect thermal contact with vapour that flows outward at m kg/s.
 *
 * <p>Where its temperature is T, the tube conducts D(T) = q + m (h(T) − h(T_inner)) in W. Here h is
 * the vapour's enthalpy in J/kg, and q the heat that reaches the inner end. The value of q follows
 * from ∫ k(T) / D(T) dT = length / cross-section. Both k and h are piecewise linear, so the
 * integral is a sum of closed forms.
 */
final class Neck {
  /**
   * The smallest temperature difference that is integrated over, relative to the end's temperature.
   */
  private static final double LEAST_RISE = 1e-7;

  /** This fraction of the largest conductivity is added, in case the curve touches 0. */
  private static final double LEAST_CONDUCTIVITY = 1e-14;

  /** The lower bound of ln(q / q without vapour). */
  private static final double LEAST_LOG = -200;

  private static final double LEAST_DELIVERED_LOG = Math.log(1e-9);

  /** The iteration stops at this step in ln q. The remaining error is about its square. */
  private static final double LAST_STEP = 1e-6;

  private static final int MAX_STEPS = 100;

  /**
   * If D grows by less than this fraction over a piece, series replace formulas that would cancel.
   */
  private static final double SERIES = 0.01;

  /**
   * Each piece has five entries: its width in K, k at its start, the change in k, |h − h_inner| at
   * its start, and the change in that.
   */
  private static final int FIELDS = 5;

  private double[] pieces = new double[0];
  private int length;
  private double size;
  private double rise;

  /** The signed temperature difference, divided by the width that the pieces cover. */
  private double scale;

  private double enthalpyRise;
  private double innerSpecificHeat;
  private double outerSpecificHeat;

  /**
   * |q| without vapour in W; ln(|q| / that) at the last flow; and the derivative of that logarithm
   * by m.
   */
  private double uncooledHeat;

  private double logRatio;
  private double logByVent;
  private double vented;

  /** With D the heat conducted: ∫k/D dT, |q| ∫k/D² dT and |q| ∫k Δh/D² dT. */
  private double integral;

  private double byHeat;
  private double byFlow;

  /**
   * Divides the range between the ends into pieces. The floor, in K, sets the scale if both are at
   * 0 K.
   */
  void span(Bridge bridge, Coefficient enthalpy, double inner, double newRise, double floor) {
    size = bridge.size();
    rise = newRise;
    double width = Math.max(Math.abs(rise), LEAST_RISE * (inner + floor));
    scale = rise / width;
    double low = rise < 0 ? inner - width : inner;
    double high = low + width;
    Coefficient conductivity = bridge.conductivity();
    pieces = Vectors.atLeast(pieces, FIELDS * (conductivity.size() + enthalpy.size() + 1));
    CurveCursor k = new CurveCursor(conductivity, false, low);
    CurveCursor h = new CurveCursor(enthalpy, true, low);
    double coldSlope = h.slope();
    double minConductivity = LEAST_CONDUCTIVITY * conductivity.max();
    double gained = 0;
    length = 0;
    uncooledHeat = 0;
    for (double from = low; from < high; length += FIELDS) {
      k.advanceTo(from);
      h.advanceTo(from);
      double to = Math.min(high, Math.min(k.end(), h.end()));
      pieces[length] = to - from;
      pieces[length + 1] = Math.max(0, k.at(from)) + minConductivity;
      pieces[length + 2] = Math.max(0, k.at(to)) + minConductivity - pieces[length + 1];
      pieces[length + 3] = gained;
      pieces[length + 4] = h.slope() * (to - from);
      gained += pieces[length + 4];
      uncooledHeat += size * (to - from) * (pieces[length + 1] + pieces[length + 2] / 2);
      from = to;
    }
    enthalpyRise = scale * gained;
    innerSpecificHeat = rise < 0 ? h.slope() : coldSlope;
    outerSpecificHeat = rise < 0 ? coldSlope : h.slope();
    if (rise < 0) {
      reversePieces();
    }
  }

  /** Makes the pieces run from the warm end, which is the inner one. */
  private void reversePieces() {
    double[] upward = Arrays.copyOf(pieces, length);
    double lost = 0;
    for (int at = 0, from = length - FIELDS; at < length; at += FIELDS, from -= FIELDS) {
      pieces[at] = upward[from];
      pieces[at + 1] = upward[from + 1] + upward[from + 2];
      pieces[at + 2] = -upward[from + 2];
      pieces[at + 3] = lost;
      pieces[at + 4] = upward[from + 4];
      lost += upward[from + 4];
    }
  }

  /** Finds q for a flow in kg/s, by Newton's method on logarithms, kept within a bracket. */
  void solve(double flow) {
    follow(flow);
    if (!(uncooledHeat > 0)) {
      logRatio = 0;
      logByVent = 0;
      return;
    }
    logRatio = logRatio <= 0 ? Math.max(logRatio, LEAST_LOG) : 0;
    double low = LEAST_LOG;
    double high = 0;
    for (int i = 0; i < MAX_STEPS; i++) {
      double heat = uncooledHeat * Math.exp(logRatio);
      integrate(heat);
      logByVent = -byFlow / byHeat / heat;
      double step = Math.log(integral * size) * integral / byHeat;
      low = step > 0 ? logRatio : low;
      high = step > 0 ? high : logRatio;
      if (Math.abs(step) < LAST_STEP) {
        logRatio += step;
        return;
      } else if (high - low < LAST_STEP) {
        return;
      }
      logRatio =
          logRatio + step > low && logRatio + step < high ? logRatio + step : (low + high) / 2;
    }
    logRatio = Double.NaN;
  }

  /** Updates q for a small change of the flow, to first order. */
  void follow(double flow) {
    logRatio += logByVent * (flow - vented);
    vented = flow;
  }

  /** On each piece k = k₀ + Δk t and D = D₀ (1 + x t), for t from 0 to 1. */
  private void integrate(double heat) {
    integral = 0;
    byHeat = 0;
    byFlow = 0;
    for (int at = 0; at < length; at += FIELDS) {
      double k = pieces[at + 1];
      double change = pieces[at + 2];
      double inverse = 1 / (heat + vented * pieces[at + 3]);
      double x = vented * pieces[at + 4] * inverse;
      // an = ∫ tⁿ / (1 + x t) dt and bn = ∫ tⁿ / (1 + x t)² dt.
      double b0 = 1 / (1 + x);
      double a0;
      double a1;
      double b1;
      double b2;
      if (x < SERIES) {
        a1 = 1.0 / 2 - x * (1.0 / 3 - x * (1.0 / 4 - x * (1.0 / 5 - x * (1.0 / 6 - x / 7))));
        a0 = 1 - x * a1;
        b2 = 1.0 / 3 - x * (2.0 / 4 - x * (3.0 / 5 - x * 4 / 6));
        b1 = a1 - x * b2;
      } else {
        double perX = 1 / x;
        a0 = Math.log(1 + x) * perX;
        a1 = (1 - a0) * perX;
        b1 = (a0 - b0) * perX;
        b2 = (a1 - b1) * perX;
      }
      double weight = pieces[at] * inverse;
      double squared = weight * (heat * inverse);
      double level = k * b0 + change * b1;
      integral += weight * (k * a0 + change * a1);
      byHeat += squared * level;
      byFlow += squared * (pieces[at + 3] * level + pieces[at + 4] * (k * b1 + change * b2));
    }
  }

  /** q, the heat in W that the inner row receives. */
  double innerHeat() {
    return scale * uncooledHeat * Math.exp(logRatio);
  }

  /**
   * q for reporting. It is 0 if the vapour leaves less of it than the tightest tolerance resolves.
   */
  double deliveredHeat() {
    return logRatio < LEAST_DELIVERED_LOG ? 0 : innerHeat();
  }

  /** The heat in W that enters the outer end. */
  double outerHeat() {
    return innerHeat() + vented * enthalpyRise;
  }

  /** ∂q/∂m. */
  double innerByVent() {
    return innerHeat() * logByVent;
  }

  /** Adds the heat of both ends, with its derivatives, to their terminals. */
  void addTo(Terminals terminals, int inner, int outer) {
    double innerCarried = vented * innerSpecificHeat;
    double byInner = innerCarried;
    double byOuter = 0;
    if (uncooledHeat > 0) {
      int last = length - FIELDS;
      double heat = uncooledHeat * Math.exp(logRatio);
      double atOuter = heat + vented * (pieces[last + 3] + pieces[last + 4]);
      byInner = pieces[1] / byHeat;
      byOuter = (pieces[last + 1] + pieces[last + 2]) / byHeat * (heat / atOuter);
    }
    terminals.add(inner, innerHeat(), innerByVent());
    terminals.add(outer, -outerHeat(), -innerByVent() - enthalpyRise);
    terminals.addSlope(inner, inner, innerCarried - byInner);
    terminals.addSlope(inner, outer, byOuter);
    terminals.addSlope(outer, inner, byInner);
    terminals.addSlope(outer, outer, -byOuter - vented * outerSpecificHeat);
  }
}
