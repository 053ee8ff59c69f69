package org.lamella.io.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Points;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Axis;
import org.lamella.solver.BandFlux;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Solution;

class XyChartTest {
  private static final ChartAxis PRESSURE =
      ChartAxis.of("Pressure", Dimension.PRESSURE, UnitSystem.SI);
  private static final ChartAxis FLUX = ChartAxis.of("Flux", Dimension.HEAT_FLUX, UnitSystem.SI);

  @Test
  void logAxesShowDecadesAndLeaveOutWhatTheyCannotShow() {
    double[] x = {0, 1e-3, 1, 1000};
    Chart chart =
        XyChart.builder("Title", PRESSURE.logarithmic(true), FLUX.logarithmic(true))
            .line("Nitrogen", x, new double[] {-1, 0.5, 20, 200})
            .band("Range", x, new double[4], new double[] {1, 1, 30, 300})
            .horizontalLine("Limit", 250)
            .verticalLine("Knee", 1)
            .build();
    SvgText.of(chart)
        .assertShows("Pressure [Pa]", "0.001", "0.1", "1000", "Nitrogen", "Range", "Limit", "Knee");
    Picture picture = chart.draw(900, 500, 1, Theme.LIGHT, Zoom.NONE);
    assertEquals(
        List.of("Pressure: 1 Pa", "Nitrogen: 20 W/m²", "Range: 0 W/m² to 30 W/m²"),
        picture.readout(picture.plotArea().getCenterX() + 5));
  }

  @Test
  void stackedChartsShareOneAxisAndOneReadout() {
    double[] x = {1, 3};
    ChartAxis share = ChartAxis.of("Residual", Dimension.PERCENTAGE, UnitSystem.SI);
    XyChart upper = XyChart.builder("Fit", PRESSURE, FLUX).line("Model", x, x).build();
    XyChart lower =
        XyChart.builder("", PRESSURE, share).points("", x, new double[] {0.1, 0.2}).build();
    Chart chart = XyChart.stacked(List.of(upper, lower));
    SvgText.of(chart).assertShows("Fit", "Flux [W/m²]", "Residual [%]");
    assertEquals(
        List.of("Pressure: 3 Pa", "Model: 3 W/m²", "Residual: 20 %"),
        chart.draw(900, 600, 1, Theme.LIGHT, Zoom.NONE).readout(800));
  }

  @Test
  void aSmallHeatIsShownWithAPrefix() {
    Chart chart =
        XyChart.builder("", PRESSURE, FLUX)
            .line("Model", new double[] {1, 3}, new double[] {0.001, 0.00291})
            .horizontalLine("Limit", 0.002)
            .build();
    SvgText.of(chart).assertShows("Flux [mW/m²]", "Limit");
    assertEquals(
        List.of("Pressure: 3 Pa", "Model: 2.91 mW/m²"),
        chart.draw(900, 600, 1, Theme.LIGHT, Zoom.NONE).readout(800));
  }

  @Test
  void thinningKeepsASpike() {
    double[] x = IntStream.range(0, 300_000).asDoubleStream().toArray();
    double[] y = new double[x.length];
    y[123_457] = 1000;
    String svg =
        XyChart.builder("", PRESSURE, FLUX).line("", x, y).build().svg(900, 500, Theme.LIGHT);
    SvgText.parse(svg).assertShows("1000");
    assertTrue(svg.length() < 30_000, () -> svg.length() + " characters");
  }

  @Test
  void anyNumbersGiveAFiniteDrawing() {
    double[] odd = {0, -1, 1, 1 + 1e-15, 1e-300, 1e300, -1e308, Double.NaN, 1 / 0.0, 77, 5e-324};
    SplittableRandom random = new SplittableRandom(4);
    for (int i = 0; i < 60; i++) {
      int size = random.nextInt(4);
      double[] x = random.ints(size, 0, odd.length).mapToDouble(k -> odd[k]).toArray();
      double[] y = random.ints(size, 0, odd.length).mapToDouble(k -> odd[k]).toArray();
      String svg =
          XyChart.builder("", PRESSURE.logarithmic(i % 2 == 0), FLUX.logarithmic(i % 3 == 0))
              .dashedLine("a", x, y)
              .points("a", x, y)
              .band("b", x, x, y)
              .build()
              .svg(400, 300, Theme.LIGHT);
      boolean broken = Stream.of("NaN", "∞", "Infinity", "\uFFFD").anyMatch(svg::contains);
      assertFalse(broken, () -> Arrays.toString(x) + Arrays.toString(y));
    }
  }

  @Test
  void barsAreRankedByMagnitude() {
    ChartAxis share = ChartAxis.of("Share", Dimension.PERCENTAGE, UnitSystem.SI);
    double[] values = {0.1, -0.6, 0.3};
    List<String> texts =
        SvgText.of(BarChart.ranked("", share, List.of("a", "b", "c"), values)).texts();
    assertEquals(List.of("b", "c", "a"), texts.stream().filter(t -> t.matches("[abc]")).toList());
    assertTrue(texts.contains("−60.0 %"));
  }

  @Test
  void drawsCurvesAndSpectra() {
    Points points = new Points(new double[] {4, 300}, new double[] {0.01, 0.03});
    SvgText.of(Charts.curve("Temperature [K]", "Emissivity", points)).assertShows("0.020", "150");
    Solution grey = Sketches.between(List.of(Sketches.blanket(1, 0.01)));
    assertEquals(Optional.empty(), Charts.fluxByBand(grey, UnitSystem.SI));
    assertEquals(Optional.empty(), Charts.outgoingSpectrum(grey, UnitSystem.SI));
    double[] wavelengths = {1e-6, 1e-5, 1e-4};
    Solution spectral =
        Solution.builder("sketch", grey.problem(), 3)
            .add(new BandFlux(0, 1e-5, 1, 2))
            .add(new BandFlux(1e-5, Double.POSITIVE_INFINITY, 2, 1))
            .outgoingSpectrum(
                Coefficient.curve(Axis.WAVELENGTH, wavelengths, new double[] {0, 8e6, 0}))
            .build();
    SvgText.of(Charts.fluxByBand(spectral, UnitSystem.SI).orElseThrow())
        .assertShows("Wavelength [µm]", "10", "At the inner wall");
    SvgText.of(Charts.outgoingSpectrum(spectral, UnitSystem.SI).orElseThrow())
        .assertShows("Spectral flux [W/m² per µm]", "8");
  }
}
