package org.lamella.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lamella.solver.Stacks.assertClose;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.lamella.solver.internal.linear.Gmres;
import org.lamella.solver.internal.linear.LinkMatrix;

/** The banded solve and GMRES against a dense LU. */
class LinearAlgebraTest {
  @Test
  void theBandedSolveEqualsTheDenseOne() {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int size = random.nextInt(2, 30);
      int[] start = new int[size + 1];
      boolean[] held = new boolean[size];
      for (int k = 0, reach = 0; k < size; k++) {
        reach = Math.min(size - 1, Math.max(reach, k + random.nextInt(1, 6)));
        start[k + 1] = start[k] + reach - k;
        held[k] = k == seed % size || random.nextInt(6) == 0;
      }
      LinkMatrix banded = new LinkMatrix();
      banded.reset(size, start, held);
      RealMatrix dense = fill(banded, start, held, random);
      double[] before = random.doubles(size, -1, 1).toArray();
      double[] heat = before.clone();
      double[] change = random.doubles(size, -1, 1).toArray();
      double[] expected = solveDense(dense, held, before, change);
      banded.factorise();
      banded.solve(heat, change);
      assertArrayEquals(expected, change, 1e-10, "seed " + seed);
      double[] gained = dense.operate(expected);
      for (int k = 0; k < size; k++) {
        assertEquals(before[k] + gained[k], held[k] ? heat[k] : 0, 1e-10, "seed " + seed);
      }
      assertNull(banded.isolated());
    }
  }

  @Test
  void copperBesideAVacuumLosesNoDigits() {
    LinkMatrix matrix = chain(new boolean[] {true, false, false, true}, 1e-9, 1e12, 3e-9);
    matrix.factorise();
    double[] heat = new double[4];
    double[] change = {0, 0, 0, 1};
    matrix.solve(heat, change);
    assertClose(0.75, change[1], 1e-15);
    assertClose(0.75e-9, heat[0], 1e-15);
  }

  @Test
  void findsWhatIsLinkedToNoHeldUnknownAndNoLeak() {
    LinkMatrix matrix =
        chain(new boolean[] {true, false, false, false, false, false}, 1, 0, 1, 0, 1);
    matrix.addSink(5, 2);
    matrix.factorise();
    assertArrayEquals(new boolean[] {false, false, true, true, false, false}, matrix.isolated());
  }

  @Test
  void gmresEqualsTheDenseSolveOrSaysThatItStoppedShort() {
    for (int seed = 0; seed < 50; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int size = random.nextInt(5, 40);
      RealMatrix matrix = new Array2DRowRealMatrix(size, size);
      for (int i = 0; i < size; i++) {
        matrix.setRow(i, random.doubles(size, -1, 1).toArray());
        matrix.addToEntry(i, i, 2 * Math.sqrt(size));
      }
      double[] right = random.doubles(size, -1, 1).toArray();
      double[] found = new double[size];
      assertTrue(Gmres.solve(matrix::operate, right, found, 1e-12, size));
      assertArrayEquals(solve(matrix, right), found, 1e-10, "seed " + seed);
      assertFalse(Gmres.solve(matrix::operate, right, new double[size], 1e-12, 2));
    }
  }

  /** Gives both the same unsymmetric links, and some leaks. */
  private static RealMatrix fill(
      LinkMatrix banded, int[] start, boolean[] held, SplittableRandom random) {
    RealMatrix dense = new Array2DRowRealMatrix(held.length, held.length);
    for (int k = 0; k < held.length; k++) {
      for (int j = k + 1; j <= k + start[k + 1] - start[k]; j++) {
        double byHigh = random.nextDouble(0.1, 10);
        double byLow = random.nextDouble(0.1, 10);
        banded.addPair(k, j, byHigh, byLow);
        dense.addToEntry(k, j, byHigh);
        dense.addToEntry(j, j, -byHigh);
        dense.addToEntry(j, k, byLow);
        dense.addToEntry(k, k, -byLow);
      }
      double leak = random.nextInt(5) == 0 ? random.nextDouble() : 0;
      banded.addSink(k, leak);
      dense.addToEntry(k, k, -leak);
    }
    return dense;
  }

  private static double[] solveDense(
      RealMatrix jacobian, boolean[] held, double[] heat, double[] given) {
    RealMatrix system = jacobian.copy();
    double[] right = new double[heat.length];
    for (int k = 0; k < right.length; k++) {
      right[k] = held[k] ? given[k] : -heat[k];
      if (held[k]) {
        system.setRow(k, new double[right.length]);
        system.setEntry(k, k, 1);
      }
    }
    return solve(system, right);
  }

  private static double[] solve(RealMatrix matrix, double[] right) {
    return new LUDecomposition(matrix).getSolver().solve(new ArrayRealVector(right)).toArray();
  }

  private static LinkMatrix chain(boolean[] held, double... conductances) {
    int[] start = new int[held.length + 1];
    Arrays.setAll(start, k -> Math.min(k, conductances.length));
    LinkMatrix matrix = new LinkMatrix();
    matrix.reset(held.length, start, held);
    for (int k = 0; k < conductances.length; k++) {
      matrix.addPair(k, k + 1, conductances[k], conductances[k]);
    }
    return matrix;
  }
}
