package org.lamella.solver.internal.network;

import java.util.Arrays;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Planck;
import org.lamella.solver.Settings;

/**
 * The values of a grid's unknowns, and the heat balance that they give. Temperatures are counted
 * from the lowest fixed one, and potentials from its emission, so that a tiny difference keeps its
 * digits.
 */
final class State {
  /**
   * Where optics change with temperature, so much is always absorbed, to define that temperature.
   */
  static final double TRACE = 1e-12;

  /**
   * Curves are read as their mean over this relative range, which turns a step into a steep ramp.
   */
  private static final double RAMP = 1e-6;

  final Grid grid = new Grid();
  Balance[] balances = new Balance[0];

  /** The lowest and the highest fixed temperature, in K. */
  double reference;

  double highest;

  /** Whether any node has a heat input. */
  boolean heated;

  /** Slopes are taken no lower than at this temperature, since that of σT⁴ vanishes at 0 K. */
  double floor;

  /** Each node's temperature less the reference. */
  double[] offset = new double[0];

  /** How strongly each node's temperature acts by conduction and by radiation, in W/(m² K). */
  double[] conductive = new double[0];

  double[] radiative = new double[0];

  private double[] ofEmission;
  private double[] ofSlope;
  private double[] ofReference;

  /** Fits the arrays to a grid that has just been built. */
  void fit() {
    int bands = grid.bands.count();
    if (balances.length != bands) {
      int kept = Math.min(bands, balances.length);
      balances = Arrays.copyOf(balances, bands);
      for (int b = kept; b < bands; b++) {
        balances[b] = new Balance();
      }
      ofEmission = new double[bands];
      ofSlope = new double[bands];
      ofReference = new double[bands];
    }
    for (Balance balance : balances) {
      balance.resize(grid.size);
      Arrays.fill(balance.slope, 0, grid.size, 1);
    }
    offset = LinkMatrix.zeroed(offset, grid.size);
    grid.bands.fractions(reference, ofReference, ofSlope);
  }

  double temperature(int node) {
    return reference + offset[node];
  }

  /** Sets the fixed nodes to their temperatures. */
  void hold() {
    for (int i = 0; i < grid.nodeCount; i++) {
      int node = grid.nodes[i];
      if (grid.isFixed[node]) {
        offset[node] = grid.given[node] - reference;
      }
    }
  }

  /** σT⁴ less its value at the reference. */
  double excess(double rise) {
    double temperature = reference + rise;
    return Planck.SIGMA
        * rise
        * (temperature + reference)
        * (temperature * temperature + reference * reference);
  }

  /** A heat flux that is no more than rounding, in W/m². */
  double noise() {
    return 1e-18 * (excess(highest - reference) + (highest - reference));
  }

  /** Works out each node's emission in each band. */
  void emit() {
    for (int i = 0; i < grid.nodeCount; i++) {
      int node = grid.nodes[i];
      double temperature = temperature(node);
      double held = temperature > floor ? temperature : floor;
      double slope = 4 * Planck.SIGMA * held * held * held;
      double excess = excess(offset[node]);
      if (balances.length == 1) {
        balances[0].potential[node] = excess;
        balances[0].slope[node] = slope;
        continue;
      }
      grid.bands.fractions(temperature, ofEmission, ofSlope);
      boolean close = Math.abs(offset[node]) < 1e-7 * reference;
      for (int b = 0; b < balances.length; b++) {
        balances[b].potential[node] =
            close
                ? excess * ofSlope[b]
                : Planck.emission(temperature) * ofEmission[b]
                    - Planck.emission(reference) * ofReference[b];
        balances[b].slope[node] = slope * ofSlope[b];
      }
    }
  }

  /** Brings the radiation into balance with the temperatures as they are. */
  void settleRadiation(Settings settings) {
    emit();
    for (int b = 0; b < balances.length; b++) {
      Balance balance = balances[b];
      assembleRadiation(b, grid.isNode, true, settings);
      balance.matrix.factorise();
      Arrays.fill(balance.change, 0, grid.size, 0);
      balance.matrix.solve(balance.heat, balance.change);
      for (int k = 0; k < grid.size; k++) {
        balance.potential[k] += balance.change[k];
      }
    }
  }

  private void assembleRadiation(int band, boolean[] held, boolean frozen, Settings settings) {
    settings.checkCancelled();
    Arrays.fill(balances[band].heat, 0, grid.size, 0);
    balances[band].matrix.reset(grid.size, grid.start, held);
    for (int i = 0; i < grid.radiators.size(); i++) {
      grid.radiators.get(i).addTo(this, band, frozen);
    }
  }

  /** Works out the heat into every unknown, and the Jacobians; see {@link Radiator#addTo}. */
  void assemble(boolean frozen, Settings settings) {
    emit();
    conductive = LinkMatrix.zeroed(conductive, grid.size);
    radiative = LinkMatrix.zeroed(radiative, grid.size);
    for (int b = 0; b < balances.length; b++) {
      assembleRadiation(b, balances.length == 1 ? grid.isFixed : grid.isNode, frozen, settings);
    }
    for (int i = 0; i < grid.conductors.size(); i++) {
      grid.conductors.get(i).addTo(this, frozen);
    }
    for (int i = 0; heated && i < grid.nodeCount; i++) {
      int node = grid.nodes[i];
      balances[0].heat[node] += grid.isFixed[node] ? 0 : grid.given[node];
    }
  }

  /**
   * A surface's property at the temperature of its node. A free node may come to rest on a step of
   * the curve, with a value in between.
   */
  double property(Coefficient curve, int node, double temperature) {
    return grid.isFixed[node] ? curve.at(temperature) : property(curve, temperature, temperature);
  }

  /** The mean of a property between two temperatures. */
  double property(Coefficient curve, double a, double b) {
    if (curve.isConstant()) {
      return curve.min();
    }
    return curve.mean(Math.min(a, b) * (1 - RAMP), Math.max(a, b) * (1 + RAMP));
  }

  double absorptance(Coefficient curve, int node, double temperature) {
    return curve.isConstant() ? curve.min() : Math.max(TRACE, property(curve, node, temperature));
  }

  /** The brightness temperature of the mean intensity at a site, in K. */
  double brightness(int first, Streams streams) {
    double sum = Planck.emission(reference);
    for (Balance balance : balances) {
      sum += balance.mean(first, streams.meanWeight);
    }
    return Planck.temperature(sum);
  }
}
