package org.lamella.io.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Condition;
import org.lamella.solver.Gap;
import org.lamella.solver.Layer;
import org.lamella.solver.Methods;
import org.lamella.solver.Optics;
import org.lamella.solver.Problem;
import org.lamella.solver.Screen;
import org.lamella.solver.ScreenResult;
import org.lamella.solver.Solution;
import org.lamella.solver.Wall;

class ProfileChartTest {
  private static final List<String> NAMES = List.of("Tank", "Inner", "", "Outer");
  private static final Solution SOLUTION =
      Sketches.between(
          List.of(Sketches.blanket(9, 0.01), Gap.vacuum(0.02), Sketches.blanket(4, 0.01)));
  private static final ProfileChart CHART = ProfileChart.of(SOLUTION, NAMES, UnitSystem.SI);

  @Test
  void namesLayersAxesAndSeries() {
    SvgText svg = SvgText.of(CHART.titled("Dewar").pinned("Before", SOLUTION));
    svg.assertShows("Dewar", "Tank", "77 K", "Inner", "9 layers", "Gap", "20 mm", "Outer wall");
    svg.assertShows("Temperature [K]", "Distance from the inner wall [mm]", "Before");
    svg.assertShows("Material temperature", "Brightness temperature");
    svg.assertShows("Reflector", "Radiation", "Solid", "Gas");
  }

  @Test
  void showsUsUnits() {
    SvgText.of(ProfileChart.of(SOLUTION, NAMES, UnitSystem.US))
        .assertShows("Temperature [°F]", "Distance from the inner wall [in]", "-321.1 °F", "−300");
  }

  @Test
  void readsOffAScreenAndARow() {
    Picture picture = draw(CHART, Zoom.NONE);
    double x = pixel(picture, 5.0 / 40);
    ScreenResult fifth = SOLUTION.screens().get(4);
    String kelvin = Dimension.TEMPERATURE.format(fifth.temperature(), UnitSystem.SI, 5);
    assertEquals(
        List.of("Row 2: Inner, reflector 5", "Position: 5.000 mm", "Material: " + kelvin),
        picture.readout(x + 2).subList(0, 3));
    assertEquals(1, picture.rowAt(picture.plotArea().getX() + 3));
    assertEquals(3, picture.rowAt(pixel(picture, 0.5)));
    assertEquals(5, picture.rowAt(picture.plotArea().getMaxX() - 3));
  }

  @Test
  void leavesAGapWhereNoTemperatureIsDefined() {
    Picture picture = draw(CHART, Zoom.NONE);
    assertTrue(crossesMaterialLine(picture, pixel(picture, 0.14)));
    assertFalse(crossesMaterialLine(picture, pixel(picture, 0.5)));
    assertTrue(
        picture.readout(pixel(picture, 0.5)).stream().noneMatch(s -> s.contains("Material")));
  }

  @Test
  void claimsNothingOfAVacuumOrAPerfectMirror() {
    Layer gap = Gap.vacuum(0.01);
    Layer mirror = new Screen(Optics.grey(0, 0), Condition.FREE);
    Problem problem = Problem.plane(Wall.at(77, 0.1), gap, mirror, gap, Wall.at(300, 0.1));
    Chart chart = ProfileChart.of(Methods.builtIn().get(0).solve(problem), NAMES, UnitSystem.SI);
    SvgText.of(chart).assertShows("undefined");
    assertFalse(
        SvgText.of(chart).texts().contains("Radiation"), "no heat flows, so it has no shares");
    Picture picture = draw(chart, Zoom.NONE);
    List<String> readout = picture.readout(pixel(picture, 0.25));
    assertEquals(List.of("Brightness: 77.000 K"), readout.subList(2, readout.size()));
  }

  @Test
  void byLayerGivesEachRowOneWidth() {
    Picture picture = draw(CHART.byLayer(true), Zoom.NONE);
    assertEquals(2, picture.rowAt(pixel(picture, 0.32)));
    assertEquals(3, picture.rowAt(pixel(picture, 0.35)));
    assertEquals(4, picture.rowAt(pixel(picture, 0.68)));
  }

  @Test
  void zoomShowsThePartAskedFor() {
    Picture picture = draw(CHART, new Zoom(0.8, 0.9));
    assertEquals(0.85, picture.shareAt(picture.plotArea().getCenterX()), 1e-9);
    assertEquals(4, picture.rowAt(picture.plotArea().getX()));
    assertEquals(Zoom.NONE, new Zoom(0.8, 0.9).magnified(0.01, 0.85));
    assertEquals(new Zoom(0, 0.25), Zoom.NONE.magnified(4, 0).panned(-1));
  }

  @Test
  void aHundredThousandScreensStaySmall() {
    Solution one = Sketches.between(List.of(Sketches.blanket(100_000, 1)));
    Solution rows = Sketches.between(Collections.nCopies(20_000, Sketches.blanket(1, 1e-4)));
    for (Solution solution : List.of(one, rows)) {
      String svg = ProfileChart.of(solution, NAMES, UnitSystem.SI).svg(900, 560, Theme.LIGHT);
      assertTrue(svg.length() < 150_000, () -> svg.length() + " characters");
      SvgText.parse(svg).assertShows("Tank", "Outer wall");
    }
  }

  @Test
  void aStackOfNoThicknessIsShownByLayer() {
    Layer screen = new Screen(Optics.grey(0.1, 0), Condition.FREE);
    for (List<Layer> inside : List.of(List.<Layer>of(), List.of(screen, screen))) {
      SvgText.of(ProfileChart.of(Sketches.between(inside), List.of(), UnitSystem.SI))
          .assertShows("Row, from inner to outer", "Inner wall", "300 K");
    }
  }

  @Test
  void overlaysMethodsAndABand() {
    SvgText.of(ProfileChart.methods(List.of(SOLUTION, SOLUTION), NAMES, UnitSystem.SI))
        .assertShows("sketch");
    double[] positions = {0, 0.04};
    SvgText.of(CHART.band("5 % to 95 %", positions, new double[] {70, 250}, new double[] {80, 420}))
        .assertShows("5 % to 95 %", "400");
  }

  private static Picture draw(Chart chart, Zoom zoom) {
    return chart.draw(900, 560, 1, Theme.LIGHT, zoom);
  }

  private static double pixel(Picture picture, double share) {
    double x = picture.plotArea().getX();
    while (picture.shareAt(x) < share) {
      x += 0.25;
    }
    return x;
  }

  private static boolean crossesMaterialLine(Picture picture, double x) {
    Rectangle2D area = picture.plotArea();
    return IntStream.range((int) area.getY(), (int) area.getMaxY())
        .mapToObj(y -> new Color(picture.image().getRGB((int) x, y)))
        .anyMatch(colour -> colour.getBlue() - colour.getRed() > 120);
  }
}
