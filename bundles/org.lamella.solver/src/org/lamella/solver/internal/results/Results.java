package org.lamella.solver.internal.results;

import org.lamella.solver.BandFlux;
import org.lamella.solver.Blanket;
import org.lamella.solver.HeatSplit;
import org.lamella.solver.LayerResult;
import org.lamella.solver.Problem;
import org.lamella.solver.ProfilePoint;
import org.lamella.solver.Screen;
import org.lamella.solver.ScreenResult;
import org.lamella.solver.Solution;
import org.lamella.solver.internal.iteration.Newton;
import org.lamella.solver.internal.network.GridRow;
import org.lamella.solver.internal.network.NetworkGrid;
import org.lamella.solver.internal.network.NetworkState;
import org.lamella.solver.internal.network.SurfaceRadiator;
import org.lamella.solver.internal.refinement.Refinement;
import org.lamella.solver.internal.refinement.ResultVector;
import org.lamella.solver.internal.vessel.Flows;

/** Turns a solved state into the rows, foils and profile of a {@link Solution}. */
public final class Results {
  private final Problem problem;
  private final Temperatures temperatures;
  private final NetworkState state;
  private final NetworkGrid grid;
  private final ResultVector extrapolated;
  private final Solution.Builder solution;
  private final MeanProperties means;
  private final HeatFluxCursor walk;
  private final SolidRows solids;
  private final GapRows gaps;
  private final MediumRows media;

  private Results(
      Problem problem,
      Newton newton,
      ResultVector extrapolated,
      ResultVector onFinestMesh,
      Solution.Builder solution) {
    this.problem = problem;
    this.extrapolated = extrapolated;
    this.solution = solution;
    temperatures = new Temperatures(newton, extrapolated, onFinestMesh);
    state = newton.state();
    grid = state.grid();
    means = new MeanProperties(grid.bands().spectrum());
    walk = new HeatFluxCursor(newton, extrapolated, onFinestMesh);
    solids = new SolidRows(problem.geometry(), grid, extrapolated, temperatures, walk, solution);
    gaps = new GapRows(grid, temperatures, means, walk, solids, solution);
    media =
        new MediumRows(problem.geometry(), grid, extrapolated, temperatures, means, walk, solution);
  }

  /**
   * Fills a solution from the case that the refinement has just solved, and its extrapolated
   * results.
   */
  public static void fill(
      Problem problem,
      Refinement refinement,
      ResultVector extrapolated,
      Solution.Builder solution) {
    fill(problem, refinement.newton(), extrapolated, refinement.refineForProfile(), solution);
  }

  /**
   * Fills a solution from a solved state, with the extrapolated results and those of its own mesh.
   */
  public static void fill(
      Problem problem,
      Newton newton,
      ResultVector extrapolated,
      ResultVector onFinestMesh,
      Solution.Builder solution) {
    new Results(problem, newton, extrapolated, onFinestMesh, solution).fill();
  }

  /**
   * The temperature of the insulation's {@link OuterFace}, in K above the reference temperature.
   */
  public static double outerFace(Problem problem, Refinement refinement, ResultVector reading) {
    int index = OuterFace.row(problem) - 1;
    int last = problem.layers().size() - 1;
    if (index == last || !Double.isNaN(reading.face(index))) {
      return reading.face(index);
    }
    NetworkState state = refinement.newton().state();
    double face =
        new Temperatures(refinement.newton(), reading, reading).outermost(state.grid().row(index));
    return Double.isNaN(face) ? reading.face(last) : face - state.reference();
  }

  private void fill() {
    GridRow last = grid.row(grid.rowCount() - 1);
    int end = OuterFace.row(problem) - 1;
    end = Double.isNaN(temperatures.outermost(grid.row(end))) ? grid.rowCount() - 1 : end;
    double outermost = temperatures.outermost(grid.row(end));
    double drop = outermost - temperatures.at(0);
    double reached = temperatures.at(0);
    for (int r = 0; r < grid.rowCount(); r++) {
      GridRow row = grid.row(r);
      LayerResult.Builder result = solution.layer(row.number());
      result.heat(
          switch (row.layer().type()) {
            case WALL, SCREEN, AMBIENT -> addThinRow(row, result);
            case BLANKET ->
                row.law().correlation() == null
                    ? gaps.addGaps(row, ((Blanket) row.layer()).count(), result)
                    : gaps.addCorrelated(row, result);
            case GAP -> gaps.addGaps(row, 0, result);
            case MEDIUM -> media.addMedium(row, result);
            case SOLID ->
                row.hasCells() ? solids.addCells(row, result) : solids.addSolid(row, result);
          });
      walk.pass(row);
      double face = r < end ? temperatures.face(row.outerNode(), row.outer().site()) : outermost;
      face = Double.isNaN(face) ? reached : face;
      result.dropShare(drop == 0 ? Double.NaN : (face - reached) / drop + 0.0);
      reached = face;
    }
    solution.energyResidual(
        Math.abs(walk.flux()) <= state.noise()
            ? 0
            : Math.abs(walk.flux()) / extrapolated.largestHeat());
    if (grid.bands().spectrum() != null) {
      addBands(grid.row(0), last);
    }
  }

  /** A wall, a shield or the ambient. */
  private HeatSplit addThinRow(GridRow row, LayerResult.Builder result) {
    int index = row.number() - 1;
    double temperature = temperatures.at(row.outerNode());
    double brightness =
        Temperatures.meanBrightness(
            temperatures.brightness(row.inner().site()),
            temperatures.brightness(row.outer().site()));
    HeatSplit heat = walk.splitBeside(row);
    result.temperature(temperature).brightnessTemperature(brightness);
    solution.add(new ProfilePoint(row.position(), row.number(), temperature, brightness, heat));
    if (row.layer() instanceof Screen screen) {
      double parameter = means.greyBodyParameter(screen.optics(), temperature);
      result.greyBodyParameter(parameter);
      solution.add(
          new ScreenResult(row.number(), 1, row.position(), temperature, brightness, parameter));
      if (Flows.isCooledScreen(problem, row.number())) {
        result.heatRemoved(extrapolated.heat(index));
      }
    }
    return heat;
  }

  private void addBands(GridRow first, GridRow last) {
    double[] inner = new double[state.bandCount()];
    double[] outer = new double[inner.length];
    for (int b = 0; b < inner.length; b++) {
      inner[b] = ((SurfaceRadiator) grid.radiator(first.inner().radiator())).absorbed(state, b);
      outer[b] = -((SurfaceRadiator) grid.radiator(last.inner().radiator())).absorbed(state, b);
    }
    for (BandFlux band : grid.bands().byWavelength(inner, outer)) {
      solution.add(band);
    }
  }
}
