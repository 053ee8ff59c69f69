package org.lamella.io.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Points;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.BandFlux;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Solution;

/** Ready-made charts of spectra and property curves. */
public final class Charts {
  private static final double MICROMETRE = 1e-6;

  private Charts() {}

  /** The radiative flux in each band, at both boundaries; empty for a grey stack. */
  public static Optional<Chart> fluxByBand(Solution solution, UnitSystem units) {
    List<BandFlux> bands = solution.bands();
    if (bands.size() < 2) {
      return Optional.empty();
    }
    double[] edges = new double[bands.size() + 1];
    for (int i = 1; i < bands.size(); i++) {
      edges[i] = bands.get(i).shortestWavelength();
    }
    // The first and last bands are open; they are drawn an octave wide.
    double shortest = bands.get(0).shortestWavelength();
    double longest = bands.get(bands.size() - 1).longestWavelength();
    edges[0] = shortest > 0 ? shortest : edges[1] / 2;
    edges[bands.size()] = Double.isFinite(longest) ? longest : 2 * edges[bands.size() - 1];
    double sign = solution.heatFlux() < 0 ? -1 : 1;
    String label = (sign < 0 ? "Outward" : "Inward") + " flux in the band";
    ChartAxis flux = ChartAxis.of(label, Dimension.HEAT_FLUX, units);
    double[] inner = bands.stream().mapToDouble(band -> sign * band.innerFlux()).toArray();
    double[] outer = bands.stream().mapToDouble(band -> sign * band.outerFlux()).toArray();
    return Optional.of(
        XyChart.builder("Radiative flux by band", wavelength(units), flux)
            .columns("At the inner wall", edges, inner)
            .columns("At the outer boundary", edges, outer)
            .build());
  }

  /** The spectrum that leaves for free space; empty unless the method gives one. */
  public static Optional<Chart> outgoingSpectrum(Solution solution, UnitSystem units) {
    Unit flux = Dimension.HEAT_FLUX.unit(units);
    Unit density = new Unit(flux.symbol() + " per µm", flux.factor() / MICROMETRE, 0);
    ChartAxis y = ChartAxis.of("Spectral flux", density);
    return solution
        .outgoingSpectrum()
        .map(
            curve ->
                withoutTails(XyChart.builder("Outgoing spectrum", wavelength(units), y), curve));
  }

  /** Leaves out the ends of a spectrum that are too faint to see, but keeps a point of each. */
  private static Chart withoutTails(XyChart.Builder chart, Coefficient curve) {
    double faint = 1e-4 * curve.max();
    int first = 0;
    int last = curve.size() - 1;
    while (first + 1 < last && curve.y(first + 1) < faint) {
      first++;
    }
    while (last - 1 > first && curve.y(last - 1) < faint) {
      last--;
    }
    double[] xs = IntStream.rangeClosed(first, last).mapToDouble(curve::x).toArray();
    double[] ys = IntStream.rangeClosed(first, last).mapToDouble(curve::y).toArray();
    return chart.line("", xs, ys).build();
  }

  /**
   * A property's curve, in the units in which it was typed. An axis whose values span more than two
   * decades is logarithmic.
   *
   * @param xLabel with its unit, such as {@code Temperature [K]}
   * @param yLabel likewise
   */
  public static Chart curve(String xLabel, String yLabel, Points points) {
    double[] xs = column(points.size(), points::x);
    double[] ys = column(points.size(), points::y);
    XyChart.Builder chart = XyChart.builder("", asTyped(xLabel, xs), asTyped(yLabel, ys));
    chart.line("", xs, ys);
    return (xs.length <= 60 ? chart.points("", xs, ys) : chart).build();
  }

  private static ChartAxis asTyped(String label, double[] values) {
    var seen = Arrays.stream(values).summaryStatistics();
    return ChartAxis.of(label, Dimension.NUMBER.baseUnit())
        .logarithmic(seen.getMin() > 0 && seen.getMax() > 100 * seen.getMin());
  }

  private static ChartAxis wavelength(UnitSystem units) {
    return ChartAxis.of("Wavelength", Dimension.MICROSCOPIC_LENGTH, units).logarithmic(true);
  }

  private static double[] column(int size, IntToDoubleFunction value) {
    return IntStream.range(0, size).mapToDouble(value).toArray();
  }
}
