package org.lamella.ui.internal.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lamella.core.Budget;
import org.lamella.core.ExpectedRange;
import org.lamella.core.Outlet;
import org.lamella.core.Result;
import org.lamella.core.Row;
import org.lamella.core.Stack;
import org.lamella.core.Stage;
import org.lamella.core.study.Metric;
import org.lamella.io.internal.present.result.DisplayedRange;
import org.lamella.io.internal.present.result.PipeResults;
import org.lamella.model.CryogenKind;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;

/** The main numbers of a result, as {@link ResultHeader} shows them. */
record KeyFigures(Result result, UnitSystem units) {
  /** The text for a figure that is not available. */
  static final String NONE = "–";

  private static final int DIGITS = 3;
  private static final int MAX_SHIELDS = 3;

  /**
   * The texts of one tile in the header.
   *
   * @param rank figures with a higher rank are hidden first when there is not enough room
   */
  record KeyFigure(String id, String caption, String value, String detail, int rank) {}

  /** The placeholders that are shown until there is a result. */
  static List<KeyFigure> blank() {
    return List.of(
        new KeyFigure("heatFlux", "Heat flux", NONE, "", 0),
        new KeyFigure("heatFlow", "Heat leak", NONE, "", 0),
        new KeyFigure("boilOff", "Boil-off", NONE, "", 0),
        new KeyFigure("mass", "Mass", NONE, "", 0));
  }

  /** All figures, from left to right. */
  List<KeyFigure> all() {
    List<KeyFigure> figures = new ArrayList<>();
    if (result.stack().body().isPipe()) {
      figures.add(perLength());
      result.budget().outlet().ifPresent(outlet -> figures.addAll(outlet(outlet)));
    }
    String direction = result.heatFlux() < 0 ? "the inner wall loses heat" : "into the inner wall";
    figures.add(
        new KeyFigure(
            "heatFlux", "Heat flux", format(Dimension.HEAT_FLUX, result.heatFlux()), direction, 4));
    List<Stage> stages = result.budget().stages();
    if (stages.size() == 1 && stages.get(0).cooling() != Stage.Cooling.COOLER) {
      figures.add(heatFlow());
    } else {
      for (int i = 0; i < Math.min(stages.size(), 1 + MAX_SHIELDS); i++) {
        figures.add(stage(i == 0 ? "heatFlow" : "stage" + i, stages.get(i), i < 2 ? i : i + 1));
      }
    }
    if (result.budget().outlet().isEmpty()
        && (stages.size() == 1 || result.budget().boilOff().isPresent())) {
      figures.add(boilOff());
    }
    if (!Double.isNaN(result.budget().mixedTimeToRelief())) {
      figures.add(relief());
    }
    figures.add(mass());
    return figures;
  }

  /**
   * The expected range of each figure that has one, by the figure's id. Call {@link Result#assess}
   * first.
   */
  Map<String, String> ranges() {
    ExpectedRange range = result.expectedRange();
    Map<String, String> texts = new HashMap<>();
    if (result.stack().body().isPipe()) {
      texts.put("perLength", text(PipeResults.perLengthRange(result)));
    }
    result
        .budget()
        .outlet()
        .ifPresent(
            outlet -> {
              texts.put(
                  "quality",
                  PipeResults.qualityRange(result).isWorthShowing()
                      ? text(PipeResults.qualityRange(result))
                      : "");
              texts.put(
                  "outlet",
                  PipeResults.temperatureRange(result).isWorthShowing()
                      ? text(PipeResults.temperatureRange(result))
                      : "");
            });
    texts.put(
        "heatFlux",
        text(DisplayedRange.of(result.heatFlux(), range.heatFlux(), Dimension.HEAT_FLUX)));
    List<Stage> stages = result.budget().stages();
    for (int i = 0; i < Math.min(stages.size(), 1 + MAX_SHIELDS); i++) {
      Stage stage = stages.get(i);
      texts.put(
          i == 0 ? "heatFlow" : "stage" + i,
          text(
              DisplayedRange.of(
                  stage.total(), range.stageLoad(stage.row()).orElseThrow(), Dimension.POWER)));
    }
    result
        .budget()
        .boilOff()
        .ifPresent(
            rates -> {
              DisplayedRange mass =
                  DisplayedRange.of(
                      rates.massRate(), range.boilOff().orElseThrow(), Dimension.MASS_FLOW);
              texts.put(
                  "boilOff",
                  text(
                      !hasLossRate(rates)
                          ? mass
                          : mass.times(rates.lossRate() / rates.massRate(), Dimension.LOSS_RATE)));
            });
    range
        .estimatedTimeToRelief()
        .ifPresent(
            bounds ->
                texts.put(
                    "relief",
                    text(
                        DisplayedRange.of(
                            result.budget().estimatedTimeToRelief(), bounds, Dimension.TIME))));
    return texts;
  }

  private String text(DisplayedRange expected) {
    if (expected.isWorthShowing()) {
      return "expect " + expected.text(units);
    }
    return "no range available";
  }

  /** The share of a pipe's contents that boils off in a day tells nothing. */
  private boolean hasLossRate(Budget.BoilOff rates) {
    return !Double.isNaN(rates.lossRate()) && !result.stack().body().isPipe();
  }

  private KeyFigure perLength() {
    double heat = result.heatFlowPerLength();
    return new KeyFigure(
        "perLength",
        Metric.HEAT_FLOW_PER_LENGTH.label(),
        format(Dimension.POWER_PER_LENGTH, heat),
        heat < 0 ? "the pipe loses heat" : "into the pipe",
        0);
  }

  private List<KeyFigure> outlet(Outlet outlet) {
    boolean known = !Double.isNaN(outlet.temperature());
    String state =
        outlet.quality() == 0 ? "no vapour" : known ? "vapour, by mass" : "the liquid boils away";
    return List.of(
        new KeyFigure(
            "quality",
            Metric.OUTLET_QUALITY.label(),
            format(Dimension.PERCENTAGE, outlet.quality()),
            state,
            0),
        new KeyFigure(
            "outlet",
            Metric.OUTLET_TEMPERATURE.label(),
            known ? format(Dimension.TEMPERATURE, outlet.temperature()) : NONE,
            "inlet at "
                + format(Dimension.TEMPERATURE, result.budget().stages().get(0).temperature()),
            outlet.quality() == 0 ? 0 : 3));
  }

  private KeyFigure heatFlow() {
    String detail =
        result.budget().lines().size() > 1
            ? format(Dimension.POWER, result.heatFlow()) + " through the insulation"
            : "over " + format(Dimension.AREA, result.stack().area());
    return new KeyFigure(
        "heatFlow", "Heat leak", format(Dimension.POWER, result.budget().total()), detail, 0);
  }

  private KeyFigure stage(String id, Stage stage, int rank) {
    Row row = result.stack().rows().get(stage.row() - 1);
    String cooling =
        switch (stage.cooling()) {
          case COOLER -> ", by its cooler";
          case VAPOUR -> ", by the vapour";
          case CRYOGEN, FIXED, NONE -> "";
        };
    return new KeyFigure(
        id,
        "Load on " + row.title() + (row.name().isBlank() ? " (row " + row.number() + ")" : ""),
        format(Dimension.POWER, stage.total()),
        "at " + format(Dimension.TEMPERATURE, stage.temperature()) + cooling,
        rank);
  }

  private KeyFigure boilOff() {
    Budget.BoilOff rates = result.budget().boilOff().orElse(null);
    if (rates == null) {
      String reason =
          result.cryogen() == CryogenKind.NONE
              ? "the vessel has no cryogen"
              : result.budget().total() > 0 ? "the cooler takes the heat" : "no heat enters";
      return new KeyFigure("boilOff", "Boil-off", NONE, reason, 9);
    }
    String weight = format(Dimension.MASS_FLOW, rates.massRate());
    String volume = format(Dimension.VOLUME_FLOW, rates.volumeRate());
    boolean sized = hasLossRate(rates);
    return new KeyFigure(
        "boilOff",
        "Boil-off",
        sized ? format(Dimension.LOSS_RATE, rates.lossRate()) : weight,
        sized ? weight + ", " + volume : volume,
        1);
  }

  /** The estimate, with the stratified and the mixed time below it. */
  private KeyFigure relief() {
    Budget budget = result.budget();
    Unit unit = Dimension.TIME.unit(units);
    String others =
        "stratified "
            + Numbers.brief(unit.fromSi(budget.stratifiedTimeToRelief()), 2)
            + ", mixed "
            + Numbers.brief(unit.fromSi(budget.mixedTimeToRelief()), 2);
    return new KeyFigure(
        "relief",
        "Time to relief, estimate",
        unit.brief(budget.estimatedTimeToRelief(), 2),
        others,
        2);
  }

  private KeyFigure mass() {
    Stack stack = result.stack();
    double[] masses = stack.masses();
    for (int i = 0; i < masses.length; i++) {
      if (Double.isNaN(masses[i])) {
        return new KeyFigure("mass", "Mass", NONE, "row " + (i + 1) + " has no mass data", 8);
      }
    }
    String detail =
        Double.isNaN(stack.thickness())
            ? "insulation"
            : "insulation, " + format(Dimension.THICKNESS, stack.thickness()) + " thick";
    return new KeyFigure("mass", "Mass", format(Dimension.MASS, stack.mass()), detail, 7);
  }

  private String format(Dimension dimension, double si) {
    return dimension.format(si, units, DIGITS);
  }
}
