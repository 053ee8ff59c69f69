package org.lamella.solver.internal.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The generalised minimal residual method (GMRES), without restarts. The iterative solvers of
 * Commons Math cannot be used, because they need a symmetric matrix.
 */
public final class Gmres {
  private Gmres() {}

  /**
   * Solves A x = b, starting from x = 0. Each step extends an orthonormal basis of the Krylov space
   * (Arnoldi's process), and a Givens rotation keeps the least-squares problem triangular.
   *
   * @param matrix returns the product A v as a new array
   * @param x must be zero on entry, and receives the solution
   * @param reduction the required value of |b − A x| / |b|
   * @return whether that reduction was reached within the given number of steps
   */
  public static boolean solve(
      UnaryOperator<double[]> matrix, double[] b, double[] x, double reduction, int steps) {
    double norm = Math.sqrt(Vectors.dot(b, b));
    if (norm == 0) {
      return true;
    }
    List<double[]> basis = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    double[] cos = new double[steps];
    double[] sin = new double[steps];
    double[] rightSide = new double[steps + 1];
    rightSide[0] = norm;
    double[] next = b.clone();
    double length = norm;
    int k = 0;
    for (; k < steps && Math.abs(rightSide[k]) > reduction * norm; k++) {
      for (int i = 0; i < next.length; i++) {
        next[i] /= length;
      }
      basis.add(next);
      next = matrix.apply(next);
      double[] column = new double[k + 1];
      for (int j = 0; j <= k; j++) {
        column[j] = Vectors.dot(next, basis.get(j));
        addTo(next, -column[j], basis.get(j));
      }
      length = Math.sqrt(Vectors.dot(next, next));
      for (int j = 0; j < k; j++) {
        double rotated = cos[j] * column[j] + sin[j] * column[j + 1];
        column[j + 1] = cos[j] * column[j + 1] - sin[j] * column[j];
        column[j] = rotated;
      }
      double radius = Math.sqrt(column[k] * column[k] + length * length);
      if (!(radius > 0)) {
        break;
      }
      cos[k] = column[k] / radius;
      sin[k] = length / radius;
      column[k] = radius;
      columns.add(column);
      rightSide[k + 1] = -sin[k] * rightSide[k];
      rightSide[k] *= cos[k];
    }
    for (int j = k - 1; j >= 0; j--) {
      double[] column = columns.get(j);
      double part = rightSide[j] / column[j];
      for (int i = 0; i < j; i++) {
        rightSide[i] -= part * column[i];
      }
      addTo(x, part, basis.get(j));
    }
    return Math.abs(rightSide[k]) <= reduction * norm;
  }

  private static void addTo(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }
}
