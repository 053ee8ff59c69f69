package org.lamella.io.internal.read.curve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.lamella.io.internal.read.table.FindingCollector;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.InputException;

/** Sorts points that a file lists in the order in which they were measured. */
final class PointOrder {
  /** Repeated measurements may differ by this fraction of their value and still be averaged. */
  private static final double MAX_SCATTER = 0.2;

  /** Near zero, scatter is compared with this fraction of the curve's largest value instead. */
  private static final double NOISE_FLOOR = 0.05;

  private PointOrder() {}

  /**
   * The same points if x already rises or falls throughout. Otherwise the points are sorted, and
   * the values at a repeated x are averaged, with a warning.
   *
   * @throws InputException if values at the same x disagree, as when a file holds several curves
   */
  static Measurement sorted(Measurement measured, FindingCollector problems) {
    double[] xs = measured.xs();
    double[] ys = measured.ys();
    int misplaced = firstOutOfOrder(xs);
    if (misplaced < 0) {
      return measured;
    }
    int[] order =
        IntStream.range(0, xs.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> xs[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] starts =
        IntStream.rangeClosed(0, xs.length)
            .filter(i -> i == 0 || i == xs.length || xs[order[i]] != xs[order[i - 1]])
            .toArray();
    double floor = NOISE_FLOOR * Arrays.stream(ys).map(Math::abs).max().orElse(0);
    double[] sortedXs = new double[starts.length - 1];
    double[] means = new double[sortedXs.length];
    for (int i = 0; i < means.length; i++) {
      int[] repeats = Arrays.copyOfRange(order, starts[i], starts[i + 1]);
      sortedXs[i] = xs[repeats[0]];
      means[i] = repeats.length == 1 ? ys[repeats[0]] : mean(measured, repeats, floor);
    }
    problems.warn(
        measured.places().of(misplaced, false),
        "The points are repeated or out of order from here on, so they have been sorted"
            + (means.length < xs.length ? ", and repeated measurements averaged." : "."),
        "Check that the file holds only one curve, and that this number is not mistyped.");
    return new Measurement(
        measured.axisUnit(),
        measured.quantity(),
        measured.unit(),
        sortedXs,
        means,
        measured.origin(),
        (point, value) -> measured.places().of(order[starts[point]], value));
  }

  /** The first point that reverses direction or is the third at one x; -1 if there is none. */
  private static int firstOutOfOrder(double[] xs) {
    double direction = 0;
    for (int i = 1; i < xs.length; i++) {
      double step = Math.signum(xs[i] - xs[i - 1]);
      if (step * direction < 0 || i > 1 && xs[i] == xs[i - 2]) {
        return i;
      }
      direction = step == 0 ? direction : step;
    }
    return -1;
  }

  private static double mean(Measurement measured, int[] repeats, double floor) {
    DoubleSummaryStatistics values =
        Arrays.stream(repeats).mapToDouble(i -> measured.ys()[i]).summaryStatistics();
    double size = Math.max(floor, Math.abs(values.getAverage()));
    if (values.getMax() - values.getMin() > MAX_SCATTER * size) {
      throw new InputException(
          measured.places().of(repeats[repeats.length - 1], false),
          "The points are out of order or repeated, and the values at "
              + Numbers.exact(measured.xs()[repeats[0]])
              + " "
              + measured.axisUnit()
              + " differ too much to be averaged.",
          "Keep only one curve in the file. For a step, sort the points and give that place twice.");
    }
    return CurveConversion.rounded(values.getAverage());
  }
}
