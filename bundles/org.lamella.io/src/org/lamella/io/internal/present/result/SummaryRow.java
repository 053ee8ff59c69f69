package org.lamella.io.internal.present.result;

import java.util.ArrayList;
import java.util.List;
import org.lamella.core.Body;
import org.lamella.core.Budget;
import org.lamella.core.ExpectedRange;
import org.lamella.core.ExpectedRange.Bounds;
import org.lamella.core.Outlet;
import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.core.study.Metric;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.io.output.ResultTable.Column;
import org.lamella.model.HeadKind;
import org.lamella.model.ShapeKind;
import org.lamella.model.quantity.Dimension;
import org.lamella.solver.Solution;

/** The main results of a design as one table row, under the keys that JSON and CSV use. */
public final class SummaryRow {

  /** The vented vapour is shown only if it is less than this fraction of the boil-off. */
  private static final double NEARLY_ALL = 0.99;

  private final List<Column> columns = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();

  private SummaryRow() {}

  /**
   * The row. It has the same columns for every result, and those that do not apply are marked as
   * details.
   */
  public static ResultTable of(Result result) {
    Solution solution = result.solution();
    Stack stack = result.stack();
    Budget budget = result.budget();
    Budget.BoilOff boilOff =
        budget.boilOff().orElse(new Budget.BoilOff(Double.NaN, Double.NaN, Double.NaN, Double.NaN));
    boolean loads = budget.lines().size() > 1;
    boolean boils = budget.boilOff().isPresent() && budget.outlet().isEmpty();
    boolean sized = !Double.isNaN(boilOff.holdTime()) && !stack.body().isPipe();
    SummaryRow line = new SummaryRow();
    line.add("heatFlux", "Heat flux", Dimension.HEAT_FLUX, result.heatFlux(), true);
    line.add(
        "heatFlow",
        loads ? "Heat leak, insulation" : "Heat leak",
        Dimension.POWER,
        result.heatFlow(),
        true);
    line.add("totalHeatFlow", "Heat leak, total", Dimension.POWER, budget.total(), loads);
    line.add("boilOffMassRate", "Boil-off", Dimension.MASS_FLOW, boilOff.massRate(), boils);
    line.add(
        "boilOffVolumeRate",
        "Boil-off, as liquid",
        Dimension.VOLUME_FLOW,
        boilOff.volumeRate(),
        boils);
    line.add("boilOffLossRate", "Boil-off rate", Dimension.LOSS_RATE, boilOff.lossRate(), sized);
    line.add("holdTime", "Time until empty", Dimension.TIME, boilOff.holdTime(), sized);
    line.add(
        "conductivity",
        "Effective conductivity",
        Dimension.CONDUCTIVITY,
        stack.conductivity(solution.summary()),
        stack.thickness() > 0);
    line.add("emittance", "Effective emittance", Dimension.NUMBER, solution.emittance(), true);
    line.add(
        "thickness",
        "Thickness",
        Dimension.THICKNESS,
        stack.thickness(),
        !Double.isNaN(stack.thickness()));
    line.add("area", "Area of the inner wall", Dimension.AREA, stack.area(), true);
    double mass = stack.mass();
    line.add("mass", "Mass of the insulation", Dimension.MASS, mass, mass > 0);
    line.add(
        "innerTemperature",
        "Inner temperature",
        Dimension.TEMPERATURE,
        solution.summary().innerTemperature(),
        false);
    line.add(
        "outerTemperature",
        "Outer temperature",
        Dimension.TEMPERATURE,
        solution.summary().outerTemperature(),
        false);
    line.add("errorEstimate", "Numerical error", Dimension.NUMBER, solution.errorEstimate(), false);
    line.add(
        "energyResidual", "Energy residual", Dimension.NUMBER, solution.energyResidual(), false);
    line.addTank(stack, budget);
    return new ResultTable("Result", line.columns, List.of(line.cells));
  }

  /** The same row, followed by the ends of the expected ranges of the magnitudes. */
  public static ResultTable withRanges(Result result) {
    ResultTable plain = of(result);
    SummaryRow line = new SummaryRow();
    line.columns.addAll(plain.columns());
    line.cells.addAll(plain.rows().get(0));
    ExpectedRange range = result.expectedRange();
    line.addBounds("expectedRange", "Heat flux", Dimension.HEAT_FLUX, range.heatFlux());
    line.addBounds(
        "expectedRange.totalHeatFlow", "Total heat leak", Dimension.POWER, range.total());
    line.addBounds(
        "expectedRange.boilOffMassRate",
        "Boil-off",
        Dimension.MASS_FLOW,
        range.boilOff().orElse(null));
    line.addBounds(
        "expectedRange.holdTime",
        "Time until empty",
        Dimension.TIME,
        range.holdTime().orElse(null));
    line.addBounds(
        "expectedRange.timeToRelief.stratified",
        "Time to relief, stratified",
        Dimension.TIME,
        range.stratifiedTimeToRelief().orElse(null));
    line.addBounds(
        "expectedRange.timeToRelief.mixed",
        "Time to relief, mixed",
        Dimension.TIME,
        range.mixedTimeToRelief().orElse(null));
    line.addEstimatedTimeToRelief(result.budget());
    line.addBounds(
        "expectedRange.timeToRelief.estimate",
        "Time to relief, estimate",
        Dimension.TIME,
        range.estimatedTimeToRelief().orElse(null));
    line.addPipe(result);
    return new ResultTable(plain.title(), line.columns, List.of(line.cells));
  }

  /** The figures that follow all other columns of a CSV file, because they were added later. */
  public static ResultTable appended(Result result) {
    SummaryRow line = new SummaryRow();
    line.addEstimatedTimeToRelief(result.budget());
    line.addPipe(result);
    return new ResultTable("Result", line.columns, List.of(line.cells));
  }

  private void addPipe(Result result) {
    Outlet outlet = result.budget().outlet().orElse(new Outlet(Double.NaN, Double.NaN, Double.NaN));
    add(Metric.HEAT_FLOW_PER_LENGTH, result.heatFlowPerLength());
    add(Metric.OUTLET_QUALITY, outlet.quality());
    add(Metric.OUTLET_TEMPERATURE, outlet.temperature());
  }

  private void add(Metric metric, double si) {
    columns.add(new Column(metric.key(), metric.label(), metric.dimension(), Double.isNaN(si)));
    cells.add(Cell.of(si, metric.dimension(), metric == Metric.OUTLET_QUALITY ? 3 : 4));
  }

  private void addEstimatedTimeToRelief(Budget budget) {
    double time = budget.estimatedTimeToRelief();
    add(
        "timeToRelief.estimate",
        "Time to relief, estimate",
        Dimension.TIME,
        time,
        !Double.isNaN(time));
  }

  private void addBounds(String key, String label, Dimension dimension, Bounds bounds) {
    add(
        key.concat(".low"),
        label.concat(", low"),
        dimension,
        bounds == null ? Double.NaN : bounds.low(),
        false);
    add(
        key.concat(".high"),
        label.concat(", high"),
        dimension,
        bounds == null ? Double.NaN : bounds.high(),
        false);
  }

  private void addTank(Stack stack, Budget budget) {
    double capacity = stack.body().capacity();
    add(
        "capacity",
        "Capacity",
        Dimension.VOLUME,
        capacity,
        capacity > 0
            && !stack.body().isPipe()
            && (budget.boilOff().isPresent() || hasEnds(stack.body())));
    add(
        "ventMassRate",
        "Vented vapour",
        Dimension.MASS_FLOW,
        budget.ventMassRate(),
        stack.problem().fittings().vapour().isPresent()
            || budget.boilOff().isPresent()
                && budget.outlet().isEmpty()
                && budget.ventMassRate() < NEARLY_ALL * budget.boilOff().get().massRate());
    boolean closed = !Double.isNaN(budget.mixedTimeToRelief());
    add(
        "timeToRelief.stratified",
        "Time to relief, stratified",
        Dimension.TIME,
        budget.stratifiedTimeToRelief(),
        closed);
    add(
        "timeToRelief.mixed",
        "Time to relief, mixed",
        Dimension.TIME,
        budget.mixedTimeToRelief(),
        closed);
  }

  private static boolean hasEnds(Body body) {
    return body.shape() != ShapeKind.CYLINDER || body.heads() != HeadKind.NONE;
  }

  private void add(String key, String label, Dimension dimension, double si, boolean shown) {
    columns.add(new Column(key, label, dimension, !shown));
    boolean heat = dimension == Dimension.HEAT_FLUX || dimension == Dimension.POWER;
    cells.add(Cell.of(si, dimension, heat ? 4 : 3));
  }
}
