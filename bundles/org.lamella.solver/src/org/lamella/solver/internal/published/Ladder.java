package org.lamella.solver.internal.published;

import org.lamella.solver.Condition;
import org.lamella.solver.Planck;

/**
 * A row of radiation resistances. Each node has an arm to either side and a third to its material,
 * which is held at a potential σT⁴ or is given heat. Two sweeps solve it, so that an arm may be 0
 * or infinite, which a matrix would not allow.
 */
final class Ladder {
  private final double[] innerArm;
  private final double[] outerArm;
  private final double[] materialArm;
  private final Condition[] conditions;
  private final double[] potentials;
  private final double[] flux;

  Ladder(Condition[] conditions) {
    this.conditions = conditions.clone();
    innerArm = new double[conditions.length];
    outerArm = new double[conditions.length];
    materialArm = new double[conditions.length];
    potentials = new double[conditions.length];
    flux = new double[conditions.length - 1];
  }

  void setArms(int node, double inner, double outer, double material) {
    innerArm[node] = inner;
    outerArm[node] = outer;
    materialArm[node] = material;
  }

  /** Solves for potentials; the given one is subtracted first, so that equal ones pass no heat. */
  void solve(double reference) {
    int size = conditions.length;
    Side[] inside = new Side[size];
    inside[0] = Side.OPEN;
    for (int i = 1; i < size; i++) {
      inside[i] = through(inside[i - 1], i - 1, link(i - 1), reference);
    }
    Side outside = Side.OPEN;
    for (int i = size - 1; i >= 0; i--) {
      double potential =
          isPinned(i)
              ? held(i) - reference
              : inside[i].plus(outside).plus(own(i, reference)).potential();
      potentials[i] = potential + reference;
      if (i > 0) {
        // With no path on its inner side, a node's own potential may be undefined and is not
        // needed.
        double drawn = inside[i].conductance == 0 ? 0 : inside[i].conductance * potential;
        flux[i - 1] = drawn - inside[i].source;
        outside = through(outside, i, link(i - 1), reference);
      }
    }
  }

  /** The resistance between a node and the next. */
  double link(int node) {
    return outerArm[node] + innerArm[node + 1];
  }

  /** The heat flux into a node from the next. */
  double flux(int node) {
    return flux[node];
  }

  /** σT⁴ of a node's material: NaN if undefined, and infinite if its heat cannot leave. */
  double emission(int node) {
    if (conditions[node].isFixed()) {
      return held(node);
    }
    double heat = conditions[node].heatInput();
    if (heat == 0) {
      return Double.isInfinite(materialArm[node]) ? Double.NaN : potentials[node];
    }
    return Double.isNaN(potentials[node])
        ? Double.POSITIVE_INFINITY
        : potentials[node] + heat * materialArm[node];
  }

  /** σθ⁴ between a node and the next. */
  double brightness(int node) {
    return Double.isFinite(outerArm[node])
        ? potentials[node] + outerArm[node] * flux[node]
        : potentials[node + 1] - innerArm[node + 1] * flux[node];
  }

  private boolean isPinned(int node) {
    return conditions[node].isFixed() && materialArm[node] == 0;
  }

  private double held(int node) {
    return Planck.emission(conditions[node].temperature());
  }

  private Side own(int node, double reference) {
    return conditions[node].isFixed()
        ? new Side(1 / materialArm[node], (held(node) - reference) / materialArm[node])
        : new Side(0, conditions[node].heatInput());
  }

  /** What lies behind a node, with the node, seen across the given resistance. */
  private Side through(Side behind, int node, double resistance, double reference) {
    if (Double.isInfinite(resistance)) {
      return Side.OPEN;
    }
    if (isPinned(node)) {
      return new Side(1 / resistance, (held(node) - reference) / resistance);
    }
    Side sum = behind.plus(own(node, reference));
    double share = 1 / (1 + sum.conductance * resistance);
    return new Side(share * sum.conductance, share * sum.source);
  }

  /** A part of the network that draws the heat conductance × potential − source. */
  private record Side(double conductance, double source) {
    static final Side OPEN = new Side(0, 0);

    Side plus(Side other) {
      return new Side(conductance + other.conductance, source + other.source);
    }

    double potential() {
      return source / conductance;
    }
  }
}
