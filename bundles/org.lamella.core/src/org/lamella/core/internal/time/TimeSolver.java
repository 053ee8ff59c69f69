package org.lamella.core.internal.time;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import org.lamella.core.Moment;
import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.core.internal.PartValues;
import org.lamella.core.internal.StackSolver;
import org.lamella.core.internal.Tank;
import org.lamella.model.Design;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Vessel;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.LayerResult;
import org.lamella.solver.Method;
import org.lamella.solver.Methods;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;
import org.lamella.solver.ScreenResult;
import org.lamella.solver.Settings;
import org.lamella.solver.Solution;
import org.lamella.solver.internal.time.Course;
import org.lamella.solver.internal.time.Sample;
import org.lamella.solver.internal.time.Scenario;
import org.lamella.solver.internal.time.Transient;
import org.lamella.solver.internal.time.Watch;

/**
 * The one path from a design to its moments, for simulations and for hosts. Every failure names its
 * part of the design. Immutable and free of EMF.
 */
public final class TimeSolver {
  /** The cause of the warning about a step in the temperature of a face that stores heat. */
  public static final String SUDDEN_CHANGE =
      "A fixed temperature changes suddenly next to a layer that stores heat. In theory the heat flow is infinite at that instant, so ignore the figure for it.";

  /** The end of a curve matters once a temperature is this share beyond it. */
  private static final double BEYOND = 0.02;

  private record Instant(
      double time,
      Result result,
      double heat,
      double evaporatedMass,
      double outerHeatFlow,
      double outerHeat)
      implements Moment {}

  private final Stack stack;
  private final Method method;
  private final Settings settings;
  private final List<Coefficient> capacities;

  /** One plus the margin. */
  private final double allowance;

  /** Null unless heat into the inner wall evaporates a cryogen. */
  private final Tank tank;

  /**
   * For a design and its stack, whose rows are fixed or free as they will be in time.
   *
   * @throws InputException if a row lacks its heat capacity, or the method does not fit
   */
  public TimeSolver(Design design, Stack stack, Method method, Settings settings) {
    if (!List.of(Methods.CHAIN, Methods.TRANSPORT).contains(method.id())) {
      throw new InputException(
          Place.NOWHERE.withField("method"),
          "The method " + method.id() + " calculates only the steady state.",
          "For a simulation, use the method chain or transport.");
    }
    StackSolver.requireFit(stack, method);
    this.stack = stack;
    this.method = method;
    this.settings =
        settings.withTolerance(settings.tolerance().orElse(Transient.DEFAULT_TOLERANCE));
    capacities = Storage.capacities(design, stack);
    Vessel vessel =
        design.getVessel() == null ? LamellaFactory.eINSTANCE.createVessel() : design.getVessel();
    PartValues values = PartValues.of(vessel, Place.ofRow(1));
    allowance = 1 + values.number(Property.MARGIN);
    boolean cooled = stack.problem().fittings().coolers().containsKey(1);
    tank = cooled ? null : Tank.of(vessel.getCryogen(), values);
  }

  private TimeSolver(TimeSolver other, Settings settings) {
    this.settings = settings;
    stack = other.stack;
    method = other.method;
    capacities = other.capacities;
    allowance = other.allowance;
    tank = other.tank;
  }

  /** This, giving up once the check is true. */
  public TimeSolver cancelledBy(BooleanSupplier isCancelled) {
    return new TimeSolver(this, settings.withCancellation(isCancelled));
  }

  /** This, with another relative tolerance. */
  public TimeSolver within(double tolerance) {
    return new TimeSolver(this, settings.withTolerance(tolerance));
  }

  /** The relative error allowed. */
  public double tolerance() {
    return settings.tolerance().orElseThrow();
  }

  /** The id of its method. */
  public String method() {
    return method.id();
  }

  /** The steady state of a stack, by the same method. */
  public Result steady(Stack conditions) {
    return new StackSolver(method, settings).result(conditions);
  }

  /** A run at time 0; see {@link Scenario} and {@link Transient}. */
  public Transient start(Stack before, double uniform, Course course, double shortest) {
    if (Double.isNaN(uniform)) {
      // The steady solver knows best why a design has no steady state.
      new StackSolver(method, settings).brief(before);
    }
    try {
      Scenario scenario = new Scenario(before.problem(), uniform, course, capacities);
      return new Transient(scenario, method.id().equals(Methods.TRANSPORT), settings, shortest);
    } catch (NoAnswerException e) {
      throw located(e);
    }
  }

  /** See {@link Transient#advance}. */
  public Sample advance(Transient run, double time, Watch watch) {
    try {
      return run.advance(time, watch);
    } catch (NoAnswerException e) {
      throw located(e);
    }
  }

  private NoAnswerException located(NoAnswerException failure) {
    return new NoAnswerException(failure.findings().stream().map(stack::locate).toList());
  }

  /** The total heat flow in W, with the margin. */
  public double total(Sample sample) {
    return allowance * sample.rates().inner();
  }

  /** Its integral in J. */
  public double heat(Sample sample) {
    return allowance * sample.totals().inner();
  }

  /** In kg; NaN without a cryogen that boils. */
  public double evaporatedMass(Sample sample) {
    return tank == null
        ? Double.NaN
        : allowance * Math.max(0, sample.totals().gained()) / tank.state().latentHeat();
  }

  /** The heat in J that the wall or shield in a row releases between two temperatures in K. */
  public double heatReleased(int row, double from, double to) {
    return Storage.areaAt(stack, row) * capacities.get(row - 1).integral(to, from);
  }

  /** The rows with a cooler, and the inner wall if its temperature is free, from the inside out. */
  public List<Integer> stageRows() {
    SortedSet<Integer> rows = new TreeSet<>(stack.problem().fittings().coolers().keySet());
    if (!stack.problem().innerWall().condition().isFixed()) {
      rows.add(1);
    }
    return List.copyOf(rows);
  }

  /** The latent heat in J/kg of the cryogen; NaN if none boils. */
  public double latentHeat() {
    return tank == null ? Double.NaN : tank.state().latentHeat();
  }

  /** Whether a cryogen boils. */
  public boolean boils() {
    return tank != null;
  }

  /** The kg of liquid at the start; NaN if unknown. */
  public double liquidMass() {
    return tank == null ? Double.NaN : stack.body().volume() * tank.state().liquidDensity();
  }

  /** Where a run has just arrived, in the given conditions. */
  public Moment moment(Transient run, Stack conditions) {
    Sample sample = run.sample();
    Result result = Result.of(conditions, run.solution(method.id()));
    List<Finding> warnings = new ArrayList<>();
    if (!sample.isResolved()) {
      warnings.add(
          Finding.warning(
              stack.locate(Finding.warning(Place.ofRow(1), "", "")).place(),
              SUDDEN_CHANGE,
              "To resolve it, enter a schedule that spreads the change over some time."));
    }
    checkCurves(result, warnings);
    return new Instant(
        sample.time(),
        warnings.isEmpty() ? result : result.withWarnings(warnings),
        heat(sample),
        evaporatedMass(sample),
        sample.rates().outer(),
        sample.totals().outer());
  }

  /** Warns where a row has left its curve of specific heat. */
  private void checkCurves(Result result, List<Finding> warnings) {
    Solution solution = result.solution();
    boolean[] done = new boolean[capacities.size() + 1];
    for (Finding known : result.warnings()) {
      done[known.place().row()] |= known.place().field().equals(Property.SPECIFIC_HEAT.key());
    }
    boolean[] hasScreens = new boolean[done.length];
    for (ScreenResult screen : solution.screens()) {
      hasScreens[screen.row()] = true;
      checkCurve(screen.row(), screen.temperature(), done, warnings);
    }
    for (LayerResult layer : solution.layers()) {
      if (!hasScreens[layer.row()]) {
        checkCurve(layer.row(), layer.innerTemperature(), done, warnings);
        checkCurve(layer.row(), layer.outerTemperature(), done, warnings);
      }
    }
  }

  private void checkCurve(int row, double temperature, boolean[] done, List<Finding> warnings) {
    Coefficient curve = capacities.get(row - 1);
    if (done[row] || curve.min() == curve.max()) {
      return;
    }
    double first = curve.x(0);
    double last = curve.x(curve.size() - 1);
    if (temperature < (1 - BEYOND) * first || temperature > (1 + BEYOND) * last) {
      done[row] = true;
      warnings.add(
          stack.locate(
              Finding.warning(
                  Place.ofRow(row).withField(Property.SPECIFIC_HEAT.key()),
                  "The specific heat is known from "
                      + Numbers.brief(first, 3)
                      + " K to "
                      + Numbers.brief(last, 3)
                      + " K, but this row reaches "
                      + Numbers.brief(temperature, 3)
                      + " K. The nearest known value is used.",
                  "Enter a curve that covers these temperatures.")));
    }
  }
}
