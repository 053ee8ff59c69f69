package org.lamella.solver.internal.published;

import org.lamella.solver.Condition;
import org.lamella.solver.Planck;

/**
 * A series of radiation resistances, with one node for each surface. A node has three resistances,
 * or arms: one to each neighbour, and one to its material. The material has either a fixed
 * potential σT⁴ or a given heat input. Potentials and heat flows are in W/m², so the resistances
 * are pure numbers.
 *
 * <p>One sweep outward and one inward solve the ladder. Unlike a matrix, this allows arms of zero
 * or infinite resistance.
 */
final class ResistanceLadder {
  private final double[] innerArm;
  private final double[] outerArm;
  private final double[] materialArm;
  private final Condition[] conditions;
  private final double[] potentials;
  private final double[] flux;

  ResistanceLadder(Condition[] conditions) {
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

  /**
   * Solves for the potentials. The reference potential is subtracted first, so that equal
   * temperatures give a heat flux of exactly 0.
   */
  void solve(double reference) {
    int size = conditions.length;
    NortonEquivalent[] inside = new NortonEquivalent[size];
    inside[0] = NortonEquivalent.OPEN;
    for (int i = 1; i < size; i++) {
      inside[i] = through(inside[i - 1], i - 1, link(i - 1), reference);
    }
    NortonEquivalent outside = NortonEquivalent.OPEN;
    for (int i = size - 1; i >= 0; i--) {
      double potential =
          hasFixedPotential(i)
              ? fixedPotential(i) - reference
              : inside[i].plus(outside).plus(materialBranch(i, reference)).potential();
      potentials[i] = potential + reference;
      if (i > 0) {
        // Without a path on its inner side, a node's potential may be undefined, but is not needed.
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
      return fixedPotential(node);
    }
    double heat = conditions[node].heatInput();
    if (heat == 0) {
      return Double.isInfinite(materialArm[node]) ? Double.NaN : potentials[node];
    }
    return Double.isNaN(potentials[node])
        ? Double.POSITIVE_INFINITY
        : potentials[node] + heat * materialArm[node];
  }

  /**
   * The radiation potential σθ⁴ between a node and the next, where θ is the brightness temperature.
   */
  double brightness(int node) {
    return Double.isFinite(outerArm[node])
        ? potentials[node] + outerArm[node] * flux[node]
        : potentials[node + 1] - innerArm[node + 1] * flux[node];
  }

  private boolean hasFixedPotential(int node) {
    return conditions[node].isFixed() && materialArm[node] == 0;
  }

  private double fixedPotential(int node) {
    return Planck.emission(conditions[node].temperature());
  }

  private NortonEquivalent materialBranch(int node, double reference) {
    return conditions[node].isFixed()
        ? new NortonEquivalent(
            1 / materialArm[node], (fixedPotential(node) - reference) / materialArm[node])
        : new NortonEquivalent(0, conditions[node].heatInput());
  }

  /**
   * The Norton equivalent of a node and everything behind it, seen through the given resistance.
   */
  private NortonEquivalent through(
      NortonEquivalent behind, int node, double resistance, double reference) {
    if (Double.isInfinite(resistance)) {
      return NortonEquivalent.OPEN;
    }
    if (hasFixedPotential(node)) {
      return new NortonEquivalent(1 / resistance, (fixedPotential(node) - reference) / resistance);
    }
    NortonEquivalent sum = behind.plus(materialBranch(node, reference));
    double share = 1 / (1 + sum.conductance * resistance);
    return new NortonEquivalent(share * sum.conductance, share * sum.source);
  }

  /** A part of the ladder that draws the heat flux conductance × potential − source. */
  private record NortonEquivalent(double conductance, double source) {
    static final NortonEquivalent OPEN = new NortonEquivalent(0, 0);

    NortonEquivalent plus(NortonEquivalent other) {
      return new NortonEquivalent(conductance + other.conductance, source + other.source);
    }

    double potential() {
      return source / conductance;
    }
  }
}
