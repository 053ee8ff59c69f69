package org.lamella.io.internal.present.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.lamella.io.internal.present.chart.Trace.Style;
import org.lamella.solver.ProfilePoint;

/**
 * The temperature profiles of several methods in one chart. The lines usually coincide, so each
 * method has its own marker shape, and the markers are staggered along the curve.
 */
final class MethodTraces {
  private static final List<Style> MARKS =
      List.of(Style.DISCS, Style.DIAMONDS, Style.TRIANGLES, Style.WEDGES, Style.CROSSES);
  private static final int MARKS_IN_ALL = 20;

  private MethodTraces() {}

  /** The lines and markers. The first method is the reference, and has a broad line. */
  static List<Trace> of(List<ProfileTraces> profiles, List<String> methods) {
    List<Trace> lines = new ArrayList<>();
    List<Trace> marks = new ArrayList<>();
    int count = profiles.size();
    for (int i = 0; i < count; i++) {
      Style style = i == 0 && count > 1 ? Style.BROAD : i <= 1 ? Style.LINE : Style.DASHED;
      Trace line = profiles.get(i).line(methods.get(i), style, i, ProfilePoint::temperature);
      lines.add(line);
      boolean drawn = Arrays.stream(line.y()).anyMatch(Double::isFinite);
      marks.add(marks(drawn ? line : profiles.get(i).screens(methods.get(i), i), i, count));
    }
    lines.addAll(marks);
    return lines;
  }

  /**
   * Evenly spaced markers along a curve, offset by a fraction of the spacing that differs for each
   * method.
   */
  static Trace marks(Trace curve, int methodIndex, int methodCount) {
    double[] x = curve.x();
    double[] y = curve.y();
    double across = extent(x);
    double up = extent(y);
    double[] lengths = new double[Math.max(0, x.length - 1)];
    for (int i = 0; i < lengths.length; i++) {
      double length = Math.hypot((x[i + 1] - x[i]) / across, (y[i + 1] - y[i]) / up);
      lengths[i] = Double.isFinite(length) ? length : 0;
    }
    double step = Arrays.stream(lengths).sum() / Math.max(3, MARKS_IN_ALL / methodCount);
    double next = step * (methodIndex + 0.5) / methodCount;
    PointList marks = new PointList();
    if (x.length == 1) {
      marks.add(x[0], y[0]);
    }
    for (int i = 0; i < lengths.length; next -= lengths[i], i++) {
      for (; next < lengths[i]; next += step) {
        double share = next / lengths[i];
        marks.add(x[i] + share * (x[i + 1] - x[i]), y[i] + share * (y[i + 1] - y[i]));
      }
    }
    return marks.trace(curve.name(), MARKS.get(methodIndex % MARKS.size()), curve.colour());
  }

  private static double extent(double[] values) {
    DoubleSummaryStatistics finite =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    return finite.getMax() > finite.getMin() ? finite.getMax() - finite.getMin() : 1;
  }
}
