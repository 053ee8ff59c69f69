package org.lamella.solver.internal.results;

import org.lamella.solver.Blanket;
import org.lamella.solver.HeatSplit;
import org.lamella.solver.LayerResult;
import org.lamella.solver.ProfilePoint;
import org.lamella.solver.ScreenResult;
import org.lamella.solver.Solution;
import org.lamella.solver.internal.network.GridRow;
import org.lamella.solver.internal.network.NetworkGrid;
import org.lamella.solver.internal.network.ScreenRadiator;

/** Builds the results of gaps and blankets: their foils and their temperature profile. */
final class GapRows {
  private final NetworkGrid grid;
  private final Temperatures temperatures;
  private final MeanProperties means;
  private final HeatFluxCursor walk;
  private final SolidRows solids;
  private final Solution.Builder solution;

  GapRows(
      NetworkGrid grid,
      Temperatures temperatures,
      MeanProperties means,
      HeatFluxCursor walk,
      SolidRows solids,
      Solution.Builder solution) {
    this.grid = grid;
    this.temperatures = temperatures;
    this.means = means;
    this.walk = walk;
    this.solids = solids;
    this.solution = solution;
  }

  HeatSplit addGaps(GridRow row, int screens, LayerResult.Builder result) {
    double width = row.layer().thickness() / (screens + 1);
    double inner = temperatures.face(row.innerNode(), row.inner().site());
    double outer = temperatures.face(row.outerNode(), row.outer().site());
    double[] temperature = new double[screens + 2];
    double[] brightness = new double[screens + 2];
    temperature[0] = inner;
    temperature[screens + 1] = outer;
    brightness[0] = temperatures.brightness(row.inner().site());
    brightness[screens + 1] = temperatures.brightness(row.outer().site());
    HeatFluxCursor.Sum sum = new HeatFluxCursor.Sum();
    HeatSplit heat = sum.add(walk.split(row.inner().conductor()), 1.0 / (screens + 1));
    solution.add(new ProfilePoint(row.position(), row.number(), inner, brightness[0], heat));
    double parameters = 0;
    double inMiddleGap = Temperatures.meanBrightness(brightness[0], brightness[screens + 1]);
    for (int r = row.inner().radiator(), i = 0; r < row.outer().radiator(); r++) {
      if (grid.radiator(r) instanceof ScreenRadiator foil) {
        i++;
        double position =
            Math.min(row.position() + i * width, row.position() + row.layer().thickness());
        temperature[i] = temperatures.at(foil.node());
        brightness[i] =
            Temperatures.meanBrightness(
                temperatures.brightness(foil.inner()), temperatures.brightness(foil.outer()));
        inMiddleGap = 2 * i == screens ? temperatures.brightness(foil.outer()) : inMiddleGap;
        double parameter =
            means.greyBodyParameter(((Blanket) row.layer()).optics(), temperature[i]);
        parameters += parameter;
        solution.add(
            new ScreenResult(row.number(), i, position, temperature[i], brightness[i], parameter));
        HeatSplit next = sum.add(walk.split(row.inner().conductor() + i), 1.0 / (screens + 1));
        solution.add(
            new ProfilePoint(
                position,
                row.number(),
                temperature[i],
                brightness[i],
                HeatFluxCursor.between(heat, next)));
        heat = next;
      }
    }
    double middle = (temperature[(screens + 1) / 2] + temperature[screens / 2 + 1]) / 2;
    if (screens == 0 && row.law().solid().max() > 0) {
      middle = solids.addCurve(row, inner, outer, inMiddleGap, heat);
    }
    solution.add(
        new ProfilePoint(
            row.position() + row.layer().thickness(),
            row.number(),
            outer,
            brightness[screens + 1],
            heat));
    result.temperatures(inner, middle, outer);
    result.brightnessTemperature(screens % 2 == 0 ? inMiddleGap : brightness[(screens + 1) / 2]);
    result.greyBodyParameter(parameters / screens);
    return sum.split();
  }

  /**
   * Adds a blanket that follows an empirical equation, which gives temperatures only at its faces.
   */
  HeatSplit addCorrelated(GridRow row, LayerResult.Builder result) {
    double inner = temperatures.at(row.innerNode());
    double outer = temperatures.at(row.outerNode());
    HeatSplit heat = walk.splitCorrelated(row);
    double end = row.position() + row.layer().thickness();
    solution.add(new ProfilePoint(row.position(), row.number(), inner, Double.NaN, heat));
    solution.add(new ProfilePoint(end, row.number(), outer, Double.NaN, heat));
    result.temperatures(inner, Double.NaN, outer);
    return heat;
  }
}
