package org.lamella.io.internal.present.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.lamella.io.internal.present.chart.ChartContent.Scale;
import org.lamella.io.internal.present.chart.ChartContent.Tick;
import org.lamella.solver.internal.text.Decimals;

/**
 * Chooses round axis ticks and formats them independently of the locale, which JFreeChart does not
 * do.
 */
final class AxisTicks {
  private AxisTicks() {}

  /** Roughly the wanted number of ticks within the interval, in plot coordinates. */
  static List<Tick> choose(Scale scale, AxisInterval span, double wanted) {
    if (!scale.ticks().isEmpty()) {
      return scale.ticks().stream().filter(tick -> span.contains(tick.value())).toList();
    }
    double count = Math.max(2, wanted);
    if (scale.log() && span.length() >= 0.9) {
      return decades(span, count);
    }
    List<Tick> ticks = new ArrayList<>();
    List<BigDecimal> values =
        round(scale.value(span.from()), scale.value(span.to()), count, scale.whole());
    double largest = values.stream().mapToDouble(v -> Math.abs(v.doubleValue())).max().orElse(0);
    for (BigDecimal value : values) {
      boolean plain = largest >= 1e-3 && largest < 1e7;
      String label = value.signum() == 0 ? "0" : plain ? value.toPlainString() : scientific(value);
      ticks.add(new Tick(scale.plotCoordinate(value.doubleValue()), label.replace('-', '−')));
    }
    ticks.removeIf(tick -> !span.contains(tick.value()));
    return ticks;
  }

  private static List<BigDecimal> round(double from, double to, double count, boolean whole) {
    double rough = Math.max((to - from) / count, whole ? 1 : Double.MIN_NORMAL);
    int exponent = (int) Math.floor(Math.log10(rough));
    double mantissa = rough / Math.pow(10, exponent);
    int digit = mantissa <= 1.2 ? 1 : mantissa <= 2.6 ? 2 : mantissa <= 6.5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent).stripTrailingZeros();
    double size = step.doubleValue();
    List<BigDecimal> values = new ArrayList<>();
    long last = (long) Math.floor(to / size + 1e-9);
    for (long i = (long) Math.ceil(from / size - 1e-9); i <= last && values.size() < 200; i++) {
      values.add(step.multiply(BigDecimal.valueOf(i)));
    }
    return values;
  }

  private static List<Tick> decades(AxisInterval span, double count) {
    boolean roomy = span.length() < Math.max(2, 0.4 * count);
    int[] digits = roomy ? new int[] {1, 2, 5} : new int[] {1};
    int stride = (int) Math.ceil(span.length() / (count * 1.4));
    boolean plain = span.from() > -4.3 && span.to() < 6;
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(span.from()); power <= span.to() + 1e-9; power++) {
      for (int digit : digits) {
        double place = power + Math.log10(digit);
        if (power % stride == 0 && span.contains(place)) {
          BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
          boolean near = plain || power >= -2 && power <= 3;
          String label = near ? value.toPlainString() : scientific(value);
          ticks.add(new Tick(place, label.replace('-', '−')));
        }
      }
    }
    return ticks;
  }

  private static String scientific(BigDecimal value) {
    return Decimals.scientific(value.stripTrailingZeros());
  }
}
