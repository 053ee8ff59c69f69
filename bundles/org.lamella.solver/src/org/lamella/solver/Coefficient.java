package org.lamella.solver;

import java.util.Arrays;

/**
 * A material property in SI: a constant, or a curve that is linear between its points and constant
 * beyond its ends. A repeated x is a step; on the step the curve has the later value. Immutable.
 */
public final class Coefficient {
  /** The most points that a curve may have. */
  public static final int MAX_POINTS = 1_000_000;

  /** The constant 0. */
  public static final Coefficient ZERO = constant(0);

  /** The constant 1. */
  public static final Coefficient ONE = constant(1);

  private final Axis axis;
  private final double[] xs;
  private final double[] ys;
  private final double[] areas;
  private final double scale;
  private final double min;
  private final double max;

  private Coefficient(double value) {
    axis = Axis.NONE;
    xs = null;
    ys = null;
    areas = null;
    scale = 1;
    min = value;
    max = value;
  }

  private Coefficient(Axis axis, double[] xs, double[] ys) {
    this.axis = axis;
    this.xs = xs;
    this.ys = ys;
    areas = new double[xs.length];
    scale = 1;
    double least = ys[0];
    double most = ys[0];
    for (int i = 1; i < xs.length; i++) {
      areas[i] = areas[i - 1] + (xs[i] - xs[i - 1]) * (ys[i] + ys[i - 1]) / 2;
      least = Math.min(least, ys[i]);
      most = Math.max(most, ys[i]);
    }
    min = least;
    max = most;
  }

  private Coefficient(Coefficient curve, double factor) {
    axis = curve.axis;
    xs = curve.xs;
    ys = curve.ys;
    areas = curve.areas;
    scale = curve.scale * factor;
    min = Math.min(curve.min * factor, curve.max * factor);
    max = Math.max(curve.min * factor, curve.max * factor);
  }

  /** A value that does not vary. */
  public static Coefficient constant(double value) {
    Require.finite("", value);
    return new Coefficient(value);
  }

  /**
   * A curve through the given points, which are copied.
   *
   * @param axis what x is; not {@link Axis#NONE}
   * @param x from 1 to {@link #MAX_POINTS} values that are not negative and never fall
   * @param y the value at each
   * @throws InputException if the points are not like that
   */
  public static Coefficient curve(Axis axis, double[] x, double[] y) {
    if (axis == Axis.NONE || x.length != y.length || x.length == 0 || x.length > MAX_POINTS) {
      throw Require.failure(
          "", "A curve needs an axis and from 1 to 1,000,000 points, each with an x and a y.");
    }
    for (int i = 0; i < x.length; i++) {
      Require.atLeast("", x[i], 0);
      Require.finite("", y[i]);
      if (i > 0 && x[i] < x[i - 1]) {
        throw Require.failure("", "Point " + (i + 1) + " of the curve is out of order.");
      }
    }
    return new Coefficient(axis, x.clone(), y.clone());
  }

  /** What this varies with. */
  public Axis axis() {
    return axis;
  }

  /** Whether this is a plain number. */
  public boolean isConstant() {
    return axis == Axis.NONE;
  }

  /** Whether this is a curve against wavelength or wavenumber. */
  public boolean isSpectral() {
    return axis == Axis.WAVELENGTH || axis == Axis.WAVENUMBER;
  }

  /** The smallest value. */
  public double min() {
    return min;
  }

  /** The largest value. */
  public double max() {
    return max;
  }

  /** The number of points; 0 for a constant. */
  public int size() {
    return xs == null ? 0 : xs.length;
  }

  /** The x of a point, counted from 0. */
  public double x(int point) {
    return xs[point];
  }

  /** The value of a point, counted from 0. */
  public double y(int point) {
    return scale * ys[point];
  }

  /** Returns this coefficient times a factor. The points are shared, so this is cheap. */
  public Coefficient scaled(double factor) {
    Require.finite("", factor * Math.max(Math.abs(min), Math.abs(max)));
    if (factor == 1) {
      return this;
    }
    return isConstant() ? new Coefficient(min * factor) : new Coefficient(this, factor);
  }

  /** The value at x on this curve's own axis; for a constant, at any x. */
  public double at(double x) {
    return min == max ? min : valueIn(pointsUpTo(x), x);
  }

  /** The derivative with respect to x. At a point of the curve, it is the slope to the right. */
  public double slopeAt(double x) {
    if (min == max) {
      return 0;
    }
    int next = pointsUpTo(x);
    if (next == 0 || next == xs.length) {
      return 0;
    }
    return scale * (ys[next] - ys[next - 1]) / (xs[next] - xs[next - 1]);
  }

  /** The value at a wavelength in m and a temperature in K, whichever this varies with. */
  public double at(double wavelength, double temperature) {
    if (axis == Axis.WAVENUMBER) {
      return at(1 / wavelength);
    }
    return at(axis == Axis.WAVELENGTH ? wavelength : temperature);
  }

  /** The mean between two x, in either order; the value itself where they are equal. */
  public double mean(double from, double to) {
    if (min == max) {
      return min;
    }
    double low = Math.min(from, to);
    double high = Math.max(from, to);
    int first = pointsUpTo(low);
    // The negation also catches NaN, which a diverging iteration can pass.
    if (first == xs.length || !(high > xs[first])) {
      return valueIn(first, (low + high) / 2);
    }
    // There is usually at most one point between the two values, which saves a second search.
    int last = first + 1 < xs.length && high < xs[first + 1] ? first + 1 : pointsUpTo(high);
    double area =
        (xs[first] - low) * valueIn(first, (low + xs[first]) / 2)
            + scale * (areas[last - 1] - areas[first])
            + (high - xs[last - 1]) * valueIn(last, (xs[last - 1] + high) / 2);
    return area / (high - low);
  }

  /** The integral over x, such as a conductivity integral in W/m; negative if to &lt; from. */
  public double integral(double from, double to) {
    return mean(from, to) * (to - from);
  }

  private double valueIn(int next, double x) {
    if (next == 0 || next == xs.length) {
      return scale * ys[next == 0 ? 0 : next - 1];
    }
    double part = (x - xs[next - 1]) / (xs[next] - xs[next - 1]);
    return scale * (ys[next - 1] + part * (ys[next] - ys[next - 1]));
  }

  /** Counts the points at or below x. Arrays.binarySearch could return either side of a step. */
  private int pointsUpTo(double x) {
    int low = 0;
    int high = xs.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (xs[middle] <= x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Coefficient that
        && axis == that.axis
        && Double.compare(min, that.min) == 0
        && Double.compare(scale, that.scale) == 0
        && Arrays.equals(xs, that.xs)
        && Arrays.equals(ys, that.ys);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * axis.ordinal() + size()) + Double.hashCode(min);
  }

  @Override
  public String toString() {
    return isConstant()
        ? Double.toString(min)
        : min + " to " + max + " in " + size() + " points against " + axis;
  }
}
