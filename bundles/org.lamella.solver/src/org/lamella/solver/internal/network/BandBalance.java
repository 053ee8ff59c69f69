package org.lamella.solver.internal.network;

import java.util.Arrays;
import org.lamella.solver.internal.linear.LinkMatrix;
import org.lamella.solver.internal.linear.Vectors;

/**
 * The heat balance of every unknown in one spectral band, with its Jacobian. Each unknown has a
 * potential in W/m²: the black-body emission of a node, or π times the mean intensity of a stream
 * and its opposite. Potentials are relative to the band's emission at the reference temperature.
 */
public final class BandBalance {
  private final LinkMatrix matrix = new LinkMatrix();

  /** A stream's radiation potential, or a node's emission, in W/m². */
  private double[] potential = new double[0];

  /** The potential's derivative by the unknown: 1 for a stream, ∂(emission)/∂T for a node. */
  private double[] slope = new double[0];

  /** The net heat into each unknown, in W per m² of the inner wall. */
  private double[] heat = new double[0];

  private int size;

  /** The potential of an unknown. */
  public double potential(int unknown) {
    return potential[unknown];
  }

  /** The potential's derivative by the unknown. */
  public double slope(int unknown) {
    return slope[unknown];
  }

  /** Copies out the net heat into each unknown. */
  public void copyHeat(double[] into) {
    System.arraycopy(heat, 0, into, 0, size);
  }

  /** The Jacobian, for the iteration to factorise and solve with. */
  public LinkMatrix matrix() {
    return matrix;
  }

  void resize(int newSize) {
    size = newSize;
    potential = Vectors.atLeast(potential, size);
    slope = Vectors.atLeast(slope, size);
    heat = Vectors.atLeast(heat, size);
    Arrays.fill(slope, 0, size, 1);
  }

  /** Empties the heat and the Jacobian; see {@link NetworkGrid#reset}. */
  void clear(NetworkGrid grid, boolean allNodesGiven) {
    Arrays.fill(heat, 0, size, 0);
    grid.reset(matrix, allNodesGiven);
  }

  void setPotential(int unknown, double value) {
    potential[unknown] = value;
  }

  void setEmission(int node, double value, double byTemperature) {
    potential[node] = value;
    slope[node] = byTemperature;
  }

  /** Moves the potentials by a step of the unknowns. */
  void advance(double[] change) {
    for (int k = 0; k < size; k++) {
      potential[k] += slope[k] * change[k];
    }
  }

  /** Brings the free unknowns into balance by one linear step, with the given work array. */
  void settle(double[] zeros) {
    matrix.factorise();
    matrix.solve(heat, zeros);
    advance(zeros);
  }

  /**
   * Finds the potentials of the streams from the emission of the nodes. The matrix must hold the
   * factors of {@link NetworkState#factoriseRadiation}.
   */
  void radiate() {
    Arrays.fill(heat, 0, size, 0);
    matrix.solve(heat, potential);
  }

  void addHeat(int unknown, double value) {
    heat[unknown] += value;
  }

  /**
   * Adds a heat flow from unknown {@code high} to unknown {@code low}. It increases by {@code
   * byHigh} per unit of the former, and decreases by {@code byLow} per unit of the latter.
   */
  void addFlow(int low, int high, double flow, double byHigh, double byLow) {
    heat[low] += flow;
    heat[high] -= flow;
    matrix.addPair(low, high, byHigh, byLow);
  }

  /**
   * Adds a heat flow that leaves the network at a node, and its derivative by the node's
   * temperature.
   */
  void addSink(int node, double flow, double rate) {
    heat[node] -= flow;
    matrix.addSink(node, rate);
  }

  /** Joins two unknowns, low &lt; high, by a conductance between their potentials. */
  void link(int low, int high, double conductance) {
    double flow = conductance * (potential[high] - potential[low]);
    addFlow(low, high, flow, conductance * slope[high], conductance * slope[low]);
  }

  /** The mean potential of the unknowns from the first on, with weights that add up to 1. */
  public double mean(int first, double[] weight) {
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
    addLinkEnd(a, weightA, b, weightB, conductance, flow);
    addLinkEnd(b, weightB, a, weightA, conductance, -flow);
  }

  /**
   * Adds the Jacobian terms for such a link whose conductance changes with a node's temperature.
   */
  void addConductanceSlope(
      int a, double[] weightA, int b, double[] weightB, double rate, int node) {
    double flow = rate * (mean(b, weightB) - mean(a, weightA));
    for (int m = 0; m < weightA.length; m++) {
      matrix.add(a + m, node, weightA[m] * flow);
    }
    for (int m = 0; m < weightB.length; m++) {
      matrix.add(b + m, node, -weightB[m] * flow);
    }
  }

  /**
   * Mixes the streams at a diffuse surface. Streams m and n are joined by the conductance 2 W_m
   * W_n, where W are their flux weights.
   */
  void mixStreams(int site, double[] weight, double area) {
    for (int m = 0; m < weight.length - 1; m++) {
      for (int n = m + 1; n < weight.length; n++) {
        link(site + m, site + n, 2 * area * weight[m] * weight[n]);
      }
    }
  }

  private void addLinkEnd(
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
