package org.lamella.io.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lamella.core.Budget;
import org.lamella.core.Stack;
import org.lamella.core.study.Case;
import org.lamella.core.study.Factor;
import org.lamella.core.study.Metric;
import org.lamella.core.study.SweepPlan;
import org.lamella.core.study.ThicknessEffect;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.io.output.ResultTable.Column;
import org.lamella.model.quantity.Dimension;
import org.lamella.solver.Summary;

/** The columns of a sweep: its factors, then its results under the keys that {@code solve} uses. */
final class SweepColumns {
  /** One column, with how to get its value from a case. */
  record Field(Column column, ToDoubleFunction<Case> value) {
    Cell cell(Case one) {
      return Layout.cell(column.dimension(), value.applyAsDouble(one), 4);
    }
  }

  private SweepColumns() {}

  static List<Field> factors(SweepPlan plan, List<String> keys) {
    List<Field> fields = new ArrayList<>();
    for (Factor factor : plan.factors()) {
      int index = fields.size();
      fields.add(
          new Field(
              Column.of(keys.get(index), factor.label(), factor.property().dimension()),
              one -> one.value(index)));
    }
    return fields;
  }

  /** Those that would add nothing for people are details. */
  static List<Field> results(SweepPlan plan) {
    Stack stack = plan.sample();
    boolean whole = !plan.isThicknessEffect();
    // Any inward heat shows which lines the budget has.
    Budget budget = stack.budget(Summary.of(stack.problem(), 1, 300, 300, 1));
    List<Field> fields = new ArrayList<>();
    fields.add(metric(Metric.HEAT_FLUX, true));
    fields.add(metric(Metric.HEAT_FLOW, whole && stack.area() != 1 && budget.lines().size() == 1));
    fields.add(metric(Metric.TOTAL_HEAT_FLOW, budget.lines().size() > 1));
    fields.add(metric(Metric.BOIL_OFF, budget.boilOff().isPresent()));
    fields.add(
        field(
            "conductivity",
            whole ? "Conductivity" : "Apparent k",
            Dimension.CONDUCTIVITY,
            true,
            one -> one.get(Metric.CONDUCTIVITY)));
    fields.add(
        field(
            "emittance",
            "Effective emittance",
            Dimension.NUMBER,
            false,
            one -> one.summary().isPresent() ? one.summary().get().emittance() : Double.NaN));
    fields.add(metric(Metric.THICKNESS, false));
    fields.add(metric(Metric.MASS, whole && stack.mass() > 0));
    if (!whole) {
      fields.add(
          effect(
              "radiativeConductivity",
              "Radiative k",
              Dimension.CONDUCTIVITY,
              true,
              ThicknessEffect::radiativeConductivity));
      fields.add(
          effect(
              "radiativeFlux",
              "Radiative flux",
              Dimension.HEAT_FLUX,
              true,
              ThicknessEffect::radiativeFlux));
      fields.add(
          effect(
              "thickLimit",
              "Thick limit",
              Dimension.CONDUCTIVITY,
              false,
              ThicknessEffect::thickLimit));
      fields.add(
          effect(
              "limitThickness",
              "Reached at",
              Dimension.THICKNESS,
              false,
              ThicknessEffect::limitThickness));
    }
    return fields;
  }

  /** The factors and the results that are no details. */
  static List<Field> shown(SweepPlan plan) {
    List<Field> fields = factors(plan, StudyData.keys(plan.factors()));
    results(plan).stream().filter(field -> !field.column().detail()).forEach(fields::add);
    return fields;
  }

  static double effect(Case one, ToDoubleFunction<ThicknessEffect> value) {
    return one.thicknessEffect().isPresent()
        ? value.applyAsDouble(one.thicknessEffect().get())
        : Double.NaN;
  }

  private static Field effect(
      String key,
      String label,
      Dimension dimension,
      boolean shown,
      ToDoubleFunction<ThicknessEffect> value) {
    return field(key, label, dimension, shown, one -> effect(one, value));
  }

  private static Field metric(Metric metric, boolean shown) {
    return field(metric.key(), metric.label(), metric.dimension(), shown, one -> one.get(metric));
  }

  private static Field field(
      String key, String label, Dimension dimension, boolean shown, ToDoubleFunction<Case> value) {
    return new Field(new Column(key, label, dimension, !shown), value);
  }

  /** Why the case failed, on one line; empty if it did not. */
  static String error(Case one) {
    return one.failure().isPresent() ? one.failure().get().getMessage().replace('\n', ' ') : "";
  }
}
