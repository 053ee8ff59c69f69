package org.lamella.io.internal.export.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lamella.core.Budget;
import org.lamella.core.Lamella;
import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.io.output.Release;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Bridge;
import org.lamella.solver.Finding;
import org.lamella.solver.Fittings;
import org.lamella.solver.InputException;
import org.lamella.solver.Method;
import org.lamella.solver.Place;
import org.lamella.solver.Problem;
import org.lamella.solver.Screen;
import org.lamella.solver.Settings;

/**
 * A design to be exported to a simulation tool, together with the ranges within which that tool may
 * set its two boundary temperatures.
 */
public final class DesignToExport {
  /**
   * The solver's tolerance. It is a tenth of the export's accuracy, so that numerical noise does
   * not trigger mesh refinement.
   */
  private static final double TOLERANCE = 1e-4;

  private final Stack stack;
  private final Problem problem;
  private final String name;
  private final Method method;
  private final Settings settings;
  private final Result nominal;
  private final BoundaryRange inner;
  private final BoundaryRange outer;

  /**
   * Solves the design at its own temperatures, and chooses any range that was not given.
   *
   * @param givenInner the inner range, or null to choose one
   * @param givenOuter the outer range, or null to choose one
   */
  public DesignToExport(
      Lamella lamella,
      Stack stack,
      Settings given,
      String name,
      BoundaryRange givenInner,
      BoundaryRange givenOuter) {
    this.stack = stack;
    this.name = name;
    problem = stack.problem();
    method = lamella.method(stack.method());
    settings = given.withTolerance(Math.min(TOLERANCE, given.tolerance().orElse(TOLERANCE)));
    nominal = lamella.solve(stack, method, settings);
    ExportRanges ranges = ExportRanges.of(nominal, givenInner, givenOuter);
    inner = ranges.inner();
    outer = ranges.outer();
  }

  Stack stack() {
    return stack;
  }

  Method method() {
    return method;
  }

  Settings settings() {
    return settings;
  }

  String name() {
    return name;
  }

  BoundaryRange inner() {
    return inner;
  }

  BoundaryRange outer() {
    return outer;
  }

  private TemperaturePair nominalTemperatures() {
    return new TemperaturePair(
        nominal.solution().summary().innerTemperature(),
        nominal.solution().summary().outerTemperature());
  }

  /** The design's own temperatures, or the nearest within the ranges. */
  TemperaturePair start() {
    return new TemperaturePair(
        inner.clamp(nominalTemperatures().inner()), outer.clamp(nominalTemperatures().outer()));
  }

  /** The temperatures that both sides can have; empty if there are none. */
  Optional<BoundaryRange> overlap() {
    double low = Math.max(inner.low(), outer.low());
    double high = Math.min(inner.high(), outer.high());
    return low <= high ? Optional.of(new BoundaryRange(low, high)) : Optional.empty();
  }

  /** The sentences that open every export: the design, the method and the valid ranges. */
  List<String> openingStatements() {
    return List.of(
        "Design: " + ExportText.line(name),
        "Exported by Lamella " + Release.version() + " with the method " + method.id() + ".",
        "This is a steady-state model, with no heat capacity.",
        "It is valid for " + inner + " inside and " + outer + " outside.");
  }

  /** The row number of the first shield that is cooled or heated, or 0 if there is none. */
  int firstDrivenShield() {
    Fittings fittings = problem.fittings();
    for (int row = 2; row < lastRow(); row++) {
      if (problem.layers().get(row - 1) instanceof Screen screen
          && (screen.condition().isFixed()
              || screen.condition().heatInput() != 0
              || fittings.coolers().containsKey(row)
              || fittings.vapourCooled().containsKey(row))) {
        return row;
      }
    }
    return 0;
  }

  /** Whether a load ends on a shield, and so changes the heat flow through the insulation. */
  boolean endsOnShield(Bridge load) {
    return load.innerRow() > 1 && load.innerRow() < lastRow()
        || load.outerRow() > 1 && load.outerRow() < lastRow();
  }

  /** Whether the heat flux is zero when the two boundary temperatures are equal. */
  boolean fluxIsZeroAtEqualTemperatures() {
    return firstDrivenShield() == 0
        && loads().stream().noneMatch(load -> endsOnShield(load) && !isDrivenByDifference(load));
  }

  /**
   * Whether the total heat load, less {@link #constantHeat} and {@link #seamHeat}, is zero when the
   * two boundary temperatures are equal.
   */
  boolean totalIsZeroAtEqualTemperatures() {
    return fluxIsZeroAtEqualTemperatures()
        && loads().stream().allMatch(load -> Double.isNaN(load.outerTemperature()));
  }

  private static boolean isDrivenByDifference(Bridge load) {
    return switch (load.kind()) {
      case STRUT, NECK, APERTURE -> Double.isNaN(load.outerTemperature());
      case SEAM, POWER, LEAD -> false;
    };
  }

  /**
   * The part of the total heat load that does not depend on temperature, in W including the margin.
   */
  double constantHeat() {
    return marginFactor()
        * (budgetSum(Kind.FIXED_LOAD.key()) + budgetSum(Property.HEAT_INPUT.key()));
  }

  /**
   * The heat that seams carry from the warmer boundary to the colder, in W including the margin.
   */
  double seamHeat() {
    return marginFactor()
        * loads().stream().filter(this::isSeamAcross).mapToDouble(Bridge::size).sum();
  }

  private boolean isSeamAcross(Bridge load) {
    return load.kind() == Bridge.Kind.SEAM && load.innerRow() == 1 && load.outerRow() == lastRow();
  }

  private double marginFactor() {
    double margin = budgetSum("margin");
    return margin == 0 ? 1 : nominal.budget().total() / (nominal.budget().total() - margin);
  }

  private double budgetSum(String kind) {
    return nominal.budget().lines().stream()
        .filter(line -> line.kind().equals(kind))
        .mapToDouble(Budget.Line::heatFlow)
        .sum();
  }

  List<Bridge> loads() {
    return problem.fittings().bridges();
  }

  int lastRow() {
    return problem.layers().size();
  }

  private boolean isVented() {
    return problem.fittings().vapour().isPresent();
  }

  /**
   * Warnings about parts of the design that do not respond to the boundary temperatures as a user
   * might expect.
   *
   * @throws InputException if the design is not valid over the ranges
   */
  List<Finding> usageWarnings() {
    List<Finding> found = new ArrayList<>();
    if (isVented()) {
      found.add(vapourCoolingWarning());
    }
    if (nominal.budget().outlet().isPresent()) {
      found.add(
          warning(
              Place.ofRow(1).withField(Property.FLOW.key()),
              "The export gives the heat leak of the whole pipe at one inner temperature. It does not include the flow or the outlet's state.",
              "Model the fluid in the simulation tool."));
    }
    for (int row : new int[] {1, lastRow()}) {
      if (Double.isNaN(row == 1 ? problem.innerTemperature() : problem.outerTemperature())) {
        found.add(
            warning(
                Place.ofRow(row),
                "The simulation tool sets this wall's temperature, so the wall's cooler or heat input does not determine it.",
                "Model the cooler or the heat balance of this wall in the simulation tool."));
      }
    }
    for (int row : stack.stageRows()) {
      if (row > 1 && problem.layers().get(row - 1) instanceof Screen screen) {
        double fixedTemperature = screen.condition().temperature();
        if (inner.clamp(fixedTemperature) == fixedTemperature
            || outer.clamp(fixedTemperature) == fixedTemperature) {
          found.add(
              warning(
                  Place.ofRow(row),
                  "This shield stays at "
                      + BoundaryRange.kelvin(fixedTemperature)
                      + ", even if a boundary temperature crosses that value.",
                  ""));
        }
      }
    }
    boolean inward = nominalTemperatures().difference() >= 0;
    boolean reverses = inward ? inner.high() > outer.low() : outer.high() > inner.low();
    for (Bridge load : loads()) {
      String watts = Numbers.brief(Math.abs(load.size()), 4) + " W";
      if (reverses && load.kind() == Bridge.Kind.POWER) {
        String cause =
            "This load stays at " + watts + " in the same direction, whatever the temperatures.";
        found.add(warning(load.place(), cause, ""));
      } else if (overlap().isPresent() && isSeamAcross(load)) {
        String cause =
            "This seam carries " + watts + ", however small the temperature difference is.";
        found.add(warning(load.place(), cause, ""));
      }
    }
    return found;
  }

  private Finding vapourCoolingWarning() {
    double boiling = nominalTemperatures().inner();
    BoundaryRange near = ExportRanges.near(boiling);
    Place place = Place.ofRow(1).withField(Property.CRYOGEN.key());
    String remedy = "For another boiling point, change the tank's pressure and export again.";
    if (inner.low() < near.low() * (1 - TOLERANCE)
        || inner.high() > near.high() * (1 + TOLERANCE)) {
      String cause =
          "Vapour cooling needs the inner wall near the boiling point, within "
              + near
              + ", but the range is "
              + inner
              + ".";
      throw new InputException(List.of(stack.locate(Finding.error(place, cause, remedy))));
    }
    return warning(
        place,
        "The vapour cooling assumes a vented tank that boils at "
            + BoundaryRange.kelvin(boiling)
            + ". It is not valid for a closed or empty tank.",
        remedy);
  }

  private Finding warning(Place place, String cause, String remedy) {
    return stack.locate(Finding.warning(place, cause, remedy));
  }
}
