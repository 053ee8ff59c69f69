package org.lamella.solver.internal.network;

import java.util.Arrays;
import java.util.Optional;
import org.lamella.solver.Settings;
import org.lamella.solver.internal.linear.LinkMatrix;
import org.lamella.solver.internal.spectrum.FractionSeries;

/**
 * The radiation of all bands and streams, condensed into one link between each pair of nodes. If no
 * optical property changes with temperature, node j sends node i the net flux Σ_b R_bij (E_b(T_j) −
 * E_b(T_i)) in W/m², where E_b is the emission in band b and the exchange factor R_bij is constant.
 * With the emission as a {@link FractionSeries}, the sum over the bands is taken once, here. An
 * iteration then costs the same for any number of bands and streams.
 */
public final class RadiationExchange {
  /** With more nodes, the links would take too much memory. */
  private static final int MAX_NODES = 1000;

  /**
   * An iteration band by band takes about as long as this many multiplications for each unknown,
   * plus WORK_PER_ENTRY for each entry in its row of the Jacobian, plus the factorisation.
   */
  private static final double WORK_PER_UNKNOWN = 150;

  private static final double WORK_PER_ENTRY = 10;

  private final FractionSeries series;

  /** For node i: the factor of each term, for each node j &gt; i in turn. */
  private final double[][] factors;

  /** By node, then by term. */
  private final double[][] emission;

  private final double[][] slope;

  private RadiationExchange(FractionSeries series, int nodes) {
    this.series = series;
    factors = new double[nodes][];
    Arrays.setAll(factors, i -> new double[(nodes - 1 - i) * series.terms()]);
    emission = new double[nodes][series.terms()];
    slope = new double[nodes][series.terms()];
  }

  /**
   * Condenses the radiation of a state. It is empty if that is not possible, or would not be
   * quicker.
   *
   * @param coldest the lowest temperature in K at which it will be used
   * @param hottest the highest
   * @param tolerance the relative error allowed in the emission of a band
   */
  public static Optional<RadiationExchange> of(
      NetworkState state, double coldest, double hottest, double tolerance, Settings settings) {
    NetworkGrid grid = state.grid();
    if (grid.bands().count() == 1 || grid.opticsVary() || grid.nodeCount() > MAX_NODES) {
      return Optional.empty();
    }
    Optional<FractionSeries> series =
        FractionSeries.of(grid.bands(), coldest, hottest, tolerance)
            .filter(found -> isQuicker(grid, found.terms()));
    if (series.isEmpty()) {
      return Optional.empty();
    }
    RadiationExchange exchange = new RadiationExchange(series.get(), grid.nodeCount());
    state.factoriseRadiation(settings);
    for (int b = 0; b < state.bandCount(); b++) {
      settings.checkCancelled();
      if (state.balance(b).matrix().isolated() != null) {
        return Optional.empty();
      }
      exchange.addBand(grid, state.balance(b).matrix(), series.get().coefficients(b));
    }
    return Optional.of(exchange);
  }

  private static boolean isQuicker(NetworkGrid grid, int terms) {
    double perBand = 0;
    for (int k = 0; k < grid.size(); k++) {
      double width = grid.reach(k) - k;
      perBand += WORK_PER_UNKNOWN + width * (WORK_PER_ENTRY + width);
    }
    double nodes = grid.nodeCount();
    return nodes * nodes * (nodes / 3 + 2 * terms) < grid.bands().count() * perBand;
  }

  /** Finds R_bij = R_bji as the heat that node j receives from a unit emission of node i. */
  private void addBand(NetworkGrid grid, LinkMatrix band, double[] coefficients) {
    double[] heat = new double[grid.size()];
    double[] potential = new double[grid.size()];
    for (int i = 0; i < factors.length; i++) {
      int source = grid.node(i);
      Arrays.fill(heat, source, heat.length, 0);
      potential[source] = 1;
      band.solveFrom(source, heat, potential);
      double[] row = factors[i];
      for (int j = i + 1, at = 0; j < factors.length; j++) {
        double received = heat[grid.node(j)];
        for (double coefficient : coefficients) {
          row[at++] += received * coefficient;
        }
      }
    }
  }

  /** Whether it holds at a temperature in K. */
  public boolean covers(double temperature) {
    return series.covers(temperature);
  }

  /** Adds the links to the net heat in W/m² and to a full Jacobian, both indexed by node. */
  public void addTo(NetworkState state, double[] heat, LinkMatrix matrix) {
    NetworkGrid grid = state.grid();
    for (int i = 0; i < factors.length; i++) {
      series.emit(Math.max(state.temperature(grid.node(i)), state.floor()), emission[i], slope[i]);
    }
    double[] radiative = new double[factors.length];
    for (int i = 0; i < factors.length; i++) {
      addLinksOf(i, heat, radiative, matrix);
      state.addRadiative(grid.node(i), radiative[i]);
    }
  }

  private void addLinksOf(int low, double[] heat, double[] radiative, LinkMatrix matrix) {
    double[] row = factors[low];
    double[] lowEmission = emission[low];
    double[] lowSlope = slope[low];
    for (int high = low + 1, at = 0; high < factors.length; high++) {
      double[] highEmission = emission[high];
      double[] highSlope = slope[high];
      double flow = 0;
      double byHigh = 0;
      double byLow = 0;
      for (int k = 0; k < lowEmission.length; k++) {
        double factor = row[at++];
        flow += factor * (highEmission[k] - lowEmission[k]);
        byHigh += factor * highSlope[k];
        byLow += factor * lowSlope[k];
      }
      // Where a band emits next to nothing, the error of its series can make a slope negative.
      byHigh = Math.abs(byHigh);
      byLow = Math.abs(byLow);
      heat[low] += flow;
      heat[high] -= flow;
      radiative[low] += byLow;
      radiative[high] += byHigh;
      matrix.addPair(low, high, byHigh, byLow);
    }
  }
}
