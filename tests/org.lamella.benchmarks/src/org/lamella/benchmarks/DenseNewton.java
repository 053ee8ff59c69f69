package org.lamella.benchmarks;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.lamella.solver.Blanket;
import org.lamella.solver.Coefficient;
import org.lamella.solver.GasFill;
import org.lamella.solver.Planck;
import org.lamella.solver.Problem;
import org.lamella.solver.Wall;

/**
 * The equations of chain for one opaque blanket with a spacer and gas, by Newton's method with a
 * dense LU. Unknown 2i is the radiation potential of gap i, and 2i − 1 the temperature of screen i.
 * The Jacobian is filled link by link, so only its factorisation is dense.
 */
final class DenseNewton {
  private static final double NUDGE = 1e-6;

  private final Problem problem;
  private final Blanket blanket;
  private final double spacer;
  private final double free;
  private final int size;
  private final double[] x;
  private double[] heat;
  private double[][] jacobian;

  DenseNewton(Problem problem) {
    this.problem = problem;
    blanket = (Blanket) problem.layers().get(1);
    spacer = blanket.contact().spacer().orElseThrow().densityFactor(blanket.layerDensity());
    free = blanket.gas().orElseThrow().freeConductance(GasFill.GAUGE_TEMPERATURE);
    size = 2 * blanket.count() + 1;
    x = new double[size];
    for (int k = 0; k < size; k++) {
      double temperature = value(-1) + (value(size) - value(-1)) * (k + 1) / (size + 1);
      x[k] = k % 2 == 0 ? Planck.emission(temperature) : temperature;
    }
  }

  /** The heat flux, iterated as far as chain iterates it. */
  double solve() {
    double largest;
    do {
      assemble();
      RealVector step =
          new LUDecomposition(new Array2DRowRealMatrix(jacobian, false))
              .getSolver()
              .solve(new ArrayRealVector(heat, false));
      largest = 0;
      for (int k = 0; k < size; k++) {
        x[k] -= step.getEntry(k);
        largest = Math.max(largest, k % 2 * Math.abs(step.getEntry(k) / x[k]));
      }
    } while (largest > 2e-5);
    return absorbed(-1, value(-1), x[0]) + conducted(value(-1), x[1]);
  }

  private void assemble() {
    heat = new double[size];
    jacobian = new double[size][size];
    for (int gap = 0; gap < size; gap += 2) {
      double a = value(gap - 1);
      double b = value(gap + 1);
      double flow = conducted(a, b);
      link(gap - 1, gap + 1, flow, conducted(a + NUDGE, b), conducted(a, b + NUDGE));
      for (int face = gap - 1; face <= gap + 1; face += 2) {
        double own = value(face);
        link(
            face,
            gap,
            absorbed(face, own, x[gap]),
            absorbed(face, own + NUDGE, x[gap]),
            absorbed(face, own, x[gap] + NUDGE));
      }
    }
  }

  /** A flow into one unknown from another, with its values when each of them is nudged. */
  private void link(int into, int from, double flow, double intoNudged, double fromNudged) {
    for (int row : new int[] {into, from}) {
      if (isUnknown(row)) {
        int sign = row == into ? 1 : -1;
        heat[row] += sign * flow;
        if (isUnknown(into)) {
          jacobian[row][into] += sign * (intoNudged - flow) / NUDGE;
        }
        if (isUnknown(from)) {
          jacobian[row][from] += sign * (fromNudged - flow) / NUDGE;
        }
      }
    }
  }

  private double conducted(double a, double b) {
    double width = blanket.thickness() / (blanket.count() + 1);
    double gas =
        1 / (1 / free + width / blanket.gas().orElseThrow().gas().conductivity().mean(a, b));
    return (gas + spacer * blanket.contact().spacer().orElseThrow().temperatureFactor((a + b) / 2))
        * (b - a);
  }

  private double absorbed(int face, double temperature, double potential) {
    Coefficient curve =
        isUnknown(face)
            ? blanket.optics().innerEmissivity()
            : (face < 0 ? problem.innerWall() : (Wall) problem.outerBoundary()).emissivity();
    return (potential - Planck.emission(temperature)) / (1 / curve.at(temperature) - 0.5);
  }

  private boolean isUnknown(int index) {
    return index >= 0 && index < size;
  }

  private double value(int index) {
    return isUnknown(index)
        ? x[index]
        : index < 0 ? problem.innerTemperature() : problem.outerTemperature();
  }
}
