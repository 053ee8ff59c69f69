package org.lamella.model.quantity;

import java.util.Arrays;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** The immutable points of a curve, in the curve's own units and in the order given. */
public final class Points {
  /** The most points that a curve may have. */
  public static final int LIMIT = 1_000_000;

  private final double[] xs;
  private final double[] ys;

  /**
   * Copies the two columns.
   *
   * @throws InputException if they differ in length, are too long, or hold a number not finite
   */
  public Points(double[] xs, double[] ys) {
    if (xs.length != ys.length) {
      throw failure("A curve has " + xs.length + " x values but " + ys.length + " y values.");
    }
    requireWithinLimit(xs.length);
    for (int i = 0; i < xs.length; i++) {
      if (!Double.isFinite(xs[i]) || !Double.isFinite(ys[i])) {
        throw failure("Point " + (i + 1) + " of the curve is not a finite number.");
      }
    }
    this.xs = xs.clone();
    this.ys = ys.clone();
  }

  /**
   * Parses the format of {@link #toString}: one point on each line, with x and y separated by a
   * space.
   */
  public static Points parse(String text) {
    long count = text.lines().filter(line -> !line.isBlank()).count();
    requireWithinLimit(count);
    double[] xs = new double[(int) count];
    double[] ys = new double[xs.length];
    int index = 0;
    for (String line : (Iterable<String>) text.lines().map(String::strip)::iterator) {
      if (line.isEmpty()) {
        continue;
      }
      String[] pair = line.replace('\t', ' ').split(" ", 2);
      if (pair.length < 2) {
        throw failure("Point " + (index + 1) + " of the curve is not two numbers.");
      }
      xs[index] = coordinate(pair[0], index);
      ys[index] = coordinate(pair[1], index);
      index++;
    }
    return new Points(xs, ys);
  }

  private static double coordinate(String text, int index) {
    try {
      return Numbers.parse(text, DecimalMark.UNKNOWN);
    } catch (InputException e) {
      throw failure("Point " + (index + 1) + " of the curve: " + e.getMessage());
    }
  }

  private static void requireWithinLimit(long count) {
    if (count > LIMIT) {
      throw failure("The curve has " + count + " points; the limit is 1,000,000.");
    }
  }

  private static InputException failure(String cause) {
    return new InputException(Place.NOWHERE, cause, "");
  }

  /** The number of points. */
  public int size() {
    return xs.length;
  }

  /** The first column of the point at the index, from 0. */
  public double x(int index) {
    return xs[index];
  }

  /** The second column of the point at the index, from 0. */
  public double y(int index) {
    return ys[index];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Points points
        && Arrays.equals(xs, points.xs)
        && Arrays.equals(ys, points.ys);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(xs) + Arrays.hashCode(ys);
  }

  /** One point a line, so that an edit to one point changes one line of a file. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("\n");
    for (int i = 0; i < xs.length; i++) {
      text.append(Numbers.exact(xs[i])).append(' ').append(Numbers.exact(ys[i])).append('\n');
    }
    return text.toString();
  }
}
