package org.lamella.solver.internal.vessel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lamella.solver.Bridge;
import org.lamella.solver.Finding;
import org.lamella.solver.Fittings;
import org.lamella.solver.HeatFlows;
import org.lamella.solver.InputException;
import org.lamella.solver.LayerResult;
import org.lamella.solver.Problem;
import org.lamella.solver.Screen;
import org.lamella.solver.internal.Layers;

/**
 * The flows of a solved vessel.
 *
 * @param stages see {@link HeatFlows#stages()}
 * @param bridges see {@link HeatFlows#bridges()}
 * @param ventMassRate see {@link HeatFlows#ventMassRate()}
 */
public record Flows(List<Stage> stages, List<Ends> bridges, double ventMassRate)
    implements HeatFlows {
  /** See {@link Stage}. */
  public record StageHeat(
      int row, double temperature, double fromOutside, double passedInward, double load)
      implements Stage {}

  /** See {@link Ends}. */
  public record BridgeHeat(
      double innerTemperature, double outerTemperature, double innerHeat, double outerHeat)
      implements Ends {}

  /** Copies the lists. */
  public Flows {
    stages = List.copyOf(stages);
    bridges = List.copyOf(bridges);
  }

  /** Whether the problem has loads or cooled shields, and so more results than one heat flux. */
  public static boolean areWanted(Problem problem) {
    boolean wanted = !problem.fittings().isEmpty();
    for (int i = 1; !wanted && i < problem.layers().size(); i++) {
      wanted = problem.layers().get(i) instanceof Screen screen && screen.condition().isFixed();
    }
    return wanted;
  }

  /**
   * The heat flows if no fitting affects a temperature. The heat flux of any method can then be
   * used.
   *
   * @param layers the results by row, which give the heat of shields at fixed temperatures; or
   *     empty
   */
  public static Flows atFixedTemperatures(
      Problem problem, double heatFlux, double innerTemperature, List<LayerResult> layers) {
    Optional<Finding> misfit = MethodRequirements.coupling("This method", problem);
    if (misfit.isPresent()) {
      throw new InputException(List.of(misfit.get()));
    }
    Fittings fittings = problem.fittings();
    List<Ends> bridges = new ArrayList<>();
    for (Bridge bridge : fittings.bridges()) {
      double inner = Layers.fixedTemperature(problem, bridge.innerRow());
      double outer =
          bridge.outerRow() == Bridge.NO_ROW
              ? bridge.outerTemperature()
              : Layers.fixedTemperature(problem, bridge.outerRow());
      double heat = BridgeLaw.heat(bridge, inner, outer - inner);
      bridges.add(new BridgeHeat(inner, outer, heat, BridgeLaw.outerHeat(bridge, heat)));
    }
    List<Stage> stages = new ArrayList<>();
    stages.add(stage(fittings, bridges, 1, innerTemperature, heatFlux, 0));
    for (int row = 2; row < problem.layers().size(); row++) {
      if (problem.layers().get(row - 1) instanceof Screen screen && screen.condition().isFixed()) {
        double inward = layers.isEmpty() ? Double.NaN : layers.get(row - 1).heat().total();
        double removed = layers.isEmpty() ? Double.NaN : layers.get(row - 1).heatRemoved();
        double temperature = screen.condition().temperature();
        stages.add(stage(fittings, bridges, row, temperature, inward + removed, inward));
      }
    }
    return of(fittings, stages, bridges);
  }

  /** Whether a row is a shield with a temperature, a cooler or vapour cooling. */
  public static boolean isCooledScreen(Problem problem, int row) {
    return problem.layers().get(row - 1) instanceof Screen screen
        && (screen.condition().isFixed()
            || problem.fittings().coolers().containsKey(row)
            || problem.fittings().vapourCooled().containsKey(row));
  }

  /** The heat flows, with the vent rate that follows from the load on the inner wall. */
  public static Flows of(Fittings fittings, List<Stage> stages, List<Ends> bridges) {
    double vented =
        fittings.vapour().isPresent()
            ? Math.max(0, stages.get(0).load()) * fittings.vapour().get().massPerJoule()
            : Double.NaN;
    return new Flows(stages, bridges, vented);
  }

  /** A stage, from the insulation's heat on its two sides in W per m² of the inner wall. */
  public static Stage stage(
      Fittings fittings,
      List<Ends> bridges,
      int row,
      double temperature,
      double outside,
      double inside) {
    double area = fittings.area();
    double load = (outside - inside) * area;
    for (int i = 0; i < bridges.size(); i++) {
      Bridge bridge = fittings.bridges().get(i);
      load += bridge.innerRow() == row ? bridges.get(i).innerHeat() : 0;
      load -= bridge.outerRow() == row ? bridges.get(i).outerHeat() : 0;
    }
    return new StageHeat(row, temperature, outside * area, inside * area, load);
  }
}
