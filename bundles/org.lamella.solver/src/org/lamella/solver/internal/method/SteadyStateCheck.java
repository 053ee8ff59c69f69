package org.lamella.solver.internal.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lamella.solver.Bridge;
import org.lamella.solver.Condition;
import org.lamella.solver.InputException;
import org.lamella.solver.Layer;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;
import org.lamella.solver.Problem;
import org.lamella.solver.Screen;
import org.lamella.solver.Settings;
import org.lamella.solver.Wall;
import org.lamella.solver.internal.Layers;
import org.lamella.solver.internal.iteration.Attempt;
import org.lamella.solver.internal.iteration.FailureDiagnosis;
import org.lamella.solver.internal.network.TemperatureRange;
import org.lamella.solver.internal.refinement.Refinement;
import org.lamella.solver.internal.refinement.ResultVector;
import org.lamella.solver.internal.vessel.FittingBalance;

/**
 * Tests whether a stack on which the iteration has stalled has a steady state at all. Rows that
 * receive a fixed heat flow are fixed at 100,000 K, or rows that lose one at 0 K, and the rest is
 * solved. There is no steady state if each of them would still go on warming, or cooling.
 */
final class SteadyStateCheck {
  /** Every combination of this number of rows is tried. They are those with the largest flows. */
  private static final int MAX_SUSPECTS = 5;

  /** Only the sign of a row's net heat is needed. */
  private static final double TOLERANCE = 1e-2;

  /**
   * A free row with a fixed heat flow.
   *
   * @param power the sum of its heat input and its fixed loads, in W per m² of the inner wall
   * @param input its heat input alone, in the same unit
   * @param cause its heat input, or the load that contributes most
   */
  private record Suspect(int row, double power, double input, Place cause) {}

  private final Refinement.Task task;
  private final FittingBalance fittings;
  private final double area;
  private final Refinement solver;

  SteadyStateCheck(Refinement.Task task, boolean manyStreams, Settings settings) {
    this.task = task;
    fittings = task.fittings();
    area = task.problem().fittings().area();
    solver = new Refinement(manyStreams, settings.withTolerance(TOLERANCE), Attempt.ALL);
  }

  /** The error that names the cause, if it can be shown that there is no steady state. */
  Optional<NoAnswerException> disproof() {
    List<Suspect> suspects = suspects();
    return IntStream.range(1, 1 << suspects.size())
        .boxed()
        .sorted(Comparator.comparingInt(Integer::bitCount))
        .map(bits -> suspects.stream().filter(s -> (bits >> suspects.indexOf(s) & 1) > 0).toList())
        .filter(this::passTheirLimits)
        .findFirst()
        .map(rows -> rows.get(0))
        .map(one -> FailureDiagnosis.beyondLimit(one.cause(), one.row(), one.power() > 0));
  }

  private List<Suspect> suspects() {
    Problem problem = task.problem();
    List<Suspect> suspects = new ArrayList<>();
    double position = 0;
    for (int row = 1; row <= problem.layers().size(); row++) {
      Layer layer = problem.layers().get(row - 1);
      if (Layers.isThin(layer) && Double.isNaN(Layers.fixedTemperature(layer))) {
        Suspect one =
            suspect(row, Layers.heatInput(layer) * problem.geometry().areaRatio(position));
        // A cooler removes nothing at 0 K, but its power at the upper limit is not known.
        if (one.power() < 0 || one.power() > 0 && !problem.fittings().coolers().containsKey(row)) {
          suspects.add(one);
        }
      }
      position += layer.thickness();
    }
    suspects.sort(Comparator.comparingDouble(one -> -Math.abs(one.power())));
    return suspects.subList(0, Math.min(MAX_SUSPECTS, suspects.size()));
  }

  private Suspect suspect(int row, double input) {
    List<Bridge> bridges = fittings == null ? List.of() : fittings.fittings().bridges();
    double power = input;
    for (int i = 0; i < bridges.size(); i++) {
      power += fittings.fixedPower(i, row) / area;
    }
    Place cause = Place.ofRow(row).withField("heat_input");
    double largest = Math.signum(power) * input;
    for (int i = 0; i < bridges.size(); i++) {
      double part = Math.signum(power) * fittings.fixedPower(i, row) / area;
      cause = part > largest ? bridges.get(i).place() : cause;
      largest = Math.max(largest, part);
    }
    return new Suspect(row, power, input, cause);
  }

  private boolean passTheirLimits(List<Suspect> rows) {
    List<Layer> layers = new ArrayList<>(task.problem().layers());
    for (Suspect one : rows) {
      Condition limit = Condition.fixed(one.power() > 0 ? TemperatureRange.HOTTEST : 0);
      Layer layer = layers.get(one.row() - 1);
      layers.set(
          one.row() - 1,
          layer instanceof Screen screen
              ? new Screen(screen.optics(), limit)
              : new Wall(limit, ((Wall) layer).emissivity()));
    }
    try {
      Problem held = new Problem(task.problem().geometry(), layers);
      ResultVector heats =
          solver.solve(new Refinement.Task(held, task.correlations(), fittings), false);
      return rows.stream().allMatch(one -> netHeat(one, heats) / one.power() > TOLERANCE);
    } catch (NoAnswerException | InputException undecided) {
      return false;
    }
  }

  private double netHeat(Suspect one, ResultVector heats) {
    double net = heats.heat(one.row() - 1) + one.input();
    for (int t = 0; fittings != null && t < fittings.size(); t++) {
      net += fittings.row(t) == one.row() ? fittings.heat(t) / area : 0;
    }
    return net;
  }
}
