package org.lamella.io.internal.export.simulation;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.interpolation.BicubicInterpolatingFunction;

/**
 * Interpolates a heat flow Q(T_inner, T_outer) with bicubic Hermite patches, whose slopes are
 * continuous.
 *
 * <p>If Q is zero at equal temperatures, the conductance G = Q / (T_outer − T_inner) is
 * interpolated instead, which keeps the relative error small there. The FMU evaluates the same
 * patches in table.h.
 */
final class BicubicSurface {
  /**
   * The smallest temperature difference at which a conductance is calculated, as a fraction of the
   * temperature.
   */
  private static final double MIN_RELATIVE_DIFFERENCE = 1e-4;

  /** The number of nodes in a finite difference. Five are exact for the T⁴ of radiation. */
  private static final int STENCIL = 5;

  /**
   * A value counts as near zero only below this fraction of the largest value. Otherwise the steep
   * slope at a discontinuity would hide its error.
   */
  private static final double NEAR_ZERO = 0.01;

  private final TemperatureMesh mesh;
  private final boolean isConductance;
  private final ToDoubleFunction<TemperaturePair> heat;

  /** The value f at each node, then ∂f/∂T_inner, ∂f/∂T_outer and ∂²f/∂T_inner∂T_outer. */
  private final List<double[][]> nodes;

  private final BicubicInterpolatingFunction patches;
  private double largest;

  BicubicSurface(
      TemperatureMesh mesh, boolean isConductance, ToDoubleFunction<TemperaturePair> heat) {
    this.mesh = mesh;
    this.isConductance = isConductance;
    this.heat = heat;
    double[][] values = new double[mesh.inner().length][mesh.outer().length];
    for (int i = 0; i < values.length; i++) {
      for (int o = 0; o < values[i].length; o++) {
        values[i][o] = exact(new TemperaturePair(mesh.inner()[i], mesh.outer()[o]));
        largest = Math.max(largest, Math.abs(values[i][o]));
      }
    }
    double[][] byInner = transposed(slopes(mesh.inner(), transposed(values)));
    double[][] byOuter = slopes(mesh.outer(), values);
    double[][] byBoth = slopes(mesh.outer(), byInner);
    nodes = List.of(values, byInner, byOuter, byBoth);
    patches =
        new BicubicInterpolatingFunction(
            mesh.inner(), mesh.outer(), values, byInner, byOuter, byBoth);
  }

  /**
   * Moves nearly equal temperatures slightly apart, so that a conductance can be calculated. Other
   * pairs are returned unchanged.
   */
  static TemperaturePair separated(TemperaturePair pair) {
    double least = MIN_RELATIVE_DIFFERENCE * Math.max(1, pair.warmer());
    if (Math.abs(pair.difference()) >= least) {
      return pair;
    }
    double colder = Math.max(0, (pair.inner() + pair.outer() - least) / 2);
    return new TemperaturePair(colder, colder + least);
  }

  private double exact(TemperaturePair pair) {
    TemperaturePair solved = separated(pair);
    return isConductance
        ? heat.applyAsDouble(solved) / solved.difference()
        : heat.applyAsDouble(pair);
  }

  boolean isConductance() {
    return isConductance;
  }

  List<double[][]> nodes() {
    return nodes;
  }

  /** The heat at a pair within the ranges. */
  double at(TemperaturePair pair) {
    return (isConductance ? pair.difference() : 1) * patches.value(pair.inner(), pair.outer());
  }

  /**
   * The relative error |f_interpolated − f| / max(|f|, floor). The floor matters where the heat
   * flow passes through zero, and is the change in f caused by 1 K at each boundary (2 K for a
   * conductance below 1 K).
   */
  double error(TemperaturePair pair) {
    double exact = exact(pair);
    double absoluteError = Math.abs(patches.value(pair.inner(), pair.outer()) - exact);
    // Without a floor, a purely radiative conductance (∝ T³) would be refined without end towards 0
    // K.
    double floor = isConductance && pair.warmer() > 1 ? 0 : change(pair, isConductance ? 2 : 1);
    return absoluteError == 0 ? 0 : absoluteError / Math.max(Math.abs(exact), floor);
  }

  /** The largest change in the interpolated value if each boundary moves by the given step. */
  private double change(TemperaturePair pair, double kelvin) {
    int i = TemperatureMesh.cell(mesh.inner(), pair.inner());
    int o = TemperatureMesh.cell(mesh.outer(), pair.outer());
    double steepest = 0;
    for (int corner = 0; corner < 4; corner++) {
      steepest =
          Math.max(
              steepest,
              Math.abs(nodes.get(1)[i + corner / 2][o + corner % 2])
                  + Math.abs(nodes.get(2)[i + corner / 2][o + corner % 2]));
    }
    return Math.min(kelvin * steepest, NEAR_ZERO * largest);
  }

  /**
   * The derivative along each row at each node: f′(x_a) = Σ_j L_j′(x_a) (f_j − f_a), where L_j are
   * the Lagrange basis polynomials of the nearest nodes.
   */
  private static double[][] slopes(double[] x, double[][] rows) {
    double[][] slopes = new double[rows.length][x.length];
    for (int at = 0; at < x.length; at++) {
      int first = Math.max(0, Math.min(at - STENCIL / 2, x.length - STENCIL));
      for (int j = first; j < first + STENCIL; j++) {
        // L_j′(x_a) = 1 / (x_j − x_a) × Π (x_a − x_k) / (x_j − x_k), over all k except j and a.
        double weight = j == at ? 0 : 1 / (x[j] - x[at]);
        for (int k = first; k < first + STENCIL; k++) {
          weight *= k == j || k == at ? 1 : (x[at] - x[k]) / (x[j] - x[k]);
        }
        for (int row = 0; row < rows.length; row++) {
          slopes[row][at] += weight * (rows[row][j] - rows[row][at]);
        }
      }
    }
    return slopes;
  }

  private static double[][] transposed(double[][] rows) {
    double[][] columns = new double[rows[0].length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        columns[j][i] = rows[i][j];
      }
    }
    return columns;
  }
}
