package org.lamella.solver.internal.network;

/**
 * The heat balance of every unknown in one band, with its Jacobian. Potentials are counted from the
 * band's emission at the reference temperature.
 */
final class Balance {
  final LinkMatrix matrix = new LinkMatrix();

  /** A stream's radiation potential, or a node's emission, in W/m². */
  double[] potential = new double[0];

  /** The potential's derivative by the unknown: 1 for a stream, ∂(emission)/∂T for a node. */
  double[] slope = new double[0];

  /** The net heat into each unknown, in W per m² of the inner wall. */
  double[] heat = new double[0];

  /** The last Newton step. */
  double[] change = new double[0];

  void resize(int size) {
    if (potential.length < size) {
      potential = new double[size];
      slope = new double[size];
      heat = new double[size];
      change = new double[size];
    }
  }

  /** Joins two unknowns, low &lt; high, by a conductance between their potentials. */
  void link(int low, int high, double conductance) {
    double flow = conductance * (potential[high] - potential[low]);
    heat[low] += flow;
    heat[high] -= flow;
    matrix.addPair(low, high, conductance * slope[high], conductance * slope[low]);
  }

  /** The mean potential of the unknowns from the first on, with weights that add up to 1. */
  double mean(int first, double[] weight) {
    double sum = 0;
    for (int m = 1; m < weight.length; m++) {
      sum += weight[m] * (potential[first + m] - potential[first]);
    }
    return potential[first] + sum;
  }

  /** Joins the weighted means of two sets of unknowns, as a diffuse surface does. */
  void link(int a, double[] weightA, int b, double[] weightB, double conductance) {
    if (weightA.length + weightB.length == 2) {
      link(Math.min(a, b), Math.max(a, b), conductance);
      return;
    }
    double flow = conductance * (mean(b, weightB) - mean(a, weightA));
    pull(a, weightA, b, weightB, conductance, flow);
    pull(b, weightB, a, weightA, conductance, -flow);
  }

  /** Adds to the Jacobian that such a link's conductance changes with the temperature of a node. */
  void vary(int a, double[] weightA, int b, double[] weightB, double rate, int node) {
    double flow = rate * (mean(b, weightB) - mean(a, weightA));
    for (int m = 0; m < weightA.length; m++) {
      matrix.add(a + m, node, weightA[m] * flow);
    }
    for (int m = 0; m < weightB.length; m++) {
      matrix.add(b + m, node, -weightB[m] * flow);
    }
  }

  /**
   * What leaves a diffuse surface is the same in all directions: it joins the streams by 2 W_m W_n.
   */
  void diffuse(int site, double[] weight, double area) {
    for (int m = 0; m < weight.length - 1; m++) {
      for (int n = m + 1; n < weight.length; n++) {
        link(site + m, site + n, 2 * area * weight[m] * weight[n]);
      }
    }
  }

  private void pull(
      int a, double[] weightA, int b, double[] weightB, double conductance, double flow) {
    for (int m = 0; m < weightA.length; m++) {
      heat[a + m] += weightA[m] * flow;
      for (int n = 0; n < weightB.length; n++) {
        matrix.add(a + m, b + n, conductance * weightA[m] * weightB[n] * slope[b + n]);
      }
      for (int n = 0; n < weightA.length; n++) {
        matrix.add(a + m, a + n, -conductance * weightA[m] * weightA[n]);
      }
    }
  }
}
